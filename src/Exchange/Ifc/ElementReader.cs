using PileBIM.Calc.Geometry;
using PileBIM.Calc.Geometry.Recognition;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Shapes;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc;

/// <summary>Hands over, one by one, the elements that may be piles or caps. The rest of the building is never meshed.</summary>
internal sealed class ElementReader
{
    private readonly Products products;
    private readonly Relations relations;
    private readonly Vocabulary vocabulary;
    private readonly Budget budget;
    private readonly Placements placements;
    private readonly Solids solids;
    private readonly List<Note> skipped = [];
    private readonly List<Source> unread = [];
    private string? firstFault;

    public ElementReader(StepFile file, IfcUnits units, Products products, Relations relations, RecognitionSettings settings, CancellationToken cancellation)
    {
        (this.products, this.relations, vocabulary, budget) = (products, relations, new(settings), new(file, cancellation));
        var space = new Space(units, budget);
        (placements, solids) = (new(file, space), new(space));
    }

    /// <summary>The ids of elements with a cut that could not be read.</summary>
    public HashSet<string> Uncut { get; } = [];

    public IEnumerable<HostElement> Read()
    {
        var parts = relations.Parts.Where(Products.Includes).OrderBy(part => part.Place).Select(product => (Part: product, Whole: WholeOf(product))).Where(pair => pair.Whole != pair.Part)
            .ToLookup(pair => pair.Whole, pair => pair.Part);
        var others = new List<(Entity Product, Source Source)>();
        var foundations = new Neighbourhood(products.Count);
        foreach (var product in products.All.Where(product => parts.Count == 0 || WholeOf(product) == product))
        {
            var element = products.Describe(product, relations, vocabulary);
            var source = new Source(element, vocabulary);
            var isSeed = source.SaysFoundation
                || (element.Class == HostClass.Slab && IsUpright(BoundsOf(product, parts[product], report: false)));
            if (!isSeed)
            {
                others.Add((product, source));
            }
            else if (WithSolids(element, product, parts[product], source) is { } whole)
            {
                foreach (var solid in whole.Solids)
                {
                    foundations.Add(source, Box.Of(solid.Vertices));
                }

                yield return whole;
            }
        }

        foreach (var (product, source) in foundations.IsEmpty ? [] : others)
        {
            if (foundations.Concerns(source, BoundsOf(product, parts[product], report: true))
                && WithSolids(products.Describe(product, relations, vocabulary), product, parts[product], null) is { } element)
            {
                yield return element;
            }
        }
    }

    public IEnumerable<Note> Notes()
    {
        List<Source> otherClasses = [.. products.PilesOfOtherClasses(vocabulary)];
        Note[] groups =
        [
            new(NoteKind.Skipped, new(
                "The geometry of these elements could not be read (in the first, {0}): {1}. None is named or classed as a pile or a cap; if one is, export it as a tessellation.",
                "これらの要素は形状を読み取れませんでした（最初の要素：{0}）：{1}。名前も分類も杭やパイルキャップではありませんが、該当するものはテッセレーションで書き出してください。",
                firstFault,
                Source.Labels(unread))) { Elements = unread.ConvertAll(source => source.Id) },
            new(NoteKind.Skipped, new(
                "These elements are named as piles, but are pipes, accessories or site features, which are not read: {0}. If they are piles, export them as IfcPile.",
                "これらの要素は名前が杭を示していますが、配管、付属品または地物に分類されているため読み込みません：{0}。杭であれば IfcPile として書き出してください。",
                Source.Labels(otherClasses))) { Elements = otherClasses.ConvertAll(source => source.Id) },
        ];
        return skipped.Concat(groups.Where(note => note.Elements.Count > 0));
    }

    // Revit exports piles as slabs.
    private static bool IsUpright(Box box) => !box.IsEmpty && box.Size.Z >= Math.Max(2 * Survey.ShortestShaft, Math.Max(box.Size.X, box.Size.Y));

