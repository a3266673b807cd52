using PileBIM.Calc.Geometry;
using PileBIM.Calc.Lateral;
using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Lateral;

public class LateralTests
{
    private const double Rigidity = 3e7 * Math.PI * 0.6 * 0.6 * 0.6 * 0.6 / 64;
    private static readonly Borehole Uniform = Bore(Clay(60));

    private static double Beta(double y, double factor = 1) => Math.Pow(factor * 20 * 4 * 2800 * Math.Pow(60, -0.75) / Math.Sqrt(100 * Math.Max(y, 0.001)) * 0.6 / (4 * Rigidity), 0.25);

    private static LateralResult Of(Point2[] places, Load load, Pile? pile = null, bool tied = false) =>
        Group(places, Uniform, pile: pile ?? Pile(40)).WithCap(cap => cap with { Load = load, Tied = tied }).Run().Piles[0].Lateral!;

    [Theory]
    [InlineData(10)]
    [InlineData(200)]
    public void Long_fixed_piles_give_Changs_closed_form(double shear)
    {
        var result = Of(Grid(2, 2, 2), new() { N = 1000, Hx = 4 * shear * 0.6, Hy = 4 * shear * 0.8 });
        var beta = Beta(result.Displacement);
        Near(shear / (4 * Rigidity * Math.Pow(beta, 3)), result.Displacement, 1e-5);
        Near(shear / (2 * beta), result.HeadMoment, 1e-5);
        Near(result.HeadMoment, result.MaxMoment);
        Near(40 * Beta(0.01), result.BetaL);
    }

    [Fact]
    public void A_single_pile_is_pinned_unless_it_is_tied()
    {
        var (pinned, tied) = (Of([default], new() { N = 500, Hx = 100 }), Of([default], new() { N = 500, Hx = 100 }, tied: true));
        var beta = Beta(pinned.Displacement);
        Near(100 / (2 * Rigidity * Math.Pow(beta, 3)), pinned.Displacement, 1e-5);
        Near(Math.Exp(-Math.PI / 4) * Math.Sin(Math.PI / 4) * 100 / beta, pinned.MaxMoment, 1e-4);
        Near(Math.PI / 4 / beta, pinned.MaxMomentDepth, 1e-3);
        Assert.Equal(0, pinned.HeadMoment);
        Near(100 / (4 * Rigidity * Math.Pow(Beta(tied.Displacement), 3)), tied.Displacement, 1e-5);
    }

    [Fact]
    public void A_pair_is_fixed_along_its_row_and_pinned_across_it()
    {
        Assert.True(Of(Grid(2, 1, 2), new() { N = 500, Hx = 200 }).HeadMoment > 0);
        Near(Of([default], new() { N = 500, Hy = 100 }).Displacement, Of(Grid(2, 1, 2), new() { N = 500, Hy = 200 }).Displacement);
    }

    [Fact]
    public void A_moment_about_a_row_bends_its_piles_with_a_warning()
    {
        var row = Group(Grid(2, 1, 2), Uniform, pile: Pile(40)).WithLoad(new() { N = 1000, Mx = 300 });
        var result = row.Run().Piles[0];
        Near(500, result.AxialLoad);
        Near(150, result.Lateral!.HeadMoment);
        Near(150 / (2 * Rigidity * Math.Pow(Beta(result.Lateral.Displacement), 2)), result.Lateral.Displacement, 1e-5);
        Assert.True(row.Run().Says("bends the piles"));
        Assert.False(row.WithCap(cap => cap with { Tied = true }).Run().Says("bends the piles"));
    }

    [Fact]
    public void Fixed_heads_hand_their_moments_back_to_the_axial_loads()
    {
        var piles = Group(Grid(2, 2, 2), Uniform, pile: Pile(40)).WithLoad(new() { N = 4000, Hx = 400 }).Run().Piles;
        Near(1000 + (4 * piles[1].Lateral!.HeadMoment / 4), piles[1].AxialLoad);
        Near(1000 - piles[1].Lateral!.HeadMoment, piles[0].AxialLoad);
    }

