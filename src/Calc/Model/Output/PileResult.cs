namespace PileBIM.Calc.Model;

/// <summary>What piles and caps have in common: a verdict and the rule behind it.</summary>
public abstract record ElementResult
{
    public required string Id { get; init; }

    /// <summary>What to call it in text and on drawings: unique, and never empty.</summary>
    public required string Name { get; init; }

    /// <summary>Id of the borehole used.</summary>
    public string? Borehole { get; init; }

    /// <summary>That borehole is only an example.</summary>
    public bool Example { get; init; }

    /// <summary>The worst of its checks. A cap answers for its piles too.</summary>
    public Verdict Status { get; init; }

    public Rule? GoverningRule { get; init; }

    /// <summary>The governing check's ratio.</summary>
    public double? Utilisation { get; init; }
}

/// <summary>One pile's results. A method that does not apply, or lacks data, leaves its part null.</summary>
public sealed record PileResult : ElementResult
{
    public string? Cap { get; init; }

    /// <summary>To the nearest other pile, centre to centre at the heads.</summary>
    public double? Spacing { get; init; }

    public double? SpacingRatio { get; init; }

    /// <summary>Its share of the whole long-term load, with no credit for the raft. Compression is positive.</summary>
    public double AxialLoad { get; init; }

    /// <summary>The envelope over all load cases.</summary>
    public double MaxAxialLoad { get; init; }

    public double MinAxialLoad { get; init; }

    public double? Settlement { get; init; }

    public DowndragResult? Downdrag { get; init; }

    public PileCompaction? Compaction { get; init; }

    public LateralResult? Lateral { get; init; }

    public CapacityResult? Capacity { get; init; }
}

public sealed record DowndragResult
{
    /// <summary>n: the perimeter inside the 2L × 2L square over the pile's own.</summary>
    public double EquivalentCount { get; init; }

    public double Chi { get; init; }

    public double EtaFill { get; init; }

    public double EtaNatural { get; init; }

    /// <summary>In layered ground: <see cref="DragLoad"/> over <see cref="SingleDragLoad"/>.</summary>
    public double Eta { get; init; }

    public double SingleDragLoad { get; init; }

    public double DragLoad { get; init; }

    /// <summary>What the checks use, margin included; zero where the ground does not settle.</summary>
    public double DesignDragLoad { get; init; }

    public double NeutralDepth { get; init; }

    /// <summary>Where the neutral plane comes from force equilibrium, the shaft's full resistance above it.</summary>
    public double? EquilibriumDragLoad { get; init; }
}

/// <summary>How a pile's compacted zone lies among the others.</summary>
public enum ZoneState
{
    /// <summary>The pile passes no granular soil, so its zone is disturbed and not improved.</summary>
    Disturbed,
    Isolated,
    Overlapping,

    /// <summary>It overlaps others, but borders a gap under its cap.</summary>
    Gap,
}

public sealed record PileCompaction
{
    /// <summary>At the head, or at the ground if that is lower.</summary>
    public double RadiusAtHead { get; init; }

    public double RadiusAtToe { get; init; }

    /// <summary>The least radius in granular soil, which decides coverage; the least anywhere for a disturbed zone.</summary>
    public double Radius { get; init; }

    /// <summary>This pile's own mean over its zone, at the depth of <see cref="Radius"/>.</summary>
    public double VoidRatioFall { get; init; }

    public ZoneState State { get; init; }

    /// <summary>The zone's outline in section, from the top down. A layer boundary has two points at one level.</summary>
    public IReadOnlyList<ZonePoint> Profile { get; init; } = [];
}

/// <summary>A zone's radius at one level. <paramref name="Improved"/> is true only in granular soil.</summary>
public readonly record struct ZonePoint(double Level, double Radius, bool Improved);

public enum LateralModel { Flexible, Rigid }

/// <summary>The largest of each value over the load cases; zeros without a horizontal load.</summary>
public sealed record LateralResult
{
    /// <summary>In the direction of the load; without one, the least over the section's own two axes.</summary>
    public double ShapeFactor { get; init; }

    public LateralModel Model { get; init; }

    public double BetaL { get; init; }

    public double Shear { get; init; }

    /// <summary>Of the head.</summary>
    public double Displacement { get; init; }

    public double HeadMoment { get; init; }

    public double MaxMoment { get; init; }

    public double MaxMomentDepth { get; init; }
}

/// <summary>Axial resistance. The ultimate parts are null where only an entered capacity is known.</summary>
public sealed record CapacityResult
{
    public CapacityMethod? Method { get; init; }

    public double? Shaft { get; init; }

    public double? Toe { get; init; }

    /// <summary>Allowable and long-term, for the pile by itself.</summary>
    public double? Compression { get; init; }

    public double? Tension { get; init; }
}
