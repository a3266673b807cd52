using PileBIM.Calc.Downdrag;
using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Downdrag;

public class DowndragTests
{
    private static readonly Borehole Sinking = ClayOnSand with { Subsiding = true, NeutralDepth = 15 };

    private static DowndragResult Of(Project project, int pile = 0) => project.Run().Piles[pile].Downdrag!;

    [Fact]
    public void The_equivalent_counts_are_the_papers()
    {
        static double[] Counts(Point2[] places) => [.. Group(places, Sinking).Run().Piles.Select(pile => Math.Round(pile.Downdrag!.EquivalentCount, 6))];
        Assert.Equal([2.25, 3, 2.25, 3, 4, 3, 2.25, 3, 2.25], Counts(Grid(3, 3, 1.5)));
        Assert.Equal([1.5, 1.5], Counts(Grid(2, 1, 1.5)));
        Assert.Equal([2, 2, 2, 2, 3], Counts(Cross(1.5)));
    }

    [Fact]
    public void Square_piles_are_cut_by_the_square_exactly()
    {
        var drag = Of(Group(Grid(3, 3, 1.5), Sinking, pile: Pile(diameter: 0.5) with { Shape = PileShape.Square }), 4);
        Near(4, drag.EquivalentCount);
        Near(0.3 * 8 * 15 / (9 - 1.0), drag.Chi);
    }

    [Fact]
    public void Inside_a_hexagonal_grid_the_count_is_that_of_a_walk_round_each_neighbour()
    {
        Point2[] ring = [.. Enumerable.Range(0, 6).Select(i => new Point2(1.5 * Math.Cos(i * Math.PI / 3), 1.5 * Math.Sin(i * Math.PI / 3)))];
        var inside = ring.Sum(centre => Integral(t => Math.Abs(centre.X + (0.3 * Math.Cos(t))) < 1.5 && Math.Abs(centre.Y + (0.3 * Math.Sin(t))) < 1.5 ? 1 : 0, 0, 2 * Math.PI)) / (2 * Math.PI);
        Near(1 + inside, Of(Group([default, .. ring], Sinking)).EquivalentCount, 1e-3);
    }

    [Fact]
    public void A_single_pile_takes_the_whole_drag()
    {
        var drag = Of(Group([default], Sinking with { Surcharge = 20 }));
        Assert.Equal((1, 1, 0), (drag.EquivalentCount, Math.Round(drag.Eta, 12), drag.Chi));
        Near(0.3 * Math.PI * 0.6 * ((20 * 15) + (6 * 15 * 15 / 2)), drag.DragLoad);
    }

    [Theory]
    [InlineData(3.6, 1.5)]
    [InlineData(3.61, 1)]
    public void A_pile_is_single_only_past_six_widths(double spacing, double count) => Near(count, Of(Group(Grid(2, 1, spacing), Sinking)).EquivalentCount);

    [Fact]
    public void Crowding_below_two_widths_earns_nothing_more_and_is_noted()
    {
        Near(Of(Group(Grid(3, 3, 1.2), Sinking), 4).Eta, Of(Group(Grid(3, 3, 0.8), Sinking), 4).Eta);
        Assert.True(Group(Grid(3, 3, 0.8), Sinking).Run().Says("L/D lies outside"));
        Assert.False(Group(Grid(3, 3, 1.2), Sinking).Run().Says("L/D lies outside"));
        Assert.False(Group(Grid(3, 3, 2.4), Sinking).Run().Says("L/D lies outside"));
        Assert.True(Group(Grid(3, 3, 2.5), Sinking).Run().Says("L/D lies outside"));
    }

    [Fact]
    public void The_layered_form_meets_both_of_the_papers_at_their_limits()
    {
        var natural = Of(Group(Grid(2, 2, 1.5), Sinking));
        var weightless = Of(Group(Grid(2, 2, 1.5), Bore(Clay(40) with { UnitWeight = 9.8201 }) with { Surcharge = 1e4, NeutralDepth = 15 }));
        Near(natural.EtaNatural, natural.Eta);
        Near(weightless.EtaFill, weightless.Eta, 1e-4);
    }

