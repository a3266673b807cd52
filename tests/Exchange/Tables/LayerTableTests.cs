using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Tests.Tables;

public class LayerTableTests
{
    [Theory]
    [InlineData("clay\t12\t16\t3\t25\nsand\t20\t\t40")]
    [InlineData("Upper\tSoft CLAY\t12,0\t16\t3\t25\r\nLower\tSAND\t20\t\t40\t\r\n")]
    [InlineData("Soil\tDepth to base\tγ\tN\tcu\nsand\t20\t\t40\t\nclay\t12\t16\t3\t25\n")]
    [InlineData("土質\t層厚(m)\t単位体積重量(kN/㎥)\tＮ値\tqu(kN/m²)\nｼﾙﾄ質粘土\t12\t16\t3\t50\n細砂\t8\t-\t40\t-\n")]
    [InlineData("description,from (m),to (m),unit weight,SPT N,c (MPa)\nsandy clay,0,GL-12,16,3,0.025\nclayey sand,12,20,,40,\n")]
    [InlineData("Depth (m)\tSoil\tγ\tN\tcu\n0.0-12.0\tclay\t16\t3-5\t25\n12 to 20\tsand\t\t>40\t\n")]
    [InlineData("深度\t土質\tγ\tN値\tc\n０～１２\t粘土\t16\t3～5\t25\n12～20\t砂\t\t40以上\t\n")]
    [InlineData("soil,ground level (m),base level (m),γ,N,cu\nclay,14.3,2.3,16,3,25\nsand,,-5.7,,40,\n")]
    [InlineData("土質\t孔口標高\t下端標高\tγ\tN値\tc\n粘土\t30\t18\t16\t3\t25\n砂\t\t10\t\t40\t\n")]
    public void Pasted_layers_read_the_same_in_every_form(string text) => Assert.Equal(
        [(Soil.Clay, 12, 16, 3, 25), (Soil.Sand, 20, 0, 40, null)],
        SoilFile.ParseLayers(text).Select(layer => (layer.Soil, layer.BottomDepth, layer.UnitWeight, layer.SptN, layer.Cohesion)));

    [Theory]
    [InlineData("soil,top,bottom\nclay,0,5\nsand,6,9\n", "row 3, column \"top\": the layer above ends at 5 m")]
    [InlineData("soil,bottom\nclay,-5\n", "as positive numbers")]
    [InlineData("soil,bottom\ncheese,5\n", "\"cheese\" names no soil")]
    [InlineData("soil,depth\nclay,0-5\nsand,6-9\n", "column \"depth\": the layer above ends at 5 m")]
    [InlineData("soil,base level\nclay,-5\n", "levels need the borehole's ground level")]
    [InlineData("soil,ground level,base level\nclay,3,5\n", "column \"base level\": the layer does not end below the ground")]
    public void Unusable_layers_are_refused(string text, string expected) => Assert.Contains(expected, Assert.Throws<InputException>(() => SoilFile.ParseLayers(text)).Message);

    [Theory]
    [InlineData("clay,10\nsand,18\n", false)]
    [InlineData("clay,18\nsand,10\n", true)]
    public void Depths_that_rise_may_be_levels_and_get_a_warning(string rows, bool warned)
    {
        using var folder = new ScratchFolder();
        Assert.Equal(warned, SoilFile.Read(folder.Write("soil.csv", "soil,bottom (m)\n" + rows)).Notes.Any(note => note.Message.ToString().Contains("sorted by depth")));
    }

    [Theory]
    [InlineData("base level", 2.5)]
    [InlineData("depth", null)]
    public void A_water_level_is_read_only_beside_other_levels(string heading, double? depth)
    {
        using var folder = new ScratchFolder();
        var soil = SoilFile.Read(folder.Write("soil.csv", $"ground level (mOD),water level (mOD),soil,{heading} (m),N\n14.2,11.7,clay,6,自沈\n"));
        Assert.Equal((depth, 0), (soil.Boreholes[0].WaterDepth, soil.Boreholes[0].Layers[0].SptN));
        Assert.Equal(depth is null, soil.Notes.Any(note => note.Message.ToString().Contains("a level or a depth")));
    }

    [Fact]
    public void The_unit_tells_a_void_ratio_from_a_modulus()
    {
        var layer = Assert.Single(SoilFile.ParseLayers("土質\t深度(GL-m)\tE0 (MN/m2)\te0\n粘土\t-8\t2.5\t1.4"));

        Assert.Equal((8, 2500, 1.4), (layer.BottomDepth, layer.Modulus, layer.VoidRatio));
    }

    [Fact]
    public void A_table_holds_several_boreholes_and_its_gaps_are_estimated()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("soil.csv", "borehole,x (m),y (m),ground level (m),water depth (m),soil,bottom (m),N\nB1,5,6,2,1,clay,10,4\n,,,,,sand,20,20\nB2,,,3,,sand,15,30\n");

        var soil = SoilFile.Read(path);

        Assert.Equal([("B1", 5, 2, 1, 2), ("B2", 0, 3, null, 1)], soil.Boreholes.Select(hole => (hole.Id, hole.X, hole.GroundLevel, hole.WaterDepth, hole.Layers.Count)));
        Assert.Equal(["B2"], soil.Unplaced);
        Assert.Equal(25, soil.Boreholes[0].Layers[0].Cohesion);
        Assert.Equal(FileKind.Boreholes, FileKinds.Of(path));
    }
}
