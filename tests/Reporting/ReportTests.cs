using Newtonsoft.Json.Linq;
using PileBIM.Calc;
using PileBIM.Calc.Model;
using PileBIM.Reporting.Html;

namespace PileBIM.Reporting.Tests;

public sealed class ReportTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_reader_finds_the_faults_recolours_the_plan_and_opens_a_sheet()
    {
        var results = folder.Write(Sites.Draft);

        var page = Open("F2-1", everySheet: true);

        var summary = (string)page["summary"];
        Assert.Contains($"Failing foundations: {results.Caps.Count(cap => cap.Status == Verdict.Fail)} of {results.Caps.Count}", summary);
        Assert.All(results.Advice.Select(advice => advice.Message).Concat(results.Assumptions.Concat(results.Notes).Select(note => note.Message)), message => Assert.Contains(message.ToString(), summary));
        Assert.Contains(FormattableString.Invariant($"Shorter piles would save {results.Advice.Sum(advice => advice.LengthSaved):0.#} m"), summary);
        Assert.Contains("Total settlement\t50 mm †", summary);
        ColourScheme[] schemes = [ColourScheme.Status, ColourScheme.Eta, ColourScheme.Drag, ColourScheme.Settlement, ColourScheme.Compaction];
        Assert.All(schemes, scheme => Assert.Equal(
            results.Piles.Select(pile => $"#{scheme.BandOf(pile)?.Rgb ?? 0xFFFFFF:x6}").Distinct().Order(StringComparer.Ordinal), page["colourings"][scheme.Field.Key].Values<string>()));
        Assert.Equal(
            ["The 2L × 2L square", "Borehole BH1", "Axial force (kN)", "Lateral displacement (mm)", "Bending moment (kN·m)", "Radius of the zone (m)"], page["pictures"].Values<string>());

        // 3500 kN on four piles.
        Assert.Matches(@"P = N/n\s+N = 3500 kN\s+n = 4\s+P = 875 kN", (string)page["sheet"]);
        Assert.Superset(new HashSet<string> { "F12", "F12-1", "F2-1" }, page["printed"].Values<string>().ToHashSet());
        Assert.InRange((int)page["pages"], 10, 45);
        Assert.InRange((int)page["sheetPages"], 2, 6);
        AssertSheetsHoldTheWorking(page, results, Language.English);
    }

    [Fact]
    public void Awkward_text_stays_text_and_example_soil_is_marked_in_Japanese()
    {
        var results = folder.Write(Sites.Awkward, Language.Japanese);

        var page = Open("杭1", everySheet: true);

        var summary = (string)page["summary"];
        Assert.Equal(0, (int)page["foreign"]);
        Assert.All(["杭基礎 計算書", "</title></style><img src=x> \"杭\"", "<b>BH</b>", "<i>left out</i> <u>wall</u>", "例示の地盤：設計には使用不可"], text => Assert.Contains(text, summary));
        Assert.All(page["sheets"].Values<string>(), sheet => Assert.Contains("例示の地盤：設計には使用不可", sheet));
        AssertSheetsHoldTheWorking(page, results, Language.Japanese);
    }

    [Fact]
    public void Identical_piles_share_a_sheet()
    {
        folder.Write(Sites.Grid(1));

        var page = Open("F0-2", everySheet: true);

        Assert.Equal(2, (int)page["different"]);
        Assert.Contains("The same working holds for F0-0, F0-1, F0-3", (string)page["sheet"]);
    }

    [Fact]
    public void The_zone_is_drawn_as_compacted_only_where_the_analysis_says_so()
    {
        Layer sand = new() { Soil = Soil.Sand, BottomDepth = 8, UnitWeight = 18, SptN = 10, FrictionAngle = 32, VoidRatio = 0.8, CompressionIndex = 0.15 };
        var clayFill = sand with { Soil = Soil.Fill, BottomDepth = 4, FrictionAngle = null, Cohesion = 30 };
        var site = Sites.Grid(1);
        folder.Write(site with
        {
            Piles = [.. site.Piles.Select(pile => pile with { Length = 20 })],
            Boreholes = [new() { Id = "B", GroundLevel = site.Piles[0].HeadLevel, WaterDepth = 2, Layers = [clayFill, sand, sand with { BottomDepth = 12, Consolidates = true }, sand with { BottomDepth = 40 }] }],
        });

        Assert.Equal([0.2, 0.4, 0.6, 1], Open("F0-0", everySheet: false)["compacted"].SelectMany(stretch => stretch.Values<double>()).Select(share => Math.Round(share, 3)));
    }

    [Fact]
    public void Without_soil_the_report_says_what_was_not_checked()
    {
        var results = folder.Write(Sites.Grid(1) with { Boreholes = [] });

        var page = Open("F0-0", everySheet: true);

        Assert.Contains("No check fails, but not everything was checked", (string)page["summary"]);
        Assert.Contains(results.Checks.First(check => check.Verdict == Verdict.NotChecked).Message.ToString(), (string)page["summary"]);
        Assert.Equal(["status"], ((JObject)page["colourings"]).Properties().Select(scheme => scheme.Name));
    }

    [Fact]
    public void Odd_shapes_loose_piles_and_bare_caps_are_drawn()
    {
        var project = Sites.Office with
        {
            Caps = [Sites.CapAt("Bare", 0, 10, 2, 100), Sites.CapAt("Ring", 0, 0, 3, 900) with { Holes = [Sites.CapAt("", 0, 0, 1, 0).Outline] }],
            Piles =
            [
                Sites.PileAt("Raked", "Ring", 2, 2) with { Rake = 10, Shape = PileShape.Square, Rotation = 30 },
                Sites.PileAt("H", "Ring", -2, -2) with { Shape = PileShape.H, SectionDepth = 0.5, WallThickness = 0.02, WebThickness = 0.012 },
                Sites.PileAt("Loose", null, 10, 0) with { HeadLevel = 2 },
            ],
        };
        var results = folder.Write(project);

        AssertSheetsHoldTheWorking(Open("Loose", everySheet: true), results, Language.English);
    }

    [Fact]
    public void Ten_thousand_different_piles_fit_in_20_MB_and_a_small_page()
    {
        var project = Sites.Grid(50, seed: 1);
        var results = Analysis.Run(project, cancellation: TestContext.Current.CancellationToken);

        var path = folder.Write("report.html", ReportPage.Of(new(project, results, Language.English)).ToString());

        Assert.InRange(new FileInfo(path).Length, 1, 20_000_000);
        var page = Open("F2400-3", everySheet: false);
        Assert.InRange((int)page["nodes"], 1, 25_000);
        Assert.All(results.WorkingOf("F2400-3").Sections.SelectMany(section => section.Steps), step => Assert.Contains(Figures.Full(step.Result.Value, step.Result.Unit), (string)page["sheet"]));
    }

    [Theory]
    [InlineData(1.0001, "1.01")]
    [InlineData(1, "1.00")]
    [InlineData(0.07, "0.07")]
    [InlineData(0, "0.00")]
    public void A_ratio_is_rounded_up(double ratio, string text) => Assert.Equal(text, Display.Ratio(ratio));

    private static void AssertSheetsHoldTheWorking(JObject page, Results results, Language language) =>
        Assert.All(results.Caps.Concat<ElementResult>(results.Piles).Zip(page["sheets"].Values<string>(), (element, sheet) => (element, sheet)), each =>
        {
            var (element, sheet) = each;
            var steps = results.WorkingOf(element.Id).Sections.SelectMany(section => section.Steps).ToList();
            IEnumerable<string> texts =
            [
                element.Name,
                .. steps.SelectMany(step => new[] { step.Title.In(language), step.Formula, step.Source?.In(language) ?? "" }),
                .. steps.SelectMany(step => step.Values.Append(step.Result)).Select(value => Figures.Full(value.Value, value.Unit)),
                .. results.Checks.Where(check => check.Element == element.Id).Select(check => check.Message.In(language)),
            ];
            Assert.All(texts, text => Assert.Contains(text, sheet, StringComparison.Ordinal));
            Assert.DoesNotMatch("NaN|undefined|Infinity", sheet);
        });

    private JObject Open(string pile, bool everySheet)
    {
        var page = JObject.Parse(NodeReader.Run("report.mjs", [folder.PathOf("report.html"), pile, .. everySheet ? ["all"] : Array.Empty<string>()]));
        Assert.Empty(page["problems"].Values<string>());
        Assert.Equal(pile, (string)page["opened"]);
        Assert.True((double)page["zoom"] > 1);
        return page;
    }
}
