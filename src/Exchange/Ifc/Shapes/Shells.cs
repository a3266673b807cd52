using PileBIM.Calc.Geometry;
using PileBIM.Calc.Geometry.Recognition;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc.Shapes;

/// <summary>Solids given by their faces: Breps, surface models and tessellations.</summary>
internal sealed class Shells(Space space, Curves curves)
{
    /// <summary>False for an item of another kind.</summary>
    public bool TryAdd(Entity item, Mesh mesh)
    {
        switch (item.Type)
        {
            // A closed void inside a solid changes neither its outline nor its ends.
            case "IFCFACETEDBREP" or "IFCADVANCEDBREP" or "IFCFACETEDBREPWITHVOIDS" or "IFCADVANCEDBREPWITHVOIDS":
                AddShells([item[0].Entity], mesh);
                return true;
            case "IFCSHELLBASEDSURFACEMODEL" or "IFCFACEBASEDSURFACEMODEL":
                AddShells(item[0].Entities(), mesh);
                return true;
            case "IFCTRIANGULATEDFACESET" or "IFCTRIANGULATEDIRREGULARNETWORK" or "IFCPOLYGONALFACESET":
                AddTessellation(item, mesh);
                return true;
            default:
                return false;
        }
    }

    private static bool IsStraight(List<Point3> edge) => !Curves.Coincide(edge[0], edge[edge.Count - 1])
        && (edge[edge.Count - 1] - edge[0]).Normalised() is var along && edge.All(point => (point - edge[0]).Across(along).Norm() < 1e-5);

    private static List<Point3> RingOf(List<List<Point3>> edges) => Curves.Ring([.. edges.SelectMany(edge => edge)]);

    // The curved faces of piles and caps are ruled, so they are spanned between their curved edges and the surface is not needed.
    private static void AddCurvedFace(Entity face, List<List<List<Point3>>> loops, Mesh mesh)
    {
        loops = [.. loops.OrderByDescending(loop => Box.Of(RingOf(loop)).Size.Norm())];
        var edges = loops[0];
        var start = edges.FindIndex(IsStraight);
        if (start < 0 && loops.Count > 1)
        {
            AddBand(RingOf(loops[0]), RingOf(loops[1]), mesh);
            return;
        }

        var rails = start < 0 && edges.Count == 4 ? [edges[0], edges[2]] : new List<List<Point3>> { new() };
        for (var i = 1; i <= edges.Count && start >= 0; i++)
        {
            var edge = edges[(start + i) % edges.Count];
            if (IsStraight(edge))
            {
                rails.Add([]);
            }
            else
            {
                rails[rails.Count - 1].AddRange(edge.Skip(rails[rails.Count - 1].Count > 0 ? 1 : 0));
            }
        }

        switch (rails.FindAll(rail => rail.Count > 0))
        {
            case [var first, var second]:
                mesh.AddStrip(mesh.Add(first), mesh.Add([.. Enumerable.Reverse(second)]));
                break;
            case [var only] when edges.FindAll(IsStraight) is [var side, _]:
                mesh.AddStrip(mesh.Add(only), [mesh.Add(only.Exists(point => Curves.Coincide(point, side[0])) ? side[side.Count - 1] : side[0])]);
                break;
            case [] or [_]:
                mesh.AddFace([mesh.Add(RingOf(edges))]);
                break;
            default:
                throw face.Unsupported();
        }
    }

    // Two rings with no seam between them: the second is made to start at, and run like, the first.
    private static void AddBand(List<Point3> first, List<Point3> second, Mesh mesh)
    {
        var shift = Box.Of(second).Centre - Box.Of(first).Centre;
        var start = Enumerable.Range(0, second.Count).OrderBy(i => (second[i] - shift - first[0]).Norm()).First();
        second = [.. second.Skip(start), .. second.Take(start + 1)];
        if (first.Count > 1 && (second[1] - second[0]).Dot(first[1] - first[0]) < 0)
        {
            second.Reverse();
        }

        mesh.AddStrip(mesh.Add([.. first, first[0]]), mesh.Add(second));
    }