    [Fact]
    public void A_head_above_the_ground_follows_Changs_form_for_a_free_length()
    {
        var result = Of([default], new() { N = 100, Hx = 5 }, Pile(42) with { HeadLevel = 2 });
        var beta = Beta(0);
        Near(5 * (Math.Pow(1 + (2 * beta), 3) + 0.5) / (3 * Rigidity * Math.Pow(beta, 3)), result.Displacement, 1e-5);
    }

    [Fact]
    public void Above_the_ground_the_springs_follow_the_displacement_at_the_ground_and_the_peak_lies_below_it()
    {
        var result = Of([default], new() { N = 100, Hy = 100 }, Pile(42) with { HeadLevel = 2 });
        var atGround = 0.01;
        for (var i = 0; i < 60; i++)
        {
            atGround = 100 * (1 + (2 * Beta(atGround))) / (2 * Rigidity * Math.Pow(Beta(atGround), 3));
        }

        var beta = Beta(atGround);
        var depth = Math.Atan(1 / (1 + (4 * beta))) / beta;
        Near(100 * (Math.Pow(1 + (2 * beta), 3) + 0.5) / (3 * Rigidity * Math.Pow(beta, 3)), result.Displacement, 1e-5);
        Near(depth, result.MaxMomentDepth, 1e-3);
        Near(100 / (2 * beta) * Math.Sqrt(Math.Pow(1 + (4 * beta), 2) + 1) * Math.Exp(-beta * depth), result.MaxMoment, 1e-5);
    }

    [Fact]
    public void Beta_L_takes_the_length_below_the_head() => Near(35 * Beta(0.01), Of([default], new() { N = 100 }, Pile(35) with { HeadLevel = -5 }).BetaL);

    [Fact]
    public void Without_a_load_the_shape_factor_is_that_of_the_weaker_axis() => Assert.All([0, 90], rotation =>
    {
        var pile = Pile(40, rotation == 0 ? 0.8 : 0.4) with { Shape = PileShape.Rectangle, SectionDepth = rotation == 0 ? 0.4 : 0.8 };
        Near(1 + (2 * 0.25 * 0.4 / 0.8), Of([default], new() { N = 100 }, pile).ShapeFactor);
    });

    [Fact]
    public void In_one_cap_only_the_close_piles_are_softer()
    {
        var piles = Group([new(-4, 0), new(-2.8, 0), new(3, 0)], Uniform, pile: Pile(40)).WithLoad(new() { N = 900, X = -3.8 / 3, Y = 0, Hx = 300 }).Run().Piles;
        Near(Math.Pow(0.9, 0.75), piles[0].Lateral!.Shear / piles[2].Lateral!.Shear, 1e-5);
    }

    [Fact]
    public void The_check_and_the_depth_of_the_peak_follow_the_worst_case_in_any_order()
    {
        Load[] cases = [new() { Name = "light", N = 500, Hx = 40 }, new() { Name = "heavy", N = 500, Hx = 150 }];
        Assert.All([cases, [.. cases.Reverse()]], order =>
        {
            var results = Group([default], Uniform, pile: Pile(40)).WithCap(cap => cap with { ShortTermLoads = order }).Run();
            Assert.Contains("heavy", results.CheckOf(Rule.Lateral).Message.ToString());
            Near(Math.PI / 4 / Beta(results.CheckOf(Rule.Lateral).Demand!.Value), results.Piles[0].Lateral!.MaxMomentDepth, 1e-3);
        });
    }

