using CommunityToolkit.Mvvm.ComponentModel;

namespace PileBIM.RevitAddin.ViewModels;

public sealed record CheckRow(Badge Badge, Phrase Rule, string Ratio, Phrase Message, Phrase? Source);

public sealed record StepRow(Phrase Title, string Formula, string Values, string Result, Phrase? Source);

public sealed record SectionRow(Phrase Title, IReadOnlyList<StepRow> Steps);

/// <summary>One element's checks, advice, working and plots.</summary>
public sealed partial class ElementDetail : ObservableObject
{
    internal ElementDetail(ResultRow row, Results results, bool stale, Action<Exception> report)
    {
        Row = row;
        var element = row.Element;
        var cap = (element as PileResult)?.Cap;

        // A cap answers for its piles, so what fails among them is listed with it.
        var piles = new HashSet<string>(results.Piles.Where(pile => pile.Cap == element.Id).Select(pile => pile.Id));
        Checks =
        [
            .. results.Checks
                .Where(check => check.Element == element.Id || (check.Verdict >= Verdict.Warning && piles.Contains(check.Element)))
                .GroupBy(check => (check.Rule, Own: check.Element == element.Id))
                .SelectMany(group => group.Key.Own ? group : group.Take(1))
                .Select(check => new CheckRow(Badge.Of(check.Verdict, stale), Display.Label(check.Rule), Display.Ratio(check.Ratio), check.Message, check.Source)),
        ];
        Advice = [.. results.Advice.Where(advice => advice.Element == element.Id || advice.Element == cap).Select(advice => advice.Message)];
        Loaded = Task.Run(() => Load(results, element.Id, report));
    }

    public ResultRow Row { get; }

    public IReadOnlyList<CheckRow> Checks { get; }

    public IReadOnlyList<Phrase> Advice { get; }

    [ObservableProperty]
    public partial IReadOnlyList<SectionRow> Sections { get; private set; } = [];

    [ObservableProperty]
    public partial IReadOnlyList<DepthPlot> Plots { get; private set; } = [];

    /// <summary>The working of a raft takes a moment, so it arrives after the checks.</summary>
    public Task Loaded { get; }

    private static StepRow RowOf(WorkingStep step) => new(step.Title, step.Formula, string.Join(",  ", step.Values.Select(Display.Equation)), Display.Equation(step.Result), step.Source);

    private void Load(Results results, string id, Action<Exception> report)
    {
        try
        {
            var working = results.WorkingOf(id);
            Sections = [.. working.Sections.Select(section => new SectionRow(section.Title, [.. section.Steps.Select(RowOf)]))];
            Plots = working.Plots;
        }
        catch (Exception error)
        {
            report(error);
            Sections = [new(new("The working could not be shown. Please send us the log.", "計算過程を表示できませんでした。ログをお送りください。"), [])];
        }
    }
}
