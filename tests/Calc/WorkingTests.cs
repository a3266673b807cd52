using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;
using Shown = System.Func<string, double>;

namespace PileBIM.Calc.Tests;

/// <summary>A checker who puts a sheet's numbers into its formulas gets its results, and those are the ones reported.</summary>
public class WorkingTests
{
    /// <summary>By how the printed formula ends. "Σ x" is the sum of every x so far on the sheet.</summary>
    private static readonly Dictionary<string, Func<Shown, double>> Formulas = new()
    {
        ["P = N/n"] = v => v("N") / v("n"),
        ["N/n + Mu·u/Σu²"] = v => (v("N") / v("n")) + (v("Mu") * v("u") / v("Σu²")),
        ["N/n + Mv·v/Σv²"] = v => (v("N") / v("n")) + (v("Mv") * v("v") / v("Σv²")),
        ["Σu² + Mv·v/Σv²"] = v => (v("N") / v("n")) + (v("Mu") * v("u") / v("Σu²")) + (v("Mv") * v("v") / v("Σv²")),
        ["Pcolumn + Prest"] = v => v("Pcolumn") + v("Prest"),
        ["P/cos i"] = v => v("P") / Math.Cos(v("i") * Math.PI / 180),
        ["ΔRs = U·f·h"] = v => v("U") * v("f") * v("h"),
        ["qp = 6·c"] = v => 6 * v("c"),
        ["qp = 9·c"] = v => 9 * v("c"),
        ["ztoe + D)"] = v => v("k") * v("N̄"),
        ["k·min(Nq·p0, 10000)"] = v => v("k") * Math.Min(v("Nq") * v("p0"), 10000),
        ["k·min(N, Nmax)"] = v => v("k") * Math.Min(v("N"), v("Nmax")),
        ["min(N, 40)"] = v => (100 + (40 * v("Le/D"))) * Math.Min(v("N"), 40),
        ["6·c·(1 + H/D)²"] = v => 6 * v("c") * Math.Pow(1 + (v("H") / v("D")), 2),
        ["qp·Ap"] = v => v("qp") * v("Ap"),
        ["(1 − Eg)·Rs,clay"] = v => v("Σ ΔRs") - ((1 - v("Eg")) * v("Rs,clay")),
        ["(Rp + Rs)/F"] = v => (v("Rp") + v("Rs")) / v("F"),
        ["/F + Ws − W"] = v => ((v("Rp") + v("Rs") - v("Ws")) / v("F")) + v("Ws") - v("W"),
        ["Ra = R·Flong/F"] = v => v("R") * v("Flong") / v("F"),
        ["Ta = Rs/F + W"] = v => (v("Rs") / v("F")) + v("W"),
        ["Ta = T·Flong/F"] = v => v("T") * v("Flong") / v("F"),
        ["k·fa·As"] = v => v("k") * v("fa") * v("As"),
        ["k·Ns"] = v => v("k") * v("Ns"),
        ["/(90°·n)"] = v => 1 - (v("Σ atan(D/s)") / 90 / v("n")),
        ["min(z/B, 2.5)))"] = v => Math.Min(9, 5 * (1 + (0.2 * v("B") / v("L"))) * (1 + (0.2 * Math.Min(v("z") / v("B"), 2.5)))),
        ["Ub·Σ τ·h"] = v => v("Ub") * v("Σ τ·h"),
        ["Rside + Nc·c·Ab"] = v => v("Rside") + (v("Nc") * v("c") * v("Ab")),
        ["zn = r·zc"] = v => v("r") * v("zc"),
        ["n = S/U"] = v => v("S") / v("U"),
        ["4·L² − Apiles"] = v => (4 * v("L") * v("L")) - v("Apiles"),
        ["σ′ = q + p0"] = v => v("q") + v("p0"),
        ["U′ = U/cos i"] = v => v("U") / Math.Cos(v("i") * Math.PI / 180),
        ["γ′·h·ηfill(x)"] = v => v("α") * (double.IsNaN(v("U′")) ? v("U") : v("U′")) * v("h") * ((v("σ′") * Fill(v("x"))) + (v("γ′") * v("h") * Natural(v("x")) / 2)),
        ["Qn = ΣΔQ"] = v => v("Σ ΔQ"),
        ["Qn/Qn1"] = v => v("Qn") / v("Qn1"),
        ["χ = Σx"] = v => v("Σ x"),
        ["ηfill = (1 − e^−χ)/χ"] = v => Fill(v("χ")),
        ["/χ²)"] = v => Natural(v("χ")),
        ["min(1, m·η)·Qn1"] = v => Math.Min(1, v("m") * v("η")) * v("Qn1"),
        ["P + Qd"] = v => v("P") + v("Qd"),
        ["max(Qd, Rs(zn))"] = v => v("P") + Math.Max(v("Qd"), v("Rs(zn)")),
        ["(Rp + Rs,below)/F"] = v => (v("Rp") + v("Rs,below")) / v("F"),
        ["PP = P − PR"] = v => v("P") - v("PP"),
        ["S_piles(P − PR)"] = v => v("P") - v("PP"),
        ["Δσown + Δσothers"] = v => v("PP") / v("Ae"),
        ["Ssoil + Se"] = v => v("Ssoil") + v("Se"),
        ["PP·l/ΣEA"] = v => v("PP") * v("l") / v("ΣEA"),
        ["(100·y)^−0.5"] = v => v("μ") * 20 * v("a·E") * Math.Pow(100 * v("D1"), -0.75) / Math.Sqrt(100 * v("y")),
        ["(B/0.3)^−0.75"] = v => v("μ") * v("a·E") / 0.3 * Math.Pow(v("B") / 0.3, -0.75),
        ["√(Ad/π)"] = v => Math.Sqrt(v("Ad") / Math.PI),
        ["(15 − z/D)/10)"] = v => v("a") * ((v("t") * v("ρlim")) + ((1 - v("t")) * v("ρ"))),
        ["R = a·ρ"] = v => v("a") * v("ρ"),
        ["Acovered/Acap"] = v => v("Acovered") / v("Acap"),
        ["√2·R"] = v => Math.Sqrt(2) * v("R"),
        ["√3·R"] = v => Math.Sqrt(3) * v("R"),
    };

