namespace PileBIM.Exchange;

/// <summary>Settles what a table leaves open. Whatever the table itself states comes first.</summary>
public sealed record TableOptions
{
    /// <summary>The field of the one problem that a reader reports where <see cref="Units"/> would settle the table.</summary>
    public const string UnitsField = "units";

    /// <summary>For columns that state none: <c>mm</c> for every length, or <c>diameter=mm</c> for one field.</summary>
    public IReadOnlyList<string> Units { get; init; } = [];

    /// <summary>The fields in order (<c>-</c> skips a column) for a table without a known header, or <c>header=field</c> for one column.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>Such as <c>shift_jis</c>, for a file without a byte-order mark.</summary>
    public string? Encoding { get; init; }

    /// <summary>Whether 1,500 is one and a half.</summary>
    public bool? DecimalComma { get; init; }

    /// <summary>The sheets to choose, where several in a workbook could be meant.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];
}
