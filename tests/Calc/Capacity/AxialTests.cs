using PileBIM.Calc.Capacity;
using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Capacity;

public class AxialTests
{
    private const double Perimeter = Math.PI * 0.6, Area = Math.PI * 0.09;

    [Fact]
    public void Three_piles_in_any_triangle_carry_the_loads_that_statics_gives()
    {
        var piles = Group([new(0, 0), new(4, 0), new(0, 2)], null).WithLoad(new() { N = 1000, X = 1, Y = 0.5, Mx = -100, My = 200 }).Run().Piles;
        Assert.Equal([400, 300, 300], piles.Select(pile => Math.Round(pile.AxialLoad, 6)));
    }

    [Fact]
    public void A_row_as_built_gets_no_lever_arm_from_its_scatter()
    {
        var piles = Group([new(-2, 0.02), new(0, -0.03), new(2, 0.02)], null).WithLoad(new() { N = 900, Mx = 200, My = 400, X = 0, Y = 0 }).Run().Piles;
        Assert.Equal([200, 300, 400], piles.Select(pile => Math.Round(pile.AxialLoad, 6)));
    }

    [Fact]
    public void Under_a_flexible_cap_each_pile_serves_its_nearest_column()
    {
        ColumnLoad[] columns = [new() { X = -3, Y = 0, N = 400 }, new() { X = 3, Y = 0, N = 1200 }];
        var raft = Group(Grid(4, 2, 3), null).WithCap(cap => cap with { Flexible = true, Load = new() { N = 2400 }, Columns = columns });
        Assert.Equal([200, 200, 400, 400], raft.Run().Piles.Take(4).Select(pile => Math.Round(pile.AxialLoad, 6)));
        Near(300 + (2400 * 4.5 / 90), raft.WithCap(cap => cap with { Flexible = false }).Run().Piles[3].AxialLoad);
    }

    [Fact]
    public void The_envelope_spans_all_cases_and_each_is_checked_by_its_own_factor()
    {
        var results = Group(Grid(2, 2, 2), ClayOnSand).WithCap(cap => cap with { ShortTermLoads = [new() { Name = "wind", N = 1000, My = 4000 }] }).Run();
        var (pile, check) = (results.Piles[1], results.CheckOf(Rule.Compression, "C-2"));
        Near(250, pile.AxialLoad);
        Near(1250, pile.MaxAxialLoad);
        Near(-750, results.Piles[0].MinAxialLoad);
        Assert.Contains("wind", check.Message.ToString());
        Near((pile.Capacity!.Toe!.Value + pile.Capacity.Shaft!.Value - (Math.Atan(0.3) / (Math.PI / 2) * Perimeter * 30 * 18)) / 1.5, check.Limit);
    }

    [Fact]
    public void Without_loads_each_pile_carries_the_default_and_nothing_that_rests_on_it_passes()
    {
        var results = Group(Grid(2, 2, 2), ClayOnSand).WithCap(cap => cap with { Load = null }).With(new() { DefaultPileLoad = 450 }).Run();
        Assert.All(results.Piles, pile => Near(450, pile.AxialLoad));
        Assert.Contains(results.Assumptions, note => note.Message.ToString().Contains("450 kN") && note.Elements.Contains("C"));
        Assert.Equal(Verdict.Warning, results.CheckOf(Rule.Compression).Verdict);
        Assert.Equal(Verdict.NotChecked, results.CheckOf(Rule.Lateral).Verdict);
    }

    [Theory]
    [InlineData(Installation.Driven, 300)]
    [InlineData(Installation.PreBored, 200)]
    [InlineData(Installation.Bored, 150)]
    public void The_building_method_takes_the_toe_and_the_shaft_from_N(Installation installation, double factor)
    {
        var capacity = CapacityOf(ClayOnSand, Pile() with { Installation = installation });
        var (shaft, toe) = (Perimeter * ((30 * 18) + (100 * 4)), factor * 40 * Area);
        var (weight, displaced) = (Area * 22 * (24.5 - 9.81), Area * 148);
        Near(shaft, capacity.Shaft);
        Near(toe, capacity.Toe);
        Near(installation == Installation.Bored ? ((shaft + toe - displaced) / 3) + displaced - weight : (shaft + toe) / 3, capacity.Compression);
        Near((4 * shaft / 15) + weight, capacity.Tension);
    }

    [Fact]
    public void A_driven_toe_averages_N_from_four_widths_above_to_one_below() => Near(300 * Area * ((4.8 * 1.4) + (40 * 1.6)) / 3, CapacityOf(ClayOnSand, Pile(19)).Toe);

