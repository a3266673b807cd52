using PileBIM.Calc.Geometry;
using PileBIM.Calc.Geometry.Recognition;
using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Ifc.Shapes;

/// <summary>
/// Difference and intersection of meshes. The faces of each are split along those of the other, and a piece is kept where the result
/// lies on just one side of it. That needs no consistent winding, which exported meshes often lack.
/// </summary>
internal sealed class Cutter(Budget budget)
{
    private const double OnPlane = 1e-7;
    private const double Aside = 2e-5;

    // No face or edge of a building runs this way.
    private static readonly Point3 Ray = new Point3(0.1307, 0.2719, 0.9533).Normalised();

    public Mesh Cut(Mesh solid, Mesh tool, bool keepInside)
    {
        Box solidBox = Box.Of(solid.Vertices), toolBox = Box.Of(tool.Vertices);
        budget.Spend(1 + (solid.Vertices.Count + tool.Vertices.Count) / 16);
        if (!solidBox.Touches(toolBox, 0))
        {
            return keepInside ? new(budget) : solid;
        }

        List<Face> solidFaces = FacesOf(solid), toolFaces = FacesOf(tool);
        var result = new Mesh(budget);
        bool Kept(Point3 point) => (toolBox.Touches(new(point, point), 0) && Inside(toolFaces, point)) == keepInside;

        foreach (var face in solidFaces)
        {
            foreach (var piece in Split(face, toolFaces))
            {
                // On a face that both share, only the side within the solid counts.
                var (front, back) = Sides(piece, face.Normal);
                var (keptFront, keptBack) = (Kept(front), Kept(back));
                if (keptFront == keptBack ? keptFront : Inside(solidFaces, keptFront ? front : back))
                {
                    AddPiece(result, piece);
                }
            }
        }

        foreach (var face in toolFaces.Where(face => face.Bounds.Touches(solidBox, 0)))
        {
            foreach (var piece in Split(face, solidFaces))
            {
                var (front, back) = Sides(piece, face.Normal);
                if (Inside(solidFaces, front) && Inside(solidFaces, back))
                {
                    AddPiece(result, piece);
                }
            }
        }

        return result;
    }

    private static void AddPiece(Mesh mesh, List<Point3> piece)
    {
        var corners = mesh.Add(piece);
        for (var i = 2; i < corners.Count; i++)
        {
            mesh.AddTriangle(corners[0], corners[i - 1], corners[i]);
        }
    }

    private static (Point3 Front, Point3 Back) Sides(List<Point3> piece, Point3 normal)
    {
        var middle = piece[0] + piece.Aggregate(default(Point3), (sum, point) => sum + (point - piece[0])) * (1.0 / piece.Count);
        return (middle + normal * Aside, middle - normal * Aside);
    }

    private static List<Point3> Side(List<Point3> piece, double[] heights, int side)
    {
        var kept = new List<Point3>();
        for (var i = 0; i < piece.Count; i++)
        {
            var next = (i + 1) % piece.Count;
            if (heights[i] * side >= -OnPlane)
            {
                kept.Add(piece[i]);
            }

            if (Math.Min(heights[i], heights[next]) < -OnPlane && Math.Max(heights[i], heights[next]) > OnPlane)
            {
                kept.Add(piece[i] + (piece[next] - piece[i]) * (heights[i] / (heights[i] - heights[next])));
            }
        }

        return kept;
    }

    private List<Face> FacesOf(Mesh mesh)
    {
        budget.Spend(mesh.Triangles.Count / 12);
        return [.. new Body(mesh.Vertices, mesh.Triangles).Triangles().Where(t => (t.B - t.A).Cross(t.C - t.A).Norm() > 1e-12)
            .Select(t => new Face(t.A, t.B, t.C, (t.B - t.A).Cross(t.C - t.A).Normalised(), new Box(t.A, t.A).With(t.B).With(t.C)))];
    }

    private List<List<Point3>> Split(Face face, List<Face> others)
    {
        List<(List<Point3> Corners, Box Bounds)> pieces = [([face.A, face.B, face.C], face.Bounds)];
        budget.Spend(others.Count / 64);
        foreach (var other in others)
        {
            if (!other.Bounds.Touches(face.Bounds, Aside))
            {
                continue;
            }

            budget.Spend(1 + pieces.Count / 16);
            for (var i = pieces.Count - 1; i >= 0; i--)
            {
                var (piece, bounds) = pieces[i];
                if (other.Bounds.Touches(bounds, Aside) && piece.Select(point => (point - other.A).Dot(other.Normal)).ToArray() is var heights
                    && heights.Min() < -OnPlane && heights.Max() > OnPlane)
                {
                    List<Point3> front = Side(piece, heights, 1), back = Side(piece, heights, -1);
                    pieces[i] = (front, Box.Of(front));
                    pieces.Add((back, Box.Of(back)));
                }
            }
        }

        return pieces.ConvertAll(piece => piece.Corners);
    }

    private bool Inside(List<Face> faces, Point3 point)
    {
        budget.Spend(1 + faces.Count / 64);
        var inside = false;
        foreach (var face in faces)
        {
            if (face.Bounds.Max.X < point.X || face.Bounds.Max.Y < point.Y || face.Bounds.Max.Z < point.Z)
            {
                continue;
            }

            Point3 a = face.A - point, b = face.B - point, c = face.C - point;
            var turn = a.Cross(b).Dot(Ray) > 0;
            inside ^= turn == b.Cross(c).Dot(Ray) > 0 && turn == c.Cross(a).Dot(Ray) > 0 && a.Dot(face.Normal) * Ray.Dot(face.Normal) > 0;
        }

        return inside;
    }

    private sealed record Face(Point3 A, Point3 B, Point3 C, Point3 Normal, Box Bounds);
}
