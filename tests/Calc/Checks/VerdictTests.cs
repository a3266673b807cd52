using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Checks;

/// <summary>The corners of each rule, where a slip would turn a failure into a pass or the reverse.</summary>
public class VerdictTests
{
    private static readonly Borehole Sinking = ClayOnSand with { Subsiding = true };

    [Theory]
    [InlineData(Rule.Compression, 1000, 900, null, null)]
    [InlineData(Rule.Compression, 1000, null, null, 500)]
    [InlineData(Rule.Tension, -100, null, 90, null)]
    public void A_check_names_the_user_as_its_source_only_for_an_entered_limit(Rule rule, double load, int? compression, int? tension, int? structural)
    {
        string SourceWith(PileCapacity? capacity) => Group([default], ClayOnSand, load, Pile() with { Capacity = capacity }).Run().CheckOf(rule).Source!.ToString();
        Assert.Equal("Entered by the user", SourceWith(new() { Compression = compression, Tension = tension, Structural = structural }));
        Assert.Contains("MLIT", SourceWith(null));
    }

    [Fact]
    public void A_wide_pile_beyond_the_nearest_one_can_govern_the_spacing()
    {
        var check = Group(Grid(2, 1, 1), null, pile: Pile(diameter: 0.3)).Plus("D", [new(5.2, 0)], pile: Pile(diameter: 2)).Run().CheckOf(Rule.Spacing, "C-2");
        Assert.Equal((Verdict.Fail, 5, 4.7), (check.Verdict, check.Demand, check.Limit));
    }

    [Fact]
    public void A_lone_pile_finds_its_nearest_neighbour_however_far() => Near(300, Group([default], null).Plus("D", Grid(2, 1, 100), x: 350).Run().Piles[0].Spacing);

    [Theory]
    [InlineData(0.5, false)]
    [InlineData(5, true)]
    public void Two_caps_are_compared_unless_a_third_lies_between_them(double aside, bool compared)
    {
        var project = Group([default], ClayOnSand, 100).Plus("D", [default], 1400, x: 9).Plus("E", [default], 100, x: 4.5, y: aside);
        Assert.Equal(compared, project.Run().CheckOf(Rule.Distortion, "C").Message.ToString().StartsWith("D settles", StringComparison.Ordinal));
    }

    [Fact]
    public void A_clash_comes_before_any_ratio_and_says_whether_the_pile_is_a_duplicate()
    {
        Check First(double apart) => Group([default, new(apart, 0)], ClayOnSand, 1e6).Run().Checks[0];
        Assert.Contains("same spot", First(0).Message.ToString());
        Assert.Contains("shaft meets", First(0.3).Message.ToString());
    }

    [Fact]
    public void The_worst_load_case_governs_wherever_it_stands_in_the_list()
    {
        var results = Group([default], ClayOnSand).WithCap(cap => cap with { ShortTermLoads = [new() { N = 3000 }, new() { N = -600 }, new() { N = -100 }] }).Run();
        Near(3000, results.CheckOf(Rule.Compression).Demand);
        Near(600, results.CheckOf(Rule.Tension).Demand);
        Assert.DoesNotContain(Group([default], ClayOnSand).Run().Checks, check => check.Rule == Rule.Tension);
    }

    [Fact]
    public void A_failure_stays_one_on_an_assumed_load_or_example_soil()
    {
        var assumed = Group([default], ClayOnSand).WithCap(cap => cap with { Load = null }).With(new() { DefaultPileLoad = 9000 }).Run();
        var example = Group([default], ClayOnSand with { Example = true }, 9000).Run().CheckOf(Rule.Compression);
        Assert.Equal((Verdict.Fail, Verdict.Fail, Verdict.Pass), (assumed.CheckOf(Rule.Compression).Verdict, example.Verdict, assumed.CheckOf(Rule.LogDepth).Verdict));
        Assert.EndsWith("The load is assumed.", assumed.CheckOf(Rule.Compression).Message.ToString());
        Assert.EndsWith("only an example.", example.Message.ToString());
    }

    [Fact]
    public void A_raked_pile_is_checked_along_its_axis()
    {
        var results = Group([default], Sinking, 600, Pile(25) with { Rake = 20 }).Run();
        var along = 600 / Math.Cos(20 * Math.PI / 180);
        Near(along, results.CheckOf(Rule.Compression).Demand);
        Near(along + results.Piles[0].Downdrag!.DesignDragLoad, results.CheckOf(Rule.Downdrag).Demand);
    }

    [Fact]
    public void At_force_equilibrium_the_section_takes_half_of_load_and_resistance_against_its_short_term_limit()
    {
        var results = Group([default], Sinking, 2500).With(new() { Downdrag = new() { NeutralPlane = NeutralPlaneMethod.Equilibrium } }).Run();
        var (capacity, check) = (results.Piles[0].Capacity!, results.CheckOf(Rule.Downdrag));
        Near((2500 + capacity.Shaft!.Value + capacity.Toe!.Value) / 2, check.Demand);
        Near(1.5 * 20000 * Math.PI * 0.09, check.Limit);
        Assert.True(results.Says("balances the ground by construction"));
    }

