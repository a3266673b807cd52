using PileBIM.Calc.Geometry;
using PileBIM.Calc.Geometry.Recognition;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc.Shapes;

/// <summary>Meshes the items of a shape representation, or finds their bounds at a fraction of the cost.</summary>
internal sealed class Solids
{
    private const int MostRememberedVertices = 100_000;
    private const int MostRememberedBounds = 20_000;

    private readonly Space space;
    private readonly Curves curves;
    private readonly Sweeps sweeps;
    private readonly Shells shells;
    private readonly Cutter cutter;
    private readonly Dictionary<Recipe, (List<Mesh> Meshes, bool Uncut)> meshes = [];
    private readonly Dictionary<int, Box> bounds = [];
    private int rememberedVertices;

    public Solids(Space space)
    {
        (this.space, curves, cutter) = (space, new(space), new(space.Budget));
        (sweeps, shells) = (new(space, curves), new(space, curves));
    }

    /// <summary>Set when a cut could not be read and the solid was left whole. The caller clears it.</summary>
    public bool Uncut { get; set; }

    public Box BoundsOf(List<Entity> items) => items.Aggregate(Box.Empty, (box, item) => box.With(BoundsOf(item)));

    public List<Mesh> MeshesOf(List<Entity> items)
    {
        if (items is [var only])
        {
            return MeshesOf(only);
        }

        // Revit writes a solid of revolution as two halves, and some exporters write each face as an item.
        var halves = items.FindAll(item => item.Type == "IFCREVOLVEDAREASOLID" && Math.Abs(Math.Abs(sweeps.AngleOf(item)) - Math.PI) < 1e-3);
        var surfaces = items.FindAll(IsOpenSurface);
        List<Entity> joined = [.. halves.Count % 2 == 0 ? halves : [], .. surfaces.Count > 1 ? surfaces : []];
        if (joined.Count == 0)
        {
            return [.. items.SelectMany(MeshesOf)];
        }

        var whole = new Mesh(space.Budget);
        foreach (var item in joined.Where(item => !shells.TryAdd(item, whole)))
        {
            sweeps.Sections(item)!.ForEach(sections => whole.Loft(sections, capped: false));
        }

        return [whole, .. items.Except(joined).SelectMany(MeshesOf)];
    }

    /// <summary>Takes away what the tools cover. They are asked for here, so that one that cannot be read spoils only its own cut.</summary>
    public List<Mesh> Without(List<Mesh> solids, Func<Box, List<Mesh>> tools)
    {
        try
        {
            return solids.ConvertAll(solid =>
            {
                var box = Box.Of(solid.Vertices);
                return tools(box).Where(tool => !IsPocket(Box.Of(tool.Vertices), box)).Aggregate(solid, (rest, tool) => cutter.Cut(rest, tool, keepInside: false));
            }).FindAll(solid => solid.Triangles.Count > 0);
        }
        catch (IfcFault)
        {
            Uncut = true;
            return solids;
        }
    }

    // A raft may have a pocket for every pile's head. They change neither its outline nor its levels, and are slow to cut.
    private static bool IsPocket(Box tool, Box solid) =>
        tool.Max.Z < solid.Max.Z - 0.05 && tool.Min.Z < solid.Min.Z + 0.01
        && Math.Max(tool.Size.X, tool.Size.Y) < Math.Min(2.5, Math.Min(solid.Size.X, solid.Size.Y) / 4);

    private static bool IsBoolean(Entity item) => item.Type is "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT";

    private static bool IsOpenSurface(Entity item) => item.Type switch
    {
        "IFCSHELLBASEDSURFACEMODEL" => item[0][0].Existing?.Type != "IFCCLOSEDSHELL",
        "IFCFACEBASEDSURFACEMODEL" => true,
        "IFCTRIANGULATEDFACESET" => !item[2].IsTrue,
        "IFCPOLYGONALFACESET" => item[1].IsFalse,
        _ => false,
    };

    private static bool IsDrawing(Entity item) => item.Type is "IFCGEOMETRICCURVESET" or "IFCGEOMETRICSET" or "IFCPOLYLINE" or "IFCINDEXEDPOLYCURVE"
        or "IFCTRIMMEDCURVE" or "IFCCOMPOSITECURVE" or "IFCCIRCLE" or "IFCCARTESIANPOINT" or "IFCSTYLEDITEM" or "IFCTEXTLITERAL" or "IFCTEXTLITERALWITHEXTENT";

    private static List<Entity> MappedItems(Entity item) => item[0].Entity[1].Entity[3].Entities();

    private Transform MappingOf(Entity item) => (item[1].OptionalEntity is { } target ? space.Operator(target) : Transform.Identity) * space.Axes(item[0].Entity[0]);

    // Cuts are chained, one inside the next, often hundreds deep.
    private (Entity Solid, List<Entity> Tools) Unchain(Entity item)
    {
        var tools = new List<Entity>();
        for (var seen = new HashSet<int>(); IsBoolean(item) && item[0].Keyword == "DIFFERENCE"; item = item[1].Entity)
        {
            space.Budget.Spend(1);
            tools.Add(seen.Add(item.Place) ? item[2].Entity : throw item.Fault("refers to itself"));
        }

        return (item, tools);
    }

