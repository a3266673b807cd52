using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using PileBIM.Calc.Geometry.Recognition;
using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Tables;

/// <summary>Finds which of many outlines hold a point, in the order that they were given. An edge counts as inside.</summary>
internal sealed class OutlineIndex<T>(IEnumerable<T> items, Func<T, IReadOnlyList<Point2>> outline)
{
    private readonly PlanIndex<(T Item, Coordinate[] Ring)> index = new(
        items.Where(item => outline(item).Count >= 3)
            .Select(item => (item, outline(item).Append(outline(item)[0]).Select(point => new Coordinate(point.X, point.Y)).ToArray())),
        entry => Box.Of(Array.ConvertAll(entry.Ring, corner => new Point3(corner.X, corner.Y, 0))));

    public IEnumerable<T> At(Point2 point) =>
        index.Near(new(point.X, point.Y, 0), 0).Where(found => PointLocation.IsInRing(new(point.X, point.Y), found.Ring)).Select(found => found.Item);
}
