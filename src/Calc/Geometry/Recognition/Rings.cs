using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>Closed rings from a cut through a mesh, which come in either winding and with spare points.</summary>
internal static class Rings
{
    public static double Area(Vec[] ring) => Math.Abs(Convex.SignedArea(ring));

    public static Vec[] Wound(Vec[] ring, bool anticlockwise) => Convex.SignedArea(ring) > 0 == anticlockwise ? ring : [.. Enumerable.Reverse(ring)];

    public static Plan PlanOf(Vec[] ring) => new(Wound(ring, anticlockwise: true));

    /// <summary>Without repeated points and points along a straight side.</summary>
    public static Vec[] Corners(IReadOnlyList<Vec> ring, double tolerance)
    {
        bool Straight(Vec a, Vec b, Vec c) => Math.Abs((b - a).Cross(c - a)) <= tolerance * Math.Max(a.DistanceTo(c), tolerance);

        var corners = new List<Vec>(ring.Count);
        foreach (var point in ring)
        {
            while (corners.Count >= 2 && Straight(corners[corners.Count - 2], corners[corners.Count - 1], point))
            {
                corners.RemoveAt(corners.Count - 1);
            }

            corners.Add(point);
        }

        while (corners.Count >= 3)
        {
            var last = corners.Count - 1;
            var spare = Straight(corners[last - 1], corners[last], corners[0]) ? last : Straight(corners[last], corners[0], corners[1]) ? 0 : -1;
            if (spare < 0)
            {
                break;
            }

            corners.RemoveAt(spare);
        }

        return [.. corners];
    }

    /// <summary>Joins loose lines, given as pairs of ends, into rings. The largest comes first.</summary>
    public static List<Vec[]> Chain(List<Vec> ends)
    {
        var nodes = new PointGroups([.. ends.Select(end => new Point3(end.X, end.Y, 0))]);
        var seen = new HashSet<(int, int)>();
        var leaving = new List<int>?[ends.Count];
        for (var i = 0; i < ends.Count; i += 2)
        {
            int a = nodes.Of(i), b = nodes.Of(i + 1);

            // Some exporters write both sides of each face.
            if (a != b && seen.Add((Math.Min(a, b), Math.Max(a, b))))
            {
                (leaving[a] ??= []).Add(b);
                (leaving[b] ??= []).Add(a);
            }
        }

        var rings = new List<Vec[]>();

        // A chain with a gap in it must be walked from one of its ends.
        foreach (var start in Enumerable.Range(0, ends.Count).Where(node => leaving[node] is not null).OrderBy(node => leaving[node]!.Count % 2 == 0))
        {
            var ring = new List<Vec> { ends[start] };
            for (var node = start; leaving[node] is { Count: > 0 } onward;)
            {
                var next = onward[0];
                onward.RemoveAt(0);
                leaving[next]!.Remove(node);
                ring.Add(ends[node = next]);
            }

            if (ring.Count >= 3 && Corners(ring, Body.Tolerance / 5) is { Length: >= 3 } corners)
            {
                rings.Add(corners);
            }
        }

        return [.. rings.OrderByDescending(Area)];
    }

    /// <summary>The total length of the line at this height that lies inside the ring.</summary>
    public static double Chord(Vec[] ring, double y) => Math.Abs(ring.Select((a, i) => (a, b: ring[(i + 1) % ring.Length])).Where(side => side.a.Y > y != side.b.Y > y)
        .Sum(side => Math.Sign(side.b.Y - side.a.Y) * Numbers.Lerp(side.a.X, side.b.X, (y - side.a.Y) / (side.b.Y - side.a.Y))));

    /// <summary>The ring as seen from axes at this origin and angle.</summary>
    public static Vec[] InAxes(IEnumerable<Vec> ring, Vec origin, double angle)
    {
        var axis = new Vec(Math.Cos(angle), Math.Sin(angle));
        return [.. ring.Select(point => (point - origin).Into(axis))];
    }
}
