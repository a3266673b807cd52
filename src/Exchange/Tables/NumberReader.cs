using PileBIM.Calc.Model;
using PileBIM.Exchange.Text;

namespace PileBIM.Exchange.Tables;

/// <summary>Settles a table's decimal mark and units, and refuses to guess where the table leaves them open.</summary>
internal sealed class NumberReader
{
    // Nothing is a hundred metres or inches across, so Ø600 can only be millimetres.
    private const double LeastMarkedMillimetres = 100;

    private readonly Table table;
    private readonly char? delimiter;
    private readonly TableOptions options;
    private readonly UnitClues clues;
    private readonly Lazy<(bool Point, bool Comma)> marksSeen;
    private readonly Dictionary<Column, double?> columnFactors = [];

    public NumberReader(Table table, char? delimiter, string titles, TableOptions options)
    {
        this.table = table;
        this.delimiter = delimiter;
        this.options = options;
        marksSeen = new(FindMarks);
        clues = new(table, titles, (row, column) =>
            Measure.Parse(row[column.Index]) is { Unit: "" } measure ? measure.Exact ?? Value(measure, row, column) : null);
        if (options.Units.FirstOrDefault(unit => !Units.IsUnit(unit.Split('=').Last())) is { } unknown)
        {
            throw new InputException($"--units names {Spelling.Quote(unknown)}, which is not a known unit. Use a list such as m,kN or m,diameter=mm.");
        }
    }

    private IEnumerable<Column> NumericColumns => table.Columns.Where(column => column.Field!.Dimension != Dimension.Text);

    public double Read(SheetRow row, Column column)
    {
        var measure = Measure.Parse(row[column.Index]) ?? throw NotANumber(row, column);
        var value = Signed(measure.Exact ?? Value(measure, row, column), measure, row, column);
        var dimension = column.Field!.Dimension;
        var isMarkedSize = dimension == Dimension.Length && measure.Mark is Measure.DiameterMark or Measure.SquareMark;
        var factor = value switch
        {
            _ when measure.Unit.Length > 0 => Units.Factor(measure.Unit, dimension) ?? throw NotANumber(row, column),
            >= LeastMarkedMillimetres when isMarkedSize => 0.001,
            0 => 1,
            _ => Factor(column) ?? throw NoUnit(row, column),
        };

        // Rounding drops the noise of conversion, so that 600 mm is exactly 0.6 m.
        return factor == 1 ? value : Math.Round(value * factor, 9);
    }

    /// <summary>GL-1.5, 1.5 m bgl and 1.5 under a header in GL-m are all a depth of 1.5 m and a level of -1.5 m.</summary>
    private double Signed(double value, Measure measure, SheetRow row, Column column)
    {
        var isBelow = Units.IsBelowGround(measure.Unit.Length > 0 ? measure.Unit : column.Unit);
        if (!isBelow && measure.Mark != "gl")
        {
            return value;
        }

        var depth = Folding.Plain(row[column.Index].Text).Split('+').Length > 1 ? -value : Math.Abs(value);
        if (!column.Field!.Name.EndsWith("Level", StringComparison.Ordinal))
        {
            return depth;
        }

        table.NoteLevelsFromGround();
        return -depth;
    }

    private double Value(Measure measure, SheetRow row, Column column)
    {
        var (point, comma) = (measure.IfPoint, measure.IfComma);
        if (point is null || comma is null || point == comma)
        {
            return point ?? comma ?? throw NotANumber(row, column);
        }

        var hasComma = measure.Digits.Any(character => character == ',');
        var decimalComma = options.DecimalComma ?? marksSeen.Value switch
        {
            (Point: true, Comma: false) => false,
            (Point: false, Comma: true) => true,
            (Point: false, Comma: false) when !hasComma && delimiter == ',' => false,
            (Point: false, Comma: false) when !hasComma && delimiter != ';' => AssumePoint("1.500", "1.5"),
            (Point: false, Comma: false) when hasComma && delimiter == ',' => AssumePoint("1,500", "1500"),
            _ => throw table.Fault(row, column.Field!, FormattableString.Invariant($"{Spelling.Quote(row[column.Index].Text)} could be {point} or {comma}. ")
                + "Remove the thousands separators, or use --decimal point or --decimal comma."),
        };
        return decimalComma ? comma.Value : point.Value;
    }

