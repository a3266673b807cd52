using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>How a shaft meets a plate.</summary>
/// <param name="Plate">The cap.</param>
/// <param name="Underside">The level of its underside at the shaft.</param>
/// <param name="Top">The level of its top there.</param>
/// <param name="Miss">How far the head is from being in it, in plan and level together.</param>
internal sealed record Seat(Plate Plate, double Underside, double Top, double Miss)
{
    public const double Play = 0.025;

    public bool Touches => Miss <= Play;
}

/// <summary>Finds what a shaft carries and what it stands on.</summary>
internal sealed class CapFinder(List<Block> blocks)
{
    /// <summary>Anything thinner is blinding or a steel plate.</summary>
    public const double Thinnest = 0.12;

    // How far a pile may miss a foundation, in plan or in level, and still be its pile.
    private const double Reach = 1;

    // A slab, beam or wall that nothing calls a foundation must be met more closely.
    private const double ReachOfOthers = 0.15;
    private const double DeepestEmbedmentInOthers = 1.5;

    private readonly PlanIndex<Block> index = new(blocks.Where(block => MayBeCap(block.Source, block.Body.Bounds)), block => block.Body.Bounds);
    private readonly Dictionary<Source, Plate[]> plates = [];
    private readonly Dictionary<long, Shadow[]> kinds = [];

    public ILookup<Source, Body> Bodies { get; } = blocks.ToLookup(block => block.Source, block => block.Body);

    public static bool MayBeCap(Source source, Box bounds) =>
        source.SaysFoundation || (source.Class != HostClass.Column && !source.Has(Hint.Ground | Hint.Post) && bounds.Size.Z >= Thinnest);

    // Most heads are well inside a foundation, and then nothing else need be outlined.
    public Seat? SeatOf(Shaft shaft) =>
        Best(shaft, Seat.Play, source => source.SaysFoundation) is { Touches: true } seat ? seat : Best(shaft, Reach, _ => true);

    public bool StandsOnSomething(Shaft shaft)
    {
        var toe = shaft.Toe;
        bool Bears(Source source) => !source.SaysPile && (source.SaysFoundation || (source.Class == HostClass.Slab && !shaft.Source.SaysPile));
        return PlatesNear(toe, 0, (source, box) => Bears(source) && box.Min.Z <= toe.Z + 0.01 && box.Max.Z >= toe.Z - ReachOfOthers)
            .Any(plate => plate.DistanceTo(toe) == 0
                && plate.LevelsAt(toe, shaft.Section.Breadth) is { } levels && levels.Underside <= toe.Z + 0.01 && levels.Top >= toe.Z - ReachOfOthers);
    }

    private static Seat? SeatOn(Plate plate, Shaft shaft)
    {
        var breadth = shaft.Section.Breadth;
        if (plate.Shadow.Area < 0.6 * shaft.Section.Width * shaft.Section.Depth || plate.LevelsAt(shaft.Top, breadth) is not (var underside, var top) || top - underside < Thinnest)
        {
            return null;
        }

        double gap = Math.Max(0, underside - shaft.Top.Z), aside = plate.DistanceTo(gap > 0 ? shaft.Top : shaft.At(underside));

        // A hole through the cap that only lets this pile in is no miss.
        aside = aside > 0 && aside <= 0.75 * breadth && plate.Shadow.Holes.Any(hole => hole.Contains(plate.Local(shaft.Top))) ? 0 : aside;
        var fits = plate.Source.SaysFoundation
            ? gap <= Reach && aside <= Reach
            : gap <= ReachOfOthers && aside <= breadth / 2 && shaft.Top.Z - underside <= DeepestEmbedmentInOthers;
        return fits && underside - shaft.Toe.Z >= 0.4 * (shaft.Top.Z - shaft.Toe.Z) ? new(plate, underside, top, gap + aside) : null;
    }

    private Seat? Best(Shaft shaft, double reach, Func<Source, bool> isWanted)
    {
        var seats = PlatesNear(shaft.Top, reach, (source, box) => isWanted(source) && box.Min.Z <= shaft.Top.Z + reach && box.Max.Z > (shaft.Top.Z + shaft.Toe.Z) / 2)
            .Select(plate => SeatOn(plate, shaft)).OfType<Seat>().ToList();
        return seats.Count < 2 ? seats.FirstOrDefault() : seats
            .OrderByDescending(seat => seat.Touches)
            .ThenByDescending(seat => seat.Plate.Source.SaysFoundation)
            .ThenByDescending(seat => seat.Plate.Source == shaft.Source || seat.Plate.Source.Id == shaft.Source.Parent)
            .ThenBy(seat => seat.Touches ? 0 : Math.Round(seat.Miss, 3))
            .ThenBy(seat => seat.Top < shaft.Top.Z - 0.01)
            .ThenBy(seat => Math.Round(seat.Underside, 3))
            .ThenByDescending(seat => seat.Plate.Source.Has(Hint.Cap))
            .ThenByDescending(seat => Math.Round(seat.Top, 3))
            .ThenBy(seat => seat.Plate.Source.Id, StringComparer.Ordinal)
            .First();
    }

    private IEnumerable<Plate> PlatesNear(Point3 place, double reach, Func<Source, Box, bool> isWanted) =>
        index.Near(place, reach).Where(block => isWanted(block.Source, block.Body.Bounds)).Select(block => block.Source).Distinct()
            .SelectMany(source => plates.TryGetValue(source, out var known) ? known : plates[source] = PlatesOf(source))
            .Where(plate => plate.Comes(place, reach));

    private Plate[] PlatesOf(Source source)
    {
        Body[] bodies = [.. Bodies[source]];
        var (origin, kind) = (bodies[0].Vertices[0], bodies is [var only] ? only.Fingerprint() : default(long?));
        if (kind is null || !kinds.TryGetValue(kind.Value, out var shadows))
        {
            shadows = Shadow.Of(bodies, origin);
            if (kind is not null && kinds.Count < Survey.MostKinds)
            {
                kinds[kind.Value] = shadows;
            }
        }

        return Array.ConvertAll(shadows, shadow => new Plate(source, origin, shadow));
    }
}
