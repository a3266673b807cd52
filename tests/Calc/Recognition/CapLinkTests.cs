using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Recognition.Solids;

namespace PileBIM.Calc.Tests.Recognition;

public class CapLinkTests
{
    [Fact]
    public void Copies_keep_their_own_place_and_level_and_a_solid_that_differs_in_one_size_is_no_copy()
    {
        (double X, double Y, double Z)[] sizes = [(2, 2, 1), (2, 2, 1), (2.01, 2, 1), (2, 2.01, 1), (2, 2, 1.01)];
        var layout = Recognise([.. sizes.SelectMany((size, i) => new[]
        {
            Element($"c{i}", "", HostClass.Foundation, Block(size.X, size.Y, 0, size.Z).Moved(10 * i, 3, -i)),
            Element($"p{i}", "", HostClass.Pile, Block(size.X / 5, size.Y / 5, -10 * size.Z, 0).Moved(10 * i, 3, -i)),
        })]);
        Assert.All(sizes, (size, i) =>
        {
            var (cap, pile) = (layout.Caps[i], layout.Piles[i]);
            Assert.Equal((-i, size.Z), (cap.UndersideLevel, cap.Thickness));
            Assert.Equal(Math.Round((10 * i) + (size.X / 2), 6), cap.Outline.Max(corner => corner.X), 6);
            Assert.Equal(3 + (size.Y / 2), cap.Outline.Max(corner => corner.Y), 6);
            Assert.Equal((Math.Round(size.X / 5, 6), Math.Round(size.Y / 5, 6), Math.Round(10 * size.Z, 6)), (pile.Diameter, pile.SectionDepth ?? pile.Diameter, pile.Length));
        });
    }

    [Fact]
    public void The_stock_pipe_pile_starts_at_the_underside()
    {
        var layout = Recognise(PileOf(Cylinder(0.3, -7.102, -0.95)), CapOf(Block(2, 1, -1.102, -0.2)));
        var (pile, cap) = (Assert.Single(layout.Piles), Assert.Single(layout.Caps));
        Assert.Equal(("c", -1.102, 6, 0.152), (pile.Cap, pile.HeadLevel, pile.Length, pile.Embedment));
        Assert.Equal((-1.102, 0.902, 4, 2), (cap.UndersideLevel, cap.Thickness, cap.Outline.Count, Area(cap.Outline)));
    }

    [Theory]
    [InlineData(0, -0.3, "c")]
    [InlineData(1.4, 0, "c")]
    [InlineData(4, 0, null)]
    [InlineData(0, -3, null)]
    public void A_pile_that_just_misses_its_cap_keeps_its_place_and_its_link(double x, double top, string? cap)
    {
        var pile = Assert.Single(Recognise(PileOf(Cylinder(0.4, -12, top).Moved(x, 0)), CapOf(Block(2, 2, 0, 1))).Piles);
        Assert.Equal((cap, x, top, 0), (pile.Cap, pile.X, pile.HeadLevel, pile.Embedment));
    }

    [Fact]
    public void A_raked_pile_meets_the_underside_where_its_axis_does()
    {
        var pile = Recognise(PileOf(Cylinder(0.4, -10, 0.5).Raked(20)), CapOf(Block(3, 3, 0, 1))).Piles[0];
        Assert.Equal((0, 0, 10, 0.5), (pile.X, pile.HeadLevel, pile.Length, pile.Embedment));
    }

