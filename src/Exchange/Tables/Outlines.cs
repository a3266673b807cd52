using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Simplify;
using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Tables;

/// <summary>Outlines for caps that a table gives only by their size or their piles.</summary>
internal static class Outlines
{
    public static IReadOnlyList<Point2> Rectangle(Point2 centre, double sizeX, double sizeY, double degrees) =>
        [.. new Oblong(centre, Vec.AtDegrees(degrees), new Vec(sizeX, sizeY) / 2).Corners().Select(corner => (Point2)corner)];

    /// <summary>The convex hull grown by a margin, with square corners.</summary>
    public static IReadOnlyList<Point2> Around(IReadOnlyList<Point2> points, double margin)
    {
        // Measured from the first point, so that survey coordinates lose no precision.
        var origin = points[0];
        var hull = GeometryFactory.Default.CreateMultiPointFromCoords([.. points.Select(point => new Coordinate(point.X - origin.X, point.Y - origin.Y))])
            .ConvexHull();
        var grown = hull.Buffer(margin, new BufferParameters { EndCapStyle = EndCapStyle.Square, JoinStyle = JoinStyle.Mitre, MitreLimit = 1.5 }).ConvexHull();
        return [.. DouglasPeuckerSimplifier.Simplify(grown, 1e-6).Coordinates.Skip(1).Reverse()
            .Select(corner => new Point2(origin.X + corner.X, origin.Y + corner.Y))];
    }
}
