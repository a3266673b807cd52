using System.Text.RegularExpressions;
using PileBIM.Exchange.Text;

namespace PileBIM.Exchange.Tables;

/// <summary>What the name of a load case says about it.</summary>
internal static class LoadCases
{
    private static readonly Regex Factored = new(@"(?<![a-z]|(?:un|non)[- ])(?:uls|ultimate|factored|lrfd)(?![a-z])|終局|極限", RegexOptions.IgnoreCase);

    // As in 1.2D + 1.6L or 1.35 Gk. A number that follows a word is a case's own, as in "LC 1.2 service".
    private static readonly Regex Factor = new(@"(?:^|[+:(] ?)1\.(?!0*(?![0-9]))[0-9]+ ?[*×·(]? ?\p{L}", RegexOptions.IgnoreCase);

    // The usual symbols for earthquake, wind and snow, added to or taken from a combination.
    private static readonly Regex ShortTermPart = new(@"[-+±][0-9.*× ]*(?:(?:eq|e|wl|w|k)[xy]?|snow|l[12](?![0-9]))(?![a-z])", RegexOptions.IgnoreCase);
    private static readonly Regex LongTermPart = new(
        @"(?<![a-z])(?:s?dl?|ll?|gk?|qk?|p|sw)(?![a-z])|dead|live|permanent|imposed|variable|weight|service|sls|gravity|long|長期|常時|固定|積載|自重|死荷重|活荷重", RegexOptions.IgnoreCase);

    public static (bool IsShortTerm, string Words)[] Terms { get; } =
    [
        (true, "short wind seismic quake eq eqx eqy 短期 地震 風 積雪"),
        (false, "long permanent dead service gravity sls dl dlll gq 長期 常時"),
    ];

    public static bool IsFactored(string name) => Folding.Plain(name) is var plain && (Factored.IsMatch(plain) || Factor.IsMatch(plain));

    /// <summary>Null where the name does not say. A sum is long-term only if each of its parts is.</summary>
    public static bool? IsShortTerm(string name)
    {
        var (said, plain) = (Table.Find(name, Terms), Folding.Plain(name));
        var parts = plain.Split('+', '±');
        return said == true || parts.Length == 1 ? said
            : ShortTermPart.IsMatch(plain) ? true
            : parts.All(LongTermPart.IsMatch) ? false : null;
    }

    /// <summary>The name is that of the dead load by itself.</summary>
    public static bool IsDeadAlone(string name) =>
        !Folding.Plain(name).Contains('+') && Folding.Key(name) is "dead" or "deadload" or "dl" or "固定荷重" or "死荷重";

    public static bool IsOtherThanLongTerm(string name) => IsFactored(name) || Table.Find(name, Terms) == true;
}
