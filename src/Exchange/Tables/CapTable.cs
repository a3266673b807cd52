using PileBIM.Calc.Model;
using PileBIM.Exchange.Text;

namespace PileBIM.Exchange.Tables;

/// <summary>A cap schedule: a row for each rectangular cap, or a row for each corner of an outline.</summary>
internal static class CapTable
{
    private static readonly Field Id = new("id", Dimension.Text,
        "cap, cap id, cap mark, cap no, cap name, cap ref, pile cap, footing, フーチング, フーチング名, フーチング符号, 基礎符号, 基礎番号, 基礎, mark, マーク, 符号, name, 名称, ref, no, 番号");

    private static readonly Field SizeX = new("sizeX", Dimension.Length, "lx, bx, x size, length x, width x, x方向幅, x幅, length, 長さ, l");
    private static readonly Field SizeY = new("sizeY", Dimension.Length, "ly, by, y size, length y, width y, y方向幅, y幅, width, 幅, b");
    private static readonly Field Thickness = new("thickness", Dimension.Length, "foundation thickness, 厚さ, 厚, 基礎の厚さ, せい, depth, height, t");
    private static readonly Field Underside = new("undersideLevel", Dimension.Length,
        "underside, soffit level, soffit, bottom level, base level, elevation at bottom, 底面レベル, 底面標高, 底面高さ, 下端レベル, 下端, 下部の高さ");
    private static readonly Field Top = new("topLevel", Dimension.Length, "top of cap, top, elevation at top, 天端レベル, 天端標高, 天端, 上部の高さ");
    private static readonly Field Contact = new("contact", Dimension.Text, "接地");
    private static readonly Field Flexible = new("flexible", Dimension.Text, "たわみ性");
    private static readonly Field Excavated = new("excavated", Dimension.Text, "basement, 掘削");
    private static readonly Field Tied = new("tied", Dimension.Text, "基礎梁");
    private static readonly Field Improved = new("improvedGround", Dimension.Text, "地盤改良");

    public static TableKind Kind { get; } = new(
        "cap",
        ["cap", "footing", "フーチング", "基礎"],
        [Id, Field.X, Field.Y, SizeX, SizeY, Field.Rotation, Thickness, Underside, Top, Contact, Flexible, Excavated, Tied, Improved, Field.Borehole,
            .. LoadTable.Forces],
        [[Id], [SizeX, Field.X], [SizeY, Field.Y]],
        "id,x,y,sizeX,sizeY,undersideLevel");

    /// <summary>The table's caps. Piles that name no cap join the one that they stand in.</summary>
    public static (IReadOnlyList<Pile> Piles, IReadOnlyList<Cap> Caps) Read(Table table, IReadOnlyList<Pile> piles)
    {
        var named = piles.ToLookup(pile => pile.Cap);
        var groups = table.Rows.GroupBy(row => table.Name(row, Id) ?? throw table.Fault(row, Id, "there is no name. Enter the cap's.")).ToList();
        var outlines = groups.ToDictionary(rows => rows.Key, rows => Outline(table, [.. rows], [.. named[rows.Key]]));
        var plan = new OutlineIndex<string>(outlines.Keys, id => outlines[id]);
        piles = [.. piles.Select(pile => pile.Cap is null ? pile with { Cap = plan.At(new(pile.X, pile.Y)).FirstOrDefault() } : pile)];
        var under = piles.ToLookup(pile => pile.Cap);
        foreach (var rows in groups.Where(rows => !under.Contains(rows.Key)))
        {
            table.Notes.Add(NoteKind.Skipped, rows.Key, "No pile names or stands in this cap of the table, so it was left out.", "このフーチングに属する杭がないため除きました。");
        }

        return (piles, [.. groups.Where(rows => under.Contains(rows.Key))
            .Select(rows => Read(table, rows.First(), rows.Key, outlines[rows.Key], under[rows.Key]))]);
    }

    private static Cap Read(Table table, SheetRow row, string id, IReadOnlyList<Point2> outline, IEnumerable<Pile> piles) => new()
    {
        Id = id,
        Outline = outline,
        UndersideLevel = table.Number(row, Underside) ?? table.Number(row, Top) - table.Number(row, Thickness) ?? MadeCaps.HeadLevel(piles),
        Thickness = table.Number(row, Thickness),
        Borehole = table.Name(row, Field.Borehole),
        Contact = table.Flag(row, Contact),
        Flexible = table.Flag(row, Flexible),
        Excavated = table.Flag(row, Excavated) ?? false,
        Tied = table.Flag(row, Tied) ?? false,
        ImprovedGround = table.Flag(row, Improved) ?? false,
        Load = LoadTable.Forces.Any(field => table.Number(row, field) is not null) ? LoadTable.ReadForces(table, row) : null,
    };

    private static IReadOnlyList<Point2> Outline(Table table, List<SheetRow> rows, List<Pile> piles)
    {
        var row = rows[0];
        Point2 Position(SheetRow of) => new(table.Required(of, Field.X), table.Required(of, Field.Y));
        if (table.Number(row, SizeX) is not { } sizeX)
        {
            return rows.Count >= 3 ? [.. rows.Select(Position).Distinct()]
                : throw table.Fault(row, SizeX, "there is no size. Give sizeX and sizeY, or a row for each corner of the cap.");
        }

        if (rows.Count > 1)
        {
            throw table.Fault(rows[1], Id, $"this cap is also on row {row.Number}. Give each cap its own name.");
        }

        var isCentred = table.Number(row, Field.X) is null && table.Number(row, Field.Y) is null && piles.Count > 0;
        if (isCentred)
        {
            table.Notes.Add(NoteKind.Default, piles[0].Cap, "The table gives no position for the cap, so it was centred on its piles.",
                "表にフーチングの位置がないため、杭群の図心に置きました。");
        }

        var centre = isCentred ? new Point2(piles.Average(pile => pile.X), piles.Average(pile => pile.Y)) : Position(row);
        return Outlines.Rectangle(centre, sizeX, table.Required(row, SizeY), table.Number(row, Field.Rotation) ?? 0);
    }
}
