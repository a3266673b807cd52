using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>A box along the axes.</summary>
internal readonly record struct Box(Point3 Min, Point3 Max)
{
    public static readonly Box Empty = new(new(double.MaxValue, double.MaxValue, double.MaxValue), new(double.MinValue, double.MinValue, double.MinValue));

    public bool IsEmpty => Min.X > Max.X;

    public Point3 Size => Max - Min;

    public Point3 Centre => (Min + Max) * 0.5;

    public static Box Of(IReadOnlyList<Point3> points)
    {
        var ((left, front, bottom), (right, back, top)) = Empty;
        for (var i = 0; i < points.Count; i++)
        {
            var (x, y, z) = points[i];
            (left, front, bottom) = (x < left ? x : left, y < front ? y : front, z < bottom ? z : bottom);
            (right, back, top) = (x > right ? x : right, y > back ? y : back, z > top ? z : top);
        }

        return new(new(left, front, bottom), new(right, back, top));
    }

    public Box With(Point3 p) => new(
        new(Math.Min(Min.X, p.X), Math.Min(Min.Y, p.Y), Math.Min(Min.Z, p.Z)),
        new(Math.Max(Max.X, p.X), Math.Max(Max.Y, p.Y), Math.Max(Max.Z, p.Z)));

    public Box With(Box other) => other.IsEmpty ? this : With(other.Min).With(other.Max);

    public bool Touches(Box other, double reach) =>
        Min.X <= other.Max.X + reach && other.Min.X <= Max.X + reach
        && Min.Y <= other.Max.Y + reach && other.Min.Y <= Max.Y + reach
        && Min.Z <= other.Max.Z + reach && other.Min.Z <= Max.Z + reach;
}
