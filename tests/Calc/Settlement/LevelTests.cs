using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using PileBIM.Calc.Settlement;
using static PileBIM.Calc.Tests.Make;
using static PileBIM.Calc.Tests.Settlement.ClosedForms;

namespace PileBIM.Calc.Tests.Settlement;

/// <summary>Caps below the ground, on a datum that is not the ground's, where every length must be measured from the right level.</summary>
public class LevelTests
{
    private const double Ground = 30, Modulus = 120000;

    private static readonly Borehole Sandy = Bore(Sand(50)) with { GroundLevel = Ground };

    private static Pile From(double depth, double length) => Pile(length) with { HeadLevel = Ground - depth };

    /// <summary>In sand, for one kN on a square at one depth, summed from another.</summary>
    private static double Unit(double side, double depth, double from) => Integral(z => Centre(side, side, z - depth) / Modulus, from, 50);

    [Fact]
    public void A_basement_under_water_shares_its_load_less_the_uplift()
    {
        var result = Group(Grid(4, 4, 2), Sandy, 20000, From(4, 10)).WithCap(cap => cap with { Excavated = true }).Settle();
        var uplift = 9.81 * 4 * 7.8 * 7.8;
        Near((result.RaftLoad - uplift) * Unit(7.8, 4, 4), (result.PileLoad * Unit(6.6, 14, 14)) - (uplift * Unit(7.8, 4, 14)), 1e-3);
        Near((result.PileLoad * Unit(6.6, 14, 14)) + ((result.RaftLoad - uplift) * Unit(7.8, 4, 14)), result.Alone, 1e-3);
        Near(result.Alone, result.Soil);
        Near(result.PileLoad * 10 / (16 * 3e7 * Math.PI * 0.09), result.Shortening);
    }

    [Fact]
    public void A_cap_without_piles_settles_as_a_raft_and_loads_its_neighbour_from_its_underside()
    {
        Cap raft = new() { Id = "R", Outline = Rectangle(3, 3, x: 30), UndersideLevel = Ground - 2, Load = new() { N = 4000 } };
        var project = Group(Grid(2, 2, 1.5), Sandy, 0, From(1, 10));
        var caps = (project with { Caps = [.. project.Caps, raft] }).Run().Caps;
        Near(4000 * Unit(3, 2, 2), caps[1].Settlement!.Total, 1e-3);
        Assert.Equal((4000, 2), (caps[1].Settlement!.RaftLoad, caps[1].Settlement!.EquivalentRaftDepth));
        Near(Integral(z => 3 * 4000 * Math.Pow(z, 3) / (2 * Math.PI * Math.Pow(900 + (z * z), 2.5)) / Modulus, 9, 48), caps[0].Settlement!.Soil, 0.01);
    }

    [Fact]
    public void A_neighbour_feels_a_flexible_raft_where_its_columns_stand()
    {
        var places = Grid(5, 5, 3);
        var project = Group(places, Sandy, pile: From(0, 12) with { Diameter = 3 }).WithCap(cap => cap with
        {
            Flexible = true,
            Contact = false,
            Load = null,
            Columns = [.. places.Select(place => new ColumnLoad { X = place.X, Y = place.Y, N = place == new Point2(6, 0) ? 5000 : 0 })],
        });
        var beside = project.Plus("D", [default], 0, From(0, 12), x: 26).Run().Caps[1].Settlement!;
        Near(Integral(z => 3 * 5000 * Math.Pow(z, 3) / (2 * Math.PI * Math.Pow(400 + (z * z), 2.5)) / Modulus, 0, 38), beside.Soil, 0.015);
    }

    [Fact]
    public void Under_a_flexible_cap_a_pile_shortens_by_its_part_of_the_piles_share()
    {
        var results = Group(Grid(3, 3, 2), Sandy, 9000, From(1, 20)).WithCap(cap => cap with { Flexible = true }).Run();
        var cap = results.Caps[0].Settlement!;
        Near(cap.PileLoad / 9 * 20 / (3e7 * Math.PI * 0.09), results.Piles[4].Settlement - cap.Soil);
    }

    [Fact]
    public void A_single_friction_pile_spreads_its_load_from_its_head() => Near(
        Integral(z => Strain(6 * z, (6 * z) + (300 * Centre(5.6, 5.6, z - 12)), 9 * z), 12, 40), Group([default], DeepClay with { GroundLevel = Ground }, 300, From(2, 15)).Settle().Alone, 1e-3);

    [Theory]
    [InlineData(96, 12 + (2 * 5 / 3.0))]
    [InlineData(95, 2 + 10)]
    public void A_stiff_clay_is_compared_with_the_mean_of_the_soil_on_the_shaft(double strength, double depth)
    {
        var ground = Bore(Clay(2, 60), Clay(6, 20), Clay(12, 40), Clay(40, strength)) with { GroundLevel = Ground };
        Near(depth, Group(Grid(2, 2, 1.5), ground, pile: From(2, 15)).Settle().EquivalentRaftDepth);
    }

