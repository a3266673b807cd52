using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Lateral;

/// <summary>The road-bridge law in uniform ground, where β and the displacement method have closed forms.</summary>
public class RoadBridgeLateralTests
{
    private const double Rigidity = 3e7 * Math.PI * 0.6 * 0.6 * 0.6 * 0.6 / 64;

    private static double Beta(double width = 0.6, double rigidity = Rigidity) => Math.Pow(4 * 2800 / 0.3 * Math.Pow(Math.Sqrt(width) / 0.3, -0.75) * width / (4 * rigidity), 8.0 / 29);

    private static Results Run(Point2[] places, Load load, Pile pile, Borehole? ground = null) =>
        Group(places, ground ?? Bore(Clay(60)), pile: pile).WithLoad(load).With(new() { Lateral = new() { Law = LateralLaw.RoadBridge } }).Run();

    [Theory]
    [InlineData(Installation.Driven, (0.014 * 50) + 0.72)]
    [InlineData(Installation.PreBored, (0.013 * 50) + 0.53)]
    [InlineData(Installation.Bored, (0.031 * 50) - 0.15)]
    public void The_cap_turns_on_the_axial_springs(Installation installation, double factor)
    {
        var results = Run(Grid(2, 2, 2), new() { N = 2000, Hx = 400, My = 600 }, Pile(30) with { Installation = installation });
        var (beta, spring) = (Beta(), factor * 3e7 * Math.PI * 0.09 / 30);
        var (k1, k2, k4) = (4 * Rigidity * Math.Pow(beta, 3), 2 * Rigidity * beta * beta, 2 * Rigidity * beta);
        var rotation = (150 + (k2 * 100 / k1)) / (k4 + spring - (k2 * k2 / k1));
        Near((100 + (k2 * rotation)) / k1, results.Piles[1].Lateral!.Displacement, 1e-5);
        Near(500 + (spring * rotation), results.Piles[1].AxialLoad, 1e-5);
        Assert.Equal(installation != Installation.Bored, results.Says("axial springs"));
    }

    [Fact]
    public void Unlike_piles_turn_the_cap_on_their_mean_spring_and_a_moment_alone_moves_the_heads()
    {
        var project = Group(Grid(2, 2, 2), Bore(Clay(60)), pile: Pile(30)).WithPile(0, pile => pile with { Length = 36 }).WithLoad(new() { N = 2000, My = 600 });
        var results = project.With(new() { RuleSet = RuleSetName.JapanRoadBridge }).Run();
        var spring = 3e7 * Math.PI * 0.09 * ((3 * 1.42 / 30) + (1.56 / 36)) / 4;
        Near(150 / (spring + (Rigidity * Beta())) / (2 * Beta()), results.CheckOf(Rule.Lateral).Demand, 1e-5);
    }

    [Theory]
    [InlineData(0, 0.8, 0.4)]
    [InlineData(90, 0.4, 0.8)]
    public void A_rectangle_has_its_own_beta_each_way_and_no_shape_factor(double rotation, double along, double across)
    {
        var pile = Pile(50, 0.8) with { Shape = PileShape.Rectangle, SectionDepth = 0.4, Rotation = rotation };
        var result = Run([default], new() { N = 500, Hx = 100 }, pile).Piles[0].Lateral!;
        var rigidity = 3e7 * across * Math.Pow(along, 3) / 12;
        Near(100 / (2 * rigidity * Math.Pow(Beta(across, rigidity), 3)), result.Displacement, 1e-5);
        Near(50 * Beta(0.8, 3e7 * 0.8 * Math.Pow(0.4, 3) / 12), result.BetaL);
    }

    [Theory]
    [InlineData(true, 3)]
    [InlineData(false, 4)]
    public void A_stiff_stub_is_hinged_at_its_toe_only_in_soil_that_does_not_consolidate(bool hinged, double factor)
    {
        var ground = Bore(Clay(60) with { Consolidates = !hinged });
        var result = Run([default], new() { N = 500, Hx = 10 }, Pile(0.5), ground).Piles[0].Lateral!;
        Near(factor * 10 / (4 * Rigidity * Math.Pow(Beta(), 4) * 0.5), result.Displacement, 1e-4);
    }
}
