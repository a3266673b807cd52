using System.Windows;
using System.Windows.Controls;
using PileBIM.RevitAddin.Windows;
using static PileBIM.RevitAddin.Ribbon.Tests.Scenes;

namespace PileBIM.RevitAddin.Ribbon.Tests;

public sealed class PaneTests
{
    [Fact]
    public void A_click_on_a_row_zooms_when_Revit_is_idle_and_shows_the_working_and_plots() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps);
        revit.Press<CheckPilesCommand>();

        Choose(revit, "A1");
        Choose(revit, "B3");
        Assert.Empty(revit.Shell.Active.Shown);
        revit.Idle();

        ElementId[] pile = [revit.Document.GetElement("B3").Id];
        Assert.Equal(pile, revit.Shell.Active.Selection.GetElementIds());
        Assert.Equal(pile, revit.Shell.Active.Shown);
        revit.Results.Detail.Loaded.Wait();
        revit.Pane.OpenTab("Working");
        Assert.Contains("D = 0.5 m", revit.Pane.Text());
        revit.Pane.OpenTab("Depth plots");
        Assert.NotEmpty(revit.Pane.Find<PlotDrawing>());
        revit.Pane.OpenTab("Assumptions");
        Assert.Contains(revit.Results.Assumptions[0].Message.ToString(), revit.Pane.Text());
    });

    [Fact]
    public void An_edit_makes_the_pane_stale_a_deleted_pile_is_harmless_and_its_button_checks_all_again() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps);
        revit.Press<CheckPilesCommand>();

        revit.Edit(() => revit.Document.Delete(revit.Document.GetElement("A4").Id));
        Assert.Contains("Stale: the model", revit.Pane.Text());
        Assert.DoesNotContain("Pass", revit.Pane.Text());
        Choose(revit, "A4");
        revit.Idle();
        Choose(revit, "B1");
        revit.Idle();

        revit.Pane.Click("Check again");
        revit.Idle();

        Assert.Equal((9, false), (revit.Results.Rows.Count, revit.Results.IsStale));
    });

    [Fact]
    public void The_pane_shows_the_model_in_front_and_nothing_once_it_closes() => Revit.Run(revit =>
    {
        revit.Open(TwoCaps);
        revit.Press<CheckPilesCommand>();
        Choose(revit, "A1");

        revit.Shell.Activate(new ModelBuilder(revit.Shell.Application).Document);
        revit.Idle();
        Assert.Equal((0, 0), (revit.Results.Rows.Count, revit.Shell.Active.Shown.Count));

        revit.Shell.Activate(revit.Document);
        Assert.Equal((10, false), (revit.Results.Rows.Count, revit.Results.IsStale));

        revit.Shell.Call(() => revit.Shell.Application.Close(revit.Document));
        Assert.Empty(revit.Results.Rows);
    });

    [Fact]
    public void Ten_thousand_rows_make_only_a_screenful_of_controls() => Revit.Run(revit =>
    {
        revit.Results.Show(new(TwoCaps, new() { Piles = [.. Enumerable.Range(0, 10_000).Select(index => new PileResult { Id = $"{index}", Name = $"P{index}" })] }));
        var list = revit.Pane.Find<ListBox>().First();

        list.ScrollIntoView(list.Items[9_999]);

        Assert.Contains("P9999", revit.Pane.Text());
        Assert.InRange(list.Find<ListBoxItem>().Count(), 5, 80);
        revit.Pane.Box("Filter").Type("p123");
        Assert.Equal(11, list.Items.Count);
    });

    [Fact]
    public void Cancel_in_the_progress_window_stops_the_work() => Revit.Run(revit =>
    {
        var dispatcher = System.Windows.Threading.Dispatcher.CurrentDispatcher;
        var shown = "";

        Assert.ThrowsAny<OperationCanceledException>(() => new Desktop(revit.Shell.MainWindow).Run(Phrase.Verbatim("Working"), (progress, cancellation) =>
        {
            progress.Report(0.4);
            while (!cancellation.WaitHandle.WaitOne(50))
            {
                dispatcher.Invoke(PressCancel, System.Windows.Threading.DispatcherPriority.ApplicationIdle, CancellationToken.None);
            }

            return 0;
        }));

        Assert.Contains("40 %", shown);

        void PressCancel()
        {
            if (PresentationSource.CurrentSources.OfType<PresentationSource>().Where(source => source.CheckAccess())
                .Select(source => source.RootVisual).OfType<Dialog>().FirstOrDefault() is { IsLoaded: true } window)
            {
                shown = window.Text();
                window.Click("Cancel");
            }
        }
    });

    private static void Choose(Revit revit, string name)
    {
        var list = revit.Pane.Find<ListBox>().First();
        list.SetCurrentValue(ListBox.SelectedItemProperty, list.Items.OfType<ResultRow>().Single(row => row.Element.Name == name));
        Screens.Settle();
    }
}
