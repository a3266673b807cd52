using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Capacity;

/// <summary>Loads shared among piles, against statics.</summary>
public class SharingTests
{
    private static double[] LoadsOf(Project project) => [.. project.Run().Piles.Select(pile => Math.Round(pile.AxialLoad, 6))];

    private static Project Flexible(Point2[] places, double x, params ColumnLoad[] columns) =>
        new Project().Plus("C", places, x: x).WithCap(cap => cap with { Flexible = true, Load = null, Columns = columns });

    [Fact]
    public void A_pile_midway_between_two_columns_serves_each_by_half() =>
        Assert.Equal([400, 200 + 300, 600], LoadsOf(Flexible(Grid(3, 1, 4), 100, new() { X = 96, Y = 0, N = 600 }, new() { X = 104, Y = 0, N = 900 })));

    [Fact]
    public void A_column_that_is_no_piles_nearest_goes_to_the_piles_nearest_to_it() => Assert.Equal(
        [650, 950], LoadsOf(Flexible(Grid(2, 1, 8), 0, new() { X = -4, Y = 0, N = 600 }, new() { X = 4, Y = 0, N = 900 }, new() { X = 0, Y = 0, N = 100 })));

    [Fact]
    public void Water_pushes_at_the_caps_centre_wherever_the_piles_are()
    {
        var project = new Project { Boreholes = [ClayOnSand] }.Plus("C", Grid(2, 2, 4), 0, Pile() with { HeadLevel = -5 }, x: 50)
            .WithCap(cap => cap with { Excavated = true, Tied = true, Outline = Rectangle(8, 6, x: 51) });
        var uplift = 9.81 * 5 * 8 * 6;
        Near((uplift / 4) + (uplift * 1 * 2 / 16), project.Run().CheckOf(Rule.Tension, "C-2").Demand);
    }

    [Theory]
    [InlineData(0.14, 0)]
    [InlineData(0.16, 100 / 0.64)]
    public void A_row_has_a_lever_arm_once_its_radius_of_gyration_passes_a_quarter_width(double across, double extra) =>
        Near(250 + extra, LoadsOf(Group(Grid(2, 2, 3, 2 * across), null).WithLoad(new() { N = 1000, Mx = 100 }))[0]);

    [Theory]
    [InlineData(1, 0, 100, true)]
    [InlineData(2, 0, 100, false)]
    [InlineData(2, 100, 0, true)]
    public void Only_a_moment_with_no_lever_arm_bends_the_piles(int count, double mx, double my, bool bends)
    {
        var results = Group(Grid(count, 1, 3), ClayOnSand).WithLoad(new() { N = 1000, Mx = mx, My = my }).Run();
        Near(bends ? 100 : 0, results.Piles.Sum(pile => pile.Lateral!.HeadMoment));
        Assert.Equal(bends, results.Says("bends the piles"));
    }
}
