using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc.Shapes;

/// <summary>One area of a profile: its outline, then its holes.</summary>
internal sealed record Area(List<List<Point3>> Rings)
{
    public Area Mapped(Transform transform) => new(Rings.ConvertAll(ring => ring.ConvertAll(transform.Apply)));
}

/// <summary>Reads cross-sections. Fillets and flange slopes are left out.</summary>
internal sealed class Profiles(Space space, Curves curves)
{
    // Elements of one type tend to come together.
    private (Entity Profile, List<Area> Areas) latest;

    public static List<Point3> Circle(double radius) => Ellipse(radius, radius);

    public static List<Point3> Rectangle(double width, double depth) => Mirrored([(width / 2, -depth / 2), (width / 2, depth / 2)]);

    public List<Area> Areas(Entity profile)
    {
        if (profile != latest.Profile)
        {
            latest = (profile, Read(profile));
        }

        space.Budget.Spend(latest.Areas.Count);
        return latest.Areas;
    }

    private List<Area> Read(Entity profile)
    {
        using var level = space.Budget.Enter(profile);
        return profile.Type switch
        {
            "IFCARBITRARYCLOSEDPROFILEDEF" or "IFCARBITRARYPROFILEDEFWITHVOIDS" =>
                [new([.. profile[3].Entities().Prepend(profile[2].Entity).Select(curve => Curves.Ring(curves.Points(curve)))])],
            "IFCCOMPOSITEPROFILEDEF" => [.. profile[2].Entities().SelectMany(Areas)],
            "IFCDERIVEDPROFILEDEF" => Areas(profile[2].Entity).ConvertAll(area => area.Mapped(space.Operator(profile[3].Entity))),
            "IFCMIRROREDPROFILEDEF" => Areas(profile[2].Entity).ConvertAll(area => area.Mapped(Transform.Identity with { X = new(-1, 0, 0) })),
            _ => [new Area(Parametric(profile)).Mapped(space.Axes(profile[2]))],
        };
    }

    private static List<Point3> Ellipse(double radiusX, double radiusY) => Curves.Ring(Curves.Arc(Transform.Identity, radiusX, radiusY));

    private static List<Point3> Polygon(IEnumerable<(double X, double Y)> corners) => [.. corners.Select(corner => new Point3(corner.X, corner.Y, 0))];

    /// <summary>The right half, from the bottom up, and its image.</summary>
    private static List<Point3> Mirrored(List<(double X, double Y)> half) => Polygon(half.Concat(Enumerable.Reverse(half).Select(corner => (-corner.X, corner.Y))));

    private static List<Point3> Beam(double bottomWidth, double depth, double web, double bottomFlange, double topWidth, double topFlange) => Mirrored(
    [
        (bottomWidth / 2, -depth / 2), (bottomWidth / 2, bottomFlange - depth / 2), (web / 2, bottomFlange - depth / 2),
        (web / 2, depth / 2 - topFlange), (topWidth / 2, depth / 2 - topFlange), (topWidth / 2, depth / 2),
    ]);

    private List<List<Point3>> Parametric(Entity profile)
    {
        double Size(int attribute) => space.Size(profile, attribute);
        double SizeOr(int attribute, int other) => Size(profile[attribute].IsUnset ? other : attribute);

        switch (profile.Type)
        {
            case "IFCCIRCLEPROFILEDEF":
                return [Circle(Size(3))];
            case "IFCCIRCLEHOLLOWPROFILEDEF":
                var (outer, bore) = (Circle(Size(3)), 1 - Size(4) / Size(3));
                return bore > 0 ? [outer, outer.ConvertAll(point => new Point3(point.X * bore, point.Y * bore, 0))] : [outer];
            case "IFCELLIPSEPROFILEDEF":
                return [Ellipse(Size(3), Size(4))];
            case "IFCRECTANGLEPROFILEDEF" or "IFCROUNDEDRECTANGLEPROFILEDEF":
                return [Rectangle(Size(3), Size(4))];
            case "IFCRECTANGLEHOLLOWPROFILEDEF":
                return [Rectangle(Size(3), Size(4)), Rectangle(Size(3) - 2 * Size(5), Size(4) - 2 * Size(5))];
            case "IFCISHAPEPROFILEDEF":
                return [Beam(Size(3), Size(4), Size(5), Size(6), Size(3), Size(6))];
            case "IFCASYMMETRICISHAPEPROFILEDEF":
                return [Beam(Size(3), Size(4), Size(5), Size(6), Size(8), SizeOr(9, 6))];
            case "IFCTSHAPEPROFILEDEF":
                return [Mirrored([(Size(5) / 2, -Size(3) / 2), (Size(5) / 2, Size(3) / 2 - Size(6)), (Size(4) / 2, Size(3) / 2 - Size(6)), (Size(4) / 2, Size(3) / 2)])];
            case "IFCTRAPEZIUMPROFILEDEF":
                // It is centred on its bounding box, which a top that overhangs the bottom widens.
                var (offset, half) = (space.Length(profile[6]), Size(5) / 2);
                var left = -(Math.Min(0, offset) + Math.Max(Size(3), offset + Size(4))) / 2;
                return [Polygon([(left, -half), (left + Size(3), -half), (left + offset + Size(4), half), (left + offset, half)])];
            case "IFCLSHAPEPROFILEDEF" or "IFCUSHAPEPROFILEDEF" or "IFCCSHAPEPROFILEDEF" or "IFCZSHAPEPROFILEDEF":
                return [Polygon(Open(profile.Type[3], SizeOr(4, 3) / 2, Size(3) / 2, Size(5), profile.Type[3] == 'L' ? 0 : Size(6)))];
            default:
                throw profile.Unsupported();
        }
    }

    // Half the width and depth, the web, and the flange's thickness or, for a C, its lip.
    private static (double, double)[] Open(char letter, double x, double y, double t, double f) => letter switch
    {
        'L' => [(-x, -y), (x, -y), (x, t - y), (t - x, t - y), (t - x, y), (-x, y)],
        'U' => [(-x, -y), (x, -y), (x, f - y), (t - x, f - y), (t - x, y - f), (x, y - f), (x, y), (-x, y)],
        'C' => [(-x, -y), (x, -y), (x, f - y), (x - t, f - y), (x - t, t - y), (t - x, t - y), (t - x, y - t), (x - t, y - t), (x - t, y - f), (x, y - f), (x, y), (-x, y)],
        _ => [(-t / 2, -y), (2 * x - t / 2, -y), (2 * x - t / 2, f - y), (t / 2, f - y), (t / 2, y), (t / 2 - 2 * x, y), (t / 2 - 2 * x, y - f), (-t / 2, y - f)],
    };
}
