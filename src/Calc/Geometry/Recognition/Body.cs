using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>A triangle mesh, and the ways to take it apart. It need not be closed or consistently wound.</summary>
internal sealed class Body(IReadOnlyList<Point3> vertices, IReadOnlyList<int> triangles)
{
    /// <summary>Points closer than this are one.</summary>
    public const double Tolerance = 1e-4;

    public IReadOnlyList<Point3> Vertices => vertices;

    public Box Bounds { get; } = Box.Of(vertices);

    public IEnumerable<(Point3 A, Point3 B, Point3 C)> Triangles()
    {
        for (var i = 0; i + 2 < triangles.Count; i += 3)
        {
            yield return (vertices[triangles[i]], vertices[triangles[i + 1]], vertices[triangles[i + 2]]);
        }
    }

    /// <summary>A 64-bit hash that is the same for copies that were only moved.</summary>
    public long Fingerprint()
    {
        var hash = 0L;
        void Mix(long value) => hash = unchecked((hash ^ value ^ (hash >>> 29)) * 0x5851F42D4C957F2D + 1);

        // Copying into arrays costs less than a call through the interface for each item.
        var first = vertices[0];
        foreach (var vertex in vertices.ToArray())
        {
            var offset = (vertex - first) * 1e6;
            Mix((long)Math.Round(offset.X));
            Mix((long)Math.Round(offset.Y));
            Mix((long)Math.Round(offset.Z));
        }

        foreach (var index in triangles.ToArray())
        {
            Mix(index);
        }

        return hash;
    }

    /// <summary>The pieces that share no corner with each other.</summary>
    public List<Body> Pieces()
    {
        var groups = new PointGroups(vertices);
        for (var i = 0; i + 2 < triangles.Count; i += 3)
        {
            groups.Join(triangles[i], triangles[i + 1]);
            groups.Join(triangles[i], triangles[i + 2]);
        }

        if (groups.Count == 1)
        {
            return [this];
        }

        return [.. Triangles().Select((triangle, i) => (triangle, Group: groups.Of(triangles[3 * i])))
            .GroupBy(item => item.Group, item => item.triangle)
            .Select(piece => Of([.. piece.SelectMany(triangle => new[] { triangle.A, triangle.B, triangle.C })]))];
    }

    /// <summary>Cuts at a level, leaving both parts open there. Faces at the level itself go to the upper part.</summary>
    public (Body Above, Body Below) Split(double level)
    {
        List<Point3> above = [], below = [];
        foreach (var (a, b, c) in Triangles())
        {
            if (Math.Min(a.Z, Math.Min(b.Z, c.Z)) > level - Tolerance)
            {
                above.AddRange([a, b, c]);
            }
            else if (Math.Max(a.Z, Math.Max(b.Z, c.Z)) < level + Tolerance)
            {
                below.AddRange([a, b, c]);
            }
            else
            {
                AddClipped(above, [a, b, c], level, 1);
                AddClipped(below, [a, b, c], level, -1);
            }
        }

        return (Of(above), Of(below));
    }

    /// <summary>The levels of its horizontal faces, highest first.</summary>
    public List<double> FaceLevels() =>
    [
        .. Triangles().Where(t => Math.Abs(t.A.Z - t.B.Z) < Tolerance && Math.Abs(t.A.Z - t.C.Z) < Tolerance)
            .Select(t => t.A.Z).GroupBy(z => Math.Round(z, 3)).Select(level => level.Min()).OrderByDescending(z => z),
    ];

    /// <summary>Where a plane cuts the surface: the two ends of each line, in the plane's own axes.</summary>
    public List<Vec> Section(Point3 origin, Point3 xAxis, Point3 yAxis)
    {
        var normal = xAxis.Cross(yAxis);
        var heights = new double[vertices.Count];
        for (var i = 0; i < heights.Length; i++)
        {
            heights[i] = (vertices[i] - origin).Dot(normal);
        }

        var ends = new List<Vec>();
        for (var i = 0; i + 2 < triangles.Count; i += 3)
        {
            for (var side = 0; side < 3; side++)
            {
                int from = triangles[i + side], to = triangles[i + (side + 1) % 3];
                if (heights[from] > 0 != heights[to] > 0)
                {
                    var point = vertices[from] - origin + (vertices[to] - vertices[from]) * (heights[from] / (heights[from] - heights[to]));
                    ends.Add(new(point.Dot(xAxis), point.Dot(yAxis)));
                }
            }
        }

        return ends;
    }

    private static Body Of(List<Point3> corners) => new(corners, [.. Enumerable.Range(0, corners.Count)]);

    private static void AddClipped(List<Point3> corners, Point3[] triangle, double level, int side)
    {
        var kept = new List<Point3>(4);
        for (var i = 0; i < 3; i++)
        {
            Point3 from = triangle[i], to = triangle[(i + 1) % 3];
            if ((from.Z - level) * side >= 0)
            {
                kept.Add(from);
            }

            if ((from.Z - level) * (to.Z - level) < 0)
            {
                kept.Add(from + (to - from) * ((level - from.Z) / (to.Z - from.Z)));
            }
        }

        for (var i = 2; i < kept.Count; i++)
        {
            corners.AddRange([kept[0], kept[i - 1], kept[i]]);
        }
    }
}
