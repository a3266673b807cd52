using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry;

/// <summary>Points used as vectors.</summary>
internal static class Vectors
{
    public static readonly Point3 UnitX = new(1, 0, 0);
    public static readonly Point3 UnitY = new(0, 1, 0);
    public static readonly Point3 UnitZ = new(0, 0, 1);

    extension(Point3 a)
    {
        public static Point3 operator +(Point3 p, Point3 q) => new(p.X + q.X, p.Y + q.Y, p.Z + q.Z);

        public static Point3 operator -(Point3 p, Point3 q) => new(p.X - q.X, p.Y - q.Y, p.Z - q.Z);

        public static Point3 operator *(Point3 p, double factor) => new(p.X * factor, p.Y * factor, p.Z * factor);

        public Vec InPlan => new(a.X, a.Y);

        public double Dot(Point3 b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;

        public Point3 Cross(Point3 b) => new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);

        public double Norm() => Math.Sqrt(a.Dot(a));

        public Point3 Normalised() => a * (1 / a.Norm());

        /// <summary>The part at right angles to a unit vector.</summary>
        public Point3 Across(Point3 axis) => a - axis * a.Dot(axis);
    }
}
