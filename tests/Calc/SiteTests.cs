using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests;

/// <summary>How a project's records are read before any method runs.</summary>
public class SiteTests
{
    [Theory]
    [InlineData(Installation.Driven, null, PileShape.Circle, null, 3e7, 20000)]
    [InlineData(Installation.Bored, null, PileShape.Circle, null, 2.5e7, 6000)]
    [InlineData(Installation.Driven, PileMaterial.Timber, PileShape.Circle, null, 8e6, 5000)]
    [InlineData(Installation.Driven, null, PileShape.Circle, 0.035, 2.05e8, 156000)]
    [InlineData(Installation.Driven, null, PileShape.Circle, 0.037, 3e7, 20000)]
    [InlineData(Installation.Driven, null, PileShape.H, 0.05, 2.05e8, 156000)]
    public void The_material_gives_the_default_modulus_and_stress(Installation installation, PileMaterial? material, PileShape shape, double? wall, double modulus, double stress)
    {
        var pile = Pile() with { Installation = installation, Material = material, Shape = shape, WallThickness = wall, YoungsModulus = null };
        var steps = Group([default], ClayOnSand, pile: pile).Run().WorkingOf("C-1").Sections.SelectMany(section => section.Steps).ToList();
        Assert.Equal(modulus, steps.Single(step => step.Result.Symbol == "E").Result.Value);
        Assert.Equal(stress, steps.SelectMany(step => step.Values).Single(value => value.Symbol == "fa").Value);
    }

    [Fact]
    public void A_pile_without_a_cap_has_its_own_load_and_borehole()
    {
        var results = new Project { Boreholes = [ClayOnSand, Bore(Clay(40)) with { Id = "named", X = 60 }], Piles = [Pile() with { Borehole = "named", Load = new() { N = 420 } }] }.Run();
        Assert.Empty(results.Caps);
        Assert.Equal(("named", 420, null), (results.Piles[0].Borehole, results.Piles[0].AxialLoad, results.Piles[0].Cap));
        Near(6 * 30 * Math.PI * 0.09, results.Piles[0].Capacity!.Toe);
    }

    [Fact]
    public void Like_piles_of_one_cap_on_different_boreholes_share_no_result()
    {
        var project = Group(Grid(2, 1, 2), ClayOnSand).WithPile(1, pile => pile with { Borehole = "soft" }) with { Boreholes = [ClayOnSand, Bore(Clay(40)) with { Id = "soft", X = 60 }] };
        Assert.Equal([300 * 40, 6 * 30], project.Run().Piles.Select(pile => Math.Round(pile.Capacity!.Toe!.Value / (Math.PI * 0.09), 6)));
    }

    [Fact]
    public void Between_two_boreholes_the_first_id_is_used() =>
        Assert.Equal("A", (Group([default], null) with { Boreholes = [ClayOnSand with { Id = "B", X = 5 }, ClayOnSand with { Id = "A", X = -5 }] }).Run().Caps[0].Borehole);

    [Fact]
    public void Columns_place_the_load_and_the_rest_of_it_acts_at_the_centre()
    {
        var project = new Project().Plus("C", Grid(2, 2, 2), 1000, x: 30, y: 70).WithCap(cap => cap with { Columns = [new() { X = 30.5, Y = 70.25, N = 400 }] });
        Assert.Equal([175, 275, 225, 325], project.Run().Piles.Select(pile => Math.Round(pile.AxialLoad, 6)));
    }

    [Theory]
    [InlineData(null, 2)]
    [InlineData(-20.0, 20)]
    public void An_area_load_acts_at_the_ground_unless_it_has_a_level(double? level, double depth)
    {
        var project = Group([default], Bore(Sand(50)) with { GroundLevel = 2 }, 0, Pile(8)) with { AreaLoads = [new() { Id = "A", Outline = Rectangle(1e4, 1e4), Pressure = 60, Level = level }] };
        Near(60 * (48 - Math.Max(8, depth)) / 120000, project.Settle().Soil, 0.02);
    }

    [Theory]
    [InlineData(Soil.Fill, 20.0, null, 20)]
    [InlineData(Soil.Fill, 20.0, 30.0, 50)]
    [InlineData(Soil.Fill, null, null, 50)]
    [InlineData(Soil.Sand, 20.0, null, 50)]
    public void Fill_is_undrained_only_with_cohesion_and_no_friction(Soil soil, double? cohesion, double? angle, double friction) =>
        Near(friction * Math.PI * 0.6 * 22, CapacityOf(Bore(Sand(40, 15) with { Soil = soil, Cohesion = cohesion, FrictionAngle = angle }), Pile()).Shaft);

    [Fact]
    public void A_layer_may_say_that_it_consolidates_and_is_then_not_improved()
    {
        var pile = Group([default], Bore(Sand(40) with { Consolidates = true })).Run().Piles[0];
        Assert.Equal((0.8 * 22, ZoneState.Disturbed), (pile.Downdrag!.NeutralDepth, pile.Compaction!.State));
    }

    [Theory]
    [InlineData(14.6, Verdict.Warning)]
    [InlineData(14.7, Verdict.Fail)]
    public void A_third_of_a_pile_must_be_in_the_ground(double head, Verdict verdict) =>
        Assert.Equal(verdict, Group([default], ClayOnSand with { GroundLevel = 100 }, pile: Pile() with { HeadLevel = 100 + head }).Run().CheckOf(Rule.LogDepth).Verdict);

    [Fact]
    public void Raked_piles_far_from_the_origin_clash_where_their_toes_cross_under_different_caps()
    {
        var project = new Project().Plus("C", [default], pile: Pile() with { Rake = 25 }, x: 400).Plus("D", [default], pile: Pile() with { Rake = 25, RakeDirection = 180 }, x: 418);
        Assert.Equal(Verdict.Fail, project.Run().CheckOf(Rule.Clash, "C-1").Verdict);
    }

    [Fact]
    public void Results_on_example_soil_say_so() => Assert.All([true, false], example =>
    {
        var results = Group([default], ClayOnSand with { Example = example }).Run();
        Assert.Equal((example, example), (results.Piles[0].Example, results.Caps[0].Example));
    });
}
