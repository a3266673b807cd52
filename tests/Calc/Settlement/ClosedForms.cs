using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Settlement;

/// <summary>The ground that most settlement tests stand on, and its stress and strain by hand.</summary>
internal static class ClosedForms
{
    public static Borehole DeepClay { get; } = Bore(Clay(40));

    public static Project Friction(Point2[] places, Borehole? ground = null, double load = 1000) => Group(places, ground ?? DeepClay, load, Pile(15));

    /// <summary>Newmark's stress under the centre of a rectangle, for a unit load.</summary>
    public static double Centre(double width, double height, double z)
    {
        var (a, b) = (width / 2, height / 2);
        var r = Math.Sqrt((a * a) + (b * b) + (z * z));
        return z <= 0 ? 0 : 4 * (Math.Atan(a * b / (z * r)) + (a * b * z / r * ((1 / ((a * a) + (z * z))) + (1 / ((b * b) + (z * z)))))) / (2 * Math.PI) / (width * height);
    }

    public static double Strain(double start, double end, double yield) => ((0.05 * Math.Log10(Math.Min(end, yield) / start)) + (0.5 * Math.Log10(Math.Max(end, yield) / yield))) / 2.5;
}
