using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Distance;
using NetTopologySuite.Operation.OverlayNG;
using PileBIM.Calc.Model;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>One connected area of an element in plan, with its levels. It is kept about a point of the element, as overlays lose digits at survey coordinates.</summary>
internal sealed class Shadow
{
    private const double WidestCrack = 0.002;
    private const double SmallestHole = 0.01;

    public static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 20 };

    private static readonly GeometryFactory Factory = new();

    private readonly Polygon polygon;
    private readonly IPointOnGeometryLocator locator;

    // A prism has one span all over. Anything else is sounded at each place.
    private readonly (double Low, double High) span;
    private readonly Func<Vec, (double Low, double High)?>? spanAt;

    private Shadow(Polygon polygon, (double, double) span, Func<Vec, (double Low, double High)?>? spanAt)
    {
        (this.polygon, this.span, this.spanAt) = (polygon, span, spanAt);
        locator = polygon.NumPoints > 30 ? new IndexedPointInAreaLocator(polygon) : new SimplePointInAreaLocator(polygon);
        Area = polygon.Area;
    }

    public double Area { get; }

    public Vec[] Outline => field ??= Rings.Wound(CornersOf(polygon.Shell, 2 * Body.Tolerance), anticlockwise: true);

    public Plan[] Holes => field ??= [.. polygon.Holes.Select(hole => CornersOf(hole, 2 * Body.Tolerance)).Where(hole => Rings.Area(hole) >= SmallestHole).Select(Rings.PlanOf)];

    public static Shadow[] Of(Body[] bodies, Point3 origin)
    {
        var faces = bodies.SelectMany(body => body.Triangles()).Select(t => new[] { t.A - origin, t.B - origin, t.C - origin })
            .Where(face => Math.Abs(Normal(face).Z) > Math.Max(1e-10, 1e-3 * Normal(face).Norm())).ToList();
        if (faces.Count == 0)
        {
            return [];
        }

        double bottom = bodies[0].Bounds.Min.Z - origin.Z, top = bodies[0].Bounds.Max.Z - origin.Z;
        var isPrism = faces.TrueForAll(face => face.All(p => Math.Abs(p.Z - bottom) < 1e-7) || face.All(p => Math.Abs(p.Z - top) < 1e-7));
        var spanAt = isPrism ? null : Sounding(faces, faces.Count > 200 ? new(faces, Box.Of) : null);
        return [.. PolygonExtracter.GetPolygons(United(faces, bodies.Length == 1)).Cast<Polygon>().Where(part => part.Area >= SmallestHole)
            .Select(part => new Shadow(part, (bottom, top), spanAt))];
    }

    public static Polygon PolygonOf(Vec[] ring) => Factory.CreatePolygon([.. ring.Append(ring[0]).Select(CoordinateOf)]);

    public static Vec[] CornersOf(LineString ring, double tolerance) => Rings.Corners([.. ring.Coordinates.Select(c => new Vec(c.X, c.Y))], tolerance);

    /// <summary>A quick test on its bounding rectangle.</summary>
    public bool Comes(Vec place, double within) => polygon.EnvelopeInternal.Distance(new Envelope(place.X, place.X, place.Y, place.Y)) <= within;

    public double DistanceTo(Vec place) => locator.Locate(CoordinateOf(place)) == Location.Exterior ? polygon.Distance(Factory.CreatePoint(CoordinateOf(place))) : 0;

    /// <summary>The underside and top round a pile, or at the nearest edge. Round it, as the pile may have cut a pocket for itself.</summary>
    public (double Low, double High)? LevelsAt(Vec place, double breadth)
    {
        if (spanAt is null)
        {
            return span;
        }

        var spans = Around(place, 0.75 * breadth).Select(spanAt).OfType<(double Low, double High)>().ToList();
        if (spans.Count == 0)
        {
            var nearest = DistanceOp.NearestPoints(polygon, Factory.CreatePoint(CoordinateOf(place)))[0];
            spans = [.. Around(new(nearest.X, nearest.Y), 0.02).Select(spanAt).OfType<(double, double)>()];
        }

        return spans.Count == 0 ? null : spans.OrderBy(each => each.Low).ThenBy(each => each.High).ElementAt((spans.Count - 1) / 2);
    }

    private static Coordinate CoordinateOf(Vec point) => new(point.X, point.Y);

    private static IEnumerable<Vec> Around(Vec place, double radius) => Enumerable.Range(0, 7).Select(i => place + Vec.AtDegrees(360.0 * i / 7) * radius);

    private static Point3 Normal(Point3[] face) => (face[1] - face[0]).Cross(face[2] - face[0]);

    private static Shape United(List<Point3[]> faces, bool oneSolid)
    {
        // Most caps are one convex solid, whose faces cover their hull exactly twice.
        var hull = Convex.Hull(faces.SelectMany(face => face).Select(p => p.InPlan));
        if (oneSolid && Math.Abs(faces.Sum(face => Math.Abs(Normal(face).Z) / 2) / Rings.Area(hull) - 2) < 1e-6)
        {
            return PolygonOf(hull);
        }

        // The top hides most of the other faces, which is far quicker to test than to unite.
        var top = faces.Max(face => face.Max(p => p.Z));
        var shapes = faces.ToLookup(face => face.All(p => p.Z > top - Body.Tolerance), face => (Shape)PolygonOf(Array.ConvertAll(face, p => p.InPlan)));
        var lid = shapes[true].Any() ? OverlayNGRobust.Union(shapes[true].ToList()) : Factory.CreatePolygon();
        var hidden = PreparedGeometryFactory.Prepare(lid.Buffer(Body.Tolerance, Mitred));
        var union = OverlayNGRobust.Union(shapes[false].Where(shape => !hidden.ContainsProperly(shape)).Append(lid).ToList());
        return union.Buffer(WidestCrack, Mitred).Buffer(-WidestCrack, Mitred);
    }

    private static Func<Vec, (double, double)?> Sounding(List<Point3[]> faces, PlanIndex<Point3[]>? index) => place =>
    {
        double low = double.MaxValue, high = double.MinValue;
        foreach (var face in index?.Near(new(place.X, place.Y, 0), Body.Tolerance) ?? faces)
        {
            var whole = Normal(face).Z;
            double a = (face[1].InPlan - place).Cross(face[2].InPlan - place) / whole, b = (face[2].InPlan - place).Cross(face[0].InPlan - place) / whole;
            if (a >= -1e-9 && b >= -1e-9 && a + b <= 1 + 1e-9)
            {
                var level = face[2].Z + a * (face[0].Z - face[2].Z) + b * (face[1].Z - face[2].Z);
                (low, high) = (Math.Min(low, level), Math.Max(high, level));
            }
        }

        return low <= high ? (low, high) : null;
    };
}
