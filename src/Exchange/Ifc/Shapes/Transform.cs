using PileBIM.Calc.Geometry;
using PileBIM.Calc.Geometry.Recognition;
using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Ifc.Shapes;

/// <summary>An affine map, as the images of the axes and of the origin. It may scale and mirror.</summary>
internal readonly record struct Transform(Point3 X, Point3 Y, Point3 Z, Point3 Origin)
{
    public static readonly Transform Identity = new(Vectors.UnitX, Vectors.UnitY, Vectors.UnitZ, default);

    /// <summary>The right-hand map is applied first.</summary>
    public static Transform operator *(Transform outer, Transform inner) => new(outer.Turn(inner.X), outer.Turn(inner.Y), outer.Turn(inner.Z), outer.Apply(inner.Origin));

    /// <summary>Right-handed axes with this z, and x as near to the wanted one as it can be.</summary>
    public static Transform Frame(Point3 origin, Point3 z, Point3? wantedX)
    {
        var x = (wantedX ?? Vectors.UnitX).Across(z);
        x = x.Norm() > 1e-6 ? x.Normalised() : (Math.Abs(z.X) > 0.9 ? Vectors.UnitY : Vectors.UnitX).Across(z).Normalised();
        return new(x, z.Cross(x), z, origin);
    }

    public Point3 Turn(Point3 v) => new(X.X * v.X + Y.X * v.Y + Z.X * v.Z, X.Y * v.X + Y.Y * v.Y + Z.Y * v.Z, X.Z * v.X + Y.Z * v.Y + Z.Z * v.Z);

    public Point3 Apply(Point3 point) => Origin + Turn(point);

    public Box Apply(Box box)
    {
        static Point3 Abs(Point3 v) => new(Math.Abs(v.X), Math.Abs(v.Y), Math.Abs(v.Z));

        var half = new Transform(Abs(X), Abs(Y), Abs(Z), default).Turn(box.Size * 0.5);
        var centre = Apply(box.Centre);
        return box.IsEmpty ? box : new(centre - half, centre + half);
    }

    /// <summary>The inverse, for axes that are square and of unit length.</summary>
    public Point3 Local(Point3 point) => new((point - Origin).Dot(X), (point - Origin).Dot(Y), (point - Origin).Dot(Z));
}