    [Fact]
    public void Unlike_piles_put_the_equivalent_raft_at_their_mean_neutral_plane_and_shorten_from_their_mean_head()
    {
        var project = Group(Grid(2, 2, 1.5), DeepClay with { GroundLevel = Ground, Subsiding = true }, pile: From(1, 14)).WithPile(0, pile => pile with { HeadLevel = Ground - 0.6, Length = 22.4 });
        Near(0.8 * 17, project.Settle().EquivalentRaftDepth);
        Near(1000 * ((0.8 * 17) - 0.9) / (4 * 3e7 * Math.PI * 0.09), project.Settle().Shortening);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Soil_above_the_equivalent_raft_needs_its_data_only_where_the_cap_bears(bool contact)
    {
        var results = Friction(Grid(2, 2, 1.5), Bore(Sand(3) with { ConstrainedModulus = null }, Clay(40))).WithCap(cap => cap with { Contact = contact }).Run();
        Assert.Equal((contact, contact), (results.Caps[0].Settlement is null, results.Says("needs constrainedModulus")));
    }

    [Fact]
    public void The_swelling_index_defaults_to_a_tenth() => Near(Friction(Grid(2, 2, 1.5)).Settle().Total, Friction(Grid(2, 2, 1.5), Bore(Clay(40) with { SwellingIndex = null })).Settle().Total);

    [Fact]
    public void Clays_with_sand_between_them_each_consolidate_at_their_own_rate()
    {
        // Both reach 90 % in ten years: the upper is 8 m thick below the equivalent raft, the lower 12 m, and each drains both ways.
        var ground = Bore(Clay(18) with { Cv = 0.0848 * 16 }, Sand(20) with { ConstrainedModulus = 1e9 }, Clay(32) with { Cv = 0.0848 * 36 }, Sand(33) with { ConstrainedModulus = 1e9 });
        var result = Friction(Grid(2, 2, 1.5), ground).Settle();
        Near((0.9 * result.Soil) + result.Shortening, result.Time.Single(moment => moment.Years == 10).Settlement, 1e-3);
    }

    [Fact]
    public void Two_clays_that_have_barely_begun_both_hold_their_settlement_back()
    {
        var ground = Bore(Clay(12) with { Cv = 1e-4 }, Sand(13) with { ConstrainedModulus = 1e12 }, Clay(32) with { Cv = 1e-4 });
        var result = Group(Grid(2, 2, 1.5), ground, pile: Pile(10)).Settle();
        Assert.InRange((result.Time[0].Settlement - result.Shortening) / result.Soil, 0, 0.01);
    }

    [Fact]
    public void A_ring_that_has_finished_consolidating_reaches_its_mean_settlement()
    {
        var ring = Friction([.. Grid(3, 3, 5).Where(place => place != default)], Bore(Clay(40) with { Cv = 1e4 }), 4000);
        var result = ring.WithCap(cap => cap with { Holes = [Rectangle(8.2, 8.2)], Contact = false }).Settle();
        Near(result.Total, result.Time[^1].Settlement);
    }

    [Fact]
    public void The_OCR_of_a_lower_layer_runs_from_its_own_top_to_its_bottom() => Near(
        6 * 15 * 2.5, Friction(Grid(2, 2, 1.5), Bore(Clay(10), Clay(30) with { Ocr = 3, OcrAtBottom = 1 })).Foundation().Ground!.Below(15).Preconsolidation(15));

    [Fact]
    public void Touching_clays_consolidate_as_one()
    {
        // 8/√4 + 12/√(144/25) = 9, drained both ways.
        var ground = Bore(Clay(18) with { Cv = 4 }, Clay(30) with { Cv = 5.76 }, Sand(33) with { ConstrainedModulus = 1e9 });
        var result = Friction(Grid(2, 2, 1.5), ground).Settle();
        Near((2 * Math.Sqrt(0.5 / 20.25 / Math.PI) * result.Soil) + result.Shortening, result.Time.Single(moment => moment.Years == 0.5).Settlement, 1e-3);
    }

    [Theory]
    [InlineData(0.3, 0.2, 1)]
    [InlineData(500, 0, 0.5)]
    [InlineData(500, 500, 0.25)]
    [InlineData(501, 0, 0)]
    public void Just_under_a_load_the_stress_is_the_pressure_itself(double x, double y, double share) =>
        Assert.Equal(share, Boussinesq.Influence(Plan.Of(Rectangle(1000, 1000)), new(x, y), 2e-6), 6);
}