    private Box BoundsOf(Entity item)
    {
        using var level = space.Budget.Enter(item);
        var mapped = item.Type == "IFCMAPPEDITEM";
        var key = mapped ? item[0].Entity.Place : item.Place;
        if (!bounds.TryGetValue(key, out var box))
        {
            box = mapped ? BoundsOf(MappedItems(item))
                : item.Type == "IFCCSGSOLID" ? BoundsOf(item[0].Entity)
                : !IsBoolean(item) ? Simple(item, pointsOnly: true).Aggregate(Box.Empty, (all, mesh) => all.With(Box.Of(mesh.Vertices)))
                : item[0].Keyword == "UNION" ? BoundsOf([item[1].Entity, item[2].Entity])
                : BoundsOf(Unchain(item[1].Entity).Solid);
            if (bounds.Count > MostRememberedBounds)
            {
                bounds.Clear();
            }

            bounds[key] = box;
        }

        return mapped ? MappingOf(item).Apply(box) : box;
    }

    private List<Mesh> MeshesOf(Entity item)
    {
        using var level = space.Budget.Enter(item);
        var mapped = item.Type == "IFCMAPPEDITEM";
        var key = item.Type == "IFCEXTRUDEDAREASOLID" && item[4].IsUnset
            ? new(item[0].Entity.Place, space.Axes(item[1]), sweeps.TravelOf(item))
            : new Recipe(mapped ? item[0].Entity.Place : item.Place, default, default);
        var uncutBefore = Uncut;
        if (!meshes.TryGetValue(key, out var known))
        {
            Uncut = false;
            known.Meshes = mapped ? MeshesOf(MappedItems(item))
                : item.Type == "IFCCSGSOLID" ? MeshesOf(item[0].Entity)
                : IsBoolean(item) ? Boolean(item) : Simple(item, pointsOnly: false);
            known.Uncut = Uncut;
            if ((rememberedVertices += 1 + known.Meshes.Sum(mesh => mesh.Vertices.Count)) > MostRememberedVertices)
            {
                meshes.Clear();
                rememberedVertices = 0;
            }

            meshes[key] = known;
        }

        Uncut = uncutBefore || known.Uncut;
        space.Budget.Spend(known.Meshes.Count);
        var mapping = mapped ? MappingOf(item) : Transform.Identity;
        return mapping == Transform.Identity ? known.Meshes : known.Meshes.ConvertAll(mesh => mesh.Mapped(mapping));
    }

    private List<Mesh> Simple(Entity item, bool pointsOnly)
    {
        if (sweeps.Sections(item) is { } solids)
        {
            var capped = item.Type != "IFCREVOLVEDAREASOLID" || Math.Abs(sweeps.AngleOf(item)) < Curves.Turn - 1e-3;
            return solids.ConvertAll(sections => new Mesh(space.Budget, pointsOnly).Loft(sections, capped));
        }

        var mesh = new Mesh(space.Budget, pointsOnly);
        return shells.TryAdd(item, mesh) ? [mesh] : IsDrawing(item) ? [] : throw item.Unsupported();
    }

    private List<Mesh> Boolean(Entity item)
    {
        switch (item[0].Keyword)
        {
            // The recogniser takes solids that overlap as they come.
            case "UNION":
                return MeshesOf([item[1].Entity, item[2].Entity]);
            case "INTERSECTION":
                return [.. MeshesOf(item[1].Entity).SelectMany(
                    solid => Tool(item[2].Entity, Box.Of(solid.Vertices)).Select(tool => cutter.Cut(solid, tool, keepInside: true)))];
            case "DIFFERENCE":
                var (first, tools) = Unchain(item);
                return Enumerable.Reverse(tools).Aggregate(MeshesOf(first), (solids, tool) => Without(solids, box => Tool(tool, box)));
            default:
                throw item.Unsupported();
        }
    }

    // A half space becomes a block that is just large enough for the solid it cuts.
    private List<Mesh> Tool(Entity tool, Box around)
    {
        if (tool.Type is not ("IFCHALFSPACESOLID" or "IFCBOXEDHALFSPACE" or "IFCPOLYGONALBOUNDEDHALFSPACE"))
        {
            return MeshesOf(tool);
        }

        Mesh Prism(Transform axes, List<Point3> ring, double from, double to) =>
            new Mesh(space.Budget).Loft([.. new[] { from, to }.Select(z => new Area([ring.ConvertAll(point => point with { Z = z })]).Mapped(axes))]);

        var plane = tool[0].Entity is { Type: "IFCPLANE" } surface ? space.Axes(surface[0]) : throw tool[0].Entity.Unsupported();
        var (centre, reach) = (plane.Local(around.Centre), around.Size.Norm() + 1);
        var square = Profiles.Rectangle(2 * reach, 2.3 * reach).ConvertAll(corner => corner + centre);
        var block = Prism(plane, square, 0, (tool[1].IsTrue ? -1 : 1) * (reach + Math.Abs(centre.Z)));
        if (tool.Type != "IFCPOLYGONALBOUNDEDHALFSPACE")
        {
            return [block];
        }

        var position = space.Axes(tool[2]);
        var middle = position.Local(around.Centre).Z;
        return [cutter.Cut(Prism(position, Curves.Ring(curves.Points(tool[3].Entity)), middle - reach, middle + reach), block, keepInside: true)];
    }

    /// <summary>What a mesh is made from: an entity or, as exporters write the same extrusion anew for each pile, a profile and its sweep.</summary>
    private readonly record struct Recipe(int Place, Transform Axes, Point3 Travel)
    {
        public override int GetHashCode() => (Place, Axes.Origin, Axes.X.X, Axes.Z.X, Travel).GetHashCode();
    }
}
