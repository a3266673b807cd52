using System.Text;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc;
using PileBIM.Exchange.Ifc.Step;
using static PileBIM.Exchange.Tests.Ifc.Model;

namespace PileBIM.Exchange.Tests.Ifc;

public class ElementTests
{
    private static readonly string Pad = Extrusion(Rectangle(2, 2), -0.15, 0.9);

    [Theory]
    [InlineData("SLAB", "M_Pile-Steel Pipe:300mm Diameter:311", "SLAB", "M_Pile Cap-1 Pile:900:310")]
    [InlineData("FOOTING", "P_RC:600:311", "FOOTING", "RC_F_Rectangular:F1:310")]
    [InlineData("COLUMN", "Concrete-Round-Column:600:311", "FOOTING", "Footing-Rectangular:F1:310")]
    [InlineData("BUILDINGELEMENTPROXY", "Family1:Type 1:311", "BUILDINGELEMENTPROXY", "Pile Cap:PC1:310")]
    [InlineData("SLAB", "Family1:Type 1:311", "SLAB", "Family2:Type 1:310")]
    [InlineData("PILE", "Family1:Type 1:311", "BEAM", "Family2:Type 1:310")]
    public void Revit_exports_are_linked_by_geometry(string pileType, string pileName, string capType, string capName)
    {
        var project = Read(
            Element(pileType, "p", pileName, Mapped(Extrusion("{CIRCLEPROFILEDEF(.AREA.,$,$,150.)}", -6152, 6152)), At("5000,0,-950"), "'311',$")
            + Element(capType, "c", capName, Mapped(Extrusion(Rectangle(900, 900), -1102, 900)), At("5000,0,0"), "'310',$")
            + Element("COLUMN", "k", "Column", Extrusion(Rectangle(400, 400), -202, 3000), At("5000,0,0"))
            + Element("SLAB", "f", "Floor", Extrusion(Rectangle(20000, 20000), 2798, 200)),
            Millimetres);
        var pile = Assert.Single(project.Piles);
        Assert.Equal(("p", "311", "c", 5, -1.102, 6, 0.152, 0.3), (pile.Id, pile.Name, pile.Cap, pile.X, pile.HeadLevel, pile.Length, pile.Embedment, pile.Diameter));
    }

    [Fact]
    public void A_type_gives_evidence_installation_and_material_and_a_property_the_mark()
    {
        var project = Read(
            Element("1=COLUMN", "a", "", Shaft) + "{RELDEFINESBYTYPE('t',$,$,$,(#1),{COLUMNTYPE('u',$,'Heipaal',$,$,$,$,$,$,$)})}"
            + Element("2=PILE", "b", "", Shaft, At("5,0,0")) + "{RELDEFINESBYTYPE('t',$,$,$,(#2),{3=PILETYPE('v',$,'A',$,$,$,$,$,$,.BORED.)})}"
            + "{RELASSOCIATESMATERIAL('m',$,$,$,(#3),{MATERIALPROFILESET($,$,({MATERIALPROFILE($,$,{MATERIAL('Stahlbeton')},$)}),$)})}"
            + "{RELDEFINESBYPROPERTIES('r',$,$,$,(#2),{PROPERTYSET('s',$,'Identity Data',$,({PROPERTYSINGLEVALUE('Mark',$,IFCTEXT('P-7'),$)}))})}");
        Assert.Equal([Installation.Driven, Installation.Bored], project.Piles.Select(pile => pile.Installation));
        Assert.Equal(("P-7", PileMaterial.Concrete), (project.Piles[1].Name, project.Piles[1].Material));
    }

    [Theory]
    [InlineData("PILE", "", "whole")]
    [InlineData("ELEMENTASSEMBLY", "Pile 12", "upper")]
    public void Parts_make_one_pile(string holder, string name, string id)
    {
        var parts = Element("MEMBER", "upper", "", Extrusion(Round, -4, 4)) + "," + Element("MEMBER", "lower", "", Extrusion(Round, -10, 6));
        var project = Read($"{{RELAGGREGATES('r',$,$,$,{{{holder}('whole',$,'{name}',$,$,$,$,$,$,$)}},({parts}))}}");
        Assert.Equal((id, 10), (Assert.Single(project.Piles).Id, project.Piles[0].Length));
        Assert.Empty(project.Notes);
    }

