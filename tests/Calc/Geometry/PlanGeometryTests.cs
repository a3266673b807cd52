using NetTopologySuite.Geometries;
using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Geometry;

/// <summary>Our own plan geometry, against brute force, closed forms and NetTopologySuite.</summary>
public class PlanGeometryTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_index_finds_what_a_search_of_all_does(int seed)
    {
        var random = new Random(seed);
        var discs = Array.ConvertAll(Scatter(random, 10 * seed), centre => new Disc(centre, 0.3 * random.NextDouble()));
        var (index, found) = (new DiscIndex(discs), new List<int>());
        Assert.All(discs, (disc, own) =>
        {
            index.Within(disc.Centre, 1.5, found);
            Assert.Equal(Enumerable.Range(0, discs.Length).Where(i => discs[i].Centre.DistanceTo(disc.Centre) <= 1.5 + discs[i].Radius), found.Order());
            Near(discs.Where((_, i) => i != own).Min(other => other.Centre.DistanceTo(disc.Centre)), index.NearestOther(own));
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_hull_and_its_least_rectangle_have_the_librarys_areas(int seed)
    {
        var points = Scatter(new(seed), 3 + seed);
        var shape = new MultiPoint([.. points.Select(point => new Point(point.X, point.Y))]);
        var plan = new Plan(Convex.Hull(points));
        Near(shape.ConvexHull().Area, plan.Area);
        Near(NetTopologySuite.Algorithm.MinimumAreaRectangle.GetMinimumRectangle(shape).Area, plan.Box.Width * plan.Box.Length);
    }

    [Fact]
    public void A_hull_has_no_corner_on_a_side() => Assert.Equal(4, Convex.Hull(Grid(4, 3, 1.1).Select(point => ((Vec)point).OutOf(Vec.AtDegrees(31)) + new Vec(7e5, 3e5))).Length);

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public void A_pentagon_is_convex_and_a_pentagram_is_not(int step, bool convex) =>
        Assert.Equal(convex, Convex.IsConvex([.. Enumerable.Range(0, 5).Select(i => new Vec(9, 4) + Vec.AtDegrees(72 * step * i))]));

    [Fact]
    public void A_dart_is_not_convex() => Assert.False(Convex.IsConvex([new(5, 1), new(9, 0), new(5, 4), new(1, 0)]));

    [Fact]
    public void Grown_plans_have_mitred_corners()
    {
        Near(Math.Sqrt(3) / 4 * Math.Pow(2 + (2 * 0.5 * Math.Sqrt(3)), 2), Plan.Of([new(0, 0), new(2, 0), new(1, Math.Sqrt(3))]).GrownArea(0.5));
        Near((7 * 7) - (4 * 4), Plan.Of([new(0, 0), new(6, 0), new(6, 2), new(2, 2), new(2, 6), new(0, 6)]).GrownArea(0.5));
    }

    [Fact]
    public void What_is_shared_or_left_uncovered_stays_in_its_place()
    {
        var ring = Plan.Of(Rectangle(8, 8, 500, -300), [Rectangle(2, 2, 502, -300)]);
        var shared = Topology.Intersection(ring, Plan.Of(Rectangle(8, 4, 504, -300)))!;
        Assert.Equal((12, new Vec(502, -300)), (shared.Area, shared.Centroid));
        var gap = Assert.Single(Topology.Uncovered(Plan.Of(Rectangle(8, 8, 500, -300)), [new(new(501, -298), 1)]));
        Assert.InRange(Plan.Of(Assert.Single(gap.Holes)).Centroid.DistanceTo(new(501, -298)), 0, 1e-6);
    }

    [Theory]
    [InlineData(0, 0, true)]
    [InlineData(1.9, 1.9, true)]
    [InlineData(2.1, 2.1, false)]
    [InlineData(-3, 0, false)]
    public void A_point_is_inside_a_triangle_or_not(double x, double y, bool inside) => Assert.Equal(inside, Plan.Of([new(-2, -2), new(6, -2), new(-2, 6)]).Contains(new(x, y)));

    [Fact]
    public void A_section_loaded_off_its_axes_takes_its_whole_curvature_however_it_is_turned() => Assert.All([0, 25], turn =>
    {
        var section = new Section(Pile(diameter: 0.4) with { Shape = PileShape.Rectangle, SectionDepth = 0.8, Rotation = turn });
        var (weak, strong) = (0.8 * Math.Pow(0.4, 3) / 12, 0.4 * Math.Pow(0.8, 3) / 12);
        Near(1 / Math.Sqrt((0.75 / (weak * weak)) + (0.25 / (strong * strong))), section.Inertia(Vec.AtDegrees(turn + 30)));
        Assert.Equal(0.8, section.Width);
    });

    [Fact]
    public void A_polygon_section_in_either_winding_is_measured_and_drawn_where_the_pile_is()
    {
        var pile = Pile() with { X = 10, Y = 20, Shape = PileShape.Polygon, Section = [new(-0.2, -0.1), new(-0.2, 0.2), new(0.4, -0.1)], Rotation = 90 };
        Near(0.09, new Section(pile).MaterialArea);
        Near(Math.Sqrt(0.17), new Section(pile).Reach);
        Assert.Contains(pile.Footprint(), corner => ((Vec)corner).DistanceTo(new(10.1, 20.4)) < 1e-9);
        Assert.All((pile with { Shape = PileShape.Circle }).Footprint(), corner => Near(0.3, ((Vec)corner).DistanceTo(new(10, 20))));
    }

    [Fact]
    public void A_toe_lies_along_the_rake()
    {
        var toe = (Pile(10) with { X = 1, Y = 2, Rake = 30, RakeDirection = 90 }).Toe();
        Assert.Equal((1, 7, -8.660254), (Math.Round(toe.X, 6), Math.Round(toe.Y, 6), Math.Round(toe.Z, 6)));
    }

    private static Vec[] Scatter(Random random, int count) => [.. Enumerable.Range(0, count).Select(_ => new Vec(40 + (9 * random.NextDouble()), -30 + (5 * random.NextDouble())))];
}
