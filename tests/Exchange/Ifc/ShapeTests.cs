using PileBIM.Calc.Model;
using static PileBIM.Exchange.Tests.Ifc.Model;

namespace PileBIM.Exchange.Tests.Ifc;

public class ShapeTests
{
    public static TheoryData<string> AllForms => [.. Forms.Round.Keys, .. Forms.Square.Keys];

    [Theory]
    [MemberData(nameof(AllForms))]
    public void Every_form_gives_the_same_pile(string form)
    {
        var round = Forms.Round.TryGetValue(form, out var items);
        var project = Read(PileOf(items ?? Forms.Square[form], At("4100000.5,-600000.25,2")));
        var pile = Assert.Single(project.Piles);
        Assert.Equal((round ? PileShape.Circle : PileShape.Square, null), (pile.Shape, pile.WallThickness));
        Assert.All([pile.X - 4100000.5, pile.Y + 600000.25, pile.HeadLevel - 2, pile.Length - 10, pile.Diameter - 0.6, pile.Rake], error => Assert.InRange(error, -1e-5, 1e-5));
        Assert.Empty(project.Notes);
    }

    [Theory]
    [InlineData("{CIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,0.3,0.012)}", PileShape.Circle, 0.6, null, 0.012)]
    [InlineData("{ARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{CIRCLE($,0.3)},({CIRCLE($,0.21)}))}", PileShape.Circle, 0.6, null, 0.09)]
    [InlineData("{RECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,0.4,0.3,0.01,$,$)}", PileShape.Rectangle, 0.4, 0.3, 0.01)]
    [InlineData("{ISHAPEPROFILEDEF(.AREA.,$,$,0.3,0.35,0.012,0.02,0.015)}", PileShape.H, 0.3, 0.35, 0.02)]
    public void Profiles_keep_their_sizes(string profile, PileShape shape, double width, double? depth, double wall)
    {
        var pile = Assert.Single(Read(PileOf(Extrusion(profile, -10, 10))).Piles);
        Assert.Equal((shape, width, depth, wall), (pile.Shape, pile.Diameter, pile.SectionDepth, pile.WallThickness));
    }

    [Theory]
    [InlineData("{LSHAPEPROFILEDEF(.AREA.,$,$,0.4,0.3,0.02)}", 0.02 * 0.68)]
    [InlineData("{TSHAPEPROFILEDEF(.AREA.,$,$,0.4,0.3,0.02,0.03)}", 0.3 * 0.03 + 0.37 * 0.02)]
    [InlineData("{USHAPEPROFILEDEF(.AREA.,$,$,0.4,0.3,0.02,0.03)}", 0.6 * 0.03 + 0.34 * 0.02)]
    [InlineData("{ZSHAPEPROFILEDEF(.AREA.,$,$,0.4,0.3,0.02,0.03)}", 0.6 * 0.03 + 0.34 * 0.02)]
    [InlineData("{CSHAPEPROFILEDEF(.AREA.,$,$,0.4,0.3,0.02,0.05)}", 0.02 * (0.6 + 0.36 + 0.06))]
    [InlineData("{TRAPEZIUMPROFILEDEF(.AREA.,$,$,0.6,0.2,0.5,0.1)}", 0.2)]
    public void Other_profiles_keep_their_area(string profile, double area) =>
        Assert.Equal(area, AreaOf(Assert.Single(Read(PileOf(Extrusion(profile, -10, 10))).Piles).Section), 5);

    [Theory]
    [InlineData("0.6,0.6,0.5,0.2")]
    [InlineData("0.6,0.6,0.5,-0.2")]
    public void A_trapezium_that_leans_is_centred_on_its_bounding_box(string sizes)
    {
        var pile = Assert.Single(Read(PileOf(Extrusion($"{{TRAPEZIUMPROFILEDEF(.AREA.,$,$,{sizes})}}", -10, 10))).Piles);
        Assert.Equal((0, 0), (pile.X, pile.Y));
    }

    [Fact]
    public void A_cylinder_taken_from_another_is_a_pipe() =>
        Assert.Equal(0.05, Assert.Single(Read(PileOf(Forms.Cut(Shaft, Extrusion("{CIRCLEPROFILEDEF(.AREA.,$,$,0.25)}", -10, 10)))).Piles).WallThickness);

    [Fact]
    public void A_raked_pile_clipped_level_is_measured_along_its_axis()
    {
        var raked = $"{{EXTRUDEDAREASOLID({Round},{Axes("6,0,-8", "<-0.6,0,0.8>", "<0,1,0>")},<0,0,1>,12.)}}";
        var pile = Assert.Single(Read(PileOf(Forms.Cut(raked, $"{{HALFSPACESOLID({Forms.Plane("0,0,0")},.F.)}}"))).Piles);
        Assert.Equal((0, 0, 10, 0.6, 36.8699, 0), (pile.X, pile.HeadLevel, pile.Length, pile.Diameter, pile.Rake, pile.RakeDirection));
    }

