using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Recognition.Solids;

namespace PileBIM.Calc.Tests.Recognition;

public class PileShapeTests
{
    private static readonly Point2[] H =
    [
        new(0.15, 0.2), new(-0.15, 0.2), new(-0.15, 0.18), new(-0.006, 0.18), new(-0.006, -0.18), new(-0.15, -0.18),
        new(-0.15, -0.2), new(0.15, -0.2), new(0.15, -0.18), new(0.006, -0.18), new(0.006, 0.18), new(0.15, 0.18),
    ];

    private static Pile Read(params HostSolid[] solids) => Assert.Single(Recognise(PileOf(solids)).Piles);

    [Theory]
    [InlineData(7)]
    [InlineData(8)]
    [InlineData(13)]
    [InlineData(360)]
    public void A_faceted_circle_gives_the_true_diameter(int sides)
    {
        var pile = Read(Prism(Regular(0.6, sides), -12, -1).Moved(3, 4));
        Assert.Equal((PileShape.Circle, 0.6, 3, 4, -1, 11), (pile.Shape, pile.Diameter, pile.X, pile.Y, pile.HeadLevel, pile.Length));
    }

    [Fact]
    public void Pipes_and_boxes_give_their_walls()
    {
        var pipe = Read(Tube(Regular(0.6), Regular(0.576), -10, 0));
        var box = Read(Tube(Rectangle(0.4, 0.3), Rectangle(0.38, 0.28), -10, 0));
        Assert.Equal((PileShape.Circle, 0.6, 0.012), (pipe.Shape, pipe.Diameter, pipe.WallThickness));
        Assert.Equal((PileShape.Rectangle, 0.4, 0.3, 0.01), (box.Shape, box.Diameter, box.SectionDepth, box.WallThickness));
    }

