using PileBIM.Calc.Model;
using PileBIM.Exchange.Text;

namespace PileBIM.Exchange.Tables;

/// <summary>One row of a load table.</summary>
/// <param name="Row">For messages.</param>
/// <param name="Target">The name of the cap, pile or column.</param>
/// <param name="Load">Its name is the load case's.</param>
/// <param name="IsShortTerm">A wind or earthquake case.</param>
internal sealed record LoadRow(SheetRow Row, string? Target, Load Load, bool IsShortTerm);

/// <summary>Loads by cap or by position, in one or several cases.</summary>
internal static class LoadTable
{
    private static readonly Field N = new("n", Dimension.Force,
        "load, vertical load, axial load, axial force, column load, long-term load, service load, sls load, axial, vertical, p, fz, rz, v, nl, 長期軸力, 軸力, "
        + "長期荷重, 鉛直荷重, 鉛直力, 荷重, reaction, 反力");

    private static readonly Field Dead = new("dead", Dimension.Force, "dead load, permanent load, permanent, dl, gk, 固定荷重");
    private static readonly Field Live = new("live", Dimension.Force, "live load, imposed load, variable load, imposed, variable, ll, qk, 積載荷重");
    private static readonly Field Mx = new("mx", Dimension.Moment, "moment x, mxx, モーメントx, 曲げモーメントx, x軸回りモーメント");
    private static readonly Field My = new("my", Dimension.Moment, "moment y, myy, モーメントy, 曲げモーメントy, y軸回りモーメント");
    private static readonly Field Hx = new("hx", Dimension.Force, "fx, vx, qx, shear x, horizontal x, 水平力x, x方向水平力, せん断力x");
    private static readonly Field Hy = new("hy", Dimension.Force, "fy, vy, qy, shear y, horizontal y, 水平力y, y方向水平力, せん断力y");
    private static readonly Field Case = new("case", Dimension.Text, "load case, combination, load combination, combo, lc, 荷重ケース, ケース, 組合せ");
    private static readonly Field Term = new("term", Dimension.Text, "duration, 荷重種別, 長短期, 種別");

    public static Field Id { get; } = new("id", Dimension.Text,
        "cap, cap id, cap mark, cap no, cap name, pile cap, footing, フーチング, フーチング名, フーチング符号, 基礎符号, 基礎番号, 基礎, mark, マーク, 符号, name, 名称, pile, pile no, 杭番号, "
        + "column, 柱, 柱符号, support, node, joint, 節点, ref, no, 番号");

    public static Field[] Forces { get; } = [N, Mx, My, Hx, Hy];

    public static TableKind Kind { get; } = new(
        "load", ["load", "reaction", "荷重", "軸力"], [Id, Field.X, Field.Y, .. Forces, Dead, Live, Case, Term], [[N, Dead], [Id, Field.X], [Id, Field.Y]], "id,x,y,n");

    public static IReadOnlyList<LoadRow> Read(Table table)
    {
        var unfactored = Unfactored(table);
        var isOneCase = unfactored.Select(row => table.Text(row, Case)).Distinct().Count() == 1;
        var rows = unfactored.Select(row =>
        {
            var name = table.Text(row, Case);
            var isPlaced = table.Number(row, Field.X) is not null || table.Number(row, Field.Y) is not null;
            var load = ReadForces(table, row) with
            {
                Name = name ?? table.Text(row, Term),
                X = isPlaced ? table.Required(row, Field.X) : null,
                Y = isPlaced ? table.Required(row, Field.Y) : null,
            };
            return new LoadRow(row, table.Text(row, Id), load,
                table.Choice(row, Term, LoadCases.Terms)
                ?? (name is not null && (LoadCases.IsShortTerm(name) ?? UnknownTerm(table, row, name, isOneCase))));
        }).ToList();
        if (rows.Where(row => !row.IsShortTerm).ToList() is { Count: > 0 } longTerm && longTerm.All(row => row.Load.N < 0))
        {
            table.Notes.Add(NoteKind.Warning, null, "{0}: every long-term load is negative, which is uplift here. If they act downward, change their sign.",
                "{0}: 長期荷重がすべて負（引抜き）です。下向きの荷重であれば符号を反転してください。", table.FileName);
        }

        NoteParts(table, rows);
        return rows;
    }

    public static Load ReadForces(Table table, SheetRow row) => new()
    {
        N = table.Has(Dead) && !table.Has(N) ? DeadAndLive(table, row) : table.Required(row, N),
        Mx = table.Number(row, Mx) ?? 0,
        My = table.Number(row, My) ?? 0,
        Hx = table.Number(row, Hx) ?? 0,
        Hy = table.Number(row, Hy) ?? 0,
    };

