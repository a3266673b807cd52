using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Capacity;

/// <summary>Each branch of the unit resistances, against the formulas of docs/checks.md worked by hand.</summary>
public class ResistanceTests
{
    private const double Perimeter = Math.PI * 0.6, Area = Math.PI * 0.09;

    private static readonly ProjectSettings RoadBridge = new() { RuleSet = RuleSetName.JapanRoadBridge }, AlphaBeta = new() { CapacityMethod = CapacityMethod.AlphaBeta };

    [Theory]
    [InlineData(Installation.Driven, 130.0, 9, 130)]
    [InlineData(Installation.Driven, 200.0, 9, 150)]
    [InlineData(Installation.PreBored, 130.0, 9, 100)]
    [InlineData(Installation.Bored, null, 13, 130)]
    [InlineData(Installation.Bored, null, 20, 150)]
    [InlineData(Installation.PreBored, null, 8, 80)]
    [InlineData(Installation.PreBored, null, 13, 100)]
    [InlineData(Installation.Driven, null, 2, 0)]
    public void Road_bridge_friction_in_clay_is_its_strength_or_ten_N(Installation installation, double? strength, double n, double friction)
    {
        var capacity = CapacityOf(Bore(Clay(40) with { Cohesion = strength, SptN = n }), Pile() with { Installation = installation }, RoadBridge);
        Near(friction * Perimeter * 22, capacity.Shaft);
        Near(6 * (strength ?? 6.25 * n) * Area, capacity.Toe);
    }

    [Theory]
    [InlineData(Installation.Driven, Soil.Sand, 30, (100 + (40 * 2)) * 30)]
    [InlineData(Installation.Driven, Soil.Sand, 55, (100 + (40 * 2)) * 40)]
    [InlineData(Installation.PreBored, Soil.Gravel, 60, 200 * 50)]
    [InlineData(Installation.Bored, Soil.Gravel, 50, 5000)]
    [InlineData(Installation.Bored, Soil.Gravel, 45, 3000)]
    public void A_road_bridge_toe_two_widths_into_its_layer(Installation installation, Soil soil, double n, double pressure) =>
        Near(pressure * Area, CapacityOf(Bore(Clay(18), Sand(40, n) with { Soil = soil }), Pile(17.2) with { HeadLevel = -2, Installation = installation }, RoadBridge).Toe);

    [Fact]
    public void Embedment_is_counted_from_the_head_at_most() => Near((100 + (40 * 3)) * 30 * Area, CapacityOf(Bore(Sand(40, 30)), Pile(1.8) with { HeadLevel = -2 }, RoadBridge).Toe);

    [Fact]
    public void A_building_toe_takes_six_c_in_clay_and_if_bored_the_N_within_one_width()
    {
        Near(6 * 80 * Area, CapacityOf(Bore(Clay(40, 80)), Pile()).Toe);
        Near(150 * Area * ((4.8 * 0.3) + (40 * 0.9)) / 1.2, CapacityOf(ClayOnSand, Pile(18.3) with { Installation = Installation.Bored }).Toe);
    }

    [Fact]
    public void A_layers_own_factors_and_the_default_K0_enter_the_friction()
    {
        Near(0.4 * 30 * Perimeter * 22, CapacityOf(Bore(Clay(40) with { AdhesionFactor = 0.4 }), Pile(), AlphaBeta).Shaft);
        Near(1.5 * 0.5 * Math.Tan(24 * Math.PI / 180) * Perimeter * 10 * 22 * 22 / 2, CapacityOf(Bore(Sand(40) with { K0 = null, FrictionAngle = 30 }), Pile(), AlphaBeta).Shaft);
    }

    [Theory]
    [InlineData(null, 9 * 500)]
    [InlineData(35.0, 33.296 * 100)]
    public void Rock_is_undrained_unless_it_has_a_friction_angle(double? angle, double pressure) =>
        Near(pressure * Area, CapacityOf(Bore(Sand(40) with { Soil = Soil.Rock, Cohesion = 500, FrictionAngle = angle }), Pile(10), AlphaBeta).Toe, 1e-4);

    [Fact]
    public void Friction_reaches_its_limit_at_the_right_depth_in_a_lower_layer_under_a_basement()
    {
        var project = Group([default], Bore(Sand(12) with { FrictionAngle = 30 }, Sand(70)), pile: Pile(50) with { HeadLevel = -5 }).WithCap(cap => cap with { Excavated = true });
        double Friction(double z) => Math.Min(0.75 * Math.Tan((z < 12 ? 24 : 28) * Math.PI / 180) * 10 * (z - 5), 100);
        Near(Perimeter * Integral(Friction, 5, 55), project.With(AlphaBeta).Run().Piles[0].Capacity!.Shaft);
    }

    [Theory]
    [InlineData(Installation.Driven, 20, true)]
    [InlineData(Installation.Driven, 70, false)]
    [InlineData(Installation.Bored, 20, false)]
    public void Only_a_driven_pile_smears_a_much_softer_clay_into_a_stiff_one(Installation installation, double above, bool smeared)
    {
        var ground = Bore(Clay(10, above) with { AdhesionFactor = 1 }, Clay(40, 150));
        var usual = (installation == Installation.Driven ? 0.5 : 0.55) * 150;
        Near(Perimeter * ((above * 10) + (6 * (smeared ? 0.28 * 150 * Math.Pow(150 / 101.325, -0.44) : usual)) + (6 * usual)),
            CapacityOf(ground, Pile() with { Installation = installation }, AlphaBeta).Shaft);
    }

