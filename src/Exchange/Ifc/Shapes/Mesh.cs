using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Triangulate.Polygon;
using NetTopologySuite.Triangulate.Tri;
using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Ifc.Shapes;

/// <summary>A solid's surface as it is built. With <c>pointsOnly</c> no faces are kept, which is enough for its bounds.</summary>
internal sealed class Mesh(Budget budget, bool pointsOnly = false)
{
    private static readonly GeometryFactory Factory = new();

    public List<Point3> Vertices { get; private init; } = [];

    public List<int> Triangles { get; private init; } = [];

    public bool PointsOnly => pointsOnly;

    /// <summary>The copy shares this mesh's triangles.</summary>
    public Mesh Mapped(Transform transform)
    {
        budget.Spend(Vertices.Count);
        return new(budget) { Vertices = Vertices.ConvertAll(transform.Apply), Triangles = Triangles };
    }

    public int Add(Point3 point)
    {
        budget.Spend(1);
        Vertices.Add(point);
        return Vertices.Count - 1;
    }

    public List<int> Add(List<Point3> points) => points.ConvertAll(Add);

    public void AddTriangle(int a, int b, int c)
    {
        if (!pointsOnly)
        {
            Triangles.Add(a);
            Triangles.Add(b);
            Triangles.Add(c);
        }
    }

    /// <summary>Skins a run of sections that have the same rings, and closes its ends if asked.</summary>
    public Mesh Loft(List<Area> sections, bool capped = true)
    {
        if (Vertices.Count == 0)
        {
            Vertices.Capacity = sections.Sum(section => section.Rings.Sum(ring => ring.Count));
            Triangles.Capacity = pointsOnly ? 0 : 6 * Vertices.Capacity;
        }

        var rings = sections.ConvertAll(section => section.Rings.ConvertAll(Add));
        for (var i = 1; i < rings.Count && !pointsOnly; i++)
        {
            if (rings[i].Count != rings[0].Count)
            {
                throw new IfcFault("its two end profiles do not match");
            }

            foreach (var (from, to) in rings[i - 1].Zip(rings[i], (a, b) => (a, b)).Where(pair => pair.a.Count > 0 && pair.b.Count > 0))
            {
                AddStrip([.. from, from[0]], [.. to, to[0]]);
            }
        }

        if (capped)
        {
            AddFace(rings[0]);
            AddFace(rings[rings.Count - 1]);
        }

        return this;
    }

    /// <summary>The band between two chains that run the same way.</summary>
    public void AddStrip(List<int> a, List<int> b)
    {
        for (int i = 0, j = 0; i < a.Count - 1 || j < b.Count - 1;)
        {
            if (j == b.Count - 1 || (i < a.Count - 1 && (i + 1L) * (b.Count - 1) <= (j + 1L) * (a.Count - 1)))
            {
                AddTriangle(a[i], a[++i], b[j]);
            }
            else
            {
                AddTriangle(a[i], b[j], b[++j]);
            }
        }
    }

    /// <summary>A flat face. Its largest loop is taken as the outer one, whatever the file says.</summary>
    public void AddFace(List<List<int>> loops)
    {
        if (pointsOnly || loops.Count == 0)
        {
            return;
        }

        if (loops is [var only] && IsConvex(only))
        {
            for (var i = 2; i < only.Count; i++)
            {
                AddTriangle(only[0], only[i - 1], only[i]);
            }

            return;
        }

        var ordered = loops.Where(loop => Normal(loop).Norm() is > 1e-12 and < 1e18).OrderByDescending(loop => Normal(loop).Norm()).ToList();
        if (ordered.Count > 0)
        {
            Triangulate(ordered);
        }
    }

    private Point3 Normal(List<int> loop)
    {
        Point3 sum = default;
        for (var i = 2; i < loop.Count; i++)
        {
            sum += (Vertices[loop[i - 1]] - Vertices[loop[0]]).Cross(Vertices[loop[i]] - Vertices[loop[0]]);
        }

        return sum;
    }

    private bool IsConvex(List<int> loop)
    {
        if (loop.Count <= 3)
        {
            return true;
        }

        Point3 normal = Normal(loop), a = Vertices[loop[loop.Count - 2]], b = Vertices[loop[loop.Count - 1]];
        foreach (var index in loop)
        {
            var c = Vertices[index];
            if ((b - a).Cross(c - b).Dot(normal) < -1e-9 * normal.Dot(normal) || Curves.Coincide(a, b))
            {
                return false;
            }

            (a, b) = (b, c);
        }

        return true;
    }

    private void Triangulate(List<List<int>> loops)
    {
        var count = loops.Sum(loop => (long)loop.Count);
        budget.Spend(10 * count + count * count / 2000);
        var plane = Transform.Frame(Vertices[loops[0][0]], Normal(loops[0]).Normalised(), null);
        var indices = new Dictionary<(double, double), int>();
        Coordinate Flat(int index)
        {
            var point = plane.Local(Vertices[index]);
            indices[(point.X, point.Y)] = index;
            return new(point.X, point.Y);
        }

        int IndexOf(Coordinate corner) => indices.TryGetValue((corner.X, corner.Y), out var index) ? index : Add(plane.Apply(new Point3(corner.X, corner.Y, 0)));

        try
        {
            var rings = loops.ConvertAll(loop => Factory.CreateLinearRing([.. loop.Append(loop[0]).Select(Flat)]));
            var polygon = Factory.CreatePolygon(rings[0], [.. rings.Skip(1)]);
            foreach (Tri triangle in new PolygonTriangulator(polygon.IsValid ? polygon : GeometryFixer.Fix(polygon)).GetTriangles())
            {
                AddTriangle(IndexOf(triangle.GetCoordinate(0)), IndexOf(triangle.GetCoordinate(1)), IndexOf(triangle.GetCoordinate(2)));
            }
        }
        catch (Exception error) when (error is not (IfcFault or InputException or OutOfMemoryException))
        {
            // The library reports a polygon that it cannot cut with exceptions of several kinds.
            throw new IfcFault("one of its faces crosses itself");
        }
    }
}