    [Theory]
    [InlineData("PILE", "PILE")]
    [InlineData("COLUMN", "BUILDINGELEMENTPART")]
    public void Parts_that_repeat_the_whole_are_not_another_pile(string whole, string part)
    {
        var parts = Element(part, "upper", "", Extrusion(Round, -4, 4)) + "," + Element(part, "lower", "", Extrusion(Round, -10, 6));
        var pile = Assert.Single(Read($"{{RELAGGREGATES('r',$,$,$,{Element(whole, "whole", "Pile 1", Shaft)},({parts}))}}").Piles);
        Assert.Equal(("whole", 10), (pile.Id, pile.Length));
    }

    [Fact]
    public void Piles_that_hold_each_other_are_both_read() => Assert.Equal(2, Read(
        Element("1=PILE", "a", "", Shaft) + Element("2=PILE", "b", "", Shaft, At("3,0,0")) + "{RELAGGREGATES('r',$,$,$,#1,(#2))}{RELAGGREGATES('s',$,$,$,#2,(#1))}").Piles.Count);

    [Fact]
    public void A_footings_predefined_type_tells_a_cap_from_a_caisson()
    {
        var project = Read(PileOf(Shaft) + Element("FOOTING", "c", "1 Pile", Extrusion(Rectangle(0.9, 0.9), 0, 2), rest: "$,.PILE_CAP.")
            + Element("FOOTING", "k", "K1", Extrusion(Round, -2, 2), At("9,0,0"), "$,.CAISSON_FOUNDATION."));
        Assert.Equal([("p", 10, "c"), ("k", 2, null)], project.Piles.Select(pile => (pile.Id, pile.Length, pile.Cap)));
    }

    [Fact]
    public void A_proxy_is_known_by_its_layer_or_description()
    {
        string Solid(string id, string items, int x) => Element("BUILDINGELEMENTPROXY", id, "3D Solid", items, At($"{x},0,0"));

        var project = Read(Solid("a", "{1=" + Shaft[1..], 0) + "{PRESENTATIONLAYERASSIGNMENT('S-FNDN-PILE',$,(#1),$)}"
            + Solid("b", Shaft, 5).Replace("Solid',$", "Solid','Bored pile'") + Solid("c", Shaft, 10));
        Assert.Equal(["a", "b"], project.Piles.Select(pile => pile.Id));
    }

    [Fact]
    public void A_pile_in_a_class_that_is_not_read_is_reported() => Assert.Equal(
        ["a"], Assert.Single(Read(Element("PIPESEGMENT", "a", "Steel pile", Shaft) + Element("PIPESEGMENT", "b", "Downpipe", Shaft)).Notes).Elements);

    [Fact]
    public void A_section_like_a_sheet_piles_gets_a_warning() => Assert.Contains(
        "like sheet piles", Assert.Single(Read(PileOf(Extrusion("{USHAPEPROFILEDEF(.AREA.,$,$,0.6,0.2,0.012,0.009,$,$,$)}", -10, 10))).Notes).Message.ToString());

    [Fact]
    public void A_pile_inside_its_caps_body_gets_an_id_of_its_own()
    {
        var project = Read(Element("FOOTING", "c", "F1", Pad + "," + Shaft));
        Assert.Equal(("c:1", "F1-1", "c", 9.85), (project.Piles[0].Id, project.Piles[0].Name, project.Piles[0].Cap, project.Piles[0].Length));
    }

