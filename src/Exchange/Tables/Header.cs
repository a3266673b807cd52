using System.Text.RegularExpressions;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Text;

namespace PileBIM.Exchange.Tables;

/// <summary>A column's title as typed, the field that it holds, and the unit that the header states.</summary>
internal sealed record Column(int Index, string Title, Field? Field = null, string? Unit = null, int Rank = 0);

/// <summary>What each column of a sheet holds.</summary>
/// <param name="Columns">One for each cell of the header.</param>
/// <param name="RowCount">The rows above the data, titles included.</param>
internal sealed record Header(IReadOnlyList<Column> Columns, int RowCount)
{
    private const int RowsSearched = 40;
    private const int LongestTitle = 100;

    private static readonly Regex Brackets = new(@"[(\[【〔]([^)\]】〕]*)[)\]】〕]?");
    private static readonly char[] BeforeSuffix = [' ', '_', ',', '/', ':'];

    public int FieldCount => Columns.Select(column => column.Field).OfType<Field>().Distinct().Count();

    /// <summary>The row, or pair of rows, that names the most fields.</summary>
    public static Header Find(Sheet sheet, TableKind kind, TableOptions options)
    {
        var best = new Header([], 0);
        for (var i = 0; i < Math.Min(sheet.Rows.Count, RowsSearched); i++)
        {
            var row = sheet.Rows[i];
            var header = new Header([.. row.Cells.Select((cell, index) => Match(index, cell.Text, kind, options))], i + 1);
            if (header.FieldCount == 0)
            {
                continue;
            }

            // Sub-headings and units may follow on rows of their own.
            while (header.RowCount < Math.Min(i + 3, sheet.Rows.Count) && header.Joined(sheet.Rows[header.RowCount], kind, options) is { } joined)
            {
                header = joined;
            }

            best = header.FieldCount > best.FieldCount ? header : best;
        }

        return best.Missing(kind).Any() && Positional(sheet, kind, options) is { } given ? given : best;
    }

    public IEnumerable<Field[]> Missing(TableKind kind) => kind.Needs.Where(group => !Columns.Any(column => group.Contains(column.Field)));

    private static Header? Positional(Sheet sheet, TableKind kind, TableOptions options)
    {
        var columns = options.Columns.Where(name => name.Split('=').Length == 1).Select((name, index) => Match(index, name, kind, new())).ToList();
        if (columns.Count == 0 || sheet.Rows.Count == 0)
        {
            return null;
        }

        if (columns.Find(column => column.Field is null && !Measure.IsBlank(column.Title)) is { } unknown)
        {
            throw NoSuchField(sheet.Source, unknown.Title, kind);
        }

        var titles = sheet.Rows.TakeWhile(row =>
            !columns.Any(column => column.Field is { Dimension: not Dimension.Text } && Measure.Parse(row[column.Index]) is not null));
        return new(columns, titles.Count());
    }

    private Header? Joined(SheetRow below, TableKind kind, TableOptions options)
    {
        var columns = Enumerable.Range(0, Math.Max(Columns.Count, below.Cells.Count)).Select(index =>
        {
            var above = index < Columns.Count ? Columns[index] : new(index, "");
            var text = below[index].Text;
            if (Measure.IsBlank(text) || text == above.Title)
            {
                return above;
            }

            return above.Field is { } field && Units.Factor(text, field.Dimension) is not null ? above with { Unit = text }
                : above.Title.Length > 0 && Match(index, $"{above.Title} {text}", kind, options) is { Field: not null } both ? both
                : Match(index, text, kind, options) is { Field: not null } alone ? alone with { Unit = alone.Unit ?? GroupUnit(index) }
                : above;
        }).ToList();
        var holdsData = below.Cells.Any(cell => Measure.Parse(cell) is not null);
        var belongs = !columns.SequenceEqual(Columns) || columns.Exists(column => column.Unit is not null && column.Unit == below[column.Index].Text);
        var joined = new Header(columns, RowCount + 1);
        return !holdsData && belongs && joined.FieldCount >= FieldCount ? joined : null;
    }

