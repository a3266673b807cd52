using NetTopologySuite.Geometries;
using PileBIM.Exchange.Hosts;

namespace PileBIM.RevitAddin.ViewModels;

/// <summary>A line of the list of loads.</summary>
public sealed record LoadRow(string Name, Phrase Load, bool IsImported);

/// <summary>Turns a project's loads into what a model's parameters can hold: one long-term and one short-term resultant for each cap.</summary>
internal static class CapLoads
{
    public static Project Unloaded(Project layout) => new()
    {
        Piles = [.. layout.Piles.Select(pile => pile with { Load = null })],
        Caps = [.. layout.Caps.Select(cap => cap with { Load = null, ShortTermLoads = [], Columns = [] })],
    };

    public static IEnumerable<ImportedLoad> Of(Project loaded, string? shortTermCase) => loaded.Caps
        .Select(cap => new ImportedLoad(cap.Id, At(cap.Load, Centroid(cap)), At(cap.ShortTermLoads.FirstOrDefault(load => load.Name == shortTermCase), Centroid(cap))))
        .Concat(loaded.Piles.Select(pile => new ImportedLoad(pile.Id, At(pile.Load, new(pile.X, pile.Y)), null)))
        .Where(load => (load.LongTerm ?? load.ShortTerm) is not null);

    public static IReadOnlyList<LoadRow> Rows(Project layout, IReadOnlyDictionary<string, ImportedLoad> imported, DisplayUnits units)
    {
        return
        [
            .. layout.Caps.Select(cap => Row(cap.Id, cap.Name, cap.Load ?? OfColumns(cap), cap.ShortTermLoads is [var first, ..] ? first : null)),
            .. layout.Piles.Where(pile => pile.Cap is null).Select(pile => Row(pile.Id, pile.Name, pile.Load, null)),
        ];

        static Load? OfColumns(Cap cap) => cap.Columns.Count > 0 ? new() { N = cap.Columns.Sum(column => column.N) } : null;

        LoadRow Row(string id, string? name, Load? longTerm, Load? shortTerm)
        {
            var isImported = imported.TryGetValue(id, out var fresh);
            var usual = (fresh?.LongTerm ?? longTerm) is { } load ? Phrase.Verbatim(Describe(load)) : new("no load, so the default applies", "荷重なし（既定値を使用）");
            return new(name ?? id, (fresh?.ShortTerm ?? shortTerm) is { } brief ? new("{0}\nshort-term: {1}", "{0}\n短期: {1}", usual, Describe(brief)) : usual, isImported);
        }

        string Describe(Load load)
        {
            (string Name, double Value, Unit Unit)[] parts =
                [("N", load.N, Unit.Force), ("Mx", load.Mx, Unit.Moment), ("My", load.My, Unit.Moment), ("Hx", load.Hx, Unit.Force), ("Hy", load.Hy, Unit.Force)];
            return string.Join(",  ", parts.Where(part => part.Name == "N" || Math.Abs(part.Value) > 1e-3)
                .Select(part => $"{part.Name} {units.WithSymbol(part.Value, part.Unit)}"));
        }
    }

    // Moments are right-handed, so a downward load east of the centre turns about +y, and one north of it about -x.
    private static Load? At(Load? load, Point2 centre) => load is null ? null : load with
    {
        Mx = load.Mx - (load.N * (load.Y - centre.Y ?? 0)),
        My = load.My + (load.N * (load.X - centre.X ?? 0)),
        X = null,
        Y = null,
    };

    private static Point2 Centroid(Cap cap)
    {
        var centroid = new Polygon(Ring(cap.Outline), [.. cap.Holes.Select(Ring)]).Centroid;
        return new(centroid.X, centroid.Y);

        static LinearRing Ring(IReadOnlyList<Point2> corners) => new([.. corners.Append(corners[0]).Select(corner => new Coordinate(corner.X, corner.Y))]);
    }
}
