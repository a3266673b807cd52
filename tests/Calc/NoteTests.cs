using PileBIM.Calc.Model;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests;

/// <summary>Every default, estimate and caution is shown where it applies, and only there.</summary>
public class NoteTests
{
    private static readonly Layer Soft = Clay(18) with { DowndragAlpha = 0.3, ModulusFactor = 4 }, Dense = Sand(50) with { Modulus = 28000, ModulusFactor = 4 };
    private static readonly Pile Known = Pile() with { Installation = Installation.Driven, Material = PileMaterial.Concrete };

    /// <summary>It leaves nothing to a default.</summary>
    private static readonly Project Complete = Group(Grid(2, 2, 1.8), Bore(Soft, Dense) with { NeutralDepth = 15, Subsiding = true }, pile: Known);

    private static readonly Dictionary<string, (NoteKind Kind, string? Element, Project Project)> Causes = new()
    {
        ["name no installation are driven"] = (NoteKind.Default, "C-1", Complete.WithPile(0, pile => pile with { Installation = null })),
        ["names no material is concrete"] = (NoteKind.Default, "C-1", Complete.WithPile(0, pile => pile with { Material = null })),
        ["names no material is steel"] = (NoteKind.Default, "C-1", Complete.WithPile(0, pile => pile with { Material = null, YoungsModulus = 2e8 })),
        ["without youngsModulus"] = (NoteKind.Default, "C-1", Complete.WithPile(0, pile => pile with { YoungsModulus = null })),
        ["The pile is raked"] = (NoteKind.Warning, "C-2", Complete.WithPile(1, pile => pile with { Rake = 2 })),
        ["differ in section"] = (NoteKind.Warning, "C", Complete.WithPile(1, pile => pile with { Diameter = 0.57 })),
        ["mean head and toe"] = (NoteKind.Warning, "C", Complete.WithPile(1, pile => pile with { HeadLevel = 0.2, Length = 22.2 })),
        ["as if it were rigid"] = (NoteKind.Warning, "C", Complete.WithCap(cap => cap with { Flexible = true })),
        ["larger than its piles are long"] = (NoteKind.Default, "C", Complete.WithCap(cap => cap with { Flexible = null, Outline = Rectangle(23, 23) })),
        ["No load is given"] = (NoteKind.Default, "C", Complete.WithCap(cap => cap with { Load = null })),
        ["taken as watertight"] = (NoteKind.Default, "C", Group(Grid(2, 2, 1.8), ClayOnSand, pile: Known with { HeadLevel = -3 }).WithCap(cap => cap with { Excavated = true })),
        ["the mean at its piles"] = (NoteKind.Warning, "C", Complete.WithCap(cap => cap with { Holes = [Rectangle(1, 1)] })),
        ["c = 6.25 N"] = (NoteKind.Estimate, "BH", On(Soft with { Cohesion = null }, Dense)),
        ["without downdragAlpha"] = (NoteKind.Default, "BH", On(Soft with { DowndragAlpha = null }, Dense)),
        ["Cs = Cc/10"] = (NoteKind.Default, "BH", On(Soft with { BottomDepth = 50, SwellingIndex = null })),
        ["are normally consolidated"] = (NoteKind.Default, "BH", On(Soft with { BottomDepth = 50, Ocr = null })),
        ["does not compress"] = (NoteKind.Default, "BH", On(Soft, Dense, new() { Soil = Soil.Rock, BottomDepth = 60, UnitWeight = 24 })),
        ["E = 700 N"] = (NoteKind.Estimate, "BH", On(Soft with { Modulus = null }, Dense)),
        ["without modulusFactor"] = (NoteKind.Default, "BH", On(Soft with { ModulusFactor = null }, Dense)),
        ["without k0"] = (NoteKind.Default, "BH", On(Soft, Dense with { K0 = null })),
        ["30° to 35°"] = (NoteKind.OutOfRange, "BH", On(Soft, Dense with { FrictionAngle = 36 })),
        ["lies outside that"] = (NoteKind.OutOfRange, "BH", On(Soft, Dense with { FrictionAngle = 29 })),
        ["cohesion of layers 1–2 is estimated: a guess"] = (NoteKind.Estimate, "BH", On(Guessed(Soft), Guessed(Dense))),
        ["cohesion of layers 1, 3 is estimated"] = (NoteKind.Estimate, "BH", On(Guessed(Soft), Dense, Guessed(Dense with { BottomDepth = 60 }))),
        ["leave out the moments"] = (NoteKind.Warning, "C", On(Soft with { Modulus = null, SptN = null }, Dense).WithLoad(new() { N = 1000, Hx = 50 })),
        ["Lateral resistance needs"] = (NoteKind.Missing, "C", On(Soft with { Modulus = null, SptN = null }, Dense)),
        ["Axial capacity needs"] = (NoteKind.Missing, "C-4", On(Soft, Dense with { SptN = null, FrictionAngle = null })),
        ["at a ratio of the settling soil"] = (NoteKind.Estimate, "BH", In(ground => ground with { NeutralDepth = null })),
        ["neutral depth lies outside"] = (NoteKind.Warning, "C-3", In(ground => ground with { NeutralDepth = 23 })),
        ["water at the surface"] = (NoteKind.Default, "BH", In(ground => ground with { WaterDepth = null })),
        ["The soil is an example"] = (NoteKind.Default, "BH", In(ground => ground with { Example = true })),
        ["more than 200 m away"] = (NoteKind.Warning, "C", In(ground => ground with { Y = 201 })),
        ["An area load is taken as new"] = (NoteKind.Default, "C-1", Complete with { AreaLoads = [new() { Id = "A", Outline = Rectangle(50, 50), Pressure = 5 }] }),
        ["Force equilibrium needs"] = (NoteKind.Warning, "C-1", Balanced().WithPile(0, pile => pile with { Installation = Installation.SandCompaction })),
        ["balances the ground by construction"] = (NoteKind.Warning, null, Balanced()),
        ["have no neutral plane"] = (NoteKind.Warning, "C", On(Dense).With(new() { Settlement = new() { EquivalentRaft = EquivalentRaftLevel.NeutralPlane } })),
        ["the pile is solid steel"] = (NoteKind.Warning, "C-1", Complete.WithPile(0, pile => pile with { Material = PileMaterial.Steel })),
        ["Check the unit"] = (NoteKind.Warning, "C-1", Complete.WithPile(0, pile => pile with { YoungsModulus = 30000 })),
    };

