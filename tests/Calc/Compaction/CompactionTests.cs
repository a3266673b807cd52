using PileBIM.Calc.Compaction;
using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Compaction;

public class CompactionTests
{
    private const double Limit = 8.33, Free = 11.69;
    private static readonly Borehole Sandy = Bore(Sand(40));

    private static PileCompaction Of(Pile pile, Borehole? ground = null) => Group([default], ground ?? Sandy, pile: pile).Run().Piles[0].Compaction!;

    [Theory]
    [InlineData(35, 0, 50)]
    [InlineData(25, 10, 3)]
    [InlineData(25, 10, 130)]
    [InlineData(0, 30, 77)]
    [InlineData(0, 120, 1)]
    public void The_soil_in_the_zone_loses_the_piles_volume(double phi, double cohesion, double stress)
    {
        var ratio = new ZoneLaw(Sand(1) with { FrictionAngle = phi, Cohesion = cohesion }).Ratio(stress);
        var sine = Math.Sin(phi * Math.PI / 180);
        double G(double r) => phi == 0 ? 4 * cohesion / stress * Math.Log(ratio / r)
            : 2 * (0.5 + (cohesion / Math.Tan(phi * Math.PI / 180) / stress)) * (Math.Pow(ratio / r, 2 * sine / (1 + sine)) - 1);
        Near(1.8 / 0.15, Integral(r => 2 * r * Math.Log10(1 + (G(r) / 2)), 1, ratio), 3e-4);
    }

    [Fact]
    public void Soil_with_little_friction_meets_the_clay()
    {
        var (clay, nearly) = (new ZoneLaw(Clay(1)), new ZoneLaw(Clay(1) with { FrictionAngle = 0.01 }));
        Near(clay.Ratio(40), nearly.Ratio(40), 1e-3);
        Near(clay.Limit(40, default), nearly.Limit(40, default), 1e-3);
    }

    [Theory]
    [InlineData(3, Limit)]
    [InlineData(6, (Limit + Free) / 2)]
    [InlineData(9, Free)]
    [InlineData(20, Free)]
    public void The_passive_limit_fades_between_five_and_fifteen_widths(double length, double ratio) => Near(0.3 * ratio, Of(Pile(length)).RadiusAtToe, 1e-3);

    [Fact]
    public void The_zone_is_never_narrower_than_the_pile() => Near(0.3, Of(Pile(2.5), Bore(Clay(40, 2) with { K0 = 3 })).RadiusAtToe);

    [Theory]
    [InlineData(Installation.Driven, true)]
    [InlineData(Installation.Jacked, true)]
    [InlineData(Installation.SandCompaction, true)]
    [InlineData(Installation.PreBored, false)]
    [InlineData(Installation.Bored, false)]
    public void Only_displacement_piles_have_a_zone(Installation installation, bool has) => Assert.Equal(has, Of(Pile() with { Installation = installation }) is not null);

    [Fact]
    public void Other_sections_use_the_area_that_they_displace()
    {
        Near(Free * 0.6 / Math.Sqrt(Math.PI), Of(Pile() with { Shape = PileShape.Square }).RadiusAtToe, 1e-3);
        Near(Free * 0.3, Of(Pile() with { WallThickness = 0.01 }).RadiusAtToe, 1e-3);
        Near(Free * Math.Sqrt(0.09 - (0.29 * 0.29)), Of(Pile() with { WallThickness = 0.01, OpenEnded = true }).RadiusAtToe, 1e-3);
    }

    [Fact]
    public void An_unlimited_zone_takes_up_the_piles_volume_in_its_mean_fall() => Near(1.8 / ((Free * Free) - 1), Of(Pile() with { HeadLevel = -10 }).VoidRatioFall, 2e-3);

    [Fact]
    public void In_clay_the_zone_is_disturbed_and_covers_nothing()
    {
        var results = Group(Grid(2, 2, 1.5), Bore(Clay(40))).Run();
        Assert.Equal(ZoneState.Disturbed, results.Piles[0].Compaction!.State);
        Assert.Null(results.Caps[0].Compaction);
    }