    private static IEnumerable<Project> Sites()
    {
        var sinking = ClayOnSand with { Subsiding = true };
        var (equilibrium, entered) = (new DowndragSettings { NeutralPlane = NeutralPlaneMethod.Equilibrium }, new PileCapacity { Compression = 900, Tension = 300, Structural = 2000 });
        return
        [
            .. Enumerable.Range(1, 8).Select(RandomSite.Of),
            Group(Grid(2, 2, 2), sinking, pile: Pile() with { Rake = 20 }),
            Group(Grid(2, 2, 2), sinking, pile: Pile() with { Rake = 20 }).With(new() { Downdrag = equilibrium }),
            Group(Grid(2, 2, 2), null, pile: Pile() with { Capacity = entered }).WithCap(cap => cap with { ShortTermLoads = [new() { N = 100, Mx = 900 }] }),
            Group(Grid(4, 2, 3), ClayOnSand).WithCap(cap => cap with { Flexible = true, Columns = [new() { X = -3, Y = 0, N = 400 }] }),
            Group([default], Bore(Clay(18), Sand(23), Clay(50, 40)), -100),
            Group([default], Bore(Clay(40))),
            Group(Grid(2, 1, 1.3), ClayOnSand).WithPile(0, pile => pile with { Installation = Installation.Bored })
                .WithCap(cap => cap with { ShortTermLoads = [new() { N = 1000, Hx = 200 }] }).With(new() { RuleSet = RuleSetName.JapanRoadBridge }),
        ];
    }

    [Fact]
    public void Each_formula_gives_its_result_from_the_numbers_shown()
    {
        var met = new HashSet<string>();
        foreach (var results in Sites().Select(site => site.Run()))
        {
            foreach (var element in results.Piles.Concat<ElementResult>(results.Caps))
            {
                var shown = new Dictionary<string, double>();
                foreach (var step in StepsOf(results, element))
                {
                    Array.ForEach([.. step.Values], value => Show(shown, value));
                    foreach (var (ending, formula) in Formulas.Where(each => step.Formula.EndsWith(each.Key, StringComparison.Ordinal)))
                    {
                        Near(formula(symbol => shown.GetValueOrDefault(symbol, symbol is ['Σ', ' ', ..] ? 0 : double.NaN)), step.Result.Value, 1e-5, step.Formula);
                        met.Add(ending);
                    }

                    Show(shown, step.Result);
                }
            }
        }

        Assert.Empty(Formulas.Keys.Except(met));
    }

