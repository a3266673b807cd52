namespace PileBIM.Calc.Geometry;

/// <summary>A rectangle at any angle. <paramref name="Half"/> holds its half sizes along and across <paramref name="Axis"/>.</summary>
internal readonly record struct Oblong(Vec Centre, Vec Axis, Vec Half)
{
    public double Width => 2 * Math.Min(Half.X, Half.Y);

    public double Length => 2 * Math.Max(Half.X, Half.Y);

    public Vec[] Corners(double margin = 0)
    {
        var (along, across) = (Axis * (Half.X + margin), Axis.Left * (Half.Y + margin));
        return [Centre - along - across, Centre + along - across, Centre + along + across, Centre - along + across];
    }
}

/// <summary>Hulls and clipping on plain arrays. These run for every pile, where a geometry library's objects would cost more than the sums.</summary>
internal static class Convex
{
    /// <summary>Anticlockwise; two points or fewer where they have no area.</summary>
    public static Vec[] Hull(IEnumerable<Vec> points)
    {
        var sorted = points.ToArray();
        if (sorted.Length == 0)
        {
            return sorted;
        }

        Array.Sort(sorted, (a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        var hull = new List<Vec>(sorted.Length + 1);
        for (var pass = 0; pass < 2; pass++)
        {
            var start = hull.Count;
            foreach (var point in sorted)
            {
                while (hull.Count >= start + 2 && (hull[hull.Count - 1] - hull[hull.Count - 2]).Cross(point - hull[hull.Count - 1]) <= 0)
                {
                    hull.RemoveAt(hull.Count - 1);
                }

                hull.Add(point);
            }

            hull.RemoveAt(hull.Count - 1);
            Array.Reverse(sorted);
        }

        // Whether a point on an edge counts as a corner must not depend on rounding.
        for (var i = hull.Count - 1; i >= 0 && hull.Count > 1; i--)
        {
            if (DistanceToSegment(hull[i], hull[(i + hull.Count - 1) % hull.Count], hull[(i + 1) % hull.Count]) < Numbers.Rounding)
            {
                hull.RemoveAt(i);
            }
        }

        return hull.Count == 0 ? [sorted[0]] : [.. hull];
    }

    /// <summary>The rectangle of least area. Ties go to the squarest, then to the one nearest <paramref name="near"/>, so turning the plan changes nothing.</summary>
    public static Oblong LeastBox(Vec[] hull, Vec near)
    {
        var best = new Oblong(hull[0], Vec.UnitX, default);
        for (var i = 0; i < hull.Length && hull.Length > 1; i++)
        {
            var box = BoxAlong(hull, (hull[(i + 1) % hull.Length] - hull[i]).Direction);
            var larger = (box.Width * box.Length) - (best.Width * best.Length);
            var longer = box.Length - best.Length;
            if (i == 0 || (Math.Abs(larger) > Numbers.Rounding * box.Length ? larger
                : Math.Abs(longer) > Numbers.Rounding ? longer
                : box.Centre.DistanceTo(near) - best.Centre.DistanceTo(near)) < 0)
            {
                best = box;
            }
        }

        return best;
    }

    public static Oblong BoxAlong(Vec[] points, Vec axis)
    {
        Vec low = default, high = default;
        foreach (var point in points)
        {
            var local = (point - points[0]).Into(axis);
            low = new(Math.Min(low.X, local.X), Math.Min(low.Y, local.Y));
            high = new(Math.Max(high.X, local.X), Math.Max(high.Y, local.Y));
        }

        return new(points[0] + ((low + high) / 2).OutOf(axis), axis, (high - low) / 2);
    }

    /// <summary>The hull grown with mitred corners, clipped to the box grown as much.</summary>
    public static Vec[] Grown(Vec[] hull, Oblong box, double margin)
    {
        var ring = box.Corners(margin);
        for (var i = 0; i < hull.Length && hull.Length > 2; i++)
        {
            var outward = -(hull[(i + 1) % hull.Length] - hull[i]).Direction.Left;
            ring = Clip(ring, hull[i] + (outward * margin), outward);
        }

        return Hull(ring);
    }

    /// <summary>The part of a ring behind a line. A ring that is not convex may come back with doubled edges, which leave its area right.</summary>
    public static Vec[] Clip(Vec[] ring, Vec onLine, Vec outward)
    {
        var count = 0;
        var whole = true;
        for (int i = 0, before = ring.Length - 1; i < ring.Length; before = i++)
        {
            var inside = (ring[i] - onLine).Dot(outward) <= 0;
            whole &= inside;
            count += (inside ? 1 : 0) + (inside != (ring[before] - onLine).Dot(outward) <= 0 ? 1 : 0);
        }

        if (whole)
        {
            return ring;
        }

        var kept = new Vec[count];
        for (int i = 0, before = ring.Length - 1, next = 0; i < ring.Length; before = i++)
        {
            var (from, to) = ((ring[before] - onLine).Dot(outward), (ring[i] - onLine).Dot(outward));
            if (from <= 0 != to <= 0)
            {
                kept[next++] = ring[before] + ((ring[i] - ring[before]) * (from / (from - to)));
            }

            if (to <= 0)
            {
                kept[next++] = ring[i];
            }
        }

        return kept;
    }

    /// <summary>Whether an anticlockwise ring turns left at every corner and goes round once.</summary>
    public static bool IsConvex(Vec[] ring)
    {
        for (var i = 0; i < ring.Length; i++)
        {
            var (corner, next) = (ring[i], ring[(i + 1) % ring.Length]);
            if ((next - corner).Cross(ring[(i + 2) % ring.Length] - next) <= 0 || (i > 0 && i < ring.Length - 1 && (corner - ring[0]).Cross(next - ring[0]) <= 0))
            {
                return false;
            }
        }

        return true;
    }

    public static double SignedArea(Vec[] ring)
    {
        var twice = 0.0;
        for (var i = 2; i < ring.Length; i++)
        {
            twice += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        }

        return twice / 2;
    }

    public static double DistanceToSegment(Vec point, Vec from, Vec to)
    {
        var along = to - from;
        var squared = along.Dot(along);
        return (point - from - (along * (squared > 0 ? Numbers.Clamp((point - from).Dot(along) / squared, 0, 1) : 0))).Length;
    }
}
