using System.Globalization;
using System.Text.RegularExpressions;

namespace PileBIM.Calc.Model;

/// <summary>How people see numbers and verdicts, the same in every output.</summary>
public static class Display
{
    private static readonly Lazy<Regex> TrailingZeros = new(() => new(@"\.0+(?!\d)|(?<=\.\d*[1-9])0+(?!\d)"));

    public static string Symbol(Unit unit) => unit switch
    {
        Unit.Length => "m",
        Unit.Movement => "mm",
        Unit.Fraction => "%",
        Unit.Area => "m²",
        Unit.Angle => "°",
        Unit.Force => "kN",
        Unit.Moment => "kN·m",
        Unit.Stress => "kPa",
        Unit.ForcePerVolume => "kN/m³",
        Unit.Stiffness => "kN/m",
        Unit.FlexuralRigidity => "kN·m²",
        Unit.PerLength => "1/m",
        Unit.Years => "yr",
        _ => "",
    };

    /// <summary>The value in the unit that <see cref="Symbol"/> names.</summary>
    public static double Scaled(double value, Unit unit) => unit switch
    {
        Unit.Movement => value * 1000,
        Unit.Fraction => value * 100,
        _ => value,
    };

    /// <summary>The scaled value to the given significant figures (whole digits are all kept), with its symbol.</summary>
    public static string Format(double value, Unit unit, int figures = 3)
    {
        if (unit == Unit.Slope && Math.Abs(value) > 1e-7)
        {
            return "1/" + Format(1 / Math.Abs(value), Unit.None, figures);
        }

        // Rounding noise shows as zero. The nudge rounds an exact half up on every runtime.
        var scaled = Math.Abs(value) < 1e-7 ? 0 : Scaled(value, unit) * (1 + 1e-12);
        var decimals = scaled == 0 ? 0 : Math.Max(0, figures - 1 - (int)Math.Floor(Math.Log10(Math.Abs(scaled)) + 1e-9));
        var number = scaled.ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return unit == Unit.Angle ? number + Symbol(unit) : $"{number} {Symbol(unit)}".TrimEnd();
    }

    /// <summary>Four figures, and lengths to the millimetre at least: enough for a checker's own sums to agree.</summary>
    public static string Full(double value, Unit unit) => TrailingZeros.Value.Replace(
        unit == Unit.Length && Math.Abs(value) >= 1 ? value.ToString("0.000 m", CultureInfo.InvariantCulture) : Format(value, unit, 4), "");

    /// <summary>A value of a working, after its symbol.</summary>
    public static string Equation(Quantity quantity) => (quantity.Symbol.Length > 0 ? quantity.Symbol + " = " : "") + Full(quantity.Value, quantity.Unit);

    /// <summary>A check's ratio, rounded up so that one that fails never reads 1.00; empty where there is none.</summary>
    public static string Ratio(double? ratio) => ratio is { } known ? (Math.Max(0, Math.Ceiling((known * 100) - 1e-7)) / 100).ToString("0.00", CultureInfo.InvariantCulture) : "";

    /// <summary>The name that files and model parameters use for a member of any of our enums, such as <c>notChecked</c>.</summary>
    public static string Key(Enum value)
    {
        var name = value.ToString();
        return char.ToLowerInvariant(name[0]) + name.Substring(1);
    }

    public static Phrase Label(Verdict verdict) => verdict switch
    {
        Verdict.Pass => new("Pass", "適合"),
        Verdict.Warning => new("Warning", "注意"),
        Verdict.Fail => new("Fail", "不適合"),
        _ => new("Not checked", "未検討"),
    };

    public static Phrase Label(Rule rule) => rule switch
    {
        Rule.Spacing => new("Spacing", "杭間隔"),
        Rule.Clash => new("Clash", "干渉"),
        Rule.EdgeDistance => new("Edge distance", "へりあき"),
        Rule.OutsideCap => new("Head in cap", "杭頭位置"),
        Rule.Eccentricity => new("Eccentricity", "偏心"),
        Rule.LogDepth => new("Log depth", "調査深度"),
        Rule.Compression => new("Compression", "押込み支持力"),
        Rule.Tension => new("Tension", "引抜き抵抗"),
        Rule.Downdrag => new("Downdrag", "負の摩擦力"),
        Rule.Settlement => new("Settlement", "沈下"),
        Rule.Distortion => new("Distortion", "変形角"),
        Rule.Lateral => new("Lateral displacement", "水平変位"),
        _ => new("Compaction", "締固め"),
    };
}
