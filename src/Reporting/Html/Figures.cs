using System.Globalization;
using System.Text.RegularExpressions;
using PileBIM.Calc.Model;

namespace PileBIM.Reporting.Html;

/// <summary>Numbers as the report prints them.</summary>
internal static class Figures
{
    private static readonly Regex TrailingZeros = new(@"\.0+(?!\d)|(?<=\.\d*[1-9])0+(?!\d)");

    /// <summary>Four figures, and lengths to the millimetre at least: enough for a checker's own sums to agree.</summary>
    public static string Full(double? value, Unit unit)
    {
        if (value is not { } known)
        {
            return "";
        }

        var text = unit == Unit.Length && Math.Abs(known) >= 1 ? known.ToString("0.000 m", CultureInfo.InvariantCulture) : Display.Format(known, unit, 4);
        return TrailingZeros.Replace(text, "");
    }

    public static string Short(double? value, Unit unit) => value is { } known ? Display.Format(known, unit) : "";
}