    [Theory]
    [InlineData(1.4, ZoneState.Overlapping, 0)]
    [InlineData(1.43, ZoneState.Gap, 1)]
    [InlineData(1.9, ZoneState.Gap, 1)]
    [InlineData(2.1, ZoneState.Isolated, 1)]
    public void A_square_grid_leaves_a_gap_past_root_two_radii(double radii, ZoneState state, int gaps)
    {
        var radius = Of(Pile()).Radius;
        var side = radii * radius;
        var results = Group(Grid(2, 2, side), Sandy).WithCap(cap => cap with { Outline = Rectangle(side, side) }).Run();
        var cover = results.Caps[0].Compaction!;
        var lens = radii >= 2 ? 0 : (2 * Math.Acos(radii / 2)) - (radii / 2 * Math.Sqrt(4 - (radii * radii)));
        Near(radii < Math.Sqrt(2) ? 1 : (Math.PI - (2 * lens)) / (radii * radii), cover.Coverage);
        Assert.Equal((state, gaps), (results.Piles[0].Compaction!.State, cover.Gaps.Count));
        Assert.InRange((cover.Gaps.Sum(gap => Plan.Of(gap.Outline, gap.Holes).Area) / (side * side)) - (1 - cover.Coverage), 0, 1e-3);
        Near(Math.Sqrt(2) * radius, cover.WidestSquareSpacing);
        Near(Math.Sqrt(3) * radius, cover.WidestTriangularSpacing);
    }

    [Fact]
    public void Overlapping_zones_add_their_strains_down_to_the_densest_state()
    {
        CapCompaction Under(Layer sand) => Group(Grid(9, 9, 2), Bore(sand), pile: Pile() with { HeadLevel = -10 }).WithCap(cap => cap with { Outline = Rectangle(4, 4) }).Run().Caps[0].Compaction!;

        // In an endless grid each pile's volume comes out of its own cell. The pile's own area takes the strain at its face.
        var face = new ZoneLaw(Sand(1)).Fall(Math.Log(Free), 100);
        Near((1.8 + face) * Math.PI * 0.09 / 4, Under(Sand(40)).VoidRatioFall, 0.03);
        Near(0.02, Under(Sand(40) with { MinVoidRatio = 0.78 }).VoidRatioFall);
    }

    [Fact]
    public void Coverage_is_that_of_the_worst_granular_layer_and_counts_the_neighbours()
    {
        var ground = Bore(Sand(10), Clay(12), Sand(40) with { CompressionIndex = 0.38, VoidRatio = 0.76, FrictionAngle = 30 });
        var alone = Group([default], ground).WithCap(cap => cap with { Outline = Rectangle(6, 6) });
        var cover = alone.Run().Caps[0].Compaction!;
        Near(12, cover.Depth);
        Near(Math.PI * Math.Pow(0.3 * 7.83, 2) / 36, cover.Coverage, 2e-3);
        Assert.True(alone.Plus("D", [new(4.5, 0)]).Run().Caps[0].Compaction!.Coverage > cover.Coverage + 0.01);
    }

    [Fact]
    public void Coverage_can_be_worst_where_a_neighbour_has_ended_though_the_caps_own_zones_are_wider_there()
    {
        var project = Group([default], Bore(Sand(10), Clay(12), Sand(40)) with { GroundLevel = 5 }, pile: Pile() with { HeadLevel = 5 }).WithCap(cap => cap with { Outline = Rectangle(9, 2) });
        var beside = project.Plus("D", Grid(2, 1, 8), pile: Pile(11) with { HeadLevel = 5 }).Run().Caps[0].Compaction!;
        Near(12, beside.Depth);
        Near(Integral(y => 2 * Math.Sqrt(Math.Pow(0.3 * Free, 2) - (y * y)), -1, 1) / 18, beside.Coverage, 1e-3);
        Near(Math.Sqrt(2) * 0.3 * Free, beside.WidestSquareSpacing, 1e-3);
    }

