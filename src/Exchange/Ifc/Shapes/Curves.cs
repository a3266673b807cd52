using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc.Shapes;

/// <summary>Turns curves into points that lie on them.</summary>
internal sealed class Curves(Space space)
{
    public const double Turn = 2 * Math.PI;

    private const double Sag = 0.003;

    public static bool Coincide(Point3 a, Point3 b) => (a - b).Norm() < 1e-6;

    /// <summary>Both ends are included.</summary>
    public static List<Point3> Arc(Transform axes, double radiusX, double radiusY, double start = 0, double sweep = Turn)
    {
        var perTurn = 8 * Math.Ceiling(Math.Min(32, Math.Max(3, Math.PI / 8 * Math.Sqrt(Math.Max(radiusX, radiusY) / (2 * Sag)))));
        var count = Math.Abs(sweep) <= 2 * Turn && perTurn > 0 ? Math.Max(1, (int)Math.Ceiling(Math.Abs(sweep) / Turn * perTurn - 1e-6)) : 1;
        var points = new List<Point3>(count + 1);
        for (var i = 0; i <= count; i++)
        {
            var angle = start + sweep * i / count;
            points.Add(axes.Apply(new Point3(radiusX * Math.Cos(angle), radiusY * Math.Sin(angle), 0)));
        }

        return points;
    }

    /// <summary>Without repeated points, the closing one among them.</summary>
    public static List<Point3> Ring(List<Point3> points)
    {
        var ring = new List<Point3>(points.Count);
        Append(ring, points);
        if (ring.Count > 1 && Coincide(ring[0], ring[ring.Count - 1]))
        {
            ring.RemoveAt(ring.Count - 1);
        }

        return ring;
    }

    public List<Point3> Points(Entity curve)
    {
        using var level = space.Budget.Enter(curve);
        var points = curve.Type switch
        {
            "IFCPOLYLINE" => curve[0].Select(point => space.Point(point.Entity)),
            "IFCINDEXEDPOLYCURVE" => Indexed(curve),
            "IFCCOMPOSITECURVE" or "IFC2DCOMPOSITECURVE" or "IFCCOMPOSITECURVEONSURFACE" or "IFCOUTERBOUNDARYCURVE" => Composite(curve),
            "IFCTRIMMEDCURVE" => Trimmed(curve),
            "IFCCIRCLE" or "IFCELLIPSE" => Conic(curve, 0, 0, forwards: true),
            "IFCLINE" => [space.Point(curve[0].Entity), OnLine(curve, 1)],
            "IFCBSPLINECURVEWITHKNOTS" or "IFCRATIONALBSPLINECURVEWITHKNOTS" => Splines.Sample(curve, space),
            "IFCSURFACECURVE" or "IFCSEAMCURVE" or "IFCINTERSECTIONCURVE" => Points(curve[0].Entity),
            _ => throw curve.Unsupported(),
        };
        space.Budget.Spend(points.Count);
        return points.Count >= 2 ? points : throw curve.Fault("has too few points");
    }

    /// <summary>The stretch of a curve from one point on it to another.</summary>
    public List<Point3> Between(Entity curve, Point3 from, Point3 to, bool forwards)
    {
        using var level = space.Budget.Enter(curve);
        switch (curve.Type)
        {
            case "IFCLINE":
                return [from, to];
            case "IFCCIRCLE" or "IFCELLIPSE":
                return [from, .. Conic(curve, AngleOf(curve, from), AngleOf(curve, to), forwards) is var arc ? arc.GetRange(1, arc.Count - 2) : [], to];
            case "IFCSURFACECURVE" or "IFCSEAMCURVE" or "IFCINTERSECTIONCURVE" or "IFCTRIMMEDCURVE":
                return Between(curve[0].Entity, from, to, forwards != (curve.Type == "IFCTRIMMEDCURVE" && curve[3].IsFalse));
        }

        var points = Directed(Points(curve), forwards);
        int Nearest(Point3 point) => Enumerable.Range(0, points.Count).OrderBy(i => (points[i] - point).Norm()).First();
        var (first, last) = (Nearest(from), Nearest(to));
        var inner = first < last ? points.Take(last).Skip(first + 1)
            : Coincide(points[0], points[points.Count - 1]) ? points.Skip(first + 1).Concat(points.Take(last))
            : points.Take(first).Skip(last + 1).Reverse();
        return [from, .. inner, to];
    }