    private void AddShells(List<Entity> shells, Mesh mesh)
    {
        var known = new Dictionary<int, int>();
        int VertexOf(Value value)
        {
            var point = value.Entity;
            space.Budget.Spend(1);
            return known.TryGetValue(point.Place, out var index) ? index : known[point.Place] = mesh.Add(space.Point(point));
        }

        Func<Value, int> vertexOf = VertexOf;
        Converter<Entity, List<int>> cornersOf = loop => loop[0].Select(vertexOf);
        foreach (var face in shells.SelectMany(shell => shell[0].Entities()))
        {
            var loops = face[0].Select(bound => bound.Entity[0].Entity);
            space.Budget.Spend(1);
            var faceted = loops.TrueForAll(loop => loop.Type == "IFCPOLYLOOP");
            if (faceted && mesh.PointsOnly && loops is [var only])
            {
                foreach (var corner in only[0])
                {
                    VertexOf(corner);
                }
            }
            else if (faceted)
            {
                mesh.AddFace(loops.ConvertAll(cornersOf));
            }
            else if (face[1].Existing?.Type is null or "IFCPLANE")
            {
                mesh.AddFace(loops.ConvertAll(loop => mesh.Add(RingOf(EdgesOf(loop)))));
            }
            else
            {
                AddCurvedFace(face, loops.ConvertAll(EdgesOf), mesh);
            }
        }
    }

    private List<List<Point3>> EdgesOf(Entity loop) => loop.Type switch
    {
        "IFCEDGELOOP" when loop[0].Entities() is { Count: > 0 } edges => edges.ConvertAll(PointsOf),
        "IFCVERTEXLOOP" => [[space.Point(loop[0].Entity)]],
        _ => throw loop.Unsupported(),
    };

    private List<Point3> PointsOf(Entity oriented)
    {
        var edge = oriented.Type == "IFCORIENTEDEDGE" ? oriented[2].Entity : oriented;
        Point3 from = space.Point(edge[0].Entity), to = space.Point(edge[1].Entity);
        var points = edge.Type == "IFCEDGECURVE" ? curves.Between(edge[2].Entity, from, to, !edge[3].IsFalse) : [from, to];
        if (oriented.Type == "IFCORIENTEDEDGE" && oriented[3].IsFalse)
        {
            points.Reverse();
        }

        return points;
    }

    private void AddTessellation(Entity item, Mesh mesh)
    {
        var first = mesh.Vertices.Count;
        foreach (var point in item[0].Entity[0])
        {
            mesh.Add(space.Coordinates(point));
        }

        if (mesh.PointsOnly)
        {
            return;
        }

        // Releases of the schema order these attributes differently, and the first had normal indices where the point indices now are.
        var polygonal = item.Type == "IFCPOLYGONALFACESET";
        var faces = polygonal ? (item[1].IsList ? item[1] : item[2]) : item[3].IsList ? item[3] : item[2];
        var renumbering = item[polygonal ? 3 : 4] is { IsList: true } list && !list[0].IsList && !list[0].IsUnset ? list.Select(index => index.Number) : null;
        int Checked(double index, int count) => index >= 1 && index <= count ? (int)index - 1 : throw item.Fault("has an index beyond its points");
        var count = mesh.Vertices.Count - first;
        Func<Value, int> vertexOf = index => first + Checked(renumbering is null ? index.Number : renumbering[Checked(index.Number, renumbering.Count)], count);
        foreach (var face in faces)
        {
            List<List<int>> loops = polygonal
                ? [face.Entity[0].Select(vertexOf), .. face.Entity[1].Select(hole => hole.Select(vertexOf))]
                : [face.Select(vertexOf)];
            space.Budget.Spend(1 + loops[0].Count / 4);
            mesh.AddFace(loops);
        }
    }
}