    [Theory]
    [InlineData(Installation.Driven, 80, 300 * 40)]
    [InlineData(Installation.PreBored, 150, 150 * 40)]
    [InlineData(Installation.Bored, 200, 3000)]
    public void The_road_bridge_method_has_its_own_constants(Installation installation, double friction, double pressure)
    {
        var capacity = CapacityOf(ClayOnSand, Pile() with { Installation = installation }, new() { RuleSet = RuleSetName.JapanRoadBridge });
        Near(Perimeter * ((30 * 18) + (friction * 4)), capacity.Shaft);
        Near(pressure * Area, capacity.Toe);
    }

    [Theory]
    [InlineData(Installation.Driven, 1.5, 28, 1)]
    [InlineData(Installation.PreBored, 0.8, 35, 2.0 / 3)]
    [InlineData(Installation.Bored, 0.8, 35, 0.5)]
    public void The_beta_method_follows_the_effective_stress_up_to_its_limits(Installation installation, double pressureRatio, double angle, double toeShare)
    {
        var (general, pile) = (new ProjectSettings { RuleSet = RuleSetName.General }, Pile(45) with { Installation = installation });
        var capacity = CapacityOf(Bore(Sand(60)), pile, general);
        Near(Perimeter * Integral(z => Math.Min(pressureRatio * 0.5 * Math.Tan(angle * Math.PI / 180) * 10 * z, 100), 0, 45), capacity.Shaft);
        Near(toeShare * 10000 * Area, capacity.Toe);
        Near(toeShare * 33.3 * 100 * Area, CapacityOf(Bore(Sand(60)), pile with { Length = 10 }, general).Toe, 1e-3);
    }

    [Theory]
    [InlineData(Installation.Driven, 20, 1)]
    [InlineData(Installation.Driven, 47.5, 0.75)]
    [InlineData(Installation.Driven, 100, 0.5)]
    [InlineData(Installation.Bored, 100, 0.55)]
    public void The_alpha_method_falls_with_strength(Installation installation, double strength, double alpha)
    {
        var capacity = CapacityOf(Bore(Clay(40, strength)), Pile() with { Installation = installation }, new() { CapacityMethod = CapacityMethod.AlphaBeta });
        Near(alpha * strength * Perimeter * 22, capacity.Shaft);
        Near(9 * strength * Area, capacity.Toe);
    }

    [Fact]
    public void The_other_method_steps_in_only_where_none_was_chosen()
    {
        var project = Group([default], Bore(Sand(40) with { SptN = null }));
        Assert.Equal(CapacityMethod.AlphaBeta, project.Run().Piles[0].Capacity!.Method);
        Assert.True(project.Run().Says("the other method was used"));
        var check = project.With(new() { CapacityMethod = CapacityMethod.NValue }).Run().CheckOf(Rule.Compression);
        Assert.Equal(Verdict.NotChecked, check.Verdict);
        Assert.Contains("sptN", check.Message.ToString());
    }

    [Fact]
    public void An_entered_capacity_is_checked_without_soil()
    {
        var results = Group([default], null, 900, Pile() with { Capacity = new() { Compression = 800 } }).Run();
        Assert.Equal(Verdict.Fail, results.CheckOf(Rule.Compression).Verdict);
        Near(900 / 800.0, results.Piles[0].Utilisation);
    }

    [Fact]
    public void The_section_limits_a_pile_that_the_ground_would_carry() =>
        Near(156000 * Math.PI * (0.09 - (0.297 * 0.297)), Group([default], ClayOnSand, pile: Pile() with { WallThickness = 0.003, YoungsModulus = null }).Run().CheckOf(Rule.Compression).Limit);

    [Fact]
    public void Weak_clay_under_a_thin_bearing_layer_limits_the_toe_and_the_group()
    {
        var ground = Bore(Clay(18), Sand(23), Clay(50, 40));
        Near(6 * 40 * Math.Pow(1 + (1 / 0.6), 2) * Area, CapacityOf(ground, Pile()).Toe);
        var check = Group(Grid(3, 3, 1.5), ground, 7000).Run().CheckOf(Rule.Compression, "C");
        Near(((4 * 3.6 * ((30 * 18) + (100 * 4))) + (6 * 40 * 4.6 * 4.6)) / 3, check.Limit);
        Assert.Contains("punching", check.Message.ToString());
        Assert.Equal(Verdict.Fail, check.Verdict);
    }

    [Fact]
    public void A_group_in_uplift_is_also_checked_as_a_block()
    {
        var project = Group(Grid(2, 2, 1.5), Bore(Clay(40))).WithCap(cap => cap with { ShortTermLoads = [new() { N = -1000 }] });
        Near((4 * 2.1 * 30 * 22 / 1.875) + (2.1 * 2.1 * 6 * 22), project.Run().CheckOf(Rule.Tension, "C").Limit);
    }

