using PileBIM.Calc.Model;
using PileBIM.Exchange.Text;

namespace PileBIM.Exchange.Tables;

/// <summary>Puts the rows of a load table on caps, and on piles that have none, by name or position.</summary>
internal sealed class LoadMatcher
{
    private readonly Project project;
    private readonly Table table;
    private readonly ILookup<string, Support> byName;
    private readonly OutlineIndex<Support> plan;

    public LoadMatcher(Project project, Table table)
    {
        this.project = project;
        this.table = table;
        List<Support> supports =
        [
            .. project.Caps.Select(cap => new Support(cap.Id, cap.Name, cap.Outline)),
            .. project.Piles.Where(pile => pile.Cap is null)
            .Select(pile => new Support(pile.Id, pile.Name, Outlines.Rectangle(new(pile.X, pile.Y), pile.Diameter, pile.Diameter, 0))),
        ];
        var shown = ElementNames.Of(project);
        byName = supports.SelectMany(support => new[] { support.Id, support.Name, shown.TryGetValue(support.Id, out var numbered) ? numbered : null }
            .OfType<string>().Select(Folding.Plain).Distinct()
            .Select(name => (name, support)))
            .ToLookup(entry => entry.name, entry => entry.support, StringComparer.OrdinalIgnoreCase);
        plan = new(supports, support => support.Outline);
    }

    public Project Apply()
    {
        var matches = LoadTable.Read(table).Select(row => (Row: row, Found: Match(row))).ToList();
        Report([.. matches.Where(match => match.Found.Count == 0).Select(match => match.Row)], matches.Count);
        var rowsOf = matches.SelectMany(match => match.Found).ToLookup(found => found.Id, found => found.Row);
        return project with
        {
            Caps = [.. project.Caps.Select(cap => rowsOf.Contains(cap.Id) ? Loaded(cap, rowsOf[cap.Id]) : cap)],
            Piles = [.. project.Piles.Select(pile => pile.Cap is null && rowsOf.Contains(pile.Id) ? Loaded(pile, rowsOf[pile.Id]) : pile)],
        };
    }

    private List<(string Id, LoadRow Row)> Match(LoadRow row)
    {
        // IFC ids differ by case alone, so an exact id comes before a likeness.
        var named = byName[Folding.Plain(row.Target ?? "")].ToList();
        named = named.FindAll(support => support.Id == row.Target) is { Count: > 0 } exact ? exact : named;
        if (row.Load is not { X: { } x, Y: { } y })
        {
            if (named.Count > 1)
            {
                table.Notes.Add(NoteKind.Default, row.Target, "Several caps share this name, and each was given its whole load.",
                    "同名のフーチングが複数あり、それぞれに同じ荷重を与えました。");
            }

            return named.ConvertAll(support => (support.Id, row));
        }

        var around = plan.At(new(x, y)).ToList();
        if ((around.Find(named.Contains) ?? around.FirstOrDefault()) is { } found)
        {
            if (named.Count > 0 && !named.Contains(found))
            {
                table.Notes.Add(NoteKind.Warning, row.Target, "The load has the name of one cap but stands on another. Its position was followed.",
                    "荷重の名称と位置が別のフーチングを指しています。位置に従いました。");
            }

            return [(found.Id, row)];
        }

        if (named is not [var only])
        {
            return [];
        }

        table.Notes.Add(NoteKind.Warning, only.Id, "The load's position is outside the cap that it names, so it was put at the cap's centre.",
            "荷重の位置が指定のフーチングの外にあるため、フーチングの図心に載せました。");
        return [(only.Id, row with { Load = row.Load with { X = null, Y = null } })];
    }

    private void Report(List<LoadRow> unmatched, int rowCount)
    {
        var names = Notes.Some(unmatched.Select(row => row.Target ?? FormattableString.Invariant($"row {row.Row.Number}")));
        if (unmatched.Count == rowCount)
        {
            throw new InputException($"{table.Source}: none of its loads ({names}) has the name of a cap or stands on one. "
                + $"The caps are {Notes.Some(byName.Select(group => group.First().Name ?? group.Key).Distinct().DefaultIfEmpty("none"))}. "
                + "Check the names, the coordinates and their unit.");
        }

        if (unmatched.Count > 0)
        {
            table.Notes.Add(NoteKind.Warning, null, "{0}: {1} of {2} loads, {3:0} kN in all, match no cap by name or position and were not applied: {4}.",
                "{0}: {2} 件中 {1} 件の荷重（計 {3:0} kN）は名称・位置ともフーチングに対応せず、載荷していません: {4}。",
                table.FileName, unmatched.Count, rowCount, unmatched.Sum(row => row.Load.N), names);
        }
    }

    private Cap Loaded(Cap cap, IEnumerable<LoadRow> rows)
    {
        var shortTerm = rows.Where(row => row.IsShortTerm).GroupBy(row => row.Load.Name).Select(group => LoadTable.Resultant(Parts(group))).ToList();
        var longTerm = Parts(rows.Where(row => !row.IsShortTerm));
        cap = longTerm.Count > 0 ? LoadTable.WithLongTerm(cap, longTerm) : cap;
        return shortTerm.Count > 0 ? cap with { ShortTermLoads = shortTerm } : cap;
    }

    private Pile Loaded(Pile pile, IEnumerable<LoadRow> rows)
    {
        if (rows.Any(row => row.IsShortTerm))
        {
            table.Notes.Add(NoteKind.Warning, pile.Id, "A pile without a cap takes no short-term cases, so they were not applied.",
                "フーチングのない杭には短期荷重を載荷できないため、除きました。");
        }

        return Parts(rows.Where(row => !row.IsShortTerm)) is { Count: > 0 } parts ? pile with { Load = LoadTable.Resultant(parts) } : pile;
    }

    /// <summary>Rows add up only as columns at different places in one case; anything else could as well be an alternative or a slip.</summary>
    private List<Load> Parts(IEnumerable<LoadRow> rows)
    {
        var all = rows.ToList();
        var places = new HashSet<(double?, double?)>();
        var repeated = all.Find(row =>
            (!places.Add((row.Load.X, row.Load.Y)) || row.Load.X is null || all[0].Load.X is null || row.Load.Name != all[0].Load.Name) && row != all[0]);
        return repeated is null ? all.ConvertAll(row => row.Load) : throw table.Fault(repeated.Row, LoadTable.Id,
            $"row {all[0].Row.Number} already gives this cap a {(repeated.IsShortTerm ? "load in this case" : "long-term load")}. "
            + "Give one total, or columns of one case each with its own x and y.");
    }

    private sealed record Support(string Id, string? Name, IReadOnlyList<Point2> Outline);
}