    [Fact]
    public void A_moment_that_cannot_be_analysed_is_not_checked_and_names_the_layer()
    {
        var ground = Bore(Clay(5), Clay(60) with { Name = "deep", Modulus = null, SptN = null });
        var check = Group([default], ground).WithLoad(new() { N = 500, Mx = 80 }).Run().CheckOf(Rule.Lateral);
        Assert.Equal(Verdict.NotChecked, check.Verdict);
        Assert.Contains("\"deep\"", check.Message.ToString());
    }

    [Fact]
    public void Close_piles_have_softer_springs()
    {
        var result = Of(Grid(2, 2, 1.2), new() { N = 1000, Hx = 400 });
        Near(100 / (4 * Rigidity * Math.Pow(Beta(result.Displacement, 0.9), 3)), result.Displacement, 1e-5);
    }

    [Fact]
    public void Unlike_piles_share_the_load_by_equal_displacement()
    {
        var piles = Group(Grid(2, 2, 3), Uniform, pile: Pile(40)).WithPile(0, pile => pile with { Diameter = 1 }).WithLoad(new() { N = 1000, Hx = 600 }).Run().Piles;
        Near(600, piles.Sum(pile => pile.Lateral!.Shear));
        Near(Math.Pow(1 / 0.6, 1 + (3.0 / 16)), piles[0].Lateral!.Shear / piles[1].Lateral!.Shear, 1e-4);
    }

    [Fact]
    public void A_short_pile_is_rigid_and_turns_as_the_closed_form_says()
    {
        var project = Group([default], Uniform, pile: Pile(3, 1.5)).WithLoad(new() { N = 100, Hx = 100 });
        var result = project.Run().Piles[0].Lateral!;
        var spring = 4 * 2800 / 0.3 * Math.Pow(Math.Sqrt(1.5 * 3) / 0.3, -0.75) * 1.5 * result.ShapeFactor;
        Assert.Equal(LateralModel.Rigid, result.Model);
        Near(18 * 100 / (spring * 3), result.Displacement);
        Near(0.26 * 100 * 3, result.MaxMoment, 2e-3);
        Assert.False(project.Run().Says("βL lies between"));
        Assert.True(project.WithPile(0, pile => pile with { Length = 8 }).Run().Says("βL lies between"));
    }

    [Fact]
    public void Layered_springs_match_finite_differences()
    {
        // Virtual work on 400 beam segments, relaxed to its minimum by a banded solve.
        const int Count = 400;
        const double Step = 8.0 / Count;
        var stiffness = MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.Dense(Count + 1, Count + 1);
        for (var i = 0; i <= Count; i++)
        {
            stiffness[i, i] += Integral(z => z is < 0 or > 8 ? 0 : z < 2 ? 500 : z < 5 ? 20000 : 4000, (i - 0.5) * Step, (i + 0.5) * Step, 2);
            foreach (var (a, b) in from a in new[] { -1, 0, 1 } from b in new[] { -1, 0, 1 } where i is > 0 and < Count select (a, b))
            {
                stiffness[i + a, i + b] += (a == 0 ? -2 : 1) * (b == 0 ? -2 : 1) * 1e5 / Math.Pow(Step, 3);
            }
        }

        var expected = stiffness.Cholesky().Solve(MathNet.Numerics.LinearAlgebra.Vector<double>.Build.Dense(Count + 1, i => i == 0 ? 1 : 0));
        var beam = new FlexibleBeam([new(2, 500), new(3, 20000), new(3, 4000)], 1, 1e5, hingedToe: false);
        var (displacement, rotation) = Sway.Balance(beam.Head, 0, 1, 0);
        Near(expected[0], displacement, 1e-3);
        Near(expected[Count], beam.At(8, displacement, rotation).Displacement, 1e-3);
    }

    [Fact]
    public void No_flexible_section_is_stiffer_than_the_circle_and_a_weaker_one_is_softer()
    {
        LateralPile Of(Pile pile) => Group([default], Uniform, pile: pile).Foundation().Lateral.Value!.Kinds[0].Pile;
        var square = Pile() with { Shape = PileShape.Square };
        Near(0.6, Of(square).SpringWidth(Vec.UnitX));
        Near(0.6 * Math.Sqrt(2) * (Math.Pow(0.5, 0.25) * 1.25) / ShapeFactor.OfCircle(0.25), Of(square with { Rotation = 45 }).SpringWidth(Vec.UnitX));
    }

