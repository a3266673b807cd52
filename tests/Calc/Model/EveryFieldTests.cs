using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests.Input;

/// <summary>Found by reflection, so that a new field cannot be added without its range.</summary>
public class EveryFieldTests
{
    private static readonly Project Sound = Group(Grid(2, 2, 1.8), ClayOnSand);

    private static readonly (object Record, Func<object, Project> Put)[] Places =
    [
        Place(Sound.Piles[0], pile => Sound.WithPile(0, _ => pile)),
        Place(new PileCapacity(), capacity => Sound.WithPile(0, pile => pile with { Capacity = capacity })),
        Place(Sound.Caps[0], cap => Sound.WithCap(_ => cap)),
        Place(new Load { N = 1 }, Sound.WithLoad),
        Place(new Load { N = 1 }, load => Sound.WithCap(cap => cap with { ShortTermLoads = [load] })),
        Place(new Load { N = 1 }, load => Sound.WithPile(0, pile => pile with { Cap = null, Load = load })),
        Place(new ColumnLoad { X = 0, Y = 0, N = 1 }, column => Sound.WithCap(cap => cap with { Columns = [column] })),
        Place(new AreaLoad { Id = "A", Outline = Rectangle(9, 9), Pressure = 1 }, load => Sound with { AreaLoads = [load] }),
        Place(ClayOnSand, borehole => Sound with { Boreholes = [borehole] }),
        Place(new SptTest(1, 5), test => Sound with { Boreholes = [ClayOnSand with { Spt = [test] }] }),
        Place(Clay(40), layer => Sound with { Boreholes = [Bore(layer)] }),
        Place(new ProjectSettings(), Sound.With),
        Place(new DowndragSettings(), settings => Sound.With(new() { Downdrag = settings })),
        Place(new LateralSettings(), settings => Sound.With(new() { Lateral = settings })),
        Place(new SettlementSettings(), settings => Sound.With(new() { Settlement = settings })),
        Place(new CompactionSettings(), settings => Sound.With(new() { Compaction = settings })),
    ];

    [Fact]
    public void A_number_that_is_not_one_or_an_unknown_choice_is_refused_by_its_name() => Assert.All(Places, place => Assert.All(place.Record.GetType().GetProperties(), field =>
    {
        var type = Nullable.GetUnderlyingType(field.PropertyType) ?? field.PropertyType;
        object? wrong = type == typeof(double) ? double.NaN : type.IsEnum ? Enum.ToObject(type, 99)
            : field.Name == "Outline" ? new Point2[] { default, new(1, double.NaN), new(0, 1) } : field.Name == "Borehole" ? "absent" : null;
        if (wrong is not null)
        {
            var copy = place.Record.GetType().GetMethod("<Clone>$")!.Invoke(place.Record, null)!;
            field.SetValue(copy, wrong);
            Assert.Contains(ProjectValidator.Check(place.Put(copy)), problem => !problem.IsWarning && problem.Field.EndsWith(field.Name, StringComparison.OrdinalIgnoreCase));
        }
    }));

    [Theory]
    [InlineData(Soil.Clay, 30000, 0, true)]
    [InlineData(Soil.Rock, 30000, 0, false)]
    [InlineData(Soil.Sand, 0, 0.6, true)]
    [InlineData(Soil.Clay, 30, 0, false)]
    public void Pascals_and_radians_are_warned_of(Soil soil, double cohesion, double angle, bool warned) =>
        Assert.Equal(warned, ProjectValidator.Check(Sound with { Boreholes = [Bore(Clay(40, cohesion) with { Soil = soil, FrictionAngle = angle })] }).Any());

    [Fact]
    public void Columns_count_together_against_the_whole_load_and_uplift_is_warned_of()
    {
        Assert.Equal("load", Assert.Single(ProjectValidator.Check(Sound.WithCap(cap => cap with { Columns = [new() { X = 0, Y = 0, N = 600 }, new() { X = 1, Y = 0, N = 600 }] }))).Field);
        Assert.True(Assert.Single(ProjectValidator.Check(Sound.WithLoad(new() { N = -10 }).WithCap(cap => cap with { ShortTermLoads = [new() { N = -10 }] }))).IsWarning);
    }

    private static (object, Func<object, Project>) Place<T>(T record, Func<T, Project> put)
        where T : notnull => (record, changed => put((T)changed));
}
