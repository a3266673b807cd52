using PileBIM.Calc.Geometry;
using PileBIM.Calc.Geometry.Recognition;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc;

/// <summary>The elements that piles and caps are modelled as, and what their attributes say about them.</summary>
internal sealed class Products
{
    private static readonly Dictionary<string, HostClass> Classes = new (HostClass Class, string Names)[]
    {
        (HostClass.Pile, "PILE DEEPFOUNDATION CAISSONFOUNDATION"),
        (HostClass.Foundation, "FOOTING"),
        (HostClass.Slab, "SLAB SLABSTANDARDCASE SLABELEMENTEDCASE"),
        (HostClass.Column, "COLUMN COLUMNSTANDARDCASE"),
        (HostClass.Wall, "WALL WALLSTANDARDCASE WALLELEMENTEDCASE"),
        (HostClass.Unknown, "BEAM BEAMSTANDARDCASE MEMBER MEMBERSTANDARDCASE PLATE PLATESTANDARDCASE BUILDINGELEMENTPROXY PROXY BUILDINGELEMENTPART "
            + "ELEMENTASSEMBLY BUILDINGELEMENT BUILTELEMENT CIVILELEMENT REINFORCEDSOIL"),
    }.SelectMany(group => group.Names.Split(' ').Select(name => (Name: "IFC" + name, group.Class))).ToDictionary(pair => pair.Name, pair => pair.Class);

    private readonly StepFile file;
    private readonly int[] places;
    private readonly string[] ids;

    public Products(StepFile file)
    {
        this.file = file;
        places = [.. file.All(Classes.ContainsKey).Select(product => product.Place)];

        // Copied elements sometimes keep their GlobalId.
        var taken = new HashSet<string>(places.Length);
        ids = Array.ConvertAll(places, place => file[place][0].Text is var id && !string.IsNullOrWhiteSpace(id) && taken.Add(id!) ? id! : $"{id}#{file[place].Id}");
    }

    public int Count => places.Length;

    public IEnumerable<Entity> All => places.Select(place => file[place]);

    public static bool Includes(Entity entity) => Classes.ContainsKey(entity.Type);

    public static bool HasBody(Entity product) => product[6].Existing?[2].AllExisting().Any(shape => RankOf(shape) > 0) ?? false;

    /// <summary>The items of the Body representation, or of what an exporter writes in its place.</summary>
    public static List<Entity> BodyOf(Entity product)
    {
        var ranked = product[6].OptionalEntity?[2].Select(shape => (Shape: shape.Entity, Rank: RankOf(shape.Entity))).FindAll(item => item.Rank > 0) ?? [];
        if (ranked.Count < 2)
        {
            return ranked is [var only] ? only.Shape[3].Entities() : [];
        }

        // Other contexts hold the same body at other levels of detail.
        var best = ranked.OrderByDescending(item => item.Rank).First();
        return [.. ranked.Where(item => item.Rank == best.Rank && item.Shape[0].Existing == best.Shape[0].Existing).SelectMany(item => item.Shape[3].Entities())];
    }

    public string IdOf(Entity product) => ids[Array.BinarySearch(places, product.Place)];

    /// <summary>The elements that are named as piles, in classes that more often hold a pile's fittings.</summary>
    public IEnumerable<Source> PilesOfOtherClasses(Vocabulary vocabulary) =>
        file.All(type => type is "IFCPIPESEGMENT" or "IFCFLOWSEGMENT" or "IFCDISCRETEACCESSORY" or "IFCGEOGRAPHICELEMENT" or "IFCEARTHWORKSELEMENT" or "IFCEARTHWORKSFILL")
            .Select(element => new Source(new() { Id = element[0].Text ?? $"#{element.Id}", Mark = element[2].Text, Names = [.. NamesOf(element, null)], Solids = [] }, vocabulary))
            .Where(source => (source.Hints & (Hint.Pile | Hint.Cap | Hint.SheetPile | Hint.Ignored)) == Hint.Pile);

    /// <summary>Without its solids.</summary>
    public HostElement Describe(Entity product, Relations relations, Vocabulary vocabulary)
    {
        var type = relations.TypeOf(product);
        List<string> names = [.. NamesOf(product, type), .. relations.MaterialsOf(product)];
        var ancestors = relations.AncestorsOf(product).ToList();
        const Hint Telling = Hint.Pile | Hint.Cap | Hint.Foundation | Hint.SheetPile;
        bool Tells(List<string> words) => (vocabulary.HintsOf(words) & Telling) != 0;
        if (ancestors.Select(ancestor => NamesOf(ancestor, relations.TypeOf(ancestor)).ToList()).FirstOrDefault(Tells) is { } inherited && !Tells(names))
        {
            names.AddRange(inherited);
        }

        // CAD programs call every solid the same, and keep what it is in its layer or description.
        if (product.Type is "IFCBUILDINGELEMENTPROXY" or "IFCPROXY" or "IFCCIVILELEMENT" && !Tells(names))
        {
            bool IsOfPiling(string? text) => text is not null && (vocabulary.HintsOf([text]) & (Telling & ~Hint.Foundation)) != 0;
            names.AddRange(relations.LayersOf(product, IsOfPiling).Append(product[3].Text).Where(IsOfPiling).OfType<string>());
        }

        var hostClass = Classes[product.Type];
        var (ownKind, typeKind) = (product[8].Keyword, type?[9].Keyword);
        bool Is(string kind) => ownKind == kind || typeKind == kind;
        if (hostClass == HostClass.Foundation && (Is("PILE_CAP") ? "pile cap" : Is("CAISSON_FOUNDATION") ? "caisson" : null) is { } stated)
        {
            names.Add(stated);
        }

        return new()
        {
            Id = IdOf(product),
            Mark = product[2].Text?.Trim(),
            Names = names,
            Class = hostClass == HostClass.Slab && Is("BASESLAB") ? HostClass.Foundation : hostClass,
            Parent = ancestors.Count > 0 ? IdOf(ancestors[0]) : null,
            Installation = hostClass != HostClass.Pile ? null
                : Is("DRIVEN") ? Installation.Driven
                : Is("BORED") || product.Type == "IFCCAISSONFOUNDATION" ? Installation.Bored : null,
            Material = hostClass != HostClass.Pile ? null : product[9].Keyword switch
            {
                "CAST_IN_PLACE" or "PRECAST_CONCRETE" => PileMaterial.Concrete,
                "PREFAB_STEEL" => PileMaterial.Steel,
                _ => null,
            },
            Solids = [],
        };
    }

    private static IEnumerable<string> NamesOf(Entity product, Entity? type) =>
        new[] { product[2].Text, product[4].Text, type?[2].Text, type?[8].Text }.OfType<string>();

    private static int RankOf(Entity shape) => shape[1].Text?.ToUpperInvariant() switch
    {
        "BODY" => 3,
        "BODY-FALLBACK" or "FACETATION" or "MESH" => 2,
        "AXIS" or "BOX" or "FOOTPRINT" or "ANNOTATION" or "PROFILE" or "SURFACE" or "CLEARANCE" or "REFERENCE" or "COG" or "LIGHTING" => 0,
        _ => shape[2].Text?.ToUpperInvariant() is "SWEPTSOLID" or "ADVANCEDSWEPTSOLID" or "BREP" or "ADVANCEDBREP" or "CSG" or "CLIPPING"
            or "SURFACEMODEL" or "TESSELLATION" or "SOLIDMODEL" or "MAPPEDREPRESENTATION" ? 1 : 0,
    };
}
