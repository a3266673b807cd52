using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using PileBIM.Exchange;
using PileBIM.Exchange.Hosts;

namespace PileBIM.RevitAddin.ViewModels;

public sealed partial class SiteEditorViewModel
{
    private static readonly (Phrase Label, string[] Units)[] UnitSets =
    [
        (Phrase.Verbatim("m, kN, kPa"), ["m", "kN"]),
        (Phrase.Verbatim("mm, kN, kPa"), ["mm", "kN", "kNm", "kPa", "kN/m3"]),
        (Phrase.Verbatim("ft, kip, ksf, pcf"), ["ft", "kip", "kipft", "ksf", "pcf"]),
    ];

    private readonly Dictionary<string, ImportedLoad> importedLoads = [];

    /// <summary>To write to the caps' parameters when the site is saved.</summary>
    public IReadOnlyCollection<ImportedLoad> ImportedLoads => importedLoads.Values;

    [ObservableProperty]
    public partial IReadOnlyList<LoadRow> LoadRows { get; private set; } = [];

    [RelayCommand]
    private void ImportSoil() => Attempt(() =>
    {
        if (dialogs.PickFile(new("Import boreholes", "ボーリングの読み込み"), ["ags", "xml", "csv", "tsv", "txt", "xlsx", "json"]) is not { } path)
        {
            return;
        }

        var soil = ReadTable(options => SoilFile.Read(path, options));
        var wanted = DeepEnough(soil.Boreholes);
        var settingsToo = soil.Project is not null && Ask(
            new("This is a PileBIM project. What should be taken from it?", "PileBIM のプロジェクトです。何を読み込みますか?"),
            new Phrase("Its boreholes", "ボーリングのみ"),
            new Phrase("Its boreholes, settings and area loads", "ボーリング・設定・分布荷重")) == 1;
        if (settingsToo)
        {
            TakeSettings(soil.Project!);
        }

        AddImported(soil, wanted);
    });

    [RelayCommand]
    private void PasteLayers() => Attempt(() =>
    {
        if (Selected is not { } borehole)
        {
            return;
        }

        var text = dialogs.ClipboardText();
        var layers = SoilFile.ParseLayers(text);

        // Bare numbers could be in the project's units as well as in metres.
        if (context.Units.Of(Unit.Length).Symbol != "m" && !layers.Select(Sizes).SequenceEqual(SoilFile.ParseLayers(text, new() { Units = UnitSets[2].Units }).Select(Sizes)))
        {
            layers = SoilFile.ParseLayers(text, AskUnits());
        }

        if (borehole.Layers.Count == 0 || Confirm(
            new("Replace the {0} layers of {1} with the {2} copied?", "{1} の {0} 層を、コピーした {2} 層で置き換えますか?", borehole.Layers.Count, borehole.Id.Text, layers.Count),
            new("Replace them", "置き換える")))
        {
            borehole.SetLayers([.. layers.Select(BoreholeEditor.Weighed)]);
        }

        static object Sizes(Layer layer) =>
            (layer.BottomDepth, layer.UnitWeight, layer.Cohesion, layer.Modulus, layer.ConstrainedModulus, layer.PreconsolidationMargin, layer.ShaftFriction, layer.ToeResistance);
    });

    [RelayCommand]
    private void ImportLoads() => Attempt(() =>
    {
        if (dialogs.PickFile(new("Import loads", "荷重の読み込み"), ["csv", "tsv", "txt", "xlsx"]) is not { } path)
        {
            return;
        }

        var loaded = ReadTable(options => LoadFile.Apply(CapLoads.Unloaded(context.Layout), path, options));
        var cases = loaded.Caps.SelectMany(cap => cap.ShortTermLoads).Select(load => load.Name).Distinct().ToList();
        var shortTerm = cases.Count < 2 ? cases.FirstOrDefault() : cases[Ask(
            new("A cap's parameters hold one short-term case. Which one?", "フーチングのパラメータに保持できる短期荷重は 1 ケースです。どれを使いますか?"),
            [.. cases.Select(name => name is null ? new Phrase("The one without a name", "名称なし") : Phrase.Verbatim(name))])];
        var loads = CapLoads.Of(loaded, shortTerm).ToList();
        foreach (var load in loads)
        {
            var earlier = importedLoads.TryGetValue(load.Id, out var found) ? found : null;
            importedLoads[load.Id] = new(load.Id, load.LongTerm ?? earlier?.LongTerm, load.ShortTerm ?? earlier?.ShortTerm);
        }

        ListLoads();
        Edited();
        Phrase[] merged = loaded.Caps.Any(cap => cap.Columns.Count > 0)
            ? [new("Several columns on one cap were added up to one load and its moments. A flexible raft spreads that evenly.",
                "同じフーチング上の複数の柱は、合力とモーメントにまとめました。たわみ性のラフトでは等分布として扱われます。")]
            : [];
        dialogs.Show(new(new("{0} of {1} caps have new loads", "{1} 基中 {0} 基の荷重を読み込みました", loads.Count, LoadRows.Count),
            new("They are written to the model when you save.", "保存時にモデルへ書き込みます。"))
        {
            Details = [.. loaded.Notes.Select(note => note.Message), .. merged],
        });
    });

