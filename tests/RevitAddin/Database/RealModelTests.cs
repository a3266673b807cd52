using Autodesk.Revit.ApplicationServices;
using static PileBIM.RevitAddin.Database.Tests.Scene;

namespace PileBIM.RevitAddin.Database.Tests;

public sealed class RealModelTests : IDisposable
{
    private readonly Scene scene = new();

    private ModelBuilder Build => scene.Build;

    public void Dispose() => scene.Dispose();

    [Fact]
    public void Shared_nested_piles_are_read_once_and_get_their_own_results()
    {
        var cap = Build.Cap(Cap("A"), "M_Pile Cap-4 Pile");
        Array.ForEach(FourPiles("A"), pile => Build.Pile(pile, "M_Pile-Steel Pipe").SuperComponent = cap);

        scene.Check();

        Assert.Equal(["A1", "A2", "A3", "A4"], scene.Read().Piles.Where(pile => pile.Cap == "A").Select(pile => pile.Id));
        Assert.Equal(1.4 / 0.4, scene.Result("A3", ResultFields.SpacingRatio).AsDouble(), 6);
    }

    [Fact]
    public void A_cap_with_non_shared_piles_shows_its_own_figures_and_its_worst_piles()
    {
        Build.Cap(Cap("A"), "Pile Cap-4 Pile", Pile("", -0.7, -0.7), Pile("", 0.7, -0.7), Pile("", 0, 0.7), Pile("", 0.6, 0.7));

        scene.Check();

        Assert.Equal(4, scene.Read().Piles.Count);
        Assert.Equal("fail", scene.Status("A"));
        Assert.Equal(0.6 / 0.4, scene.Result("A", ResultFields.SpacingRatio).AsDouble(), 6);
        Assert.Equal(4 * 300 * Kilonewton, scene.Result("A", ResultFields.AxialLoad).AsDouble(), 3);
    }

    [Fact]
    public void Columns_below_a_cap_are_piles_and_those_above_are_not_even_read()
    {
        const BuiltInCategory columns = BuiltInCategory.OST_StructuralColumns;
        Build.Cap(Cap("A"));
        Array.ForEach(FourPiles("A"), pile => Build.Pile(pile, "Concrete-Round-Column", columns));
        Build.Pile(Pile("ground floor") with { HeadLevel = 3.9, Length = 4, Embedment = 0 }, "Concrete-Round-Column", columns);
        Build.Pile(Pile("first floor") with { HeadLevel = 7.9, Length = 4, Embedment = 0 }, "Concrete-Round-Column", columns);

        scene.Check();

        Assert.Equal(4, scene.Read().Piles.Count);
        Assert.NotNull(scene.Status("A1"));
        Assert.Null(scene.Status("ground floor"));
        Assert.Equal(6, scene.Document.GeometryReads);
    }

    [Theory]
    [InlineData(BuiltInCategory.OST_StructuralFoundation)]
    [InlineData(BuiltInCategory.OST_Floors)]
    public void An_L_shaped_raft_keeps_its_outline_and_opening(BuiltInCategory category)
    {
        Point2[] outline = [new(0, 0), new(12, 0), new(12, 5), new(5, 5), new(5, 12), new(0, 12)];
        Build.Raft(Cap("R") with { Outline = outline, Holes = [Shapes.Rectangle(2.5, 6, 2, 2)] }, category);
        Array.ForEach([Pile("1", 1, 1), Pile("2", 11, 1), Pile("3", 1, 11), Pile("4", 4, 4)], pile => Build.Pile(pile));

        scene.Check();

        var raft = Assert.Single(scene.Read().Caps);
        Assert.Equivalent(outline, raft.Outline.Select(point => new Point2(Math.Round(point.X, 6), Math.Round(point.Y, 6))), strict: true);
        Assert.Equal(4, Assert.Single(raft.Holes).Count);
        Assert.Equal("cap", ParameterCatalogue.Kind.TextOn(scene["R"]));
    }

    [Fact]
    public void Square_pipe_and_H_sections_are_measured()
    {
        Build.Pile(Pile("square") with { Shape = PileShape.Square, Diameter = 0.35 }, "Pile Square piling");
        Build.Pile(Pile("pipe", 3) with { Diameter = 0.6, WallThickness = 0.012 }, "Pile-Steel Pipe");
        Build.Pile(Pile("H", 6) with { Shape = PileShape.H, Diameter = 0.3, SectionDepth = 0.35, WallThickness = 0.019, WebThickness = 0.012 });

        Assert.Equal(
            [(PileShape.Square, 0.35, null, null), (PileShape.Circle, 0.6, null, 0.012), (PileShape.H, 0.3, 0.35, 0.019)],
            scene.Read().Piles.Select(pile => (pile.Shape, pile.Diameter, pile.SectionDepth, pile.WallThickness)));
    }

