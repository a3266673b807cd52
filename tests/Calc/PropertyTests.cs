using System.Text.Json.Nodes;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Json;
using static PileBIM.Calc.Tests.Make;

namespace PileBIM.Calc.Tests;

public class PropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 30)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Moving_turning_or_mirroring_a_site_changes_nothing(int seed)
    {
        var (project, random) = (RandomSite.Of(seed), new Random(seed));
        var results = project.Run();
        AssertSame(results, project.Transformed(0, mirror: false, 5_432_109.876, -3_456_789.123).Run());
        AssertSame(results, project.Transformed(360 * random.NextDouble(), mirror: false, 0, 0).Run());
        AssertSame(results, project.Transformed(360 * random.NextDouble(), mirror: true, 654_321.1, 9_876_543.2).Run());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Another_datum_changes_nothing(int seed)
    {
        var (project, rise) = (RandomSite.Of(seed), seed % 2 == 0 ? 1234.5 : -37.25);
        AssertSame(project.Run(), (project with
        {
            Piles = [.. project.Piles.Select(pile => pile with { HeadLevel = pile.HeadLevel + rise })],
            Caps = [.. project.Caps.Select(cap => cap with { UndersideLevel = cap.UndersideLevel + rise })],
            Boreholes = [.. project.Boreholes.Select(borehole => borehole with { GroundLevel = borehole.GroundLevel + rise })],
        }).Run());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reordering_changes_nothing(int seed)
    {
        var (project, random) = (RandomSite.Of(seed), new Random(seed));
        AssertSame(project.Run(), (project with
        {
            Piles = [.. project.Piles.OrderBy(_ => random.Next())],
            Caps = [.. project.Caps.Reverse().Select(cap => cap with { Outline = [.. cap.Outline.Skip(1).Append(cap.Outline[0]).Reverse()] })],
            Boreholes = [.. project.Boreholes.Reverse()],
        }).Run());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Splitting_every_layer_in_two_changes_nothing(int seed)
    {
        var (project, random) = (RandomSite.Of(seed), new Random(seed));
        IEnumerable<Layer> Halves(Borehole borehole) => borehole.Layers.SelectMany((layer, i) =>
        {
            var (top, share) = (i == 0 ? 0 : borehole.Layers[i - 1].BottomDepth, 0.1 + (0.8 * random.NextDouble()));
            var ocr = layer.Ocr + ((layer.OcrAtBottom - layer.Ocr) * share);

            // An unused field keeps some halves from being merged again.
            return new[] { layer with { BottomDepth = top + (share * (layer.BottomDepth - top)), OcrAtBottom = ocr, MinVoidRatio = seed % 2 == 0 ? 0 : null }, layer with { Ocr = ocr ?? layer.Ocr } };
        });
        AssertSame(project.Run(), (project with { Boreholes = [.. project.Boreholes.Select(borehole => borehole with { Layers = [.. Halves(borehole)] })] }).Run());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Eta_is_a_reduction_and_loads_sum_to_the_applied_load(int seed)
    {
        var project = RandomSite.Of(seed);
        var results = project.Run();
        Assert.All(results.Piles, pile => Assert.InRange(pile.Downdrag!.Eta, double.Epsilon, 1));
        Assert.All(project.Caps, (cap, i) =>
        {
            Near(cap.Load!.N, results.Piles.Where(pile => pile.Cap == cap.Id).Sum(pile => pile.AxialLoad));
            Near(cap.Load.N, results.Caps[i].Settlement!.RaftLoad + results.Caps[i].Settlement!.PileLoad);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_piece_of_advice_makes_its_cap_pass(int seed)
    {
        var project = RandomSite.Of(seed);
        var results = project.Run(advise: true);
        Assert.All(results.Caps.Where(cap => cap.Status == Verdict.Fail), cap => Assert.Single(results.Advice, advice => advice.Element == cap.Id && advice.Kind != AdviceKind.Shorter));
        Assert.All(results.Advice.Where(advice => advice.Kind != AdviceKind.None), advice =>
            Assert.Contains(advice.ApplyTo(project).Run().Caps.Single(cap => cap.Id == advice.Element).Status, new[] { Verdict.Pass, Verdict.Warning }));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_working_is_finite_and_reads_in_both_languages(int seed)
    {
        var results = RandomSite.Of(seed).Run();
        var workings = results.Piles.Concat<ElementResult>(results.Caps).Select(element => results.WorkingOf(element.Id)).ToList();
        var steps = workings.SelectMany(working => working.Sections).SelectMany(section => section.Steps).ToList();
        Assert.All(steps.SelectMany(step => step.Values.Append(step.Result)), quantity => Assert.True(double.IsFinite(quantity.Value), quantity.Symbol));
        Assert.All(workings.SelectMany(working => working.Plots).SelectMany(plot => plot.Series).SelectMany(series => series.Points), point => Assert.True(double.IsFinite(point.Value)));
        Assert.All(
            steps.Select(step => step.Title).Concat(results.Checks.Select(check => check.Message)).Concat(results.Notes.Concat(results.Assumptions).Select(note => note.Message)),
            phrase => Assert.DoesNotContain('{', phrase.In(Language.Japanese) + phrase.In(Language.English)));
    }

    [Fact]
    public void Results_are_identical_for_any_number_of_threads()
    {
        var project = ProjectFile.Read(Repository.File("samples/soft-clay-office-draft.json"));
        string With(int threads) => ResultsFile.ToJson(Analysis.Run(project, new() { Threads = threads, Advise = true }, TestContext.Current.CancellationToken));
        Assert.Equal(With(1), With(7));
    }

    private static void AssertSame(Results expected, Results actual)
    {
        static JsonNode Of(Results results) => JsonNode.Parse(ResultsFile.ToJson(new()
        {
            Piles = [.. results.Piles.OrderBy(pile => pile.Id).Select(pile => pile with { Compaction = pile.Compaction is { } zone ? zone with { Profile = [] } : null })],
            Caps = [.. results.Caps.OrderBy(cap => cap.Id).Select(cap => cap with { Compaction = cap.Compaction is { } cover ? cover with { Gaps = [] } : null })],
        }))!;
        static string[] Verdicts(Results results) => [.. results.Checks.Select(check => $"{check.Element} {check.Rule} {check.Verdict}").Order()];
        static double Tolerance(string path) => (path.Contains("settlement") && !path.Contains("Load")) || (path.Contains("caps") && path.Contains("utilisation")) ? 0.01 : 0.001;
        JsonComparison.AssertClose(Of(expected), Of(actual), Tolerance);
        JsonComparison.AssertClose(Of(actual), Of(expected), Tolerance);
        Assert.Equal(Verdicts(expected), Verdicts(actual));
        Assert.Equal(expected.Notes.Select(note => $"{note.Message} {note.Elements.Count}").Order(), actual.Notes.Select(note => $"{note.Message} {note.Elements.Count}").Order());
    }
}
