using System.Windows;
using System.Windows.Controls;
using Autodesk.Revit.ApplicationServices;
using PileBIM.Exchange.Hosts;
using PileBIM.RevitAddin.Database;
using static PileBIM.RevitAddin.Ribbon.Tests.Scenes;

namespace PileBIM.RevitAddin.Ribbon.Tests;

public sealed class SiteCommandTests
{
    [Fact]
    public void A_depth_typed_in_feet_is_stored_in_metres_and_makes_the_results_stale() => Revit.Run(revit =>
    {
        revit.Document.Units.Shown[SpecTypeId.Length] = UnitTypeId.FeetFractionalInches;
        revit.Open(TwoCaps);
        revit.Press<CheckPilesCommand>();

        revit.Press<SiteCommand>(window =>
        {
            Assert.Equal("32.808", window.Box("Bottom").Text);
            window.Box("Bottom").Type("200");
            Assert.Contains("not below the layer above", window.Text());
            Assert.False(window.Button("Save").IsEnabled);
            window.Box("Bottom").Type("40");
            window.Click("Save");
        });

        Assert.Equal([12.192, 40], revit.Site.Site.Boreholes[0].Layers.Select(layer => Math.Round(layer.BottomDepth, 12)));
        Assert.Equal(("stale", true), (revit.Status("A"), revit.Results.IsStale));
    });

    [Theory]
    [InlineData(LanguageType.English_USA, "Save")]
    [InlineData(LanguageType.Japanese, "モデルに保存")]
    public void Looking_at_every_page_and_column_changes_nothing(LanguageType language, string save) => Revit.Run(
        revit =>
        {
            revit.Open(TwoCaps with { AreaLoads = [new() { Id = "bank", Outline = [new(20, 0), new(30, 0), new(20, 9)], Pressure = 40 }] });
            var before = StoredSiteJson.ToJson(revit.Site);

            revit.Press<SiteCommand>(window =>
            {
                var editor = (SiteEditorViewModel)window.DataContext;
                foreach (var step in Enumerable.Range(0, 9))
                {
                    (editor.LayerSet, editor.Page) = (step % 4, (SitePage)Math.Max(0, step - 4));
                    Screens.Settle();
                }

                Assert.Contains("LoadN", window.Text());
                Assert.False(editor.IsChanged);
                window.Click(save);
            });

            Assert.Equal(before, StoredSiteJson.ToJson(revit.Site));
        },
        language);

    [Fact]
    public void Cancelling_after_an_edit_asks_first_and_stores_nothing() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps);

        var result = revit.Press<SiteCommand>(
            window =>
            {
                window.Box("SPT N").Type("3");
                window.Click("Cancel");
            },
            Click("Discard"));

        Assert.Equal((Result.Cancelled, 15), (result, revit.Site.Site.Boreholes[0].Layers[0].SptN));
    });

    [Fact]
    public void A_save_that_Revit_refuses_reopens_the_editor_with_what_was_typed() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps);
        revit.Document.IsReadOnly = true;

        revit.Press<SiteCommand>(
            window =>
            {
                window.Box("SPT N").Type("3");
                window.Click("Save");
            },
            Told("cannot be changed now"),
            window =>
            {
                revit.Document.IsReadOnly = false;
                window.Click("Save");
            });

        Assert.Equal(3, revit.Site.Site.Boreholes[0].Layers[0].SptN);
    });

    [Fact]
    public void A_table_pasted_into_a_cell_becomes_the_layers() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps);
        Clipboard.SetText("Soil\tBottom depth (m)\tN\r\nclay\t6.5\t2\r\nsand\t22\t35\r\nrock\t30\t60\r\n");

        revit.Press<SiteCommand>(
            window =>
            {
                window.Box("Bottom").Paste();
                Screens.Settle();
                window.Click("Save");
            },
            Click("Replace"));

        Assert.Equal([6.5, 22, 30], revit.Site.Site.Boreholes[0].Layers.Select(layer => layer.BottomDepth));
    });

    [Fact]
    public void A_parameter_picked_from_the_list_supplies_the_load() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps, ownParameters: false);

        revit.Press<SiteCommand>(window =>
        {
            window.OpenTab("Families");
            window.Find<ComboBox>().First().SelectedItem = "LoadN";
            window.Click("Save");
        });
        revit.Press<CheckPilesCommand>();

        Assert.Equal(1000, ((CapResult)revit.Results.Rows.Single(row => row.Element.Id == "A").Element).Load, 6);
    });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Imported_loads_reach_the_next_check_through_our_parameters_or_the_users(bool ownParameters) => Revit.Run(revit =>
    {
        revit.Open(TwoCaps, ownParameters);

        Assert.Empty(WriteLoads(revit, new ImportedLoad("A", new() { N = 1200, My = 160 }, new() { N = 1500, Hx = 80 })));
        revit.Press<CheckPilesCommand>();

        // 1200/4 + 160·0.8/(4·0.8²) on the east piles.
        var piles = revit.Results.Model.Results.Piles.ToDictionary(pile => pile.Id);
        Assert.Equal((250, 350), (Math.Round(piles["A1"].AxialLoad, 3), Math.Round(piles["A2"].AxialLoad, 3)));
        Assert.Equal(80, revit.Results.Model.Project.Caps.Single(cap => cap.Id == "A").ShortTermLoads.Single().Hx, 6);
        WriteLoads(revit, new ImportedLoad("B", new() { N = 900 }, null));
        Assert.Equal("stale", revit.Status("B"));
    });

    [Fact]
    public void A_cap_that_cannot_take_all_of_its_load_takes_none_and_is_named() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps);
        revit.Store(revit.Site with { Parameters = new Dictionary<InputRole, string> { [InputRole.LoadN] = "LoadN", [InputRole.LoadHx] = "Absent" } });

        var skipped = WriteLoads(revit, new("A", new() { N = 700, Hx = 50 }, null), new("B", new() { N = 700 }, null));

        Assert.Equal(["A"], skipped.Single().Elements);
        Assert.Equal([1000, 700], "AB".Select(id => Math.Round(revit.Document.GetElement($"{id}").GetParameters("LoadN")[0].AsDouble() / 3280.839895, 3)));
    });

    private static IReadOnlyList<Note> WriteLoads(Revit revit, params ImportedLoad[] loads)
    {
        IReadOnlyList<Note> skipped = [];
        var model = new PileModel(revit.Document, AddIn.Running.Watcher);
        revit.Shell.Call(() => skipped = model.WriteLoads(model.Read(), loads));
        return skipped;
    }
}
