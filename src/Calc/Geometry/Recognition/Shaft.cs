using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>An upright solid of one section: a pile, if there is evidence for that.</summary>
internal sealed record Shaft(Source Source, Point3 Top, Point3 Toe, SectionFit Section)
{
    /// <summary>The axis of anything flatter than about 50° from the vertical rises less than this.</summary>
    private const double LeastRise = 0.64;

    /// <summary>The other elements that its segments came from.</summary>
    public IReadOnlyList<Source> Joined { get; init; } = [];

    /// <summary>It has a point, a taper, an enlarged part or segments of several sizes.</summary>
    public bool Varies { get; init; }

    /// <summary>It has a tube inside it, which may be the real pile.</summary>
    public bool Encases { get; init; }

    /// <summary>Another shaft, which was not joined to it, begins a little below its toe.</summary>
    public bool GoesOnBelow { get; init; }

    /// <summary>How many times wider than the shaft its upper half gets.</summary>
    public double HeadSpread { get; init; } = 1;

    public double Length => (Top - Toe).Norm();

    public double Slenderness => Length / Section.Breadth;

    /// <summary>From the toe towards the top.</summary>
    public Point3 Axis => (Top - Toe).Normalised();

    public Point3 At(double level) => Top + Axis * ((level - Top.Z) / Axis.Z);

    public Shaft Moved(Point3 by, Source source) => this with { Source = source, Top = Top + by, Toe = Toe + by };

    public double DistanceFromAxis(Point3 point) => (point - Top).Across(Axis).Norm();

    public static Shaft? Fit(Body body, Source source)
    {
        // The centres of two level cuts lie on the axis, however the ends were trimmed.
        if (CentreAt(body, 0.3613) is not { } lower || CentreAt(body, 0.6387) is not { } upper)
        {
            return null;
        }

        var axis = (upper - lower).Normalised();
        axis = axis.Z > Math.Cos(1e-4) ? Vectors.UnitZ : axis;
        if (axis.Z < LeastRise)
        {
            return null;
        }

        // The global axes, tipped over by the rake and no more.
        var lean = 1 / (1 + axis.Z);
        var xAxis = new Point3(1 - axis.X * axis.X * lean, -axis.X * axis.Y * lean, -axis.X);
        var yAxis = axis.Cross(xAxis);
        var middle = lower + (upper - lower) * 0.4871;
        var cut = body.Section(middle, xAxis, yAxis);
        if (cut.Count == 0)
        {
            return null;
        }

        var reach = cut.Max(point => point.Length);
        double toe = End(body, middle, axis, reach, -1), top = End(body, middle, axis, reach, 1);
        double Spread(double from, double to) => body.Vertices.Select(vertex => vertex - middle)
            .Where(offset => offset.Dot(axis) >= from && offset.Dot(axis) <= to).Select(offset => offset.Across(axis).Norm()).DefaultIfEmpty().Max() / reach;

        var headSpread = Spread(0, double.MaxValue);
        var slant = reach * Math.Sqrt(1 - axis.Z * axis.Z) / axis.Z + 0.01;
        var varies = headSpread > 1.05 || Spread(double.MinValue, 0) > 1.05 || Spread(double.MinValue, toe + slant) < 0.95;
        if (varies)
        {
            // The middle may happen to lie on a collar or a node.
            cut = Enumerable.Range(1, 9).Select(i => body.Section(middle + axis * (toe + (top - toe) * (i / 10.0 + 1e-5)), xAxis, yAxis))
                .OrderBy(ends => Rings.Area(Convex.Hull(ends))).ElementAt(4);
        }

        if (SectionFit.Of(Rings.Chain(cut), source.Hints) is not { } section)
        {
            return null;
        }

        var centre = middle + xAxis * section.Centre.X + yAxis * section.Centre.Y;
        return new(source, centre + axis * top, centre + axis * toe, section) { Varies = varies, HeadSpread = headSpread };
    }

    private static Point3? CentreAt(Body body, double share)
    {
        var origin = body.Bounds.Centre with { Z = body.Bounds.Min.Z + share * body.Bounds.Size.Z };
        var hull = Convex.Hull(body.Section(origin, Vectors.UnitX, Vectors.UnitY));
        if (Rings.Area(hull) < 1e-6)
        {
            return null;
        }

        var centre = new Plan(hull).Centroid;
        return origin + new Point3(centre.X, centre.Y, 0);
    }

    // How far along the axis an end lies. The corners of a raked pile that was cut level reach further than its axis does.
    private static double End(Body body, Point3 middle, Point3 axis, double reach, int side)
    {
        var level = side > 0 ? body.Bounds.Max.Z : body.Bounds.Min.Z;
        var face = body.Vertices.Where(vertex => Math.Abs(vertex.Z - level) < Body.Tolerance).Select(vertex => vertex.InPlan);
        return axis.Z == 1 || Rings.Area(Convex.Hull(face)) > 0.5 * reach * reach
            ? (level - middle.Z) / axis.Z
            : side * body.Vertices.Max(vertex => side * (vertex - middle).Dot(axis));
    }
}
