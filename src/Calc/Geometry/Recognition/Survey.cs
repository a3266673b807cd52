using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>Sorts the solids of a model into shafts and blocks, taking apart those that hold several things.</summary>
internal sealed class Survey(Findings findings)
{
    public const double ShortestShaft = 0.75;

    /// <summary>A site has few kinds of pile and cap, so what is found for one serves its copies.</summary>
    public const int MostKinds = 10_000;

    private const double FurthestCoordinate = 1e9;
    private const int MostCuts = 24;

    private readonly List<Block> undecided = [];

    // For each kind that is one whole thing: its shaft about its first vertex, or null for a block.
    private readonly Dictionary<(long, Hint, HostClass), Shaft?> kinds = [];

    public List<Shaft> Shafts { get; } = [];

    public List<Block> Blocks { get; } = [];

    public void Add(Source source, IReadOnlyList<HostSolid> solids)
    {
        if (source.Has(Hint.Ignored | Hint.SheetPile))
        {
            if (source.SaysFoundation)
            {
                findings.Skip(source, source.Has(Hint.Ignored) ? Findings.Ignored : Findings.SheetPile);
            }

            return;
        }

        var bodies = solids.Where(solid => solid.Triangles.Count >= 3).ToList();
        if (!bodies.All(IsSound))
        {
            if (source.SaysFoundation)
            {
                findings.Skip(source, Findings.BrokenSolid);
            }

            return;
        }

        foreach (var body in bodies.Select(solid => new Body(solid.Vertices, solid.Triangles)))
        {
            if (source.SaysFoundation || source.Class == HostClass.Slab)
            {
                Sort(source, body);
            }
            else
            {
                undecided.Add(new(source, body));
            }
        }
    }

    /// <summary>Looks at the elements that nothing marks as foundations, where they reach below one. The superstructure is spared the work.</summary>
    public void Finish()
    {
        var highest = Blocks.Where(block => block.Source.SaysFoundation).Select(block => block.Body.Bounds.Min.Z)
            .Concat(Shafts.Where(shaft => shaft.Source.SaysPile).Select(shaft => shaft.Toe.Z)).DefaultIfEmpty(double.MinValue).Max();
        foreach (var block in undecided)
        {
            if (block.Body.Bounds.Min.Z < highest - ShortestShaft)
            {
                Sort(block.Source, block.Body);
            }
            else
            {
                Blocks.Add(block);
            }
        }
    }

    private static bool IsSound(HostSolid solid) =>
        solid.Vertices.All(p => Math.Abs(p.X) + Math.Abs(p.Y) + Math.Abs(p.Z) < FurthestCoordinate) && solid.Triangles.Min() >= 0 && solid.Triangles.Max() < solid.Vertices.Count;

    private static Shaft? ShaftOf(Body body, Source source) =>
        body.Bounds.Size.Z >= ShortestShaft && Shaft.Fit(body, source) is { } shaft
        && shaft.Slenderness >= (!source.SaysPile ? 3 : source.Class == HostClass.Pile ? 1.5 : 2) ? shaft : null;

    private void Sort(Source source, Body body)
    {
        if (body.Bounds.Size.Z < ShortestShaft)
        {
            Blocks.Add(new(source, body));
            return;
        }

        var (kind, origin) = ((body.Fingerprint(), source.Hints, source.Class), body.Vertices[0]);
        if (!kinds.TryGetValue(kind, out var known))
        {
            var (shafts, blocks) = (Shafts.Count, Blocks.Count);
            TakeApart(source, body);
            if (Shafts.Count - shafts + Blocks.Count - blocks == 1 && kinds.Count < MostKinds)
            {
                kinds[kind] = Shafts.Count > shafts ? Shafts[shafts].Moved(origin * -1, source) : null;
            }
        }
        else if (known is null)
        {
            Blocks.Add(new(source, body));
        }
        else
        {
            Shafts.Add(known.Moved(origin, source));
        }
    }

    private void TakeApart(Source source, Body body)
    {
        var pieces = body.Pieces();
        var (shaftsBefore, blocksBefore) = (Shafts.Count, Blocks.Count);
        foreach (var piece in pieces)
        {
            var shaft = ShaftOf(piece, source);

            // One pile fused to its cap is slender as a whole.
            var mayHoldPiles = source.SaysFoundation && (shaft is null || (shaft.HeadSpread > 1.3 && !source.SaysPile));
            if (mayHoldPiles && Unfuse(source, piece, piece.FaceLevels(), MostCuts) is { } rest)
            {
                Blocks.AddRange(rest.Select(part => new Block(source, part)));
            }
            else if (shaft is not null)
            {
                Shafts.Add(shaft);
            }
            else
            {
                Blocks.Add(new(source, piece));
            }
        }

        // Faces that were meshed apart and share no corners make a shaft only together.
        if (pieces.Count > 1 && Shafts.Count == shaftsBefore && ShaftOf(body, source) is { } whole)
        {
            Blocks.RemoveRange(blocksBefore, Blocks.Count - blocksBefore);
            Shafts.Add(whole);
        }
    }

    // Cuts at each horizontal face from the top down, until shafts fall off. Returns what is left, or null if none did.
    private List<Body>? Unfuse(Source source, Body body, List<double> levels, int cutsLeft)
    {
        var next = levels.FindIndex(z => z < body.Bounds.Max.Z - 0.01 && z > body.Bounds.Min.Z + ShortestShaft);
        if (next < 0 || cutsLeft == 0)
        {
            return null;
        }

        var before = Shafts.Count;
        var (above, below) = body.Split(levels[next]);
        List<Body> rest = [above];
        foreach (var piece in below.Pieces())
        {
            var shaft = ShaftOf(piece, source);
            if ((shaft is null || shaft.HeadSpread > 1.3) && Unfuse(source, piece, levels, cutsLeft - 1) is { } parts)
            {
                rest.AddRange(parts);
            }
            else if (shaft is not null)
            {
                Shafts.Add(shaft);
            }
            else
            {
                rest.Add(piece);
            }
        }

        return Shafts.Count > before ? rest : null;
    }
}