    [Fact]
    public void The_shape_factor_is_continuous_as_a_square_turns()
    {
        double At(double degrees) => ShapeFactor.Of(new(Pile() with { Shape = PileShape.Square, Rotation = degrees }), Vec.UnitX, 0.35);
        Assert.All(Enumerable.Range(0, 900), i => Assert.InRange(At((i + 1) / 10.0) - At(i / 10.0), -0.008, 0.008));
    }

    [Fact]
    public void Hollow_and_H_sections_use_their_walls()
    {
        var pipe = new Section(Pile() with { WallThickness = 0.01 });
        var h = new Section(Pile(diameter: 0.3) with { Shape = PileShape.H, SectionDepth = 0.4, WallThickness = 0.02, WebThickness = 0.01 });
        var box = new Section(Pile(diameter: 0.4) with { Shape = PileShape.Square, WallThickness = 0.05, Rotation = 30 });
        Near(Math.PI * (Math.Pow(0.6, 4) - Math.Pow(0.58, 4)) / 64, pipe.Inertia(Vec.UnitX));
        Near(((0.3 * Math.Pow(0.4, 3)) - (0.29 * Math.Pow(0.36, 3))) / 12, h.Inertia(Vec.UnitX.Left));
        Near(1.4, h.Perimeter);
        Near((2 * 0.3 * 0.02) + (0.36 * 0.01), h.DisplacedArea);
        Near((Math.Pow(0.4, 4) - Math.Pow(0.3, 4)) / 12, box.Inertia(Vec.UnitX));
    }

    [Fact]
    public void Without_a_modulus_N_gives_one_and_without_either_the_rule_is_not_checked()
    {
        Results Of(Layer layer) => Group(Grid(2, 2, 2), Bore(layer)).WithLoad(new() { N = 1000, Hx = 400 }).Run();
        var fromN = Of(Clay(60) with { Modulus = null, SptN = 4 });
        Near(Of(Clay(60)).Piles[0].Lateral!.Displacement, fromN.Piles[0].Lateral!.Displacement);
        Assert.True(fromN.Says("E = 700 N"));
        Assert.Equal(Verdict.NotChecked, Of(Clay(60) with { Modulus = null, SptN = null }).CheckOf(Rule.Lateral).Verdict);
        Assert.Equal(Verdict.NotChecked, Of(Clay(60) with { Modulus = null, SptN = 0 }).CheckOf(Rule.Lateral).Verdict);
    }

    [Fact]
    public void A_load_along_the_strong_axis_does_not_mask_the_weak_one()
    {
        var h = Pile(40, 0.2) with { Shape = PileShape.H, SectionDepth = 0.6, WallThickness = 0.015, YoungsModulus = 2e8 };
        Assert.True(Of(Grid(2, 2, 2), new() { N = 1000, Hx = 300, Hy = 300 }, h).Displacement > Of(Grid(2, 2, 2), new() { N = 1000, Hx = 300 }, h).Displacement);
    }

    [Fact]
    public void Each_value_is_the_largest_over_the_load_cases()
    {
        Load along = new() { N = 500, Hx = 200 }, across = new() { N = 500, Hy = 130 };
        var both = Group(Grid(2, 1, 2), Uniform, pile: Pile(40)).WithCap(cap => cap with { ShortTermLoads = [along, across] }).Run().Piles[0].Lateral!;
        Near(Of(Grid(2, 1, 2), across).Displacement, both.Displacement);
        Near(Of(Grid(2, 1, 2), along).MaxMoment, both.MaxMoment);
        Near(100, both.Shear);
    }
}