    [Fact]
    public void Piles_as_solids_of_the_cap_hang_from_it_and_its_pedestal_does_not()
    {
        var layout = Recognise(Element(
            "c", "M_Pile Cap-2 Pile", HostClass.Foundation, Block(3, 1, 0, 1), Block(0.4, 0.4, 1, 3), Cylinder(0.3, -6, 0.15).Moved(-1, 0), Cylinder(0.3, -6, 0.15).Moved(1, 0)));
        Assert.Equal([("c:1", "c", 6.0), ("c:2", "c", 6.0)], layout.Piles.Select(pile => (pile.Id, pile.Cap, pile.Length)));
        Assert.Empty(layout.Notes);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Piles_fused_with_the_cap_are_cut_off_at_its_underside(int count)
    {
        var ring = Regular(0.3, 4);
        var bay = Loft((ring, -20), (ring, 0), (Regular(Math.Sqrt(2), 4), 0), (Regular(Math.Sqrt(2), 4), 0.9)).Turned(45);
        var layout = Recognise(CapOf(OneMesh([.. Enumerable.Range(0, count).Select(i => bay.Moved(i, 0))])));
        Assert.Equal(Enumerable.Range(0, count).Select(i => ((double)i, 20.0, "c")), layout.Piles.Select(pile => (pile.X, pile.Length, pile.Cap)));
        Assert.Equal((0, 0.9), (Assert.Single(layout.Caps).UndersideLevel, layout.Caps[0].Thickness));
        Assert.Equal(count, Area(layout.Caps[0].Outline), 6);
    }

    [Fact]
    public void An_L_shaped_raft_of_several_solids_keeps_its_opening_at_survey_coordinates()
    {
        HostSolid Placed(HostSolid solid) => solid.Turned(33).Moved(5e6, 3e6);
        var cap = Assert.Single(Recognise(
            CapOf(Placed(Tube(Rectangle(10, 10), Rectangle(2, 3), 0, 1)), Placed(Block(10, 4, 0, 1).Moved(10, -3))),
            PileOf(Placed(Cylinder(0.5, -9, 0).Moved(12, -3)))).Caps);
        Assert.Equal(6, cap.Outline.Count);
        Assert.Equal(140, Area(cap.Outline), 4);
        Assert.Equal(6, Area(Assert.Single(cap.Holes)), 4);
    }

    [Fact]
    public void Under_a_stepped_cap_each_pile_starts_at_its_own_underside()
    {
        var layout = Recognise(
            CapOf(Block(6, 2, 0, 1), Block(2, 2, -1, 1).Moved(4, 0)),
            PileOf(Cylinder(0.4, -10, 0.1).Moved(-2, 0), Cylinder(0.4, -10, 0.1), Cylinder(0.4, -10, -0.9).Moved(4, 0)));
        Assert.Equal([0, 0, -1], layout.Piles.Select(pile => pile.HeadLevel));
        Assert.Equal(0, Assert.Single(layout.Caps).UndersideLevel);
        Assert.Contains("stepped", Assert.Single(layout.Notes).Message.ToString());
        Assert.Equal(Verdict.Warning, new Project { Piles = layout.Piles, Caps = layout.Caps }.Run().CheckOf(Rule.OutsideCap).Verdict);
    }

    [Fact]
    public void A_pocket_cut_by_the_pile_is_not_the_underside()
    {
        Point2[] outer = Regular(2), pocket = Regular(0.4);
        var pile = Recognise(CapOf(Loft((pocket, 0.2), (pocket, 0), (outer, 0), (outer, 1))), PileOf(Cylinder(0.4, -8, 0.2))).Piles[0];
        Assert.Equal((0, 0.2), (pile.HeadLevel, pile.Embedment));
    }

    [Fact]
    public void The_cap_wins_over_blinding_a_ground_beam_a_floor_and_the_soil()
    {
        var layout = Recognise(
            Element("blinding", "", HostClass.Foundation, Block(2.2, 2.2, -0.05, 0)),
            Element("beam", "Ground beam", HostClass.Unknown, Block(8, 0.5, 0.1, 1)),
            Element("floor", "", HostClass.Slab, Block(20, 20, -0.1, 0.3)),
            Element("soil", "", HostClass.Unknown, Block(50, 50, -4, 1)),
            CapOf(Block(2, 2, 0, 1)),
            PileOf(Cylinder(0.4, -12, 0.15)));
        Assert.Equal("c", Assert.Single(layout.Caps).Id);
    }

    [Fact]
    public void Separate_caps_in_one_element_get_ids_of_their_own()
    {
        var layout = Recognise(CapOf(Block(1, 1, 0, 1), Block(1, 1, 0, 1).Moved(6, 0)), PileOf(Cylinder(0.4, -9, 0), Cylinder(0.4, -9, 0).Moved(6, 0)));
        Assert.Equal(["c:C1", "c:C2"], layout.Piles.Select(pile => pile.Cap));
    }
}