    // A pile, footing or slab that has no shape of its own is the sum of its parts. Layers, and a pile's segments, may also repeat the shape of the whole.
    private static bool IsPartOf(Entity parent, Entity product) => Products.HasBody(product) && (parent.Type, product.Type) switch
    {
        ("IFCELEMENTASSEMBLY", _) => false,
        (_, "IFCBUILDINGELEMENTPART") or ("IFCPILE", "IFCPILE") => true,
        ("IFCPILE", _) or ("IFCFOOTING", "IFCFOOTING") or ("IFCSLAB", "IFCSLAB") => !Products.HasBody(parent),
        _ => false,
    };

    // A part that has parts of its own goes with them to the outermost whole.
    private Entity WholeOf(Entity product)
    {
        var whole = product;
        foreach (var parent in relations.AncestorsOf(product))
        {
            if (!IsPartOf(parent, whole))
            {
                break;
            }

            whole = parent;
        }

        // Elements that hold each other would otherwise all be parts, and be lost.
        return whole != product && relations.AncestorsOf(whole).Contains(product) ? product : whole;
    }

    private Box BoundsOf(Entity product, IEnumerable<Entity> parts, bool report)
    {
        try
        {
            budget.StartElement();
            return parts.Prepend(product).Aggregate(
                Box.Empty, (box, part) => Products.BodyOf(part) is { Count: > 0 } items ? box.With(placements.Of(part[5]).Apply(solids.BoundsOf(items))) : box);
        }
        catch (IfcFault fault)
        {
            if (report)
            {
                Unread(products.Describe(product, relations, vocabulary), fault);
            }

            return Box.Empty;
        }
    }

    private HostElement? WithSolids(HostElement element, Entity product, IEnumerable<Entity> parts, Source? seed)
    {
        try
        {
            budget.StartElement();
            solids.Uncut = false;
            var meshes = Cut(MeshesOf(product), product);
            foreach (var part in parts)
            {
                meshes.AddRange(Cut(Cut(MeshesOf(part), part), product));
            }

            if (solids.Uncut)
            {
                Uncut.Add(element.Id);
            }

            // An assembly is there only to hold its parts, which come by themselves.
            return meshes.Count == 0 && product.Type == "IFCELEMENTASSEMBLY" ? null
                : element with { Solids = meshes.ConvertAll(mesh => new HostSolid(mesh.Vertices, mesh.Triangles)) };
        }
        catch (IfcFault fault) when (seed is not null)
        {
            skipped.Add(new(NoteKind.Skipped, new(
                "{0} is left out, as its geometry cannot be read: {1}. Export it as an extrusion, a Brep or a tessellation.",
                "{0} は形状を読み取れないため除外しました（{1}）。押し出し、Brep またはテッセレーションで書き出してください。",
                seed.Label,
                fault.Message))
            { Elements = [element.Id] });
        }
        catch (IfcFault fault)
        {
            Unread(element, fault);
        }

        return null;
    }

    private void Unread(HostElement element, IfcFault fault)
    {
        unread.Add(new(element, vocabulary));
        firstFault ??= fault.Message;
    }

    private List<Mesh> MeshesOf(Entity product)
    {
        if (Products.BodyOf(product) is not { Count: > 0 } items)
        {
            return [];
        }

        var placement = placements.Of(product[5]);
        return solids.MeshesOf(items).ConvertAll(mesh => mesh.Mapped(placement));
    }

    // Doors and windows do not change how a wall sits on its piles.
    private List<Mesh> Cut(List<Mesh> meshes, Entity host) => !relations.Openings.Contains(host) || host.Type.StartsWith("IFCWALL", StringComparison.Ordinal) ? meshes
        : relations.Openings[host].Aggregate(meshes, (rest, opening) => solids.Without(rest, _ => MeshesOf(opening.Entity)));
}