    [Theory]
    [InlineData(0, 1, 1, 40)]
    [InlineData(30, 1, 1, 70)]
    [InlineData(0, -1, -1, 320)]
    public void A_raked_pile_is_read_in_model_space_when_its_family_is_turned_or_mirrored(double turn, double hand, double side, double direction)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(turn));
        var transform = ModelBuilder.Translation(100, 50);
        (transform.BasisX, transform.BasisY) = (new(cos, sin, 0), new(-sin * hand, cos * hand, 0));
        ModelBuilder.Move(Build.Cap(Cap("A"), "Pile Cap", Pile("", 0, 0.7) with { Rake = 10, RakeDirection = 40 }), transform);

        var pile = Assert.Single(scene.Read().Piles);

        Assert.Equal(100 - (0.7 * sin), pile.X, 1e-3);
        Assert.Equal(50 + (0.7 * cos * side), pile.Y, 1e-3);
        Assert.Equal(15, pile.Length, 1e-3);
        Assert.Equal(10, pile.Rake, 1e-2);
        Assert.Equal(direction, pile.RakeDirection, 1e-2);
    }

    [Fact]
    public void The_stock_steel_pipe_pile_is_6000_long_with_152_embedded()
    {
        Build.Cap(Cap("A") with { UndersideLevel = -1.102 }, "M_Pile Cap-1 Pile");
        var element = Build.Instance(Foundations, "M_Pile-Steel Pipe", null,
            Shapes.Of(Pile("") with { HeadLevel = -0.95, Length = 6.152, Embedment = 0, Diameter = 0.3 }));

        var pile = Assert.Single(scene.Read().Piles);

        Assert.Equal((6, 0.152, -1.102, 0.3), (pile.Length, pile.Embedment, pile.HeadLevel, pile.Diameter));
        Assert.Equal((element.UniqueId, element.Id.ToString()), (pile.Id, pile.Name));
    }

    [Fact]
    public void Japanese_and_renamed_families_are_read_in_a_Japanese_Revit()
    {
        scene.Document.Application.Language = LanguageType.Japanese;
        Build.Cap(Cap("A"), "RC_F_Rectangular");
        Build.Pile(Pile("1", -0.7), "PHC");
        Build.Pile(Pile("2", 0.7), "Family7");
        Build.Pile(Pile("3", 9), "場所打ち杭", BuiltInCategory.OST_GenericModel);
        Build.Pile(Pile("4", 19), "XK-200", BuiltInCategory.OST_GenericModel);
        Assert.Equal(["1", "2", "3"], scene.Read().Piles.Select(pile => pile.Id));

        scene.Model.SaveSite(new() { Site = new() { Settings = new() { Recognition = new() { PileWords = ["XK"] } } } });
        scene.Check();

        Assert.NotNull(scene.Status("4"));
        Assert.Equal("PileBIM 判定", scene.Model.PlanOf(ColourScheme.Status).Name);
    }

    [Fact]
    public void An_imperial_project_gives_the_same_metres_and_its_own_display_units()
    {
        var shown = scene.Document.Units.Shown;
        (shown[SpecTypeId.Length], shown[SpecTypeId.Force], shown[SpecTypeId.AreaForce]) =
            (UnitTypeId.FeetFractionalInches, UnitTypeId.Kips, UnitTypeId.KipsPerSquareFoot);
        shown[SpecTypeId.UnitWeight] = UnitTypeId.PoundsForcePerCubicFoot;
        scene.AddGroup("A", 0);

        var units = scene.Model.Units();

        Assert.Equal(15, scene.Read().Piles[0].Length);
        Assert.Equal(
            [("ft", 0.3048), ("kip", 4.4482), ("ksf", 47.8803), ("pcf", 0.1571), ("cm", 0.01)],
            new[] { Unit.Length, Unit.Force, Unit.Stress, Unit.ForcePerVolume, Unit.Movement }.Select(unit =>
                (units[unit].Symbol, Math.Round(units[unit].Size, 4))));
    }

    [Fact]
    public void A_moved_base_point_changes_no_level_and_its_offset_is_stated()
    {
        scene.AddGroup("A", 0);
        BasePoint.GetProjectBasePoint(scene.Document).Position = ModelBuilder.Feet(10, 20, -2.5);

        scene.Check();

        Assert.Equal(-1, scene.Read().Piles[0].HeadLevel);
        Assert.Contains(scene.Read().Notes, note => note.Message.ToString().Contains("X 10.000 m, Y 20.000 m, level -2.500 m"));
        Assert.Equal(0, ((ViewPlan)scene.Model.PlanOf(ColourScheme.Status)).GetViewRange().GetOffset(PlanViewPlane.CutPlane), 6);
    }

    [Fact]
    public void Ids_above_two_to_the_31_survive()
    {
        scene.Document.NextId = 5_000_000_000;
        scene.AddGroup("A", 0);

        scene.Check();

        Assert.Equal(5, scene.Statuses().Count);
        Assert.True(Assert.Single(scene.Model.Latest.ElementIdsOf("A1")).Value > 5_000_000_000);
    }

    [Fact]
    public void No_document_a_family_and_a_model_without_piles_each_say_what_to_do()
    {
        Assert.Contains("No piles were found", Assert.Throws<InputException>(scene.Analyse).Message);
        Assert.Contains("Open one", Assert.Throws<InputException>(() => new PileModel(null)).Message);
        scene.Document.IsFamilyDocument = true;
        Assert.Contains("works on a project", Assert.Throws<InputException>(() => scene.Model).Message);
    }

    [Fact]
    public void A_pile_imported_as_a_bare_mesh_is_read()
    {
        var solid = Shapes.Of(Pile(""));
        var element = Build.Place(new DirectShape { Type = Build.Symbol(Foundations, "Imported") }, null, []);
        element.Shape = [new Mesh([.. solid.Vertices.Select(point => ModelBuilder.Feet(point.X, point.Y, point.Z))], solid.Triangles)];

        Assert.Equal(15.1, Assert.Single(scene.Read().Piles).Length);
    }
}
