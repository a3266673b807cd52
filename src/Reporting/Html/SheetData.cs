using PileBIM.Calc.Model;

namespace PileBIM.Reporting.Html;

/// <summary>What a sheet shows, as JSON parts: the working, which identical elements share, and the details that are an element's own.</summary>
internal sealed class SheetData(Subject subject, Paths paths)
{
    private readonly ILookup<string, Check> checks = subject.Results.Checks.ToLookup(check => check.Element);
    private readonly ILookup<string, Advice> advice = subject.Results.Advice.ToLookup(each => each.Element);

    private readonly ILookup<string, Note> notes = subject.Results.Notes.Concat(subject.Results.Assumptions)
        .SelectMany(note => note.Elements.Select(id => (id, note))).ToLookup(each => each.id, each => each.note);

    public (string[] Working, string[] Details) Of(int index)
    {
        var element = subject.Elements[index];
        var working = subject.Results.WorkingOf(element.Id);
        var isCap = index < subject.Caps.Count;
        var borehole = subject.BoreholeIndexOf(element);
        var ground = borehole is { } known ? subject.Project.Boreholes[known].GroundLevel : null;
        IEnumerable<object> shared =
        [
            new { kind = "subject", borehole, pile = isCap ? null : PileOf(subject.Piles[index - subject.Caps.Count], ground ?? 0) },
            .. working.Sections.Select(section => new { kind = "section", title = subject.Say(section.Title), steps = section.Steps.Select(StepOf) }),
            .. working.Plots.Select(PlotOf),
        ];
        IEnumerable<object> own =
        [
            new { kind = "place", square = paths.Of(working.Square), facts = FactsOf(index).Where(fact => fact.Value is { Length: > 0 }).Select(fact => new[] { subject.Say(fact.Label), fact.Value }) },
            .. advice[subject.FoundationOf(element.Id)].Select(each => new { kind = "advice", text = subject.Say(each.Message) }),
            .. notes[element.Id].Concat(isCap ? [] : notes[subject.FoundationOf(element.Id)]).Distinct()
                .Select(note => new { kind = "note", label = subject.Say(Labels.Of(note.Kind)), text = subject.Say(note.Message) }),
            .. checks[element.Id].OrderBy(check => check.Rule).Select(CheckOf),
        ];
        return ([.. shared.Select(PageData.ToJson)], [.. own.Select(PageData.ToJson)]);
    }

    private static object PileOf((Pile Pile, PileResult Result) each, double ground) => new
    {
        width = Math.Round(each.Pile.Diameter, 3),
        neutralDepth = each.Result.Downdrag is { DesignDragLoad: > 0 } drag ? Math.Round(drag.NeutralDepth, 2) : default(double?),
        compacted = each.Result.Compaction is { } zone ? CompactedDepths(zone.Profile, ground) : null,
    };

    /// <summary>The top and the bottom of each stretch of improved ground, in turn.</summary>
    private static IEnumerable<double> CompactedDepths(IReadOnlyList<ZonePoint> profile, double ground) =>
        Enumerable.Range(0, profile.Count)
            .Where(i => profile[i].Improved && (i == 0 || i == profile.Count - 1 || !profile[i - 1].Improved || !profile[i + 1].Improved))
            .Select(i => Math.Round(ground - profile[i].Level, 2));

    private object StepOf(WorkingStep step) => new object[] { subject.Say(step.Title), step.Formula, step.Values.Select(Display.Equation), Display.Equation(step.Result), subject.Say(step.Source) };

    private object PlotOf(DepthPlot plot) => new
    {
        kind = "plot",
        of = Display.Key(plot.Kind),
        title = subject.Say(Labels.WithUnit(plot.Title, plot.Unit)),
        series = plot.Series.Where(series => series.Points.Count > 0).Select(series => new { label = subject.Say(series.Label), points = Paths.Curve(series.Points, plot.Unit) }),
    };

    private object CheckOf(Check check) => new
    {
        kind = "check",
        rule = subject.Say(Display.Label(check.Rule)),
        text = subject.Say(check.Message),
        source = subject.Say(check.Source),
        figures = new[] { Figures.Short(check.Demand, check.Unit), Figures.Short(check.Limit, check.Unit), Display.Ratio(check.Ratio) },
        verdict = Display.Key(check.Verdict),
    };

    private IEnumerable<(Phrase Label, string? Value)> FactsOf(int index)
    {
        var element = subject.Elements[index];
        yield return (new("Id", "ID"), element.Id == element.Name ? null : element.Id);
        yield return (Labels.Borehole, element.Borehole);
        if (index < subject.Caps.Count)
        {
            var cap = subject.Caps[index].Cap;
            yield return (Labels.UndersideLevel, Figures.Full(cap.UndersideLevel, Unit.Length));
            yield return (new("Thickness", "厚さ"), Figures.Full(cap.Thickness, Unit.Length));
            yield break;
        }

        var pile = subject.Piles[index - subject.Caps.Count].Pile;
        yield return (Phrase.Verbatim("X, Y"), subject.Say("{0:0.000}, {1:0.000} m", "{0:0.000}, {1:0.000} m", pile.X, pile.Y));
        yield return (Labels.Shape, subject.Say(Labels.Of(pile.Shape)));
        yield return (new("Section depth", "断面のせい"), Figures.Full(pile.SectionDepth, Unit.Length));
        yield return (new("Wall", "肉厚"), Figures.Full(pile.WallThickness, Unit.Movement));
        yield return (new("Installation", "工法"), subject.Say(Labels.Of(pile.Installation ?? subject.Project.Settings.DefaultInstallation)));
    }
}