    [Fact]
    public void Placements_nest_and_mapped_items_mirror()
    {
        var offset = $"{{EXTRUDEDAREASOLID({Round},{Axes("1,2,-10")},<0,0,1>,10.)}}";
        var mirrored = Mapped(offset, "{CARTESIANTRANSFORMATIONOPERATOR3D(<-1,0,0>,<0,1,0>,[0,0,0],1.,<0,0,1>)}");
        var pile = Assert.Single(Read(PileOf(mirrored, At("10,0,0", parent: At("100,200,5", "<0,0,1>", "<0,1,0>")))).Piles);
        Assert.Equal((98, 209, 5), (pile.X, pile.Y, pile.HeadLevel));
    }

    [Fact]
    public void A_pile_on_a_grid_stands_at_the_crossing()
    {
        var grid = $"{{GRID('g',$,$,$,$,{At("100,0,0")},$,({{1=GRIDAXIS('A',{{POLYLINE(([0,6],[20,6]))}},.T.)}}),({{2=GRIDAXIS('1',{{POLYLINE(([4,0],[4,20]))}},.T.)}}),$)}}";
        var pile = Assert.Single(Read(grid + PileOf(Shaft, "{GRIDPLACEMENT({VIRTUALGRIDINTERSECTION((#1,#2),(0.5,0.,-1.))},$)}")).Piles);
        Assert.Equal((104, 6.5, -1), (pile.X, pile.Y, pile.HeadLevel));
    }

    [Fact]
    public void A_raft_has_the_openings_that_go_through_it()
    {
        var outline = Outline("{POLYLINE(([-2,-2],[18,-2],[18,8],[8,8],[8,18],[-2,18],[-2,-2]))}");
        string Opening(string at, double bottom, double height) =>
            $"{{RELVOIDSELEMENT('v',$,$,$,#1,{Element("OPENINGELEMENT", "o", "", Extrusion(Rectangle(2, 3), bottom, height), At(at))})}}";
        var cap = Assert.Single(Read(
            Element("1=SLAB", "raft", "", Extrusion(outline, 0, 1), rest: "$,.BASESLAB.") + PileOf(Shaft)
            + Opening("4,4,0", 0, 1) + Opening("12,2,0", 0.5, 1) + Opening("18,3,0", -1, 3)).Caps);
        Assert.Equal((10, 0, 1), (cap.Outline.Count, cap.UndersideLevel, cap.Thickness));
        Assert.Equal(297, AreaOf(cap.Outline), 4);
        Assert.Equal(6, AreaOf(Assert.Single(cap.Holes)), 4);
    }

    [Fact]
    public void A_raft_with_a_pocket_for_each_of_400_piles_still_has_its_opening()
    {
        string Opening(string items, string at) => $"{{RELVOIDSELEMENT('v',$,$,$,#1,{Element("OPENINGELEMENT", "o", "", items, at)})}}";
        var piles = Enumerable.Range(0, 400).Select(i => At($"{3 * (i / 20)},{3 * (i % 20)},0.1"))
            .Select(at => PileOf(Shaft, at) + Opening(Extrusion(Round, -0.1, 0.1), at));
        var project = Read(
            Element("1=FOOTING", "raft", "", Extrusion(Rectangle(120, 120), 0, 1)) + string.Concat(piles) + Opening(Extrusion(Rectangle(1, 1), 0, 1), At("-9,-9,0")));
        Assert.Equal(Enumerable.Repeat(0.1, 400), project.Piles.Select(pile => pile.Embedment));
        Assert.Single(Assert.Single(project.Caps).Holes);
        Assert.Empty(project.Notes);
    }

    [Fact]
    public void Geometry_that_is_not_read_is_reported()
    {
        const string Lofted = "{SECTIONEDSOLIDHORIZONTAL($,$,$)}";
        var project = Read(PileOf(Forms.Cut(Shaft, Lofted)) + Element("PILE", "q", "P2", Lofted) + Element("BUILDINGELEMENTPROXY", "r", "", Lofted));
        Assert.Equal(
            [(NoteKind.Skipped, "q"), (NoteKind.Skipped, "r"), (NoteKind.Warning, "p")], project.Notes.Select(note => (note.Kind, Assert.Single(note.Elements))));
        Assert.Contains("IFCSECTIONEDSOLIDHORIZONTAL", project.Notes[0].Message.ToString());
    }

    private static double AreaOf(IReadOnlyList<Point2> ring) => Math.Abs(ring.Zip([.. ring.Skip(1), ring[0]], (a, b) => a.X * b.Y - a.Y * b.X).Sum()) / 2;
}
