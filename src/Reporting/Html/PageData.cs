using System.Globalization;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using PileBIM.Reporting.Drawing;

namespace PileBIM.Reporting.Html;

/// <summary>The JSON from which the page's script draws the plan, the schedules and the sheets.</summary>
internal sealed class PageData
{
    // A serialiser of our own, as another add-in in Revit's process may have changed JsonConvert's defaults.
    private static readonly JsonSerializer Serialiser = JsonSerializer.Create(new() { NullValueHandling = NullValueHandling.Ignore });
    private static readonly ColourScheme[] Schemes = [ColourScheme.Status, ColourScheme.Eta, ColourScheme.Drag, ColourScheme.Settlement, ColourScheme.Compaction];

    private static readonly ResultField[] Columns =
    [
        ResultFields.AxialLoad, ResultFields.Eta, ResultFields.DragLoad, ResultFields.Settlement, ResultFields.RaftShare,
        ResultFields.LateralDisplacement, ResultFields.CompactionCoverage, ResultFields.GoverningRule, ResultFields.Utilisation,
    ];

    private readonly Subject subject;
    private readonly (PlanBox Box, IReadOnlyList<Borehole> Boreholes) site;
    private readonly Paths paths;

    public PageData(Subject subject)
    {
        this.subject = subject;
        site = PlanDrafter.SiteOf(subject.Project);
        paths = new(site.Box.Centre);
    }