    [Fact]
    public void The_forces_balance_at_an_equilibrium_plane()
    {
        var results = Group([default], ClayOnSand, 2500, Pile() with { Rake = 20 }).With(new() { Downdrag = new() { NeutralPlane = NeutralPlaneMethod.Equilibrium } }).Run();
        var v = StepsOf(results, results.Piles[0]).Single(step => step.Result.Symbol == "zn").Values.ToDictionary(value => value.Symbol, value => value.Value);
        Near(v["P"] + v["Rs(zn)"], v["Rs"] - v["Rs(zn)"] + (v["m"] * v["Rp"]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_sheet_ends_in_the_reported_values_and_its_rows_add_up_to_them(int seed)
    {
        var results = RandomSite.Of(seed).Run();
        Assert.All(results.Piles, pile =>
        {
            var found = StepsOf(results, pile).ToLookup(step => step.Result.Symbol, step => step.Result.Value);
            Near(pile.AxialLoad, found["P"].First());
            Near(pile.Capacity!.Shaft!.Value, found["ΔRs"].Sum());
            Near(pile.Downdrag!.Eta, found["η"].Single());
            Near(pile.Downdrag.DesignDragLoad, found["Qd"].Sum());
            Near(pile.Lateral!.MaxMoment, found["Mmax"].Sum());
            Near(pile.Compaction?.VoidRatioFall ?? 0, found["Δe"].Sum());
        });
        Assert.All(results.Caps, cap =>
        {
            var found = StepsOf(results, cap).ToLookup(step => step.Result.Symbol, step => step.Result.Value);
            Near(cap.Load, found["N"].First());
            Near(cap.Settlement!.Total, found["S"].Single());
            Assert.Equal(cap.Settlement.Time.Select(moment => moment.Settlement), found["S(t)"]);
        });
    }

    [Fact]
    public void Each_row_of_a_settlement_follows_from_the_values_at_its_middle_and_they_add_up()
    {
        var results = Group(Grid(3, 3, 1.5), Bore(Clay(30) with { Ocr = 1 }, Sand(45)), 3000, Pile(15)).Run();
        var rows = StepsOf(results, results.Caps[0]).Where(step => step.Result.Symbol == "ΔS").ToList();
        Assert.All(rows, row =>
        {
            var v = row.Values.ToDictionary(value => value.Symbol, value => value.Value);
            Near(v["h"] * (v.TryGetValue("M", out var modulus) ? v["Δσ"] / modulus : v["Cc"] * Math.Log10((v["p0"] + v["Δσ"]) / v["pc"]) / (1 + v["e0"])), row.Result.Value, 0.05);
            Near(modulus > 0 ? 0 : 0.05, v.GetValueOrDefault("Cs"));
        });
        Near(results.Caps[0].Settlement!.Soil, rows.Sum(row => row.Result.Value));
    }

    [Fact]
    public void The_plots_pass_through_the_reported_values()
    {
        var results = Group(Grid(2, 2, 1.8), ClayOnSand with { GroundLevel = 2, Subsiding = true }).WithLoad(new() { N = 2000, Hx = 300 }).Run();
        var (pile, plots) = (results.Piles[1], results.WorkingOf("C-2").Plots.ToDictionary(plot => plot.Kind, plot => plot.Series));
        var (single, group) = (plots[PlotKind.AxialForce][0].Points, plots[PlotKind.AxialForce][1].Points);
        Assert.Equal((new(2, pile.AxialLoad), 24), (group[0], group[^1].Depth));
        Near(pile.AxialLoad + pile.Downdrag!.SingleDragLoad, single.Max(point => point.Value));
        Near(pile.AxialLoad + pile.Downdrag.DragLoad, group.Max(point => point.Value));
        Assert.InRange(group[^1].Value, 0.5 * pile.AxialLoad, pile.AxialLoad + pile.Downdrag.DragLoad);
        Near(pile.Lateral!.Displacement, plots[PlotKind.LateralDisplacement][0].Points.Single(point => point.Depth == 2).Value);
        Near(pile.Lateral.HeadMoment, Math.Abs(plots[PlotKind.LateralMoment][0].Points[0].Value));
        Assert.Equal(new(24, pile.Compaction!.RadiusAtToe), plots[PlotKind.CompactionRadius][0].Points[^1]);
    }

    private static IEnumerable<WorkingStep> StepsOf(Results results, ElementResult element) => results.WorkingOf(element.Id).Sections.SelectMany(section => section.Steps);

    private static void Show(Dictionary<string, double> shown, Quantity value)
    {
        shown[value.Symbol] = value.Value;
        if (value.Symbol is "ΔRs" or "ΔQ" or "x")
        {
            shown["Σ " + value.Symbol] = shown.GetValueOrDefault("Σ " + value.Symbol) + value.Value;
        }
    }

    private static double Fill(double x) => Integral(t => Math.Exp(-x * t), 0, 1, 1000);

    private static double Natural(double x) => Integral(t => 2 * (1 - t) * Math.Exp(-x * t), 0, 1, 1000);
}