    [Fact]
    public void Layers_and_a_water_table_follow_the_differential_equation()
    {
        var ground = Bore(Sand(4) with { DowndragAlpha = 0.45 }, Clay(18), Sand(40)) with { WaterDepth = 2, Surcharge = 30, NeutralDepth = 16 };
        var density = 4 * Math.PI * 0.6 / (9 - (Math.PI * 0.36));
        var (stress, drag) = (30 + 19.81, 0.0);
        for (var z = 1 + 5e-5; z < 16; z += 1e-4)
        {
            var (alpha, weight) = (z < 4 ? 0.45 : 0.3, z < 2 ? 19.81 : z < 4 ? 10 : 6);
            drag += alpha * Math.PI * 0.6 * stress * 1e-4;
            stress += (weight - (alpha * density * stress)) * 1e-4;
        }

        Near(drag, Of(Group(Grid(3, 3, 1.5), ground, pile: Pile() with { HeadLevel = -1 }), 4).DragLoad, 1e-4);
    }

    [Fact]
    public void Neighbours_count_under_any_cap_but_only_if_they_reach_the_neutral_plane()
    {
        Near(1.5, Of(Group([default], Sinking).Plus("D", [new(1.9, 0)])).EquivalentCount);
        Near(1.5, Of(Group([default], Sinking).Plus("D", [new(1.9, 0)], pile: Pile(15))).EquivalentCount);
        Near(1, Of(Group([default], Sinking).Plus("D", [new(1.9, 0)], pile: Pile(14))).EquivalentCount);
    }

    [Fact]
    public void A_neighbour_under_a_basement_counts_only_below_its_head()
    {
        var whole = Of(Group([default], Sinking).Plus("D", [new(1.9, 0)]));
        var lower = Of(Group([default], Sinking).Plus("D", [new(1.9, 0)], pile: Pile() with { HeadLevel = -5 }));
        Near(whole.Chi * 10 / 15, lower.Chi);
    }

    [Fact]
    public void A_raked_pile_stands_where_it_is_halfway_down()
    {
        var raked = Group(Grid(2, 1, 1.5), Sinking).WithPile(1, pile => pile with { Rake = Math.Atan(0.1) * 180 / Math.PI });
        Near(Of(Group(Grid(2, 1, 1.5 + 0.75), Sinking)).Eta, Of(raked).Eta);
    }

    [Fact]
    public void A_raked_pile_is_dragged_along_its_whole_length()
    {
        var drag = Of(Group([default], Sinking, pile: Pile(28) with { Rake = Math.Acos(0.8) * 180 / Math.PI }));
        Near(0.3 * Math.PI * 0.6 * (6 * 15 * 15 / 2) / 0.8, drag.SingleDragLoad);
        Near(drag.SingleDragLoad, drag.DragLoad);
    }

    [Fact]
    public void Equilibrium_takes_a_raked_piles_load_along_its_axis()
    {
        var (ground, pile) = (Bore(Clay(40) with { ShaftFriction = 40, ToeResistance = 0 }), Pile(25) with { Rake = Math.Acos(0.8) * 180 / Math.PI });
        var drag = Of(Group([default], ground, 400, pile).With(new() { Downdrag = new() { NeutralPlane = NeutralPlaneMethod.Equilibrium } }));
        Near(0.8 * (25 - (500 / (40 * Math.PI * 0.6))) / 2, drag.NeutralDepth);
    }

    [Theory]
    [InlineData(1.6, 0.4)]
    [InlineData(1.4, 0.9)]
    [InlineData(1.4, 1.6)]
    public void A_neighbour_that_a_side_cuts_off_centre_counts_by_its_part_inside(double x, double y)
    {
        var area = Integral(u => Math.Sqrt(0.09 - (u * u)) is var half && x + u < 1.5 ? Math.Max(0, Math.Min(1.5, y + half) - (y - half)) : 0, -0.3, 0.3);
        var rim = Integral(t => x + (0.3 * Math.Cos(t)) < 1.5 && y + (0.3 * Math.Sin(t)) < 1.5 ? 0.3 : 0, 0, 2 * Math.PI);
        var density = ((1.5 * Math.PI * 0.6) + rim) / (9 - (1.5 * Math.PI * 0.09) - area);
        Near(0.3 * 15 * density, Of(Group([default, new(-1.5, 0), new(x, y)], Sinking)).Chi, 2e-4);
    }

    [Fact]
    public void Of_two_nearest_neighbours_the_one_with_the_emptier_square_is_faced()
    {
        // A third pile lies in a corner of the square that faces east, and outside the one that faces south-west.
        Point2[] places = [default, new(3, 0), new(-3 / Math.Sqrt(2), -3 / Math.Sqrt(2)), new(2.6, 2.6)];
        Assert.All([places, [places[0], .. places[1..].Reverse()]], order => Near(2.5, Of(Group(order, Sinking)).EquivalentCount));
    }