    private void ListLoads() => LoadRows = CapLoads.Rows(context.Layout, importedLoads, context.Units);

    private void TakeSettings(Project project)
    {
        settings.Replace(project.Settings);
        ShowLimits(project.Settings.Limits);
        AreaLoads.Clear();
        project.AreaLoads.ToList().ForEach(AreaLoads.Add);
    }

    /// <summary>A site investigation lists every trial pit, and the nearest hole is the one that a pile uses.</summary>
    private IReadOnlyList<Borehole> DeepEnough(IReadOnlyList<Borehole> boreholes)
    {
        var shortest = context.Layout.Piles.Min(pile => (double?)pile.Length) ?? 0;
        var deep = boreholes.Where(borehole => borehole.Layers.Any(layer => layer.BottomDepth >= shortest)).ToList();
        return deep.Count > 0 && deep.Count < boreholes.Count && Ask(
            new("{0} of the {1} holes are shallower than any pile is long", "{1} 孔のうち {0} 孔は、どの杭よりも浅いボーリングです", boreholes.Count - deep.Count, boreholes.Count),
            new Phrase("Import only the {0} deep enough", "十分に深い {0} 孔のみ読み込む", deep.Count),
            new Phrase("Import them all", "すべて読み込む")) == 0 ? deep : boreholes;
    }

    private void AddImported(SoilData soil, IReadOnlyList<Borehole> wanted)
    {
        // Left in, an example would still serve the piles nearest to it.
        var examples = Boreholes.Where(borehole => borehole.Form.Value.Example).ToList();
        examples.ForEach(example => Boreholes.Remove(example));
        var middle = ExampleSite.Blank("", context.Layout.Piles);
        var added = wanted.Select(borehole => (borehole.Id, Editor: Add(soil.Unplaced.Contains(borehole.Id) ? borehole with { X = middle.X, Y = middle.Y } : borehole)))
            .ToLookup(entry => entry.Id, entry => entry.Editor);
        var told = soil.Notes.Where(note => note.Elements.Count == 0 || note.Elements.Any(added.Contains) || note.Kind == NoteKind.Skipped).ToList();
        notes.Add(
            told.Select(note => note with { Elements = note.Elements.Any(added.Contains) ? [.. note.Elements.Where(added.Contains)] : [.. added.Select(same => same.Key)] }), added);
        Selected = added.First().First();
        Edited();

        var unplaced = string.Join(", ", soil.Unplaced.Where(added.Contains));
        Phrase?[] remarks =
        [
            examples.Count > 0 ? new("The example profile was removed.", "例題の地盤は削除しました。") : null,
            unplaced.Length > 0 ? new("No position is given for {0}, so the middle of the piles was taken.", "{0} は位置が不明のため、杭の中央に置きました。", unplaced) : null,
            .. told.Select(note => note.Elements.Count == 0 ? note.Message : new("{0}: {1}", "{0}: {1}", string.Join(", ", note.Elements), note.Message)),
        ];
        dialogs.Show(new(
            new("Boreholes imported: {0}", "{0} 孔を読み込みました", wanted.Count),
            new("Check their positions and ground levels against the piles in the drawing.", "図で、位置と孔口レベルが杭と合っているか確認してください。"))
        {
            Details = [.. remarks.OfType<Phrase>()],
        });
    }

    /// <summary>Asks for the units where the table leaves them open.</summary>
    private T ReadTable<T>(Func<TableOptions?, T> read)
    {
        try
        {
            return read(null);
        }
        catch (InputException error) when (error.Problems is [{ Field: TableOptions.UnitsField }])
        {
            return read(AskUnits());
        }
    }

    private TableOptions AskUnits() => new()
    {
        Units = UnitSets[Ask(new("Which units are meant where the table states none?", "単位の記載がない列の単位はどれですか?"), [.. UnitSets.Select(set => set.Label)])].Units,
    };

    /// <exception cref="OperationCanceledException">The user closed the question.</exception>
    private int Ask(Phrase question, params Phrase[] labels)
    {
        var answers = Array.ConvertAll(labels, label => new Answer(label));
        return Array.IndexOf(answers, dialogs.Show(new(question) { Answers = answers }) ?? throw new OperationCanceledException());
    }

    /// <summary>Each import reads and asks before it changes anything, so one that fails or is cancelled leaves the editor as it was.</summary>
    private void Attempt(Action import)
    {
        try
        {
            import();
        }
        catch (InputException error)
        {
            dialogs.Show(Message.Of(new("Nothing was imported", "読み込めませんでした"), error));
        }
        catch (OperationCanceledException)
        {
            // The user knows.
        }
    }
}
