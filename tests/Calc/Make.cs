using PileBIM.Calc.Model;
using PileBIM.Calc.Settlement;
using PileBIM.Calc.Sites;

namespace PileBIM.Calc.Tests;

/// <summary>Small projects, each a few words long.</summary>
internal static class Make
{
    public static Layer Clay(double bottom, double strength = 30) => new()
    {
        Name = "clay",
        Soil = Soil.Clay,
        BottomDepth = bottom,
        UnitWeight = 15.81,
        Cohesion = strength,
        SptN = strength / 6.25,
        K0 = 0.55,
        VoidRatio = 1.5,
        CompressionIndex = 0.5,
        SwellingIndex = 0.05,
        Ocr = 1.5,
        Modulus = 2800,
    };

    public static Layer Sand(double bottom, double n = 40) => new()
    {
        Name = "sand",
        Soil = Soil.Sand,
        BottomDepth = bottom,
        UnitWeight = 19.81,
        SptN = n,
        FrictionAngle = 35,
        K0 = 0.5,
        VoidRatio = 0.8,
        CompressionIndex = 0.15,
        ConstrainedModulus = 3000 * n,
    };

    public static Borehole Bore(params Layer[] layers) => new() { Id = "BH", GroundLevel = 0, WaterDepth = 0, Layers = layers };

    /// <summary>Soft clay on dense sand, which 22 m piles reach.</summary>
    public static Borehole ClayOnSand => Bore(Clay(18), Sand(50));

    public static Point2[] Grid(int columns, int rows, double spacing, double? rowSpacing = null) =>
    [
        .. from row in Enumerable.Range(0, rows)
           from column in Enumerable.Range(0, columns)
           select new Point2((column - ((columns - 1) / 2.0)) * spacing, (row - ((rows - 1) / 2.0)) * (rowSpacing ?? spacing)),
    ];

    /// <summary>Four piles around a fifth, which comes last.</summary>
    public static Point2[] Cross(double spacing) => [new(spacing, 0), new(0, spacing), new(-spacing, 0), new(0, -spacing), new(0, 0)];

    public static Point2[] Rectangle(double width, double height, double x = 0, double y = 0) =>
        [new(x - (width / 2), y - (height / 2)), new(x + (width / 2), y - (height / 2)), new(x + (width / 2), y + (height / 2)), new(x - (width / 2), y + (height / 2))];

    public static Pile Pile(double length = 22, double diameter = 0.6) => new() { Id = "P", X = 0, Y = 0, HeadLevel = 0, Length = length, Diameter = diameter, YoungsModulus = 3e7 };

    /// <summary>One cap over the piles, with 1.5 widths to its edges.</summary>
    public static Project Group(Point2[] places, Borehole? borehole, double load = 1000, Pile? pile = null) =>
        new Project { Boreholes = borehole is null ? [] : [borehole] }.Plus("C", places, load, pile);

    public static Project Plus(this Project project, string id, Point2[] places, double load = 1000, Pile? pile = null, double x = 0, double y = 0)
    {
        pile ??= Pile();
        var (left, right, bottom, top) = (places.Min(p => p.X), places.Max(p => p.X), places.Min(p => p.Y), places.Max(p => p.Y));
        var outline = Rectangle(right - left + (3 * pile.Diameter), top - bottom + (3 * pile.Diameter), x + ((left + right) / 2), y + ((bottom + top) / 2));
        return project with
        {
            Piles = [.. project.Piles, .. places.Select((place, i) => pile with { Id = $"{id}-{i + 1}", Cap = id, X = x + place.X, Y = y + place.Y })],
            Caps = [.. project.Caps, new() { Id = id, Outline = outline, UndersideLevel = pile.HeadLevel, Flexible = false, Load = new() { N = load } }],
        };
    }

    public static Project WithCap(this Project project, Func<Cap, Cap> change, int index = 0) => project with { Caps = [.. project.Caps.Select((cap, i) => i == index ? change(cap) : cap)] };

    public static Project WithPile(this Project project, int index, Func<Pile, Pile> change) => project with { Piles = [.. project.Piles.Select((pile, i) => i == index ? change(pile) : pile)] };

    public static Project WithLoad(this Project project, Load load) => project.WithCap(cap => cap with { Load = load });

    public static Project With(this Project project, ProjectSettings settings) => project with { Settings = settings };

    public static Results Run(this Project project, bool advise = false) => Analysis.Run(project, new() { Advise = advise }, TestContext.Current.CancellationToken);

    public static CapacityResult CapacityOf(Borehole ground, Pile pile, ProjectSettings? settings = null) =>
        Group([default], ground, pile: pile).With(settings ?? new()).Run().Piles[0].Capacity!;

    public static SettlementResult Settle(this Project project) => project.Run().Caps[0].Settlement!;

    public static Foundation Foundation(this Project project) =>
        Analysis.SiteOf(project, new(new(), default), 1, (loads, lowest) => new StressField(loads, lowest)).Foundations[0];

    public static bool Says(this Results results, string words) => results.Notes.Concat(results.Assumptions).Any(note => note.Message.ToString().Contains(words, StringComparison.Ordinal));

    public static Check CheckOf(this Results results, Rule rule, string? element = null) => results.Checks.First(check => check.Rule == rule && (element ?? check.Element) == check.Element);

    public static void Near(double expected, double? actual, double tolerance = 1e-6, string what = "") =>
        Assert.True(Math.Abs(expected - actual!.Value) <= (tolerance * Math.Abs(expected)) + 1e-9, $"{what} expected {expected}, found {actual}");

    /// <summary>The midpoint rule: plain, and independent of the product's quadrature.</summary>
    public static double Integral(Func<double, double> f, double from, double to, int steps = 20000) =>
        Enumerable.Range(0, steps).Sum(i => f(from + ((to - from) * (i + 0.5) / steps))) * (to - from) / steps;
}
