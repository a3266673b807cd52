using CommunityToolkit.Mvvm.ComponentModel;

namespace PileBIM.RevitAddin.ViewModels;

/// <summary>A verdict as a word on a colour.</summary>
public sealed record Badge(Phrase Label, int Rgb)
{
    private static readonly Dictionary<Verdict, Badge> Current = new[] { Verdict.Pass, Verdict.NotChecked, Verdict.Warning, Verdict.Fail }.ToDictionary(
        verdict => verdict, verdict => new Badge(Display.Label(verdict), ColourScheme.Status.Bands.First(band => band.Text == Display.Key(verdict)).Rgb));

    private static readonly Badge Outdated = Current[Verdict.NotChecked] with { Label = new("Stale", "要再チェック") };

    /// <summary>A stale result never shows as a pass.</summary>
    internal static Badge Of(Verdict verdict, bool stale) => stale && verdict == Verdict.Pass ? Outdated : Current[verdict];
}

/// <summary>A pile or cap in the list.</summary>
public sealed class ResultRow(ElementResult element, Badge badge)
{
    private static readonly Phrase Pile = new("Pile", "杭");
    private static readonly Phrase Cap = new("Cap", "フーチング");

    public ElementResult Element => element;

    public Badge Badge => badge;

    public Phrase Kind => element is PileResult ? Pile : Cap;

    public Phrase? Rule => element.GoverningRule is { } rule ? Display.Label(rule) : null;

    public string Utilisation => Display.Ratio(element.Utilisation);
}

/// <summary>How many elements have one verdict, and whether the list shows them.</summary>
public sealed partial class Tally(Verdict verdict, Badge badge, int count) : ObservableObject
{
    public Verdict Verdict => verdict;

    public Badge Badge => badge;

    public int Count => count;

    [ObservableProperty]
    public partial bool IsShown { get; set; } = true;
}

/// <summary>A piece of advice, an assumption or a skipped element.</summary>
/// <param name="Heading">Its kind, or the cap that it is about.</param>
/// <param name="Message">The note itself.</param>
/// <param name="Elements">Ids, to select in the model.</param>
/// <param name="Names">The first few of them, as people know them.</param>
public sealed record NoteRow(Phrase Heading, Phrase Message, IReadOnlyList<string> Elements, string Names);
