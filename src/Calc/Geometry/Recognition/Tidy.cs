namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>Drops the noise that meshing and transforms leave in the last digits, and the sign of zero.</summary>
internal static class Tidy
{
    public static double Position(double value) => Math.Round(value, 8) + 0.0;

    public static double Size(double value) => Math.Round(value, 6) + 0.0;

    public static double? Size(double? value) => value is { } known ? Size(known) : null;

    public static double Degrees(double radians) => Math.Round(Numbers.Degrees(radians), 5) + 0.0;
}