    private static List<Point3> Directed(List<Point3> points, bool forwards)
    {
        if (!forwards)
        {
            points.Reverse();
        }

        return points;
    }

    private static void Append(List<Point3> points, List<Point3> more)
    {
        foreach (var point in more)
        {
            if (points.Count == 0 || !Coincide(points[points.Count - 1], point))
            {
                points.Add(point);
            }
        }
    }

    private static List<Point3> Through(Point3 a, Point3 b, Point3 c)
    {
        Point3 u = b - a, v = c - a, normal = u.Cross(v);
        if (normal.Norm() <= 1e-9 * u.Norm() * v.Norm())
        {
            return [a, b, c];
        }

        var centre = a + (normal.Cross(u) * v.Dot(v) + v.Cross(normal) * u.Dot(u)) * (0.5 / normal.Dot(normal));
        var axes = Transform.Frame(centre, normal.Normalised(), (a - centre).Normalised());
        var (end, radius) = (axes.Local(c), (a - centre).Norm());
        return Arc(axes, radius, radius, 0, (Math.Atan2(end.Y, end.X) + Turn) % Turn);
    }

    private List<Point3> Indexed(Entity curve)
    {
        var all = curve[0].Entity[0].Select(space.Coordinates);
        if (curve[1][0].IsUnset)
        {
            return all;
        }

        var points = new List<Point3>();
        foreach (var segment in curve[1])
        {
            var stops = segment.Inner.Select(index => index.Number is >= 1 and var i && i <= all.Count ? all[(int)i - 1] : throw curve.Fault("has an index beyond its points"));
            Append(points, segment.TypeName == "IFCARCINDEX" && stops is [var a, var b, var c] ? Through(a, b, c) : stops);
        }

        return points;
    }

    private List<Point3> Composite(Entity curve)
    {
        var points = new List<Point3>();
        foreach (var segment in curve[0].Entities())
        {
            var part = segment.Type == "IFCCURVESEGMENT" ? throw segment.Unsupported() : Directed(Points(segment[2].Entity), !segment[1].IsFalse);

            // Exporters get the sense of a segment wrong, so its ends overrule it.
            var backwards = points.Count > 0 && !Coincide(points[points.Count - 1], part[0]) && Coincide(points[points.Count - 1], part[part.Count - 1]);
            Append(points, Directed(part, !backwards));
        }

        return points;
    }

    private List<Point3> Trimmed(Entity curve)
    {
        var (basis, forwards) = (curve[0].Entity, !curve[3].IsFalse);
        Point3? PointOf(Value trim) => trim[0].IsReference ? space.Point(trim[0].Entity) : trim[1].IsReference ? space.Point(trim[1].Entity) : null;
        double ParameterOf(Value trim) => trim[trim[0].IsReference ? 1 : 0].Number;

        if (PointOf(curve[1]) is { } from && PointOf(curve[2]) is { } to)
        {
            return Between(basis, from, to, forwards);
        }

        double start = ParameterOf(curve[1]), end = ParameterOf(curve[2]), unit = space.AngleUnit(Math.Max(Math.Abs(start), Math.Abs(end)));
        return basis.Type switch
        {
            "IFCLINE" => [OnLine(basis, start), OnLine(basis, end)],
            "IFCCIRCLE" or "IFCELLIPSE" => Conic(basis, start * unit, end * unit, forwards),
            _ => throw curve.Unsupported(),
        };
    }

    private Point3 OnLine(Entity line, double parameter) =>
        space.Point(line[0].Entity) + Space.Direction(line[1].Entity[0]) * (parameter * space.Length(line[1].Entity[1]));

    private (double X, double Y) Radii(Entity conic) => (space.Size(conic, 1), space.Size(conic, conic.Type == "IFCELLIPSE" ? 2 : 1));

    private double AngleOf(Entity conic, Point3 point)
    {
        var (local, radii) = (space.Axes(conic[0]).Local(point), Radii(conic));
        return Math.Atan2(local.Y / radii.Y, local.X / radii.X);
    }

    private List<Point3> Conic(Entity conic, double start, double end, bool forwards)
    {
        var sweep = ((forwards ? end - start : start - end) % Turn + Turn) % Turn;
        var radii = Radii(conic);
        return Arc(space.Axes(conic[0]), radii.X, radii.Y, start, (sweep < 1e-7 ? Turn : sweep) * (forwards ? 1 : -1));
    }
}
