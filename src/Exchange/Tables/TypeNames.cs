using System.Globalization;
using System.Text.RegularExpressions;
using PileBIM.Exchange.Text;

namespace PileBIM.Exchange.Tables;

/// <summary>Reads a pile's section from the name of its type, such as <c>600mm Diameter</c>, <c>16" Square</c>, <c>300 x 300mm</c> or <c>φ600×12</c>.</summary>
internal static class TypeNames
{
    private const string Size = @"(?<![0-9.,/]|' ?-? ?)(?:(?<size>[0-9]{1,2}(?:\.[0-9]+)?) ?(?<unit>""|inch|in|m(?!m))|(?<size>[0-9]{3,4})(?![0-9]) ?(?:mm)?)";

    private static readonly Regex Round = new($"[øφ⌀] ?{Size}|{Size} ?(?:dia|[øφ⌀]|octagon|hexagon|八角|六角)", RegexOptions.IgnoreCase);

    // Three sizes are a cap's, or a steel section's.
    private static readonly Regex Square = new(
        $@"□ ?{Size}|{Size} ?(?:square|sq\b|角)|(?<![x×] ?|\b(?:h|hp|uc|ubp?)[ -]?){Size} ?[x×] ?\k<size>(?![0-9.]|[^0-9]*[x×] ?[0-9])",
        RegexOptions.IgnoreCase);

    private static readonly Regex Wall = new(@"[øφ⌀] ?[0-9]{3,4}(?:\.[0-9])? ?(?:[x×] ?t?|t) ?=? ?(?<mm>[0-9]{1,2}(?:\.[0-9])?)(?![0-9.]| ?m(?!m))", RegexOptions.IgnoreCase);
    private static readonly Regex Other = new(@"octagon|hexagon|八角|六角|(?<![a-z])(?:h|hp|uc|ubp?)(?:[ -]?(?:piles?|section|[0-9]{2,3} ?[x×])|形|型|鋼)", RegexOptions.IgnoreCase);

    /// <summary>An H or a polygon, which a name cannot describe in full.</summary>
    public static bool IsOtherShape(string name) => Other.IsMatch(name);

    public static double? WallIn(string name) => Wall.Match(name) is { Success: true } match ? Math.Round(double.Parse(match.Groups["mm"].Value, CultureInfo.InvariantCulture) / 1000, 9) : null;

    public static bool IsSquare(string name) => !Round.IsMatch(name) && Square.IsMatch(name);

    public static double? SizeIn(string name) => (Round.IsMatch(name) ? Round : Square).Match(name) is { Success: true } match
        ? Math.Round(double.Parse(match.Groups["size"].Value, CultureInfo.InvariantCulture)
            * (Units.Factor(match.Groups["unit"].Value, Dimension.Length) ?? 0.001), 9)
        : null;
}
