using System.Runtime.CompilerServices;
using PileBIM.Calc.Geometry;
using PileBIM.Calc.Geometry.Recognition;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc;

/// <summary>Reads the piles and caps of an IFC model, of any schema, plain or zipped.</summary>
public static class IfcModel
{
    private const int ManyPiles = 50_000;

    private static readonly Note TakenWhole = new(NoteKind.Warning, new(
        "A cut or an opening in these piles or caps could not be read, so they are taken whole. Check their sizes, or export them as tessellations.",
        "これらの杭またはパイルキャップは切り欠きや開口を読み取れなかったため、切断前の形状を用います。寸法を確認するか、テッセレーションで書き出してください。"));

    private static readonly Note NoUnit = new(NoteKind.Default, new(
        "The model assigns no unit of length, so metres are assumed.", "モデルに長さの単位がないため、メートルとみなします。"));

    private static readonly Note MapConversion = new(NoteKind.Default, new(
        "The model has a conversion to map coordinates, which is not applied. Give boreholes, loads and the ground level in the model's own coordinates.",
        "モデルには地図座標への変換がありますが、適用していません。ボーリング、荷重、地盤高はモデル自身の座標で指定してください。"));

    /// <summary>The project has no soil and no loads, and may have no piles. Its notes say what was left out.</summary>
    /// <exception cref="InputException">The file is missing, damaged, cut short or beyond the limits.</exception>
    public static Project Read(string path, RecognitionSettings settings, CancellationToken cancellation = default)
    {
        using var source = StepSource.Open(path);
        return Read(source, settings, cancellation);
    }

    internal static Project Read(StepSource source, RecognitionSettings settings, CancellationToken cancellation = default)
    {
        var (found, notes, uncut) = Find(source, settings, cancellation);
        ReleaseLastStage(found);
        var layout = found.Build();
        List<string> whole = [.. layout.HostIds.Where(item => item.Value.Any(uncut.Contains)).Select(item => item.Key)];
        return new()
        {
            Name = Path.GetFileNameWithoutExtension(source.Name),
            Piles = layout.Piles,
            Caps = layout.Caps,
            Notes = [.. notes, .. whole.Count > 0 ? [TakenWhole with { Elements = whole }] : Array.Empty<Note>(), .. layout.Notes],
        };
    }

    // The meshes, and then the file's index, are done with. Left to itself, the runtime would build the next stage beside them.
    private static void ReleaseLastStage(LayoutBuilder found)
    {
        if (found.PileCount > ManyPiles)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (LayoutBuilder Found, List<Note> Notes, HashSet<string> Uncut) Find(StepSource source, RecognitionSettings settings, CancellationToken cancellation)
    {
        var file = new StepFile(source, cancellation);
        var (units, products, relations) = (new IfcUnits(file), new Products(file), new Relations(file, Products.Includes));
        var reader = new ElementReader(file, units, products, relations, settings, cancellation);
        var found = Recogniser.Find(reader.Read(), settings);
        ReleaseLastStage(found);
        Labels.Improve(found.Sources, products, relations);
        return (found, [.. reader.Notes(), .. Assumptions(file, units)], reader.Uncut);
    }

    private static IEnumerable<Note> Assumptions(StepFile file, IfcUnits units)
    {
        if (units.Metres is null)
        {
            yield return NoUnit;
        }

        if (file.All(type => type.StartsWith("IFCMAPCONVERSION", StringComparison.Ordinal)).Any())
        {
            yield return MapConversion;
        }

        if (file.InferredEncoding is { } encoding)
        {
            yield return new(NoteKind.Warning, new(
                "Names in the model are in a code page that it does not state, and were read as {0}. If they look wrong, save the file as UTF-8: piles may be known by their names.",
                "モデル内の名前は文字コードが明示されていないため、{0} として読み込みました。文字化けしている場合は UTF-8 で保存し直してください。杭の判定に名前を使うことがあります。",
                encoding));
        }
    }
}