    [Fact]
    public void A_raked_block_in_sand_has_the_friction_of_its_height()
    {
        double Side(Pile pile) => GroupAction.Side(Group(Grid(2, 2, 1.5), Bore(Sand(40, 30)), pile: pile).Foundation());
        Near(4 * 2.1 * 100 * 16, Side(Pile(16)));
        Near(4 * 2.1 * 100 * 16, Side(Pile(20) with { Rake = Math.Acos(0.8) * 180 / Math.PI }));
    }

    [Fact]
    public void Water_under_a_basement_pulls_a_raked_pile_along_its_axis()
    {
        var raked = Pile(20) with { HeadLevel = -5, Rake = Math.Acos(0.8) * 180 / Math.PI };
        var basement = Group([default], Bore(Sand(40)), 100, raked).WithCap(cap => cap with { Excavated = true, Outline = Rectangle(4, 4) });
        Near(((9.81 * 5 * 16) - 100) / 0.8, basement.Run().CheckOf(Rule.Tension).Demand);
    }

    [Theory]
    [InlineData(900.0, null)]
    [InlineData(null, 300.0)]
    public void Without_soil_either_entered_capacity_is_reported_alone(double? compression, double? tension)
    {
        var capacity = Group([default], null, pile: Pile() with { Capacity = new() { Compression = compression, Tension = tension } }).Run().Piles[0].Capacity!;
        Assert.Equal((compression, tension), (capacity.Compression, capacity.Tension));
    }

    [Theory]
    [InlineData(Soil.Clay, 80.0, 80)]
    [InlineData(Soil.Clay, 0.0, 6.25 * 20)]
    [InlineData(Soil.Sand, 5.0, 6.25 * 20)]
    [InlineData(Soil.Gravel, 5.0, 6.25 * 20)]
    public void A_layers_strength_is_its_cohesion_only_where_that_is_undrained(Soil soil, double cohesion, double strength) =>
        Near(strength, Group([default], Bore(Sand(40, 20) with { Soil = soil, Cohesion = cohesion })).Foundation().Ground!.Strata[0].Strength);

    [Theory]
    [InlineData(4, 3, 1.5)]
    [InlineData(5, 1, 2)]
    public void On_a_grid_the_efficiency_is_Converse_and_Labarres(int m, int n, double spacing) => Near(
        1 - (Math.Atan(0.6 / spacing) * 180 / Math.PI / 90 * ((m * (n - 1)) + (n * (m - 1))) / (m * n)), GroupAction.Efficiency(Group(Grid(m, n, spacing), null).Foundation()));

    [Fact]
    public void Piles_under_a_basement_get_no_friction_from_the_soil_that_was_removed()
    {
        var general = new ProjectSettings { RuleSet = RuleSetName.General };
        var basement = Group([default], Bore(Sand(60)), pile: Pile(12) with { HeadLevel = -10 }).WithCap(cap => cap with { Excavated = true }).With(general).Run().Piles[0].Capacity!;
        Near(Perimeter * 0.75 * Math.Tan(28 * Math.PI / 180) * 10 * 12 * 12 / 2, basement.Shaft);
        Near(33.3 * 120 * Area, basement.Toe, 1e-3);
    }

    [Fact]
    public void Water_under_a_basement_pulls_on_its_piles()
    {
        var results = Group(Grid(2, 2, 6), ClayOnSand, 1000, Pile() with { HeadLevel = -8 }).WithCap(cap => cap with { Excavated = true }).Run();
        Near(((9.81 * 8 * 7.8 * 7.8) - 1000) / 4, results.CheckOf(Rule.Tension, "C-1").Demand);
        Near(250, results.Piles[0].AxialLoad);
    }

    [Fact]
    public void A_clay_of_unknown_strength_under_a_toe_leaves_it_unchecked() => Assert.Equal(
        Verdict.NotChecked, Group([default], Bore(Sand(23), Clay(50) with { Cohesion = null, SptN = null })).Run().CheckOf(Rule.Compression).Verdict);

    [Fact]
    public void An_entered_capacity_also_bounds_the_ground_under_drag() =>
        Near(500 * 3 / 1.2, Group([default], ClayOnSand with { Subsiding = true }, 400, Pile() with { Capacity = new() { Compression = 500 } }).Run().CheckOf(Rule.Downdrag).Limit);

    [Fact]
    public void A_long_strip_follows_its_columns_and_without_them_says_that_it_is_rigid()
    {
        var strip = Group(Grid(12, 1, 3), null).WithCap(cap => cap with { Flexible = null });
        Assert.True(strip.Run().Says("taken as rigid"));
        Near(100, strip.WithCap(cap => cap with { Load = null, Columns = [new() { X = -9, Y = 0, N = 600 }, new() { X = 9, Y = 0, N = 6000 }] }).Run().Piles[0].AxialLoad);
    }
}