    [Fact]
    public void A_chamfered_square_is_a_square_though_its_corners_lie_on_a_circle()
    {
        Point2[] ring = [new(0.2, 0.17), new(0.17, 0.2), new(-0.17, 0.2), new(-0.2, 0.17), new(-0.2, -0.17), new(-0.17, -0.2), new(0.17, -0.2), new(0.2, -0.17)];
        var pile = Read(Prism(ring, -10, 0).Turned(20));
        Assert.Equal((PileShape.Square, 0.4, 20), (pile.Shape, pile.Diameter, pile.Rotation));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    [InlineData(90)]
    [InlineData(115)]
    public void An_H_keeps_its_flanges_along_its_own_x_axis(double turn)
    {
        var pile = Read(Prism(H, -10, 0).Turned(turn));
        Assert.Equal((PileShape.H, 0.3, 0.4, 0.02, 0.012), (pile.Shape, pile.Diameter, pile.SectionDepth, pile.WallThickness, pile.WebThickness));
        Assert.Equal(0, Math.IEEERemainder(pile.Rotation - turn, 180), 4);
    }

    [Theory]
    [InlineData(3, "Pile")]
    [InlineData(6, "Pile")]
    [InlineData(8, "Octagonal pile")]
    public void Other_sections_are_polygons(int sides, string name)
    {
        var pile = Assert.Single(Recognise(Element("p", name, HostClass.Unknown, Prism(Regular(0.5, sides), -10, 0))).Piles);
        Assert.Equal((PileShape.Polygon, sides), (pile.Shape, pile.Section.Count));
        Assert.Equal(sides * 0.25 * 0.25 * Math.Sin(2 * Math.PI / sides) / 2, Area(pile.Section), 5);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    [InlineData(77)]
    public void A_polygon_is_as_wide_however_it_is_turned(double turn) =>
        Assert.Equal(0.5, Assert.Single(Recognise(PileOf(Prism(Regular(0.5, 6), -10, 0).Turned(turn))).Piles).Diameter, 6);

    [Fact]
    public void Any_rake_turn_and_mirror_at_survey_coordinates_is_recovered()
    {
        var random = new Random(1);
        for (var i = 0; i < 200; i++)
        {
            double rake = 1 + 39 * random.NextDouble(), turn = 1 + 358 * random.NextDouble(), x = 7e6 * random.NextDouble(), y = -4e6 * random.NextDouble();
            var ring = new[] { Regular(0.3, 12), Rectangle(0.3, 0.3), H }[i % 3];
            var mirror = i % 2 == 0 ? 1 : -1;
            var pile = Read(Prism(ring, -9, 0).Mapped(p => p with { Y = mirror * p.Y }).Raked(rake).Turned(turn).Moved(x, y, 40));
            Assert.Equal(new[] { PileShape.Circle, PileShape.Square, PileShape.H }[i % 3], pile.Shape);
            Assert.All(
                [pile.X - x, pile.Y - y, pile.HeadLevel - 40, pile.Length - 9, pile.Diameter - 0.3, pile.Rake - rake, pile.RakeDirection - turn],
                error => Assert.InRange(error, -1e-4, 1e-4));
        }
    }

    [Fact]
    public void A_raked_pile_with_level_ends_is_measured_along_and_across_its_axis()
    {
        var pile = Read(Cylinder(0.5, -8, 0).Mapped(p => p with { X = p.X * 1.25 - p.Z * 0.75 }));
        Assert.Equal((PileShape.Circle, 0.5, 10, 0, 0), (pile.Shape, pile.Diameter, pile.Length, pile.X, pile.HeadLevel));
        Assert.Equal(double.RadiansToDegrees(Math.Atan(0.75)), pile.Rake, 4);
    }

    [Theory]
    [InlineData(0.001, 0.6)]
    [InlineData(1.5, 0.6)]
    [InlineData(0.6, 1.0)]
    public void Points_bells_and_enlarged_heads_keep_the_shaft_and_get_a_note(double toe, double head)
    {
        var layout = Recognise(PileOf(Loft((Regular(toe), -12), (Regular(0.6), -11), (Regular(0.6), -2), (Regular(head), -2), (Regular(head), 0))));
        Assert.Equal((0.6, 12), (layout.Piles[0].Diameter, layout.Piles[0].Length));
        Assert.Contains("change section", Assert.Single(layout.Notes).Message.ToString());
    }

    [Fact]
    public void A_shoe_a_head_and_a_core_as_solids_of_their_own_belong_to_the_pile()
    {
        var pile = Read(Tube(Regular(0.6), Regular(0.58), -10, -1), Cylinder(0.58, -10, -1), Cylinder(0.9, -1, 0), Loft((Regular(0.01), -10.5), (Regular(0.6), -10)));
        Assert.Equal((0.6, 0, 10.5, null), (pile.Diameter, pile.HeadLevel, pile.Length, pile.WallThickness));
    }

    [Fact]
    public void Segments_are_joined_in_any_order()
    {
        var layout = Recognise(
            Element("low", "PHC", HostClass.Unknown, Cylinder(0.5, -30, -18)),
            Element("top", "PHC", HostClass.Unknown, Cylinder(0.5, -8, 0)),
            Element("mid", "PHC", HostClass.Unknown, Cylinder(0.5, -18, -8.02)));
        Assert.Equal(("top", 30), (Assert.Single(layout.Piles).Id, layout.Piles[0].Length));
        Assert.Equal(["top", "mid", "low"], layout.HostIds["top"]);
        Assert.Empty(layout.Notes);
    }

    [Fact]
    public void Several_piles_in_one_mesh_are_numbered()
    {
        var layout = Recognise(PileOf(OneMesh(Cylinder(0.4, -9, 0).Moved(2, 0), Cylinder(0.4, -9, 0))));
        Assert.Equal([("p:1", 0.0), ("p:2", 2.0)], layout.Piles.Select(pile => (pile.Id, pile.X)));
        Assert.Equal(["p"], layout.HostIds["p:2"]);
    }

    [Fact]
    public void A_duplicate_is_kept_for_the_clash_check() =>
        Assert.Equal(["p", "copy"], Recognise(PileOf(Cylinder(0.4, -9, 0)), PileOf(Cylinder(0.4, -9, 0)) with { Id = "copy" }).Piles.Select(pile => pile.Id));

    [Fact]
    public void Steel_is_believed_only_where_the_wall_is_modelled()
    {
        var solid = Recognise(Element("p", "M_Pile-Steel Pipe", HostClass.Foundation, Cylinder(0.3, -6, 0)));
        var hollow = Recognise(Element("p", "M_Pile-Steel Pipe", HostClass.Foundation, Tube(Regular(0.3), Regular(0.28), -6, 0)));
        Assert.Null(solid.Piles[0].Material);
        Assert.Contains("modelled solid", Assert.Single(solid.Notes).Message.ToString());
        Assert.Equal((PileMaterial.Steel, null), (hollow.Piles[0].Material, hollow.Piles[0].Installation));
    }
}