    [Fact]
    public void A_group_over_clay_of_unknown_strength_and_a_cap_without_piles_are_not_checked()
    {
        var deep = Group(Grid(2, 2, 2), Bore(Sand(40), Clay(60) with { Cohesion = null, SptN = null })).Run().CheckOf(Rule.Compression, "C");
        var bare = (Group([default], ClayOnSand) with { Piles = [] }).Run().CheckOf(Rule.Compression);
        Assert.Equal((Verdict.NotChecked, Verdict.NotChecked), (deep.Verdict, bare.Verdict));
        Assert.Contains("cohesion", deep.Message.ToString());
    }

    [Fact]
    public void A_block_is_pulled_by_its_load_and_weighs_only_the_soil_below_its_heads()
    {
        var check = Group(Grid(2, 2, 1.5), Bore(Clay(40)), pile: Pile(20) with { HeadLevel = -2 }).WithCap(cap => cap with { ShortTermLoads = [new() { N = -1000 }] }).Run().CheckOf(Rule.Tension, "C");
        Near(1000, check.Demand);
        Near((4 * 2.1 * 30 * 20 / 1.875) + (2.1 * 2.1 * 6 * 20), check.Limit);
    }

    [Fact]
    public void No_resistance_at_all_gives_the_largest_ratio() =>
        Assert.Equal(99, Group([default], null, pile: Pile() with { Capacity = new() { Tension = 0 } }).WithCap(cap => cap with { ShortTermLoads = [new() { N = -10 }] }).Run().CheckOf(Rule.Tension).Ratio);

    [Fact]
    public void Spacing_is_that_of_the_nearest_pile_and_a_wide_one_sets_the_rule_from_afar()
    {
        var results = Group([new(0, 0), new(2, 0), new(-4.5, 0)], null).WithPile(2, pile => pile with { Diameter = 2 }).Run();
        var check = results.CheckOf(Rule.Spacing, "C-1");
        Near(2, results.Piles[0].Spacing);
        Assert.Equal((5, 4.5, Verdict.Fail), (check.Demand, check.Limit, check.Verdict));
    }

    [Fact]
    public void Piles_at_wholly_different_levels_are_not_neighbours() => Assert.DoesNotContain(
        Group([default], null, pile: Pile(5)).Plus("D", [default], pile: Pile(5) with { HeadLevel = -8 }).Run().Checks, check => check.Verdict == Verdict.Fail);

    [Theory]
    [InlineData(0.5, Verdict.Fail)]
    [InlineData(0.7, Verdict.Pass)]
    public void A_raked_pile_clashes_with_a_distant_one_only_where_the_shafts_meet(double offset, Verdict verdict) =>
        Assert.All(Group([new(0, 0), new(6, offset)], null).WithPile(0, pile => pile with { Rake = 25 }).Run().Checks.Where(check => check is { Rule: Rule.Clash, Element: not "C" }), check => Assert.Equal(verdict, check.Verdict));

    [Theory]
    [InlineData(1.5, Verdict.Pass)]
    [InlineData(2.5, Verdict.Fail)]
    public void A_lower_cap_clashes_only_if_it_is_thick_enough_to_reach(double thickness, Verdict verdict) => Assert.Equal(
        verdict, Group([default], null).Plus("D", [default], pile: Pile() with { HeadLevel = -2 }, x: 1.6).WithCap(cap => cap with { Thickness = thickness }, 1).Run().CheckOf(Rule.Clash, "C").Verdict);

    [Fact]
    public void A_pile_through_a_cap_fails_both_caps() => Assert.All(
        Group([default], null).Plus("D", Grid(2, 1, 4), pile: Pile() with { HeadLevel = -3 }).Run().Caps, cap => Assert.Equal((Verdict.Fail, Rule.Clash), (cap.Status, cap.GoverningRule)));

    [Theory]
    [InlineData(false, Verdict.Warning)]
    [InlineData(true, Verdict.Pass)]
    public void A_very_deep_head_suggests_a_wrong_datum_unless_it_is_a_basement(bool excavated, Verdict verdict) =>
        Assert.Equal(verdict, Group([default], ClayOnSand, pile: Pile() with { HeadLevel = -12 }).WithCap(cap => cap with { Excavated = excavated }).Run().CheckOf(Rule.LogDepth).Verdict);

    [Fact]
    public void Distortion_is_taken_to_the_next_cap_and_not_across_it()
    {
        var results = Group(Grid(2, 2, 1.5), ClayOnSand, 100).Plus("D", Grid(2, 2, 1.5), 100, x: 5).Plus("E", Grid(2, 2, 1.5), 6000, x: 10).Run();
        double Slope(int a, int b) => Math.Abs(results.Caps[a].Settlement!.Total - results.Caps[b].Settlement!.Total) / 5;
        Near(Slope(0, 1), results.CheckOf(Rule.Distortion, "C").Demand);
        Near(Slope(1, 2), results.CheckOf(Rule.Distortion, "D").Demand);
        Assert.StartsWith("E settles", results.CheckOf(Rule.Distortion, "D").Message.ToString());
    }
}
