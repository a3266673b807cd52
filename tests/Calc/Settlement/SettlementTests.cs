using PileBIM.Calc.Model;
using PileBIM.Calc.Tests.Validation;
using static PileBIM.Calc.Tests.Make;
using static PileBIM.Calc.Tests.Settlement.ClosedForms;

namespace PileBIM.Calc.Tests.Settlement;

public class SettlementTests
{
    [Theory]
    [InlineData(1, 1000)]
    [InlineData(1.1, 1000)]
    [InlineData(1.5, 300)]
    [InlineData(1.5, 600)]
    [InlineData(1.5, 3000)]
    [InlineData(4, 3000)]
    public void Strain_is_integrated_to_a_tenth_of_a_per_cent_and_the_shares_settle_alike(double ocr, double load)
    {
        var result = Friction(Grid(3, 3, 1.5), Bore(Clay(40) with { Ocr = ocr }), load).Settle();
        double Sum(double top, Func<double, double> stress) => Integral(t => 2 * t * Strain(6 * (top + (t * t)), (6 * (top + (t * t))) + stress(top + (t * t)), ocr * 6 * (top + (t * t))), 0, Math.Sqrt(40 - top));
        Near(10, result.EquivalentRaftDepth);
        Near(load, result.RaftLoad + result.PileLoad);
        Near(result.RaftLoad / load, result.RaftShare);
        Near(Sum(10, z => load * Centre(3.6, 3.6, z - 10)), result.PilesOnly, 1e-3);
        Near(Sum(0, z => result.RaftLoad * Centre(4.8, 4.8, z)), Sum(10, z => result.PileLoad * Centre(3.6, 3.6, z - 10)), 2e-3);
        Near(Sum(10, z => (result.RaftLoad * Centre(4.8, 4.8, z)) + (result.PileLoad * Centre(3.6, 3.6, z - 10))), result.Alone, 1e-3);
        Near(result.PileLoad * 10 / (9 * 3e7 * Math.PI * 0.09), result.Shortening);
        Near(result.Soil + result.Shortening, result.Total);
    }

    [Theory]
    [InlineData(1, 0.6)]
    [InlineData(2, 2.1)]
    public void A_single_friction_pile_or_a_pair_spreads_its_load_and_gives_the_cap_no_share(int count, double width)
    {
        var result = Friction(Grid(count, 1, 1.5), load: 300).Settle();
        Assert.Equal(0, result.RaftLoad);
        Near(Integral(z => Strain(6 * z, (6 * z) + (300 * Centre(width + 5, 5.6, z - 10)), 9 * z), 10, 40), result.Alone, 1e-3);
    }

    [Fact]
    public void A_row_as_built_is_still_a_row()
    {
        var straight = Friction(Grid(4, 1, 1.5)).Settle();
        var asBuilt = Friction(Grid(4, 1, 1.5)).WithPile(1, pile => pile with { Y = 0.04 }).Settle();
        Assert.Equal(0, asBuilt.RaftLoad);
        Near(straight.Total, asBuilt.Total, 0.02);
    }

    [Fact]
    public void Toes_in_sand_put_the_equivalent_raft_at_the_toes()
    {
        var result = Group(Grid(2, 2, 1.5), ClayOnSand, 2000).Settle();
        Near(22, result.EquivalentRaftDepth);
        Near(Integral(z => 2000 * Centre(2.1, 2.1, z) / 120000, 0, 28), result.PilesOnly, 1e-3);
    }

    [Theory]
    [InlineData(90, 12 + 2)]
    [InlineData(89, 10)]
    public void Under_soft_clay_it_lies_in_a_clay_three_times_as_strong(double strength, double depth) =>
        Near(depth, Friction(Grid(2, 2, 1.5), Bore(Clay(12), Clay(40, strength))).Settle().EquivalentRaftDepth);

    [Theory]
    [InlineData(EquivalentRaftLevel.Automatic, 12)]
    [InlineData(EquivalentRaftLevel.TwoThirds, 10)]
    [InlineData(EquivalentRaftLevel.Toe, 15)]
    [InlineData(EquivalentRaftLevel.NeutralPlane, 12)]
    public void In_settling_ground_it_lies_no_higher_than_the_neutral_plane_unless_a_setting_says_so(EquivalentRaftLevel level, double depth) =>
        Near(depth, Friction(Grid(2, 2, 1.5), DeepClay with { Subsiding = true }).With(new() { Settlement = new() { EquivalentRaft = level } }).Settle().EquivalentRaftDepth);

    [Fact]
    public void The_raft_takes_no_share_where_it_has_no_contact()
    {
        var settling = Friction(Grid(2, 2, 1.5), DeepClay with { Subsiding = true });
        Assert.Equal(0, settling.Settle().RaftLoad);
        Assert.True(settling.WithCap(cap => cap with { Contact = true }).Settle().RaftLoad > 0);
        Assert.Equal(0, Friction(Grid(2, 2, 1.5), DeepClay with { GroundLevel = -0.5 }).Settle().RaftLoad);
        Assert.Equal(0, Friction(Grid(2, 2, 1.5)).WithCap(cap => cap with { Contact = false }).Settle().RaftLoad);
    }