    [Theory]
    [InlineData("PAAL", "$", "$", "PAAL", "PAAL")]
    [InlineData("PAAL", "'P0(?)'", "'P0(?)'", "PAAL", "PAAL")]
    [InlineData("PAAL", "'ID5a1b2c3d-0000-0001'", "'ID5a1b2c3d-0000-0002'", "PAAL", "PAAL")]
    [InlineData("PAAL", "'A1'", "'A2'", "PAAL A1", "PAAL A2")]
    [InlineData("", "'A1'", "$", "A1", "#2")]
    public void Namesakes_keep_their_name_unless_their_tags_tell_them_apart(string name, string firstTag, string secondTag, string first, string second) => Assert.Equal(
        [first, second],
        Read(Element("1=PILE", "a", name, Shaft, rest: firstTag) + Element("2=PILE", "b", name, Shaft, At("3,0,0"), secondTag)).Piles.Select(pile => pile.Name));

    [Fact]
    public void Extrusions_of_one_profile_keep_their_own_length_place_and_rake()
    {
        string Pile(string id, string origin, string direction, int length) => Element("PILE", id, id, $"{{EXTRUDEDAREASOLID(#1,{Axes(origin)},<{direction}>,{length})}}");

        var piles = Read("{1=CIRCLEPROFILEDEF(.AREA.,$,$,0.3)}"
            + Pile("a", "0,0,0", "0,0,-1", 10) + Pile("b", "0,0,0", "0,0,-1", 12) + Pile("c", "5,0,0", "0,0,-1", 10) + Pile("d", "5,0,0", "1,0,-1", 10)).Piles;
        Assert.Equal([(0, 10, 0), (0, 12, 0), (5, 10, 0), (5, 10, 45)], piles.Select(pile => (pile.X, pile.Length, pile.Rake)));
    }

    [Fact]
    public void Elements_far_from_the_foundations_are_not_meshed()
    {
        var file = new StepFile(StepSource.Open("site.ifc", new MemoryStream(Encoding.ASCII.GetBytes(FileOf(
            PileOf(Shaft) + Element("BEAM", "on the pile", "", Pad) + Element("WALL", "upstairs", "", Shaft, At("0,0,20"))
            + Element("SLAB", "insert", "", Extrusion(Rectangle(0.05, 0.05), 15, 0.15)))))), TestContext.Current.CancellationToken);
        var reader = new ElementReader(file, new(file), new(file), new(file, Products.Includes), new(), TestContext.Current.CancellationToken);
        Assert.Equal(["p", "on the pile"], reader.Read().Select(element => element.Id));
    }

    [Fact]
    public void Copies_that_share_a_GlobalId_are_told_apart() =>
        Assert.Equal(["p", "p#7"], Read(PileOf(Shaft) + Element("7=PILE", "p", "P1", Shaft, At("3,0,0"))).Piles.Select(pile => pile.Id));

    [Fact]
    public void Posts_columns_and_reinforcement_are_not_piles() => Assert.Empty(Read(
        Element("BUILDINGELEMENTPROXY", "a", "Street light", Shaft, At("9,0,0")) + Element("REINFORCINGBAR", "b", "Pile cage", Shaft, At("20,0,0"))
        + Element("COLUMN", "c", "", Shaft) + Element("SLAB", "d", "Floor", Pad) + Element("FOOTING", "e", "", Pad, At("0,0,-10.75"))).Piles);

    [Fact]
    public void Only_the_assigned_unit_counts()
    {
        var feet = $"{{CONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',{{MEASUREWITHUNIT(IFCRATIOMEASURE(304.8),{Millimetres})}})}}";
        Assert.Equal(3.048, Assert.Single(Read(Metres + PileOf(Shaft), feet).Piles).Length);
    }

    [Fact]
    public void A_missing_unit_and_a_map_conversion_are_noted() => Assert.Collection(
        Read(PileOf(Shaft) + "{MAPCONVERSION($,$,1000.,2000.,30.,$,$,$)}", units: "").Notes,
        note => Assert.Contains("metres are assumed", note.Message.ToString()),
        note => Assert.Contains("map coordinates", note.Message.ToString()));
}
