using PileBIM.Calc;
using PileBIM.Exchange.Ifc;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.RevitAddin.Database.Tests;

public sealed class SameAsIfcTests
{
    [Fact]
    public void The_Tekla_building_gets_the_numbers_of_the_IFC_route_and_the_filters_select_the_right_elements()
    {
        var path = Repository.Shared("real-files/ifc/tekla-building.ifc");
        var cancellation = TestContext.Current.CancellationToken;
        var expected = Analysis.Run(IfcModel.Read(path, new(), cancellation) with { Boreholes = [Scene.Borehole] }, null, cancellation);
        using var source = StepSource.Open(path);
        var file = new StepFile(source, cancellation);
        using var scene = new Scene();
        scene.Build.Add(new ElementReader(file, new(file), new(file), new(file, Products.Includes), new(), cancellation).Read());
        scene.Model.SaveSite(Scene.Site);

        Assert.Empty(scene.Check());

        Assert.Equal((48, 24, 72), (expected.Piles.Count, expected.Caps.Count, scene.Statuses().Count));
        Assert.All(expected.Piles, pile => Assert.True(pile is { Downdrag: not null, Settlement: not null, Compaction: not null }));
        WriteTests.AssertHolds(scene, expected);
    }
}
