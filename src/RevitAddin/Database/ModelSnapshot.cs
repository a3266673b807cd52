using PileBIM.Calc;
using PileBIM.Calc.Geometry;

namespace PileBIM.RevitAddin.Database;

/// <summary>What was read from a model at one moment. Nothing here touches Revit, so any thread may use it.</summary>
public sealed class ModelSnapshot
{
    private readonly IReadOnlyList<Note> notes;
    private readonly IReadOnlyList<InputRole> unmatchedRoles;
    private readonly Lazy<RecognisedLayout> layout;

    internal ModelSnapshot(StoredSite site, List<ReadElement> elements, IReadOnlyList<Note> notes, IReadOnlyList<InputRole> unmatchedRoles, int revision)
    {
        Site = site;
        Elements = elements.ToDictionary(element => element.Host.Id);
        Revision = revision;
        this.notes = notes;
        this.unmatchedRoles = unmatchedRoles;
        layout = new(() => Recogniser.Recognise(elements.Select(element => element.Host), site.Site.Settings.Recognition));
    }

    public StoredSite Site { get; }

    /// <summary>The piles and caps as geometry alone gives them, also where a parameter or the soil cannot be used.</summary>
    public RecognisedLayout Layout => layout.Value;

    internal IReadOnlyDictionary<string, ReadElement> Elements { get; }

    internal int Revision { get; }

    /// <summary>A cap, or a pile that has none, carries load. One element can hold several.</summary>
    internal ILookup<string, string> CarriersByHost => field ??= Layout.Caps.Select(cap => cap.Id).Concat(Layout.Piles.Where(pile => pile.Cap is null).Select(pile => pile.Id))
        .SelectMany(id => HostsOf(id).Select(host => (Host: host.Host.Id, Id: id))).ToLookup(pair => pair.Host, pair => pair.Id);

    /// <summary>The layout with its loads, soil and settings.</summary>
    /// <exception cref="InputException">There are no piles, or a parameter cannot be used.</exception>
    public Project ToProject()
    {
        var allNotes = notes.Concat(Layout.Notes.Select(WithElementIds)).ToList();
        if (Layout.Piles.Count == 0)
        {
            throw new InputException([
                new(null, "piles", new(
                    "No piles were found. Model them as Structural Foundations or Structural Columns, "
                    + "or add a word of their family's name to the pile words in Soil & Settings.",
                    "杭が見つかりません。構造基礎または構造柱としてモデル化するか、「地盤と設定」の杭の語にファミリ名の一部を追加してください。")),
                .. allNotes.Where(note => note.Kind == NoteKind.Skipped).Select(note => new InputProblem(null, "piles", note.Message)),
            ]);
        }

        var mapper = new InputMapper(this);
        var project = Site.Site with { Piles = [.. Layout.Piles.Select(mapper.Apply)], Caps = [.. Layout.Caps.Select(mapper.Apply)] };
        List<InputProblem> problems = [.. unmatchedRoles.Select(Unmatched), .. mapper.Problems.Distinct()];
        return problems.Count > 0 ? throw new InputException(problems) : project with { Notes = [.. project.Notes, .. allNotes, .. mapper.Notes.ToNotes()] };
    }

    /// <exception cref="InputException">The model, its soil or its settings cannot be used.</exception>
    public ModelCheck Analyse(AnalysisOptions? options = null, CancellationToken cancellation = default)
    {
        var project = ToProject();
        return new(this, project, Analysis.Run(project, options, cancellation));
    }

    /// <summary>The elements that a pile or cap was made from; for any other id, the element that has it, if there is one.</summary>
    internal IEnumerable<ReadElement> HostsOf(string id) =>
        (Layout.HostIds.TryGetValue(id, out var hosts) ? hosts : [id]).Distinct().Where(Elements.ContainsKey).Select(host => Elements[host]);

    private InputProblem Unmatched(InputRole role) => new(null, Display.Key(role), new(
        "No pile or cap has the parameter \"{0}\" that is chosen for {1}. Choose another in Soil & Settings.",
        "{1} に指定されたパラメータ「{0}」を持つ杭・フーチングがありません。「地盤と設定」で選び直してください。", Site.Parameters[role], Display.Key(role)));

    private Note WithElementIds(Note note) => note.Kind == NoteKind.Skipped && note.Elements.Any(Elements.ContainsKey)
        ? note with { Message = NoteList.WithIds(note.Message, note.Elements.Where(Elements.ContainsKey).Select(id => Elements[id].Label)) }
        : note;
}