    private bool AssumePoint(string typed, string meaning)
    {
        table.Notes.Add(NoteKind.Default, null, "{0}: a number such as {1} was read as {2}. If that is wrong, use --decimal.",
            "{0}: {1} のような数値は {2} として読みました。異なる場合は --decimal を指定してください。", table.FileName, typed, meaning);
        return false;
    }

    private (bool Point, bool Comma) FindMarks()
    {
        var measures = table.Rows.SelectMany(row => NumericColumns.Select(column => Measure.Parse(row[column.Index]))).OfType<Measure>()
            .Where(measure => measure.Exact is null)
            .Select(measure => (Point: measure.IfPoint is not null, Comma: measure.IfComma is not null)).Distinct().ToList();
        return (measures.Contains((true, false)), measures.Contains((false, true)));
    }

    private double? Factor(Column column)
    {
        if (!columnFactors.TryGetValue(column, out var factor))
        {
            columnFactors[column] = factor = FindFactor(column.Field!, column.Unit) ?? InferFactor(column);
        }

        return factor;
    }

    private double? InferFactor(Column column)
    {
        if (column is not { Unit: null, Field.Dimension: Dimension.Length } || clues.Settle(column) is not { } unit)
        {
            return null;
        }

        table.Notes.Add(NoteKind.Default, null, "{0}: the column {1} states no unit, and was read in {2}. If that is wrong, put the unit in its header.",
            "{0}: 列 {1} に単位がないため {2} として読みました。異なる場合は見出しに単位を記入してください。", table.FileName, Spelling.Quote(column.Title), unit);
        return Units.Factor(unit, Dimension.Length);
    }

    private double? FindFactor(Field field, string? stated)
    {
        var given = options.Units.Select(unit => unit.Split('=')).ToList();
        double? FirstOf(IEnumerable<string[]> units, Dimension dimension) =>
            units.Select(unit => Units.Factor(unit.Last(), dimension)).FirstOrDefault(factor => factor is not null);
        if (field.Dimension == Dimension.Number)
        {
            return 1;
        }

        var own = (stated is null ? null : Units.Factor(stated, field.Dimension))
            ?? FirstOf(given.Where(unit => unit.Length == 2 && field.Rank(Folding.Key(unit[0])) >= 0), field.Dimension);
        if (own is not null || stated is not null)
        {
            return own;
        }

        var general = given.FindAll(unit => unit.Length == 1);
        var isProjectUnits = FirstOf(general, Dimension.Length) == 1 && FirstOf(general, Dimension.Force) == 1;
        return FirstOf(general, field.Dimension) ?? (isProjectUnits || field.Dimension == Dimension.Angle ? 1 : null);
    }

    private InputException NotANumber(SheetRow row, Column column) => table.Fault(row, column.Field!,
        $"{Spelling.Quote(row[column.Index].Text)} is not a number"
        + (column.Field!.Dimension == Dimension.Number ? "" : $" in a unit such as {string.Join(", ", Units.Examples(column.Field.Dimension))}")
        + ". Correct the cell.");

    private InputException NoUnit(SheetRow row, Column column)
    {
        var examples = Units.Examples(column.Field!.Dimension);
        if (column.Unit is not null)
        {
            return table.Fault(row, column.Field, $"{Spelling.Quote(column.Unit)} in the header is not a unit such as {string.Join(", ", examples)}. "
                + $"Correct it, or use --units {column.Field.Name}={examples[0]}.");
        }

        var open = NumericColumns.Where(other => other == column
            || (Measure.Parse(row[other.Index]) is { Unit: "", Mark: "" or "gl" } && Factor(other) is null)).ToList();
        string Likely(Column other) => clues.BySize(other) ?? Units.Examples(other.Field!.Dimension)[0];
        var option = string.Join(",", open.GroupBy(other => other.Field!.Dimension).SelectMany(alike =>
        {
            var usual = alike.Select(clues.BySize).FirstOrDefault(unit => unit is not null) ?? Likely(alike.First());
            return alike.Where(other => (clues.BySize(other) ?? usual) != usual).Select(other => $"{other.Field!.Name}={Likely(other)}").Prepend(usual);
        }));
        var message = $"{table.Source}, row {row.Number}: no unit is given for {string.Join(", ", open.Select(other => Spelling.Quote(other.Title)))}, "
            + "so the table is ambiguous. "
            + $"Put units in the header, as in \"{column.Title} ({Likely(column)})\", "
            + $"or use an option such as --units {option} (field=unit sets one column).";
        return new([new(null, TableOptions.UnitsField, Phrase.Verbatim(message))]);
    }
}
