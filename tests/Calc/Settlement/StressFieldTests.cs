using PileBIM.Benchmarks;
using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using PileBIM.Calc.Settlement;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Settlement;

public class StressFieldTests
{
    private static readonly Project Site = GeneratedSite.OfCaps(500);

    private static readonly Dictionary<string, Project> Sites = new()
    {
        ["a dense site"] = Site,
        ["one cap far from the rest"] = Site.Plus("far", Grid(2, 2, 1.5), x: 260, y: -90),
        ["a sparse site"] = Moved((cap, place) => new(place.X * 9, place.Y * 9, 0)),
        ["a hillside"] = Moved((_, place) => new(0, 0, -0.3 * place.X)) with { Boreholes = [.. Site.Boreholes.Select(borehole => borehole with { GroundLevel = 8 - (0.3 * borehole.X) })] },
        ["logs that end just under the toes"] = Site with { Boreholes = [.. Site.Boreholes.Select(borehole => borehole with { Layers = [.. borehole.Layers.Take(6)] })] },
        ["basements and an embankment"] = Site with
        {
            Caps = [.. Site.Caps.Select(cap => cap with { Excavated = true })],
            AreaLoads = [new() { Id = "bank", Outline = Rectangle(20, 400, x: -20), Pressure = 60 }],
        },
    };

    public static TheoryData<string> Names => [.. Sites.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_neighbours_part_of_every_settlement_is_within_one_per_cent_of_the_exact_sum(string name) =>
        Assert.InRange(AllPairs.WorstError(Sites[name].Run(), AllPairs.Run(Sites[name])), double.Epsilon, 0.01);

    // The two loads mirror each other, so the first term that the expansion omits is of the fourth order.
    [Theory]
    [InlineData(150, 40)]
    [InlineData(-70, 130)]
    [InlineData(-100, -110)]
    public void A_far_group_is_right_to_the_second_order_in_its_size(double x, double y)
    {
        static LoadPatch Slanted(double x, double y) => new(null, Plan.Of([new(x - 5, y - 4), new(x + 2, y - 1), new(x + 5, y + 4), new(x - 2, y + 1)]), 0, 1e9);
        LoadPatch[] loads = [Slanted(-3, 2), Slanted(3, -2)];
        var (centre, ladder, stress) = (new Vec(9, -7), Enumerable.Range(1, 16).Select(rung => -2.0 * rung).ToArray(), new double[16]);
        new LoadGroup(loads, 0, 2, centre, ladder).AddTo(stress, 0, 16, new Vec(x, y) - centre);
        Assert.All(ladder.Zip(stress), rung => Near(loads.Sum(load => load.StressAt(new(x, y), rung.First)), rung.Second, 2e-4));
    }

    private static Project Moved(Func<Cap, Point2, Point3> shift)
    {
        var shifts = Site.Caps.ToDictionary(cap => cap.Id, cap => shift(cap, cap.Outline[0]));
        return Site with
        {
            Piles = [.. Site.Piles.Select(pile => shifts[pile.Cap!] is var by ? pile with { X = pile.X + by.X, Y = pile.Y + by.Y, HeadLevel = pile.HeadLevel + by.Z } : pile)],
            Caps = [.. Site.Caps.Select(cap => shifts[cap.Id] is var by
                ? cap with { Outline = [.. cap.Outline.Select(corner => new Point2(corner.X + by.X, corner.Y + by.Y))], UndersideLevel = cap.UndersideLevel + by.Z } : cap)],
        };
    }
}