    [Fact]
    public void A_ring_beam_loads_only_its_ring_and_settles_by_the_mean_at_its_piles()
    {
        Point2[] places = [.. Grid(3, 3, 5).Where(place => place != default)];
        var ring = Group(places, Bore(Sand(50)), 4000).WithCap(cap => cap with { Holes = [Rectangle(8.2, 8.2)], Contact = false });
        double Under(Point2 at, double half, double z) =>
            (from x in new[] { half - at.X, half + at.X } from y in new[] { half - at.Y, half + at.Y } select Centre(2 * Math.Abs(x), 2 * Math.Abs(y), z) * x * y).Sum();
        var pressure = 4000 / ((10.6 * 10.6) - (8.2 * 8.2));
        var (expected, result) = (places.Average(at => Integral(z => pressure * (Under(at, 5.3, z) - Under(at, 4.1, z)) / 120000, 0, 28, 4000)), ring.Settle());
        Assert.All([result.PilesOnly, result.Alone, result.Soil], value => Near(expected, value, 1e-3));
    }

    [Fact]
    public void A_triangle_of_piles_has_mitred_corners_clipped_to_its_least_rectangle()
    {
        var side = 1.5 + (0.6 * Math.Sqrt(3));
        var cutOff = (0.3 * 0.3 / Math.Sqrt(3)) + (Math.Pow(0.3 * (Math.Sqrt(3) - 1), 2) * Math.Sqrt(3));
        Near((Math.Sqrt(3) / 4 * side * side) - cutOff, Friction([new(0, 0), new(1.5, 0), new(0.75, 0.75 * Math.Sqrt(3))]).Foundation().Raft.Plan.Area);
    }

    [Fact]
    public void A_basement_first_unloads_the_ground()
    {
        var deep = Group(Grid(5, 5, 2), DeepClay with { WaterDepth = 50 }, 12000, Pile(15) with { HeadLevel = -4 }).WithCap(cap => cap with { Contact = false });
        var removed = 4 * 15.81 * 9.8 * 9.8;
        var expected = Integral(
            z => Strain((15.81 * z) - (removed * Centre(9.8, 9.8, z - 4)), (15.81 * z) - (removed * Centre(9.8, 9.8, z - 4)) + (12000 * Centre(8.6, 8.6, z - 14)), 1.5 * 15.81 * z), 14, 40);
        var basement = deep.WithCap(cap => cap with { Excavated = true });
        Near(expected, basement.Settle().Alone, 1e-3);
        Assert.True(basement.Settle().Alone < deep.Settle().Alone);
        Assert.True(deep.Run().Says("not marked excavated"));
        Assert.False(basement.Run().Says("not marked excavated"));
    }

    [Fact]
    public void Unloading_follows_the_swelling_line()
    {
        var dug = Friction(Grid(2, 2, 1.5), load: 0) with { AreaLoads = [new() { Id = "cut", Outline = Rectangle(4000, 4000), Pressure = -20 }] };
        Near(Integral(z => Strain(6 * z, (6 * z) - 20, 9 * z), 10, 40), dug.Settle().Soil, 1e-3);
    }

    [Fact]
    public void A_neighbour_adds_its_stress_but_nothing_above_its_own_level()
    {
        var sand = Bore(Sand(50));
        var pair = Group(Grid(2, 2, 1.5), sand, 0, Pile(10)).Plus("D", Grid(2, 2, 1.5), 5000, Pile(30), x: 25).WithCap(cap => cap with { Contact = false }, 1);
        Near(Integral(z => 3 * 5000 * Math.Pow(z, 3) / (2 * Math.PI * Math.Pow(625 + (z * z), 2.5)) / 120000, 0, 20), pair.Settle().Soil, 0.01);
    }

    [Fact]
    public void A_wide_cap_is_flexible_and_its_piles_settle_by_their_position()
    {
        var results = Group(Grid(7, 7, 3), DeepClay, 15000, Pile(12)).WithCap(cap => cap with { Flexible = null }).Run();
        Assert.True(results.Piles[0].Settlement < 0.8 * results.Piles[24].Settlement);
        Near(results.Caps[0].Settlement!.Total, results.Piles[24].Settlement, 1e-3);
        Assert.True(results.Says("as if it were rigid"));
        Assert.Single(Friction(Grid(3, 3, 3)).WithCap(cap => cap with { Flexible = null }).Run().Piles.Select(pile => pile.Settlement).Distinct());
    }

    [Fact]
    public void Mixed_lengths_use_their_mean_with_a_note()
    {
        var results = Friction(Grid(2, 2, 1.5)).WithPile(0, pile => pile with { Length = 21 }).Run();
        Near(16.5 * 2 / 3, results.Caps[0].Settlement!.EquivalentRaftDepth);
        Assert.True(results.Says("mean head and toe"));
    }