    [Fact]
    public void A_wide_pile_finds_its_neighbours_as_many_widths_away() =>
        Near(4, Of(Group(Grid(3, 3, 11), Sinking, pile: Pile(diameter: 2)), 4).EquivalentCount);

    [Fact]
    public void The_count_is_the_mean_over_depth_and_a_pile_outside_the_square_changes_nothing()
    {
        var pair = Group([default], Sinking).Plus("D", [new(1.9, 0)], pile: Pile() with { HeadLevel = -5 });
        Near(((1 * 5) + (1.5 * 10)) / 15, Of(pair).EquivalentCount);
        Near(Of(pair).Eta, Of(pair.Plus("E", [new(-3, 0)], pile: Pile() with { HeadLevel = -9 })).Eta);
    }

    [Theory]
    [InlineData(Soil.Sand, 22, 0.9 * 18)]
    [InlineData(Soil.Sand, 18, 0.9 * 18)]
    [InlineData(Soil.Rock, 22, 18)]
    [InlineData(Soil.Sand, 15, 0.8 * 15)]
    public void The_neutral_depth_follows_the_soil_under_the_toe(Soil bearing, double length, double depth) =>
        Near(depth, Of(Group([default], Bore(Clay(18), Sand(40) with { Soil = bearing }), pile: Pile(length))).NeutralDepth);

    [Fact]
    public void The_neutral_plane_stays_on_the_pile()
    {
        var results = Group([default], Sinking with { NeutralDepth = 40 }).Run();
        Near(22, results.Piles[0].Downdrag!.NeutralDepth);
        Assert.True(results.Says("neutral depth lies outside"));
        var above = Of(Group([default], Sinking with { NeutralDepth = 1 }, pile: Pile() with { HeadLevel = -3 }));
        Assert.Equal((3, 0, 1), (above.NeutralDepth, above.DragLoad, above.Eta));
    }

    [Fact]
    public void The_checks_take_drag_with_a_margin_and_only_where_the_ground_settles()
    {
        var (drag, still) = (Of(Group(Grid(3, 3, 1.5), Sinking)), Group(Grid(3, 3, 1.5), ClayOnSand).Run());
        Near(1.3 * drag.Eta * drag.SingleDragLoad, drag.DesignDragLoad);
        Near(drag.SingleDragLoad, Of(Group([default], Sinking)).DesignDragLoad);
        Near(1.3 * drag.EtaFill * drag.SingleDragLoad, Of(Group(Grid(3, 3, 1.5), Sinking).With(new() { Downdrag = new() { Form = EtaForm.Fill } })).DesignDragLoad);
        Assert.Equal(0, still.Piles[0].Downdrag!.DesignDragLoad);
        Assert.DoesNotContain(still.Checks, check => check.Rule == Rule.Downdrag);
    }

    [Fact]
    public void A_pile_in_sand_has_no_drag() => Assert.Null(Group([default], Bore(Sand(40)) with { Surcharge = 20 }).Run().Piles[0].Downdrag);

    [Theory]
    [InlineData(0)]
    [InlineData(1e-12)]
    [InlineData(1e-5)]
    [InlineData(0.0499)]
    [InlineData(0.0501)]
    [InlineData(3)]
    public void Both_forms_stay_accurate_as_chi_falls_to_zero(double chi)
    {
        Near(Integral(t => Math.Exp(-chi * t), 0, 1), Reduction.Fill(chi), 1e-8);
        Near(Integral(t => 2 * (1 - t) * Math.Exp(-chi * t), 0, 1), Reduction.Natural(chi), 1e-8);
    }

    [Fact]
    public void An_area_load_over_the_site_drags_as_a_surcharge_does_and_a_far_one_does_not()
    {
        Project Under(double x) => Group(Grid(2, 2, 1.5), ClayOnSand) with { AreaLoads = [new() { Id = "fill", Outline = Rectangle(2000, 2000, x), Pressure = 100 }] };
        Near(Of(Group(Grid(2, 2, 1.5), ClayOnSand with { Surcharge = 100 })).DesignDragLoad, Of(Under(0)).DesignDragLoad, 1e-4);
        Assert.Contains(Under(0).Run().Checks, check => check.Rule == Rule.Downdrag);
        Assert.Equal(0, Of(Under(1100)).DesignDragLoad);
    }
}