    public static TheoryData<string> Words => [.. Causes.Keys];

    [Theory]
    [MemberData(nameof(Words))]
    public void A_cause_gives_its_note(string words)
    {
        var (kind, element, project) = Causes[words];
        var results = project.Run();
        var note = Assert.Single(kind is NoteKind.Default or NoteKind.Estimate ? results.Assumptions : results.Notes, note => note.Message.ToString().Contains(words));
        Assert.Equal(kind, note.Kind);
        Assert.True(element is null ? note.Elements.Count == 0 : note.Elements.Contains(element));
    }

    [Fact]
    public void A_complete_project_is_told_only_of_the_methods_own_constants()
    {
        var results = (Complete with { Boreholes = [.. Complete.Boreholes, Bore(Soft) with { Id = "unused", X = 90, WaterDepth = null }] }).Run();
        Assert.Empty(results.Notes);
        Assert.Collection(
            results.Assumptions.Select(note => note.Message.ToString()),
            text => Assert.Contains("19 of its 19 limits are not confirmed", text),
            text => Assert.Contains("λ = 0.25", text),
            text => Assert.Contains("constants from: MLIT", text));
    }

    private static Project In(Func<Borehole, Borehole> change) => Complete with { Boreholes = [change(Complete.Boreholes[0])] };

    private static Project On(params Layer[] layers) => In(ground => ground with { Layers = layers });

    private static Project Balanced() => In(ground => ground with { NeutralDepth = null }).With(new() { Downdrag = new() { NeutralPlane = NeutralPlaneMethod.Equilibrium } });

    private static Layer Guessed(Layer layer) => layer with { Estimates = new Dictionary<string, string> { ["cohesion"] = "a guess" } };
}