    [Fact]
    public void A_log_that_ends_in_the_stressed_ground_is_reported()
    {
        Assert.True(Friction(Grid(2, 2, 1.5), Bore(Clay(16))).Run().Says("Extend the log"));
        Assert.False(Friction(Grid(2, 2, 1.5)).Run().Says("Extend the log"));
    }

    [Fact]
    public void The_benefit_of_a_crust_grows_once_it_is_thicker_than_two_thirds_of_the_piles()
    {
        static double At(double crust) => PaperTables.WuRaft(4, 10, crust: crust).Alone;
        Assert.True((At(7) - At(10)) / 3 > 1.5 * (At(3) - At(6)) / 3);
    }

    [Theory]
    [InlineData(true, 0.848 * 100 / 10)]
    [InlineData(false, 0.848 * 400 / 10)]
    public void Ninety_per_cent_is_reached_at_Terzaghis_time_factor(bool sandBelow, double cv)
    {
        var below = sandBelow ? Sand(31) with { ConstrainedModulus = 1e9 } : new() { Soil = Soil.Rock, BottomDepth = 31, UnitWeight = 24 };
        var result = Friction(Grid(2, 2, 1.5), Bore(Clay(30) with { Cv = cv }, below)).Settle();
        Near((0.9 * result.Soil) + result.Shortening, result.Time.Single(moment => moment.Years == 10).Settlement, 1e-3);
        Assert.Empty(Friction(Grid(2, 2, 1.5)).Settle().Time);
    }

    [Fact]
    public void A_layer_without_its_data_leaves_the_result_empty_and_is_named()
    {
        var results = Friction(Grid(2, 2, 1.5), Bore(Clay(20), Clay(40) with { Name = "deep silt", CompressionIndex = null })).Run();
        Assert.Null(results.Caps[0].Settlement);
        Assert.Equal(Verdict.NotChecked, results.CheckOf(Rule.Settlement).Verdict);
        Assert.True(results.Says("compressionIndex + voidRatio for layer \"deep silt\" of borehole BH"));
    }

    [Fact]
    public void A_cap_uses_the_nearest_borehole_unless_it_names_one()
    {
        var project = Friction(Grid(2, 2, 1.5)) with { Boreholes = [DeepClay with { Id = "far", X = 50 }, DeepClay with { Id = "near", X = -20 }] };
        Assert.Equal("near", project.Run().Piles[0].Borehole);
        Assert.Equal("far", project.WithCap(cap => cap with { Borehole = "far" }).Run().Piles[0].Borehole);
    }

    [Fact]
    public void A_flexible_raft_settles_where_its_columns_stand()
    {
        // Piles at 3 m under a plan of 15 × 15 m, so that each has a 3 m square of it. Only the middle one is loaded.
        var places = Grid(5, 5, 3);
        var raft = Group(places, Bore(Sand(52)), pile: Pile(12, 3)).WithCap(cap => cap with
        {
            Flexible = true,
            Contact = false,
            Load = null,
            Columns = [.. places.Select(place => new ColumnLoad { X = place.X, Y = place.Y, N = place == default ? 5000 : 0 })],
        });
        Near(Integral(z => 5000 * Centre(3, 3, z) / 120000, 0, 40), raft.Settle().Alone, 0.005);
    }

    [Fact]
    public void A_sleeve_through_a_cap_does_not_make_a_ring_of_it()
    {
        var whole = Group(Grid(4, 4, 2), ClayOnSand with { Subsiding = true }, 9000);
        Near(whole.Settle().Total, whole.WithCap(cap => cap with { Holes = [Rectangle(0.2, 0.2)] }).Settle().Total);
    }

    [Fact]
    public void A_basement_next_door_is_dug_before_anything_is_built()
    {
        var alone = Group(Grid(2, 2, 1.5), Bore(Sand(50)) with { WaterDepth = 60 }, 2000, Pile(10));
        var beside = alone.Plus("D", Grid(2, 2, 10), 0, Pile(10) with { HeadLevel = -8 }, x: 9).WithCap(cap => cap with { Excavated = true, Contact = false }, 1);
        Near(alone.Settle().Soil, beside.Settle().Soil, 1e-3);
    }

    [Fact]
    public void A_settlement_that_the_log_cannot_show_is_no_pass()
    {
        Assert.Equal(Verdict.Warning, Group(Grid(2, 2, 1.5), Bore(Clay(18), Sand(22))).Run().CheckOf(Rule.Settlement).Verdict);
        var raft = Friction(Grid(3, 3, 3)).WithCap(cap => cap with { Flexible = true }).With(new() { Settlement = new() { Stress = StressSpread.TwoToOne } });
        Assert.Equal(Verdict.NotChecked, raft.Run().CheckOf(Rule.Distortion).Verdict);
    }

    [Fact]
    public void A_distant_borehole_is_reported() => Assert.True(Friction([default], DeepClay with { X = 4e6 }).Run().Says("more than 200 m away"));
}