    /// <summary>Several loads, which must all have positions, also become the cap's columns.</summary>
    public static Cap WithLongTerm(Cap cap, IReadOnlyList<Load> loads) => cap with
    {
        Load = Resultant(loads),
        Columns = loads.Count == 1 ? [] : [.. loads.Select(load => new ColumnLoad { X = load.X!.Value, Y = load.Y!.Value, N = load.N })],
    };

    public static Load Resultant(IReadOnlyList<Load> loads)
    {
        if (loads.Count == 1)
        {
            return loads[0];
        }

        // Weighting by size gives the line of action where all push one way, and stays finite where they cancel.
        var size = loads.Sum(load => Math.Abs(load.N));
        double Centre(Func<Load, double> position) => size > 0 ? loads.Sum(load => Math.Abs(load.N) / size * position(load)) : loads.Average(position);
        var (x, y) = (Centre(load => load.X!.Value), Centre(load => load.Y!.Value));
        return new Load
        {
            Name = loads[0].Name,
            N = loads.Sum(load => load.N),
            Mx = Math.Round(loads.Sum(load => load.Mx - (load.N * (load.Y!.Value - y))), 3),
            My = Math.Round(loads.Sum(load => load.My + (load.N * (load.X!.Value - x))), 3),
            Hx = loads.Sum(load => load.Hx),
            Hy = loads.Sum(load => load.Hy),
            X = x,
            Y = y,
        };
    }

    // Analysis programs export each load by itself as readily as their combinations.
    private static void NoteParts(Table table, List<LoadRow> rows)
    {
        var longTerm = rows.Where(row => !row.IsShortTerm).ToLookup(row => row.Target, row => row.Load.N);
        bool IsPart(IGrouping<string?, LoadRow> each) => each.First().IsShortTerm
            ? each.Select(row => row.Target).Distinct().Sum(target => longTerm[target].Sum()) is > 0 and var resting && each.Sum(row => row.Load.N) < resting / 2
            : LoadCases.IsDeadAlone(each.Key ?? "");
        if (rows.GroupBy(row => row.Load.Name).Where(IsPart).Select(each => each.Key ?? "").ToList() is { Count: > 0 } parts)
        {
            table.Notes.Add(NoteKind.Warning, null,
                "{0}: these cases look like single loads, but each was taken as a total, with nothing added to it: {1}. Give combinations, such as dead + live and dead + live + wind.",
                "{0}: 次のケースは単独の荷重と思われますが、何も加えずに合計値として扱いました: {1}。固定 + 積載、固定 + 積載 + 風のような組合せを入力してください。", table.FileName, Notes.Some(parts));
        }
    }

    private static List<SheetRow> Unfactored(Table table)
    {
        var isFactored = table.Rows.ToLookup(row => LoadCases.IsFactored(table.Text(row, Case) ?? ""));
        var names = Notes.Some(isFactored[true].Select(row => table.Text(row, Case)!).Distinct());
        if (!isFactored[false].Any())
        {
            throw table.Fault(table.Rows[0], Case, $"every case ({names}) is factored. Export the service loads, which have no load factors.");
        }

        if (isFactored[true].Any())
        {
            table.Notes.Add(NoteKind.Skipped, null, "{0}: the checks use loads without factors, so these cases were left out: {1}.",
                "{0}: 検討には荷重係数を含まない荷重を用いるため、次のケースを除きました: {1}。", table.FileName, names);
        }

        return [.. isFactored[false]];
    }

    private static double DeadAndLive(Table table, SheetRow row)
    {
        if (table.Has(Live))
        {
            table.Notes.Add(NoteKind.Default, null, "{0}: the long-term load is the dead load plus the whole live load.",
                "{0}: 固定荷重と積載荷重（全量）の和を長期荷重としました。", table.FileName);
        }
        else
        {
            table.Notes.Add(NoteKind.Warning, null, "{0} has no column of live loads, so the long-term load is the dead load alone.",
                "{0} に積載荷重の列がないため、固定荷重のみを長期荷重としました。", table.FileName);
        }

        return table.Required(row, Dead) + (table.Number(row, Live) ?? 0);
    }

    private static bool UnknownTerm(Table table, SheetRow row, string name, bool isOneCase)
    {
        if (!isOneCase)
        {
            throw table.Fault(row, Case,
                $"it is not clear whether {Spelling.Quote(name)} is a long-term or a short-term case. Add a column \"term\" with long or short. "
                + "Each case must be a total, without load factors.");
        }

        table.Notes.Add(NoteKind.Default, null, "{0}: its only case, {1}, was taken as the unfactored long-term load.", "{0}: 唯一のケース {1} を長期荷重（係数なし）としました。",
            table.FileName, name);
        return false;
    }
}