    [Fact]
    public void Unlike_piles_are_judged_down_to_the_shortest_and_spaced_by_the_narrowest()
    {
        var ground = Bore(Sand(25), Sand(40) with { CompressionIndex = 0.6 });
        var cover = Group(Grid(2, 1, 3), ground, pile: Pile(20) with { HeadLevel = -10 }).WithPile(0, pile => pile with { Length = 12, Diameter = 0.4 }).Run().Caps[0].Compaction!;
        Near(10, cover.Depth);
        Near(Math.Sqrt(2) * 0.2 * Free, cover.WidestSquareSpacing, 1e-3);
    }

    [Theory]
    [InlineData(0.6)]
    [InlineData(0.4)]
    public void Two_piles_on_one_spot_cover_what_the_wider_does(double second) => Near(
        Math.PI * Math.Pow(0.3 * Free, 2) / 100,
        Group([default, default], Sandy, pile: Pile() with { HeadLevel = -10 }).WithPile(1, pile => pile with { Diameter = second })
            .WithCap(cap => cap with { Outline = Rectangle(10, 10) }).Run().Caps[0].Compaction!.Coverage, 2e-3);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void One_zone_off_centre_spreads_its_volume_over_the_caps_own_area(bool notched)
    {
        Point2[] outline = notched ? [new(-4, -4), new(12, -4), new(12, 4), new(4, 4), new(4, 12), new(-4, 12)] : Rectangle(16, 12, x: 4, y: 2);
        var project = new Project { Boreholes = [Sandy] }.Plus("C", [default], pile: Pile() with { HeadLevel = -10 }, x: 70, y: -40)
            .WithCap(cap => cap with { Outline = [.. outline.Select(corner => new Point2(corner.X + 70, corner.Y - 40))] });
        Near((1.8 + new ZoneLaw(Sand(1)).Fall(Math.Log(Free), 100)) * Math.PI * 0.09 / 192, project.Run().Caps[0].Compaction!.VoidRatioFall, 0.03);
    }

    [Fact]
    public void The_profile_bends_at_five_and_fifteen_widths()
    {
        var profile = Of(Pile()).Profile;
        Assert.Equal([0, -3, -9, -22], profile.Select(point => Math.Round(point.Level, 6)));
        Assert.All(profile.Zip([Limit, Limit, Free, Free]), pair => Near(0.3 * pair.Second, pair.First.Radius, 1e-3));
    }

    [Fact]
    public void The_passive_limit_takes_cohesion_and_a_default_K0()
    {
        var sine = Math.Sin(20 * Math.PI / 180);
        var nu = 10 / Math.Tan(20 * Math.PI / 180);
        Near(Math.Pow((30 + nu) / ((1 - sine) * (((1 - sine) * 30) + nu)), (1 + sine) / (2 * sine)), new ZoneLaw(Sand(1) with { K0 = null, FrictionAngle = 20, Cohesion = 10 }).Limit(30, default));
        Near(Math.Exp((1 + (0.5 * 45 / 30)) / 2), new ZoneLaw(Clay(1) with { K0 = null }).Limit(45, default));
    }

    [Fact]
    public void Rock_needs_no_data_and_has_no_zone()
    {
        var zone = Of(Pile(), Bore(Clay(20), new() { Soil = Soil.Rock, BottomDepth = 40, UnitWeight = 24 }));
        Assert.Equal((0.3, 0), (Math.Round(zone.RadiusAtToe, 9), zone.VoidRatioFall));
    }

    [Theory]
    [InlineData(null, 0.8, "frictionAngle")]
    [InlineData(35.0, null, "compressionIndex + voidRatio")]
    public void A_layer_without_its_data_is_named(double? angle, double? voidRatio, string fields)
    {
        var results = Group([default], Bore(Sand(40) with { FrictionAngle = angle, VoidRatio = voidRatio })).Run();
        Assert.Null(results.Piles[0].Compaction);
        Assert.True(results.Says("The compacted zone needs " + fields));
    }
}
