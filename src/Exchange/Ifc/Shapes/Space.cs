using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc.Shapes;

/// <summary>Reads lengths, points and axes, in metres and radians.</summary>
internal sealed class Space(IfcUnits units, Budget budget)
{
    private readonly double metres = units.Metres ?? 1;

    public Budget Budget => budget;

    public static Point3? OptionalDirection(Value value) => value.IsUnset ? null : Direction(value);

    public static Point3 Direction(Value value)
    {
        var entity = value.Entity;
        var ratios = Triple(entity[0]);
        return ratios.Norm() > 1e-12 ? ratios.Normalised() : throw entity.Fault("points nowhere");
    }

    public double Length(Value value) => value.Number * metres;

    public double Size(Entity entity, int attribute) => Length(entity[attribute]) is > 0 and var size ? size : throw entity.Fault("has a size that is not positive");

    // Some exporters write degrees and declare radians.
    public double AngleUnit(double largest) => units.Radians == 1 && Math.Abs(largest) > 4 * Math.PI + 0.01 ? Math.PI / 180 : units.Radians;

    public Point3 Coordinates(Value list) => Triple(list) * metres;

    public Point3 Point(Entity point) => point.Type switch
    {
        "IFCCARTESIANPOINT" => Coordinates(point[0]),
        "IFCVERTEXPOINT" when point[0].Entity is { Type: "IFCCARTESIANPOINT" } inner => Point(inner),
        _ => throw point.Unsupported(),
    };

    public Transform Axes(Value value) => value.OptionalEntity is not { } axes ? Transform.Identity : axes.Type switch
    {
        "IFCAXIS2PLACEMENT3D" or "IFCAXIS1PLACEMENT" => Transform.Frame(Point(axes[0].Entity), OptionalDirection(axes[1]) ?? Vectors.UnitZ, OptionalDirection(axes[2])),
        "IFCAXIS2PLACEMENT2D" => Transform.Frame(Point(axes[0].Entity), Vectors.UnitZ, OptionalDirection(axes[1])),
        _ => throw axes.Unsupported(),
    };

    /// <summary>A cartesian transformation operator of any of the four kinds.</summary>
    public Transform Operator(Entity entity)
    {
        var solid = entity.Type.StartsWith("IFCCARTESIANTRANSFORMATIONOPERATOR3D", StringComparison.Ordinal);
        var second = OptionalDirection(entity[1]);
        var z = (solid ? OptionalDirection(entity[4]) : null) ?? Vectors.UnitZ;
        var frame = Transform.Frame(Point(entity[2].Entity), z, OptionalDirection(entity[0]) ?? (solid ? null : second?.Cross(z)));
        var scale = entity[3].OptionalNumber ?? 1;
        var mirror = second?.Dot(frame.Y) < 0 ? -1 : 1;
        return new(frame.X * scale, frame.Y * (mirror * (entity[solid ? 5 : 4].OptionalNumber ?? scale)), frame.Z * (entity[6].OptionalNumber ?? scale), frame.Origin);
    }

    private static Point3 Triple(Value list)
    {
        var items = list.GetEnumerator();
        var x = items.MoveNext() ? items.Current.Number : list[0].Number;
        var y = items.MoveNext() ? items.Current.Number : list[1].Number;
        return new(x, y, items.MoveNext() ? items.Current.Number : 0);
    }
}
