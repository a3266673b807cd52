using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>The named shape of a cut through a shaft, with its sizes as <see cref="Pile"/> has them.</summary>
internal sealed record SectionFit(PileShape Shape, Vec Centre, double Width, double Depth)
{
    // A side of a regular heptagon spans 51°. The long sides of a chamfered square span more.
    private const double WidestFacet = 52 * Math.PI / 180;
    private const double WidestFacetIfNamedRound = 73 * Math.PI / 180;
    private const double Roundness = 0.015;

    /// <summary>In radians.</summary>
    public double Angle { get; init; }

    public double? Wall { get; init; }

    public double? Web { get; init; }

    public Vec[]? Corners { get; init; }

    /// <summary>A circle drawn with so few sides that it may be meant as a polygon.</summary>
    public bool Coarse { get; init; }

    public double Breadth => Math.Max(Width, Depth);

    public bool IsHollow => Wall is not null && Shape != PileShape.H;

    /// <summary>Thin and open, as a Z or a U is.</summary>
    public bool IsSheet => Corners is not null && Wall is null && Rings.Area(Corners) < 0.25 * Rings.Area(Convex.Hull(Corners));

    /// <summary>Null unless the cut is one piece.</summary>
    public static SectionFit? Of(List<Vec[]> rings, Hint hints)
    {
        if (rings is not [var outer, ..] || Rings.PlanOf(outer) is not { } plan || rings.Skip(1).Any(ring => !plan.Contains(Rings.PlanOf(ring).Centroid)))
        {
            return null;
        }

        var hole = rings.Count == 2 ? rings[1] : null;
        if (!hints.HasFlag(Hint.Faceted) && Circle(outer, hints.HasFlag(Hint.Round) ? WidestFacetIfNamedRound : WidestFacet) is { } circle)
        {
            var bore = hole is null ? (double?)null : Circle(hole, WidestFacetIfNamedRound)?.Radius ?? Math.Sqrt(Rings.Area(hole) / Math.PI);
            return new(PileShape.Circle, circle.Centre, 2 * circle.Radius, 2 * circle.Radius)
            {
                Wall = circle.Radius - bore,
                Coarse = outer.Length <= 8 && !hints.HasFlag(Hint.Round),
            };
        }

        var ((angle, width, depth), centre) = (LeastRectangle(plan), plan.Centroid);
        var fit = new SectionFit(PileShape.Polygon, centre, width, depth) { Angle = angle, Wall = hole is null ? null : WallOf(plan, hole) };
        if (plan.Area > 0.93 * width * depth)
        {
            return fit with { Shape = Math.Abs(width - depth) < 0.002 * width ? PileShape.Square : PileShape.Rectangle };
        }

        return AsH(outer, fit) ?? AsH(outer, fit with { Angle = angle + Math.PI / 2, Width = depth, Depth = width })
            ?? fit with { Corners = Rings.InAxes(plan.Rings[0], centre, angle) };
    }

    // With its angle within 45° of the x axis.
    private static (double Angle, double Width, double Depth) LeastRectangle(Plan plan)
    {
        var axis = plan.Box.Axis;
        var angle = Math.IEEERemainder(Math.Atan2(axis.Y, axis.X), Math.PI / 2);
        var half = Convex.BoxAlong(plan.Hull, new(Math.Cos(angle), Math.Sin(angle))).Half;
        return (angle, 2 * half.X, 2 * half.Y);
    }

    // The even wall that leaves the same area of material; exact for a box.
    private static double WallOf(Plan outer, Vec[] hole)
    {
        var quarter = outer.Perimeter / 4;
        return (quarter - Math.Sqrt(Math.Max(0, quarter * quarter - outer.Area + Rings.Area(hole)))) / 2;
    }

    private static SectionFit? AsH(Vec[] outer, SectionFit fit)
    {
        Vec[] upright = Rings.InAxes(outer, fit.Centre, fit.Angle), sideways = Rings.InAxes(outer, fit.Centre, fit.Angle + Math.PI / 2);
        double web = Rings.Chord(upright, 0), left = Rings.Chord(sideways, 0.3 * fit.Width) / 2, right = Rings.Chord(sideways, -0.3 * fit.Width) / 2;
        var area = 2 * left * fit.Width + web * (fit.Depth - 2 * left);
        var isH = web < 0.5 * fit.Width && left < 0.35 * fit.Depth && Math.Abs(left - right) < 0.05 * left
            && Rings.Chord(sideways, 0) > 0.98 * fit.Depth && Rings.Area(Convex.Hull(outer)) > 0.97 * fit.Width * fit.Depth
            && Math.Abs(area / Rings.Area(outer) - 1) < 0.15;
        return isH ? fit with { Shape = PileShape.H, Wall = left, Web = web } : null;
    }

    // Least squares, as the corners need not be evenly spaced.
    private static (Vec Centre, double Radius)? Circle(Vec[] ring, double widestFacet)
    {
        var mean = Vec.Mean(ring);
        double xx = 0, xy = 0, yy = 0, xr = 0, yr = 0;
        foreach (var point in ring)
        {
            double x = point.X - mean.X, y = point.Y - mean.Y, half = (x * x + y * y) / 2;
            (xx, xy, yy, xr, yr) = (xx + x * x, xy + x * y, yy + y * y, xr + x * half, yr + y * half);
        }

        var determinant = xx * yy - xy * xy;
        var centre = new Vec(mean.X + (xr * yy - yr * xy) / determinant, mean.Y + (yr * xx - xr * xy) / determinant);
        var radius = ring.Average(p => p.DistanceTo(centre));
        var longestSide = 2 * radius * Math.Sin(widestFacet / 2);
        return ring.Select((p, i) => Math.Abs(p.DistanceTo(centre) - radius) <= Roundness * radius
            && p.DistanceTo(ring[(i + 1) % ring.Length]) <= longestSide).All(fits => fits) ? (centre, radius) : null;
    }
}
