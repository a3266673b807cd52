using PileBIM.Calc.Model;

namespace PileBIM.Reporting.Html;

/// <summary>Numbers that may be absent, which the report leaves blank.</summary>
internal static class Figures
{
    public static string Full(double? value, Unit unit) => value is { } known ? Display.Full(known, unit) : "";

    public static string Short(double? value, Unit unit) => value is { } known ? Display.Format(known, unit) : "";
}