    [Fact]
    public void A_raked_pile_has_friction_and_weight_along_its_whole_length()
    {
        var ground = Bore(Clay(40)) with { WaterDepth = 4 };
        var capacity = CapacityOf(ground, Pile(20) with { HeadLevel = -1, Rake = Math.Acos(0.8) * 180 / Math.PI, Installation = Installation.Bored });
        var (shaft, weight, displaced) = (30 * Perimeter * 20, Area * ((24.5 * 20) - (9.81 * 13 / 0.8)), Area * ((15.81 * 3) + (6 * 13)) / 0.8);
        Near(shaft, capacity.Shaft);
        Near((shaft / 3.75) + weight, capacity.Tension);
        Near(((shaft + (6 * 30 * Area) - displaced) / 3) + displaced - weight, capacity.Compression);
    }

    [Fact]
    public void A_toe_is_limited_only_by_a_weaker_clay_below_that_is_near_enough_to_matter()
    {
        Near(300 * 40 * Area, CapacityOf(Bore(Clay(18), Sand(27), Clay(50, 40)), Pile()).Toe);
        Near(300 * 40 * Area, CapacityOf(Bore(Clay(18), Sand(23), Sand(50, 2)), Pile()).Toe);
        Near(6 * 40 * Math.Pow(1 + (0.3 / 0.6), 2) * Area, CapacityOf(Bore(Clay(22.3, 200), Clay(50, 40)), Pile()).Toe);
        Near(9 * 40 * Area, CapacityOf(Bore(Clay(22.01, 40), Clay(50, 45)), Pile(), AlphaBeta).Toe);
    }

    [Theory]
    [InlineData(33.9, Verdict.NotChecked)]
    [InlineData(34.1, Verdict.Pass)]
    public void A_clay_of_unknown_strength_matters_within_twenty_widths(double top, Verdict verdict) =>
        Assert.Equal(verdict, Group([default], Bore(Sand(top), Clay(60) with { Cohesion = null, SptN = null })).Run().CheckOf(Rule.Compression).Verdict);

    [Theory]
    [InlineData(CapacityMethod.AlphaBeta, Soil.Clay, "needs cohesion for")]
    [InlineData(CapacityMethod.AlphaBeta, Soil.Sand, "needs frictionAngle for")]
    [InlineData(CapacityMethod.NValue, Soil.Clay, "needs cohesion / sptN for")]
    [InlineData(CapacityMethod.NValue, Soil.Sand, "needs sptN for")]
    public void A_missing_value_under_the_toe_is_named(CapacityMethod method, Soil soil, string words) => Assert.Contains(
        words, Group([default], Bore(Sand(22), new() { Soil = soil, BottomDepth = 40, UnitWeight = 18 })).With(new() { CapacityMethod = method }).Run().CheckOf(Rule.Compression).Message.ToString());

    [Fact]
    public void The_general_set_falls_back_on_N() => Assert.Equal(
        CapacityMethod.NValue, CapacityOf(Bore(Sand(40) with { FrictionAngle = null }), Pile(), new() { RuleSet = RuleSetName.General }).Method);

    [Fact]
    public void An_entered_tension_capacity_is_scaled_by_the_safety_factors()
    {
        var pulled = Group([default], null, -100, Pile() with { Capacity = new() { Tension = 300 } });
        Near(300, pulled.Run().CheckOf(Rule.Tension).Limit);
        Near(300 * 3.75 / 1.875, pulled.WithCap(cap => cap with { ShortTermLoads = [new() { N = -500 }] }).Run().CheckOf(Rule.Tension).Limit);
    }

    [Theory]
    [InlineData(3, 5 * (1 + (0.2 * 2.1 / 5.1)) * (1 + (0.2 * 3 / 2.1)))]
    [InlineData(22, 5 * (1 + (0.2 * 2.1 / 5.1)) * 1.5)]
    public void A_block_in_clay_bears_with_Skemptons_factor(double length, double factor) =>
        Near(((2 * (2.1 + 5.1) * 30 * length) + (factor * 30 * 2.1 * 5.1)) / 3, Group(Grid(4, 2, 1.5), Bore(Clay(40)), pile: Pile(length)).Run().CheckOf(Rule.Compression, "C").Limit);

    [Theory]
    [InlineData(10, 100, (6 * 10 * 4.6 * 4.6))]
    [InlineData(100, 10, (6 * 10 * 5.6 * 5.6))]
    public void Of_several_clays_below_a_group_the_weakest_governs(double upper, double lower, double bearing) => Near(
        ((4 * 3.6 * 100 * 22) + bearing) / 3, Group(Grid(3, 3, 1.5), Bore(Sand(23), Clay(24, upper), Clay(50, lower))).Run().CheckOf(Rule.Compression, "C").Limit);

    [Theory]
    [InlineData(4.7, true)]
    [InlineData(4.9, false)]
    public void Piles_share_their_clay_within_eight_widths(double spacing, bool reduced) => Near(
        ((30 * Perimeter * 22 * (1 - (reduced ? Math.Atan(0.6 / spacing) / Math.PI : 0))) + (6 * 30 * Area)) / 3,
        Group(Grid(2, 1, spacing), Bore(Clay(40))).Run().CheckOf(Rule.Compression, "C-1").Limit);
}
