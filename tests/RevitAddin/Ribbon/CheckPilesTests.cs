using PileBIM.Calc;
using PileBIM.Exchange;
using PileBIM.Exchange.Ifc;
using PileBIM.Exchange.Ifc.Step;
using static PileBIM.RevitAddin.Ribbon.Tests.Scenes;

namespace PileBIM.RevitAddin.Ribbon.Tests;

public sealed class CheckPilesTests
{
    [Fact]
    public void The_Tekla_building_gets_the_command_lines_numbers_and_the_filters_select_the_right_elements()
    {
        var path = Repository.Shared("real-files/ifc/tekla-building.ifc");
        var cancellation = TestContext.Current.CancellationToken;
        var log = SoilFile.Read(Repository.Shared("real-files/boring-xml/fukui-300-soft.xml"));
        var project = BoreholeSiting.Attach(IfcModel.Read(path, new(), cancellation), log with { Boreholes = [log.Boreholes[0] with { GroundLevel = 0 }] });
        var results = Analysis.Run(project, null, cancellation);
        ElementResult[] expected = [.. results.Piles, .. results.Caps];
        Assert.Equal((48, 24), (results.Piles.Count(pile => pile is { Downdrag: not null, Settlement: not null, Compaction: not null }), results.Caps.Count));

        Revit.Run(revit =>
        {
            using var source = StepSource.Open(path);
            var file = new StepFile(source, cancellation);
            revit.Build.Add(new ElementReader(file, new(file), new(file), new(file, Products.Includes), new(), cancellation).Read());
            revit.Store(new() { Site = new() { Boreholes = project.Boreholes } });

            Assert.Equal(Result.Succeeded, revit.Press<CheckPilesCommand>());

            Assert.All(expected, element => Assert.All(
                ResultFields.All.Where(field => field != ResultFields.TagText), field => AssertHolds(revit.Parameter(element.Id, field), field, element)));
            foreach (var scheme in new[] { ColourScheme.Status, ColourScheme.Eta, ColourScheme.Settlement, ColourScheme.Compaction })
            {
                var plan = new Database.PileModel(revit.Document).PlanOf(scheme);
                Assert.All(scheme.Bands, band => Assert.Equal(
                    expected.Where(element => scheme.BandOf(element) == band).Select(element => element.Id).Order(),
                    plan.GetFilters().Where(id => ColourOf(plan.GetFilterOverrides(id)) == band.Rgb)
                        .SelectMany(id => ((ParameterFilterElement)revit.Document.GetElement(id)).Selected()).Select(element => element.UniqueId).Order()));
            }

            Assert.Equal(72, revit.Results.Rows.Count);
        });
    }

    [Fact]
    public void A_check_is_one_undo_step_opens_the_pane_and_a_second_changes_nothing() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps);
        var steps = revit.Document.History.Entries.Count;
        Assert.False(revit.Shell.Panes.Values.Single().IsShown());

        revit.Press<CheckPilesCommand>();
        var after = revit.Document.Snapshot();
        revit.Press<CheckPilesCommand>();

        Assert.Equal(250 * 3280.839895, revit.Parameter("A1", ResultFields.AxialLoad).AsDouble(), 1.0);
        Assert.Equal((steps + 1, "pass", true), (revit.Document.History.Entries.Count, revit.Status("B"), revit.Shell.Panes.Values.Single().IsShown()));
        Assert.Equal(after, revit.Document.Snapshot());
    });

    [Fact]
    public void Two_clicks_give_a_result_on_example_soil_that_says_so() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps with { Boreholes = [] });

        revit.Press<CheckPilesCommand>(Click("Use an example"));

        Assert.True(revit.Site.Site.Boreholes.Single().Example);
        Assert.True(revit.Parameter("A1", ResultFields.Eta).HasValue);
        Assert.Contains("rest on an example soil profile", revit.Pane.Text());
    });

    [Fact]
    public void Without_soil_the_user_can_cancel_or_check_the_layout_alone() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps with { Boreholes = [] });

        Assert.Equal(Result.Cancelled, revit.Press<CheckPilesCommand>(Click("Cancel")));
        Assert.Null(revit.Status("A1"));

        revit.Press<CheckPilesCommand>(Click("Check the layout"));
        Assert.Equal("notChecked", revit.Status("A1"));
        Assert.Contains("Only the layout was checked", revit.Pane.Text());
    });

    [Fact]
    public void Soil_saved_on_the_way_outlasts_a_check_that_then_fails() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps with { Boreholes = [] });
        revit.Edit(() => revit.Build.Parameter(revit.Document.GetElement("A1"), "Installation", SpecTypeId.String.Text, "glued"));

        revit.Press<CheckPilesCommand>(Click("Use an example"), Told("\"glued\" is not an installation method"));

        Assert.Single(revit.Site.Site.Boreholes);
    });

    [Fact]
    public void A_selection_is_asked_about_and_then_only_it_gets_results() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps);
        revit.Shell.Active.Selection.Ids = [revit.Document.GetElement("B2").Id];

        revit.Press<CheckPilesCommand>(Click("The selection"));

        Assert.Equal(["B", "B1", "B2", "B3", "B4"], revit.Results.Rows.Select(row => row.Element.Name).Order());
        Assert.Equal((false, "pass"), (revit.Parameter("A1", ResultFields.Status).HasValue, revit.Status("B1")));
    });

    [Fact]
    public void An_unexpected_error_leaves_the_model_as_it_was_and_goes_to_the_log() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps);
        var before = revit.Document.Snapshot();
        var writes = 0;
        revit.Document.BeforeWrite = call => _ = ++writes == 50 ? throw new NotSupportedException("out of the blue") : call;

        Assert.Equal(Result.Cancelled, revit.Press<CheckPilesCommand>(Told(Log.FilePath)));

        Assert.Equal(before, revit.Document.Snapshot());
        Assert.Matches("(?s)in Revit 2025.*CheckPilesCommand.*8 piles.*NotSupportedException: out of the blue.* at ", File.ReadAllText(Log.FilePath));
    });

    private static int? ColourOf(OverrideGraphicSettings overrides) =>
        overrides.SurfaceForegroundPatternColor is { } colour ? (colour.Red << 16) | (colour.Green << 8) | colour.Blue : null;

    private static void AssertHolds(Parameter parameter, ResultField field, ElementResult element)
    {
        var internalUnit = field.Unit switch { Unit.Length or Unit.Movement => 3.280839895, Unit.Force => 3280.839895, _ => 1 };
        switch (field.ValueOf(element))
        {
            case double number:
                Assert.Equal(number, parameter.AsDouble() / internalUnit, (1e-6 * Math.Abs(number)) + 1e-9);
                break;
            case var text:
                Assert.Equal(text, parameter.HasValue ? parameter.AsString() ?? "a number" : null);
                break;
        }
    }
}
