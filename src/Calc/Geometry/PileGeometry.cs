using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry;

/// <summary>Where a pile is, for drawing it.</summary>
public static class PileGeometry
{
    /// <summary>A steel pile wider than this that has no wall is taken to be a tube whose wall was left out.</summary>
    internal const double WidestSolidSteel = 0.2;

    public static Point3 Toe(this Pile pile)
    {
        var rake = Numbers.Radians(pile.Rake);
        var offset = Vec.AtDegrees(pile.RakeDirection) * (pile.Length * Math.Sin(rake));
        return new(pile.X + offset.X, pile.Y + offset.Y, pile.HeadLevel - (pile.Length * Math.Cos(rake)));
    }

    /// <summary>The section's outer outline at the head, anticlockwise. A circle has 48 sides.</summary>
    public static IReadOnlyList<Point2> Footprint(this Pile pile) => [.. Section.Outline(pile).Select(point => new Point2(pile.X + point.X, pile.Y + point.Y))];

    /// <summary>The least distance between two piles' axes.</summary>
    internal static double AxisDistance(Point3 headA, Point3 toeA, Point3 headB, Point3 toeB)
    {
        var (a, b, gap) = (toeA - headA, toeB - headB, headA - headB);
        var (aa, ab, bb, ag, bg) = (a.Dot(a), a.Dot(b), b.Dot(b), a.Dot(gap), b.Dot(gap));
        var skew = (aa * bb) - (ab * ab);
        var s = skew > 1e-12 * aa * bb ? Numbers.Clamp(((ab * bg) - (ag * bb)) / skew, 0, 1) : 0;
        var t = Numbers.Clamp(((ab * s) + bg) / bb, 0, 1);
        s = Numbers.Clamp(((ab * t) - ag) / aa, 0, 1);
        return (gap + (a * s) - (b * t)).Norm();
    }
}
