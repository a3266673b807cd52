using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>What a host element's class and names say about it. It holds no geometry.</summary>
internal sealed class Source(HostElement element, Vocabulary vocabulary)
{
    public string Id { get; } = element.Id;

    /// <summary>A reader may find a better one, once it knows which elements are piles and caps.</summary>
    public string? Mark { get; set; } = string.IsNullOrWhiteSpace(element.Mark) ? null : element.Mark;

    public string? Parent { get; } = element.Parent;

    public HostClass Class { get; } = element.Class;

    public Installation? StatedInstallation { get; } = element.Installation;

    public PileMaterial? StatedMaterial { get; } = element.Material;

    public Hint Hints { get; } = vocabulary.HintsOf(element.Names);

    /// <summary>Its class or name calls it a pile, and not a pile cap.</summary>
    public bool SaysPile => (Class == HostClass.Pile || Has(Hint.Pile)) && !Has(Hint.Cap);

    /// <summary>It belongs to the foundations, as a pile, a cap or a footing.</summary>
    public bool SaysFoundation => Class is HostClass.Pile or HostClass.Foundation || Has(Hint.Pile | Hint.Cap) || (Has(Hint.Foundation) && !Has(Hint.Ground));

    public string Label => Mark is null || Mark == Id ? Id : $"{Mark} ({Id})";

    /// <summary>For elements that were left out, whose names nothing else keeps: the first few, each name once before any is repeated.</summary>
    public static string Labels(IReadOnlyList<Source> sources)
    {
        const int MostNamed = 4;
        var named = sources.GroupBy(source => source.Mark).Select(alike => alike.First()).Union(sources).Take(MostNamed);
        return string.Join(", ", named.Select(source => source.Label)) + (sources.Count > MostNamed ? $" (+{sources.Count - MostNamed})" : "");
    }

    public Installation? NamedInstallation => (Hints & (Hint.Bored | Hint.Driven)) switch
    {
        Hint.Bored => Installation.Bored,
        Hint.Driven => Installation.Driven,
        _ => null,
    };

    public PileMaterial? Material => StatedMaterial ?? (Hints & (Hint.Concrete | Hint.Steel | Hint.Timber)) switch
    {
        Hint.Concrete => PileMaterial.Concrete,
        Hint.Steel => PileMaterial.Steel,
        Hint.Timber => PileMaterial.Timber,
        _ => null,
    };

    public bool Has(Hint any) => (Hints & any) != 0;
}

/// <summary>A solid, or a part of one, that is not a shaft.</summary>
internal sealed record Block(Source Source, Body Body);
