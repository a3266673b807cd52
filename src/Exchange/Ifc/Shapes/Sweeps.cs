using PileBIM.Calc.Geometry;
using PileBIM.Calc.Geometry.Recognition;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc.Shapes;

/// <summary>Solids made by moving a profile, and the primitives that amount to that.</summary>
internal sealed class Sweeps(Space space, Curves curves)
{
    private readonly Profiles profiles = new(space, curves);

    /// <summary>For each solid of the item, the sections to skin; null for an item of another kind.</summary>
    public List<List<Area>>? Sections(Entity item) => item.Type switch
    {
        "IFCEXTRUDEDAREASOLID" or "IFCEXTRUDEDAREASOLIDTAPERED" => Extruded(item),
        "IFCREVOLVEDAREASOLID" => Revolved(item),
        "IFCSWEPTDISKSOLID" or "IFCSWEPTDISKSOLIDPOLYGONAL" => [Disk(item)],
        "IFCSURFACECURVESWEPTAREASOLID" or "IFCFIXEDREFERENCESWEPTAREASOLID" => Guided(item),
        "IFCRIGHTCIRCULARCYLINDER" => [Upright(item, Profiles.Circle(space.Size(item, 2)), space.Size(item, 1), 1)],
        "IFCRIGHTCIRCULARCONE" => [Upright(item, Profiles.Circle(space.Size(item, 2)), space.Size(item, 1), 0)],
        "IFCBLOCK" => [Upright(item, FromCorner(item), space.Size(item, 3), 1)],
        "IFCRECTANGULARPYRAMID" => [Upright(item, FromCorner(item), space.Size(item, 3), 0)],
        _ => null,
    };

    public Point3 TravelOf(Entity extrusion) => Space.Direction(extrusion[2]) * space.Length(extrusion[3]);

    public double AngleOf(Entity revolved) => Math.Max(-Curves.Turn, Math.Min(Curves.Turn, revolved[3].Number * space.AngleUnit(revolved[3].Number)));

    private static List<Area> Along(Area area, List<Point3> path, Point3? reference) => [.. path.Select((point, i) =>
    {
        var tangent = path[Math.Min(i + 1, path.Count - 1)] - path[Math.Max(i - 1, 0)];
        var frame = Transform.Frame(point, tangent.Normalised(), reference);
        reference = frame.X;
        return area.Mapped(frame);
    })];

    private List<Point3> FromCorner(Entity item) =>
        Profiles.Rectangle(space.Size(item, 1), space.Size(item, 2)).ConvertAll(point => point + new Point3(space.Size(item, 1) / 2, space.Size(item, 2) / 2, 0));

    private List<Area> Upright(Entity item, List<Point3> ring, double height, double topScale)
    {
        var (centre, axes) = (Box.Of(ring).Centre, space.Axes(item[0]));
        return [new Area([ring]).Mapped(axes), new Area([ring.ConvertAll(point => centre + (point - centre) * topScale + Vectors.UnitZ * height)]).Mapped(axes)];
    }

    private List<List<Area>> Extruded(Entity item)
    {
        var axes = space.Axes(item[1]);
        var far = axes with { Origin = axes.Apply(TravelOf(item)) };
        var starts = profiles.Areas(item[0].Entity);
        return [.. starts.Zip(item[4].IsUnset ? starts : profiles.Areas(item[4].Entity), (start, end) => new List<Area> { start.Mapped(axes), end.Mapped(far) })];
    }

    private List<List<Area>> Revolved(Entity item)
    {
        var (axes, pivot, angle) = (space.Axes(item[1]), space.Axes(item[2]), AngleOf(item));
        return profiles.Areas(item[0].Entity).ConvertAll(area =>
        {
            var local = new Area(area.Rings.ConvertAll(ring => ring.ConvertAll(pivot.Local)));
            var turns = Curves.Arc(Transform.Identity, 1, 1, 0, angle);
            space.Budget.Spend((long)turns.Count * local.Rings.Sum(ring => ring.Count));
            return turns.ConvertAll(x => local.Mapped(axes * pivot * Transform.Frame(default, Vectors.UnitZ, x)));
        });
    }

    private List<Area> Disk(Entity item)
    {
        var outer = Profiles.Circle(space.Size(item, 1));
        var bore = (item[2].OptionalNumber ?? 0) / item[1].Number;
        return Along(new(bore > 0 ? [outer, outer.ConvertAll(point => point * bore)] : [outer]), Path(item, 0), null);
    }

    private List<List<Area>> Guided(Entity item)
    {
        var guide = item[5].Entity;
        var path = Path(item, 2);
        var reference = guide.Type switch
        {
            "IFCDIRECTION" => Space.Direction(item[5]),
            "IFCPLANE" => space.Axes(guide[0]).Z,
            "IFCSURFACEOFLINEAREXTRUSION" => (path[1] - path[0]).Cross(space.Axes(guide[1]).Turn(Space.Direction(guide[2]))).Normalised(),
            _ => throw guide.Unsupported(),
        };
        var axes = space.Axes(item[1]);
        return profiles.Areas(item[0].Entity).ConvertAll(area => Along(area, path, reference).ConvertAll(section => section.Mapped(axes)));
    }

    // Exporters disagree on what the start and end parameters mean, except along one straight line.
    private List<Point3> Path(Entity item, int attribute)
    {
        var directrix = item[attribute].Entity;
        var path = curves.Points(directrix);
        space.Budget.Spend(32L * path.Count);
        double start = item[3].OptionalNumber ?? 0, end = item[4].OptionalNumber ?? 1;
        return path is [var from, var to] && (directrix.Type == "IFCLINE" || (directrix.Type == "IFCPOLYLINE" && start >= 0 && start < end && end <= 1))
            ? [from + (to - from) * start, from + (to - from) * end]
            : path;
    }
}
