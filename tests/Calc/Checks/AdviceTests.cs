using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Checks;

public class AdviceTests
{
    private static Advice For(Project project)
    {
        var advice = project.Run(advise: true).Advice.Single(each => each.Element == "C");
        Assert.True(advice.Kind == AdviceKind.None || advice.ApplyTo(project).Run().Caps[0].Status != Verdict.Fail);
        return advice;
    }

    [Fact]
    public void Piles_that_stop_short_of_the_sand_are_lengthened_by_no_more_than_they_need()
    {
        // At 19 m the toe gives 1999 kN and the shaft 998 kN, a third of which is just under each pile's 1000 kN.
        var advice = For(Group(Grid(2, 2, 1.8), ClayOnSand, 4000, Pile(17)));
        Assert.Equal("C passes with 19.5 m piles (now 17 m).", advice.Message.ToString());
        Assert.Equal(Verdict.Fail, Group(Grid(2, 2, 1.8), ClayOnSand, 4000, Pile(19)).Run().Status);
    }

    [Fact]
    public void Close_piles_move_apart_under_a_cap_that_grows_with_them()
    {
        var advice = For(Group(Grid(2, 2, 1.0), null));
        Assert.Equal("C passes with piles at 1.50 m centres (now 1.00 m), under a cap of 3.00 × 3.00 m.", advice.Message.ToString());
    }

    [Fact]
    public void A_narrow_cap_only_grows() => Assert.Equal(AdviceKind.LargerCap, For(Group(Grid(2, 1, 2), null).WithCap(cap => cap with { Outline = Rectangle(3.5, 1) })).Kind);

    [Fact]
    public void A_pile_that_sways_too_far_gets_wider() =>
        Assert.Equal(AdviceKind.LargerDiameter, For(Group([default], ClayOnSand).WithLoad(new() { N = 500, Hx = 150 })).Kind);

    [Fact]
    public void Piles_of_an_entered_capacity_get_one_more()
    {
        var entered = Pile() with { Capacity = new() { Compression = 500 } };
        Assert.Equal(4, For(Group([new(-2, 0), new(2, 0), new(0, 0)], null, 1900, entered)).Piles.Count);
        Assert.Contains("one more pile, at (0.00, 0.00)", For(Group(Grid(2, 2, 2.4), null, 2400, entered)).Message.ToString());
    }

    [Fact]
    public void A_wider_pile_keeps_its_proportions_and_moves_out_about_the_groups_centre()
    {
        var pile = Pile(diameter: 0.4) with { Shape = PileShape.Rectangle, SectionDepth = 0.3 };
        var project = new Project { Boreholes = [ClayOnSand] }.Plus("C", Grid(2, 2, 1), pile: pile, x: 50, y: 20).WithLoad(new() { N = 1000, Hy = 800 });
        var advice = For(project);
        Assert.Equal(AdviceKind.LargerDiameter, advice.Kind);
        Assert.All(advice.Piles, wider =>
        {
            Near(0.75 * wider.Diameter, wider.SectionDepth);
            Assert.InRange(2 * Math.Abs(wider.X - 50), (2.5 * wider.Diameter) - 1e-6, (2.5 * wider.Diameter) + 0.05);
            Near(Math.Abs(wider.X - 50), Math.Abs(wider.Y - 20));
        });
        Assert.Contains(FormattableString.Invariant($"{1000 * advice.Piles[0].Diameter:0} mm piles at"), advice.Message.ToString());
        Assert.Contains("(now 400 mm at 1.00 m)", advice.Message.ToString());
    }

    [Fact]
    public void Each_usual_layout_is_centred_and_has_a_least_spacing_of_one() => Assert.All(Enumerable.Range(2, 12), count =>
    {
        var places = Advising.Patterns.For(count)!;
        Assert.Equal(count, places.Length);
        Near(0, Calc.Geometry.Vec.Mean(places).Length);
        Near(1, places.SelectMany((a, i) => places.Take(i).Select(a.DistanceTo)).Min());
    });

    [Fact]
    public void A_cap_that_tilts_only_because_its_neighbour_sinks_is_told_so()
    {
        var project = Group(Grid(2, 2, 1.8), Bore(Clay(30), Sand(50)), pile: Pile(32)).Plus("D", Grid(2, 2, 1.8), 1100, Pile(14), x: 6).With(new() { Limits = new Dictionary<string, double> { ["distortion"] = 1e-4 } });
        Assert.Contains("Mend D first", For(project).Message.ToString());
    }

    [Fact]
    public void A_trial_feels_how_its_change_moves_the_neighbour()
    {
        // Longer piles under C take its load off the clay that D stands in, so both settle less.
        var project = Group(Grid(2, 2, 1.8), Bore(Clay(30) with { Ocr = 1 }, Sand(50)), pile: Pile(15)).Plus("D", Grid(2, 2, 1.8), 100, Pile(22), x: 5);
        var longer = project with { Piles = [.. project.Piles.Select(pile => pile.Cap == "C" ? pile with { Length = 31 } : pile)] };
        var slope = longer.Run().CheckOf(Rule.Distortion, "C").Demand!.Value;
        Assert.All([1.05, 0.95], share =>
        {
            var limited = project.With(new() { Limits = new Dictionary<string, double> { ["distortion"] = share * slope } });
            var site = Analysis.SiteOf(limited, new(new(), default), 1, (loads, lowest) => new Calc.Settlement.StressField(loads, lowest));
            var advice = new Advice { Element = "C", Kind = AdviceKind.Longer, Piles = [.. longer.Piles.Take(4)], Message = Phrase.Verbatim("") };
            Assert.Equal(share > 1, new Advising.Trial(site.Foundations[0], [], site).Passes(advice));
        });
    }

    [Fact]
    public void It_says_so_where_nothing_helps()
    {
        var advice = For(Group(Grid(2, 2, 1.8), Bore(Clay(25)), 50000));
        Assert.Equal(AdviceKind.None, advice.Kind);
        Assert.Contains("makes C pass", advice.Message.ToString());
    }

    [Fact]
    public void Piles_longer_than_they_need_be_are_shortened_with_the_length_saved()
    {
        var advice = For(Group(Grid(2, 2, 1.8), ClayOnSand, 4000, Pile(25)));
        Assert.Equal((AdviceKind.Shorter, 4 * (25 - 19.5)), (advice.Kind, advice.LengthSaved));
    }

    [Fact]
    public void Nothing_is_shortened_on_an_assumed_load_or_an_entered_capacity()
    {
        Assert.Empty(Group(Grid(2, 2, 1.8), ClayOnSand).WithCap(cap => cap with { Load = null }).Run(advise: true).Advice);
        Assert.Empty(Group(Grid(2, 2, 1.8), ClayOnSand, pile: Pile() with { Capacity = new() { Compression = 900 } }).Run(advise: true).Advice);
        Assert.Empty(Group(Grid(2, 2, 1.0), null).Run().Advice);
    }
}