    public static string ToJson(object value)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        Serialiser.Serialize(writer, value);
        return writer.ToString();
    }

    /// <summary>Safe inside a script element, as it holds no angle bracket that could open a tag.</summary>
    public Markup Build()
    {
        var sheets = new SheetData(subject, paths);
        var (workings, details, workingOf) = Pack(sheets);
        return Markup.Trusted(ToJson(new
        {
            size = new[] { Paths.Millimetres(site.Box.Width), Paths.Millimetres(site.Box.Height) },
            verdicts = ColourScheme.Status.Bands.ToDictionary(band => band.Key, band => subject.Say(band.Label)),
            exampleSoil = subject.Say(Labels.ExampleSoil),
            checkHeads = new[] { Labels.Rule, Labels.Demand, Labels.Limit }.Select(subject.Say),
            columns = Columns.Select(field => subject.Say(field.Label)),
            schemes = Schemes.Select(SchemeOf),
            boreholes = subject.Project.Boreholes.Select(BoreholeOf),
            elements = subject.Elements.Select((element, index) => ElementOf(element, index, workingOf[index])),
            textsInChunk = TextStore.TextsInChunk,
            workings,
            details,

            // Not packed, since unpacking is asynchronous and a browser does not wait for that before it prints.
            keySheets = KeySheets(workingOf).Select(index => (index, Sheet: sheets.Of(index)))
                .Select(key => new { key.index, parts = key.Sheet.Working.Concat(key.Sheet.Details).Select(part => new JRaw(part)) }),
        }).Replace("<", "\\u003c"));
    }

    private (IReadOnlyList<string> Workings, IReadOnlyList<string> Details, List<int> WorkingOf) Pack(SheetData sheets)
    {
        var (workings, details, known, workingOf) = (new TextStore(), new TextStore(), new Dictionary<string, int>(), new List<int>());
        for (var first = 0; first < subject.Elements.Count; first += TextStore.TextsInChunk)
        {
            subject.Cancellation.ThrowIfCancellationRequested();
            var batch = Enumerable.Range(first, Math.Min(TextStore.TextsInChunk, subject.Elements.Count - first)).AsParallel().AsOrdered()
                .Select(sheets.Of).Select(sheet => (sheet, Hash: Subject.Sha256(string.Concat(sheet.Working))));
            foreach (var (sheet, hash) in batch)
            {
                workingOf.Add(known.TryGetValue(hash, out var number) ? number : known[hash] = workings.Add(sheet.Working));
                details.Add(sheet.Details);
            }
        }

        return (workings.Finish(), details.Finish(), workingOf);
    }

    /// <summary>The element that governs each rule. A layout rule has no working, so it counts only where it is broken.</summary>
    private IEnumerable<int> KeySheets(List<int> workingOf) => subject.Results.Checks
        .Where(check => check.Verdict > Verdict.NotChecked || check is { Verdict: Verdict.Pass, Rule: >= Rule.Compression })
        .GroupBy(check => check.Rule, (_, worstFirst) => (Index: subject.IndexOf(worstFirst.First().Element), Passes: worstFirst.First().Verdict == Verdict.Pass))
        .Where(key => key.Index is not null)
        .GroupBy(key => key.Passes ? -1 - workingOf[key.Index!.Value] : key.Index!.Value, (_, alike) => alike.First().Index!.Value)
        .Distinct();

    private object SchemeOf(ColourScheme scheme) => new
    {
        key = scheme.Field.Key,
        label = subject.Say(scheme == ColourScheme.Compaction ? Display.Label(Rule.Compaction) : scheme == ColourScheme.Eta ? Phrase.Verbatim("η") : scheme.Field.Label),
        title = subject.Say(scheme.Field.Label),
        column = Array.IndexOf(Columns, scheme == ColourScheme.Status ? ResultFields.Utilisation : scheme == ColourScheme.Compaction ? ResultFields.CompactionCoverage : scheme.Field),
        bands = scheme.Bands.Select(band => new { label = subject.Say(band.Label), colour = "#" + band.Rgb.ToString("x6", CultureInfo.InvariantCulture) }),
    };

    private object BoreholeOf(Borehole borehole) => new
    {
        name = borehole.Id,
        at = site.Boreholes.Contains(borehole) ? paths.At(new(borehole.X, borehole.Y)) : null,
        ground = borehole.GroundLevel,
        water = borehole.WaterDepth,
        layers = borehole.Layers.Select(layer => new
        {
            name = layer.Name.Length > 0 ? layer.Name : subject.Say(Labels.Of(layer.Soil)),
            soil = Display.Key(layer.Soil),
            bottom = layer.BottomDepth,
            n = layer.SptN,
        }),
        tests = borehole.Spt.Select(test => new[] { test.Depth, test.N }),
    };

    // Elements are arrays, which base.js names, as keys would be a third of a large site's data.
    private object?[] ElementOf(ElementResult element, int index, int working) =>
    [
        element.Name,
        element.Example ? 1 : 0,
        subject.BoreholeIndexOf(element),
        working,
        Schemes.Select(scheme => scheme.BandOf(element) is { } band ? scheme.Bands.TakeWhile(other => !ReferenceEquals(other, band)).Count() : -1),
        string.Join("|", Columns.Select(field => field.ValueOf(element) switch
        {
            double ratio when field == ResultFields.Utilisation => Display.Ratio(ratio),
            double value => Figures.Short(value, field.Unit),
            _ => subject.Say(Labels.Of(field, element)),
        })),
        element is CapResult cap ? CapOf(subject.Caps[index].Cap, cap) : null,
        element is PileResult pile ? PileOf(subject.Piles[index - subject.Caps.Count].Pile, pile) : null,
    ];

    private object?[] CapOf(Cap cap, CapResult result)
    {
        var box = PlanBox.Around(cap.Outline);
        return
        [
            paths.At(new(box.MinX, box.MaxY)).Concat(paths.At(new(box.MaxX, box.MinY))),
            paths.Of(cap.Outline, cap.Holes),
            result.Compaction is { } compaction ? string.Concat(compaction.Gaps.Select(gap => paths.Of(gap))) : null,
        ];
    }

    private object?[] PileOf(Pile pile, PileResult result) =>
    [
        subject.IndexOf(result.Cap),
        paths.At(new(pile.X, pile.Y)),
        Paths.Millimetres(Math.Max(pile.Diameter, pile.SectionDepth ?? 0) / 2),
        pile.Shape == PileShape.Circle ? null : paths.Of(pile.Footprint()),
        pile.Rake > 0 ? paths.At(PlanDrafter.ToeOf(pile)) : null,
        Paths.Millimetres(result.Compaction?.Radius ?? 0),
        new[] { Math.Round(pile.HeadLevel, 2), Math.Round(pile.Toe().Z, 2) },
    ];
}