    // "Position (mm)" over X and Y stands in the first of their columns only.
    private string? GroupUnit(int index) =>
        Columns.Take(index + 1).LastOrDefault(column => column.Title.Length > 0) is { Field: null } group ? group.Unit : null;

    private static Column Match(int index, string title, TableKind kind, TableOptions options)
    {
        var text = title.Length > LongestTitle ? "" : Folding.Plain(title);
        var remarks = Brackets.Matches(text).Cast<Match>().Select(match => match.Groups[1].Value).ToList();
        var name = Brackets.Replace(text, " ").Trim();
        var unit = remarks.Find(Units.IsUnit);
        var renamed = options.Columns.Select(pair => pair.Split('=')).FirstOrDefault(pair => pair.Length == 2 && (Same(pair[0], text) || Same(pair[0], name)));
        if (renamed is not null)
        {
            // The option serves every table of a run, so the field may be another kind's.
            var column = Match(index, renamed[1], kind, new());
            if (column.Field is null && !Measure.IsBlank(renamed[1]) && TableKind.All.All(other => Match(index, renamed[1], other, new()).Field is null))
            {
                throw new InputException($"--columns renames {Spelling.Quote(title)} to {Spelling.Quote(renamed[1])}, which no table has. Use the name of a field, or - to skip the column.");
            }

            return column with { Title = title, Unit = column.Unit ?? unit, Rank = -1 };
        }

        // A bracket that is not a known unit is kept as one, so that it is reported and not guessed at.
        var stated = unit ?? remarks.LastOrDefault(remark => !Measure.IsBlank(remark));
        var readings = new List<(string Name, string? Unit)> { (name + string.Concat(remarks.Where(remark => !Units.IsUnit(remark))), unit), (name, stated) };
        for (var cut = 1; cut < name.Length && unit is null; cut++)
        {
            var isBreak = BeforeSuffix.Contains(name[cut - 1]) || (name[cut - 1] > '\u3000' && name[cut] <= '~');
            if (isBreak && Units.IsUnit(name.Substring(cut)))
            {
                readings.Add((Regex.Replace(name.Substring(0, cut), " in $", ""), name.Substring(cut)));
            }
        }

        // Japanese tables often add the symbol, as in 杭径 D.
        var withoutSymbols = readings.OrderBy(reading => reading.Unit is null).Where(reading => reading.Name is [> '\u3000', ..])
            .Select(reading => reading with { Name = new([.. reading.Name.Where(character => character > '\u3000')]) });
        var found = readings.Concat(withoutSymbols).Select(reading => Named(new(index, title, null, reading.Unit), reading.Name, kind))
            .FirstOrDefault(column => column is not null);

        // Every load and capacity that has a column is long-term, and "N (ULS)" is another quantity.
        var isOtherCase = found?.Field!.Dimension is Dimension.Force or Dimension.Moment && LoadCases.IsOtherThanLongTerm(text);
        return found is null || isOtherCase ? new(index, title, null, unit) : found;
    }

    // The unit tells symbols apart: N (m) is a northing and N (kN) a load; e0 is a void ratio and E0 (kPa) a modulus.
    private static Column? Named(Column column, string name, TableKind kind)
    {
        var key = Folding.Key(name);
        var hasUnit = column.Unit is not null && Units.IsUnit(column.Unit);
        bool Fits(Field field) => hasUnit ? Units.Factor(column.Unit!, field.Dimension) is not null : field.Dimension is Dimension.Number or Dimension.Text;
        return kind.Fields.Where(field => field.Rank(key) >= 0 && (Fits(field) || field.Dimension != Dimension.Number))
            .OrderByDescending(Fits).ThenBy(field => field.Rank(key)).Select(field => column with { Field = field, Rank = field.Rank(key) }).FirstOrDefault();
    }

    private static bool Same(string first, string second) => Folding.Plain(first).Equals(second, StringComparison.OrdinalIgnoreCase);

    private static InputException NoSuchField(string source, string name, TableKind kind) => new(
        $"{source}: --columns names {Spelling.Quote(name)}, which a {kind.Noun} table does not have. "
        + $"Use {string.Join(", ", kind.Fields.Select(field => field.Name))}, or - to skip a column.");
}
