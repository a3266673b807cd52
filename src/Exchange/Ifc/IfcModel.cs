using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc;

/// <summary>Reads the piles and caps of an IFC model, of any schema, plain or zipped.</summary>
public static class IfcModel
{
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
        var file = new StepFile(source, cancellation);
        var (units, products, relations) = (new IfcUnits(file), new Products(file), new Relations(file, Products.Includes));
        var reader = new ElementReader(file, units, products, relations, settings, cancellation);
        var layout = Recogniser.Recognise(reader.Read(), settings);
        var names = Labels.Of(layout, products, relations);
        return new()
        {
            Name = Path.GetFileNameWithoutExtension(source.Name),
            Piles = [.. layout.Piles.Select(pile => names.TryGetValue(pile.Id, out var name) ? pile with { Name = name } : pile)],
            Caps = [.. layout.Caps.Select(cap => names.TryGetValue(cap.Id, out var name) ? cap with { Name = name } : cap)],
            Notes = [.. reader.NotesOn(layout), .. layout.Notes, .. Assumptions(file, units)],
        };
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
