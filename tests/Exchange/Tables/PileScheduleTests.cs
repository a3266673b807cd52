using System.IO.Compression;
using System.Reflection;
using System.Runtime.Loader;
using ClosedXML.Excel;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Json;

namespace PileBIM.Exchange.Tests.Tables;

public sealed class PileScheduleTests : IDisposable
{
    private const string Header = "id,cap,x (m),y (m),headLevel (m),length (m),diameter (m)\n";
    private const string Clean = Header + "P1,F1,0,1.5,-1.2,21,0.6\nP2,F1,1500.25,1.5,-1.2,21,0.6\n";
    private const string Japanese = "杭一覧表\n杭番号,基礎符号,Ｘ座標（ｍ）,Ｙ座標（ｍ）,杭天端(m),杭長 L(m),杭径 D\nP1,F1,０,１．５,▲1.2,２１,φ600\nP2,〃,1500.25,1.5,GL-1.2,21,６００φ\n合計,,,,,42,\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8", Clean)]
    [InlineData("utf-8 marked", Clean)]
    [InlineData("utf-16", Clean)]
    [InlineData("utf-8", Japanese)]
    [InlineData("shift_jis", Japanese)]
    [InlineData("windows-1252", "DIA;Pile No.;Pile Cap;Easting [m];Northing [m];Cut-off level [m];Toe level [m]\nØ600;P1;F1;0;1,500;-1,2;-22,2\nØ600;P2;F1;1.500,25;1,5;-1,2;-22,2")]
    [InlineData("utf-8", "sep=|\nid|cap|x_mm|y_mm|toe level mAOD|length in m|dia, cm\n\n P1 | F1 |0|1500|−22.2|21|60\n||||||\n--|--|-|-|-|-|-\nP2|F1|1 500 250|1.5e3|(22.2)|21|60\n")]
    [InlineData("utf-8", "id,cap,Position (m),,head,length,dia\n,,X,Y,,,\n,,,,m,m,mm\nP1,F1,0,1.5,-1.2,21,600\nP2,F1,\"1,500.25\",1.5,-1.2,21,600\n")]
    [InlineData("utf-16 marked", "\"Pile Schedule\"\t\"\"\n\"Mark\"\t\"Cap\"\t\"X\"\t\"Y\"\t\"Elevation at Top\"\t\"Length\"\t\"Type\"\n\"\"\t\"\"\n\"F1\"\n"
        + "\"P1\"\t\"F1\"\t\"0 m\"\t\"1.500 m\"\t\"-1200 mm\"\t\"21000 mm\"\t\"600mm Diameter\"\n\"P2\"\t\"F1\"\t\"1500.250 m\"\t\"1.500 m\"\t\"-1200 mm\"\t\"21000 mm\"\t\"600mm Diameter\"\n"
        + "\"F1: 2\"\t\"\"\t\"\"\t\"\"\t\"\"\t\"42000 mm\"\t\"\"\n\"Grand total: 2\"\t\"\"\t\"\"\t\"\"\t\"\"\t\"42000 mm\"\t\"\"\n")]
    [InlineData("utf-8", Header + ",,m,m,m,m,m\nP1,F1,0,1.5,-1.2,21,0.6\nP2,F1,1500.25,1.5,-1.2,21,0.6\n,,,,,42,1.2\n")]
    [InlineData("utf-8", "Pile,Cap,E (m),N (m),Cut-off (m bgl),L (m),D (m)\nP1,F1,0,1.5,1.2,21,0.6\nP2,F1,1500.25,1.5,1.2,21,0.6\n")]
    [InlineData("utf-8", "杭No.,基礎,X m,Y m,杭頭(GL-m),杭長m,杭径 D mm\nP1,F1,0,1.5,1.2,21,600\nP2,F1,1500.25,1.5,-1.2,21,600\n")]
    [InlineData("shift_jis", "杭No,基礎,X(m),Y(m),杭頭深度(m),杭先端深度(m),杭径(mm)\nＰ１,Ｆ１,0,1.5,1.2,22.2,600\nP2,F1,1500.25,1.5,GL-1.2,-22.2,600\n")]
    [InlineData("utf-8", "Mark,Cap,X (m),Y (m),Head level,Length,Dia\nP1,F1,0,1.5,-1.2,21,600\nP2,F1,1500.25,1.5,-1.2,21,600\n")]
    [InlineData("utf-8", "Mark,Cap,X,Y,Top,Toe,Dia (mm)\nP1,F1,0,1500,-1200,-22200,600\nP2,F1,1500250,1500,-1200,-22200,600\n")]
    [InlineData("shift_jis", "杭一覧表,,,,,,（単位：ｍｍ）\n杭番号,基礎,X,Y,杭天端,杭長,杭径\nP1,F1,0,1500,GL-1200,\"21,000\",600\nP2,F1,1500250,1500,GL-1200,21000,600\n")]
    [InlineData("utf-8", "id,cap,x (m),y (m),top (m),toe depth (m),length (m),dia (m)\nP1,F1,0,1.5,-1.2,25,21,0.6\nP2,F1,1500.25,1.5,-1.2,25,21,0.6\n")]
    [InlineData("utf-8", Clean + "2,,,,,42,\n")]
    public void Every_form_gives_the_same_piles(string encoding, string text) => AssertClean(PileSchedule.Read(folder.Write("piles.csv", Saved.As(encoding, text))));

    [Fact]
    public void Options_settle_a_table_with_no_header() => AssertClean(
        Read("P1,F1,new,0,1.5,-1.2,21,600\nP2,F1,new,1500.25,1.5,-1.2,21,600\n", new() { Columns = ["id", "cap", "-", "x", "y", "headLevel", "length", "diameter"], Units = ["m", "diameter=mm"] }));

    [Fact]
    public void An_option_renames_a_column() => AssertClean(Read(Clean.Replace("length", "Paallengte"), new() { Columns = ["Paallengte=length"] }));

    [Fact]
    public void A_workbook_with_a_title_formulas_and_merged_cells_gives_the_same_piles()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Cover").Cell("A1").Value = "Foundations";
        var sheet = workbook.AddWorksheet("Schedule");
        sheet.Cell("B1").Value = "Pile schedule";
        sheet.Cell("B3").InsertData(new object[][] { Header.Trim().Split(','), ["P1", "F1", 0, 1.5, -1.2, 21, 0.6], ["P2", null, 1500.25, "1.5", -1.2, null, 0.6] });
        sheet.Cell("G5").FormulaA1 = "G4";
        sheet.Range("C4:C5").Merge();
        workbook.SaveAs(folder.PathOf("piles.xlsx"));

        AssertClean(PileSchedule.Read(folder.PathOf("piles.xlsx")));
    }

    [Fact]
    public void What_a_number_format_shows_is_read() => AssertClean(PileSchedule.Read(FormattedWorkbook()));

    [Theory]
    [InlineData("shift_jis", Japanese)]
    [InlineData("windows-1252", "id;cap;x [m];y [m];top [m];length [m];dia\nP1;F1;0;1,5;–1,2;21;Ø600\nP2;F1;1500,25;1,5;-1,2;21;Ø600\n")]
    [InlineData("xlsx", "")]
    public void The_net48_build_reads_code_pages_and_workbooks(string form, string text)
    {
        Net48.Run("import", form == "xlsx" ? FormattedWorkbook() : folder.Write("piles.csv", Saved.As(form, text)), folder.PathOf("project.json"));

        AssertClean(ProjectFile.Read(folder.PathOf("project.json")));
    }

    [Fact]
    public void A_unit_that_the_spacing_settles_is_noted()
    {
        var project = Read("Easting,Northing,Dia (mm),Length (m)\n532100,180200,600,20\n532103,180200,600,20\n");

        Assert.Equal([532100, 532103], project.Piles.Select(pile => pile.X));
        Assert.Contains(project.Notes, note => note.Message.ToString().Contains("\"Easting\" states no unit, and was read in m."));
    }

    [Theory]
    [InlineData("Pile-Steel Pipe: 16\" Diameter", PileShape.Circle, 0.4064)]
    [InlineData("Bored 0.75m dia", PileShape.Circle, 0.75)]
    [InlineData("PHC φ600", PileShape.Circle, 0.6)]
    [InlineData("Precast 300 x 300mm", PileShape.Square, 0.3)]
    [InlineData("14\" Square", PileShape.Square, 0.3556)]
    public void A_type_name_gives_the_section(string type, PileShape shape, double size)
    {
        var pile = Assert.Single(Read($"x (m),y (m),length (m),type\n0,0,20,{type}\n").Piles);

        Assert.Equal((shape, size), (pile.Shape, pile.Diameter));
    }

    [Theory]
    [InlineData("鋼管杭 φ600×12", PileMaterial.Steel, 0.012, null)]
    [InlineData("Steel pipe Ø600 t=9.5", PileMaterial.Steel, 0.0095, null)]
    [InlineData("Timber Ø600", PileMaterial.Timber, null, null)]
    [InlineData("Precast φ600×12m", PileMaterial.Concrete, null, null)]
    [InlineData("鋼管杭 φ600×12m", null, null, "names steel but gives no wall")]
    [InlineData("600mm dia steel tube", null, null, "names steel but gives no wall")]
    [InlineData("600mm Hexagonal precast", PileMaterial.Concrete, null, "taken as a circle")]
    [InlineData("600 八角 コンクリート", PileMaterial.Concrete, null, "taken as a circle")]
    [InlineData("600 x 600 H-pile", null, null, "taken as a square")]
    public void A_type_name_gives_the_material_or_a_warning(string type, PileMaterial? material, double? wall, string? warning)
    {
        var project = Read($"x (m),y (m),length (m),type\n0,0,20,{type}\n");

        Assert.Equal((0.6, material, wall), (project.Piles[0].Diameter, project.Piles[0].Material, project.Piles[0].WallThickness));
        Assert.Equal(warning is null ? [] : [true], project.Notes.Where(note => note.Kind == NoteKind.Warning).Select(note => note.Message.ToString().Contains(warning)));
    }

    [Theory]
    [InlineData("6:1,0", "1:6 or 6V:1H")]
    [InlineData("6V:1H,", "90° less the bearing")]
    public void A_rake_that_is_not_clear_is_refused_with_its_fix(string cells, string fix) =>
        Assert.Contains(fix, Assert.Throws<InputException>(() => Read($"x (m),y (m),length (m),dia (m),rake,rake direction\n0,0,20,0.6,{cells}\n")).Message);

    [Theory]
    [InlineData("Pile Cap-4 Pile: 2000 x 2000 x 900")]
    [InlineData("H-400x400")]
    [InlineData("1' - 4\" Diameter")]
    [InlineData("12 3/4\" Diameter")]
    public void No_size_is_guessed_from_other_numbers(string type) =>
        Assert.Contains("gives no size", Assert.Throws<InputException>(() => Read($"x (m),y (m),length (m),type\n0,0,20,{type}\n")).Message);

    [Fact]
    public void A_rake_may_be_a_slope() => Assert.Equal(
        [14.036, 14.036, 0, 14.036],
        Read("x (m),y (m),length (m),dia (m),rake,rake direction\n0,0,20,0.6,1:4,0\n3,0,20,0.6,1 in 4,90\n6,0,20,0.6,Vertical,\n9,0,20,0.6,4V:1H,0\n").Piles.Select(pile => Math.Round(pile.Rake, 3)));

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        using (var archive = ZipFile.Open(folder.PathOf("large.xlsx"), ZipArchiveMode.Create))
        using (var entry = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
        {
            var megabyte = new byte[1 << 20];
            Enumerable.Range(0, 257).ToList().ForEach(_ => entry.Write(megabyte));
        }

        Assert.Contains("more than 256 MB", Assert.Throws<InputException>(() => PileSchedule.Read(folder.PathOf("large.xlsx"))).Message);
    }

    [Theory]
    [InlineData("\"P1\",\"-0' - 6\"\",\"3'\",\"0' - 0\"\",\"71' - 10 1/32\"\",\"23 1/2\"\"\n")]
    [InlineData("P1,-0' - 6\",3',0' - 0\",71' - 10 1/32\",23 1/2\"\n")]
    [InlineData("P1,\"-6\"\"\",3 ft,0,\"71'-10 1/32\"\"\",\"1' 11.5\"\"\"\n")]
    public void Feet_and_inches_are_read_however_they_are_quoted(string row)
    {
        var pile = Assert.Single(Read("Mark,X,Y,Top,Length,Diameter\n" + row).Piles);

        Assert.Equal((-0.1524, 0.9144, 21.89559375, 0.5969), (pile.X, pile.Y, pile.Length, pile.Diameter));
    }

    [Theory]
    [InlineData("P1,0,0,20,0.6\nP2,2,0,20,0.6\n", "--columns")]
    [InlineData("id,x,y,length,diameter\nP1,1,1,20,0.6\n", "as in \"x (m)\", or use an option such as --units m")]
    [InlineData("id,x (m),y (m),length (yd),diameter (m)\nP1,1,1,20,0.6\n", "\"yd\" in the header is not a unit")]
    [InlineData("id,x (m),y (m),Paallengte (m),diameter (m)\nP1,1,1,20,0.6\n", "needs a column for length or toeLevel")]
    [InlineData("id\tx (mm)\ty (mm)\tlength (m)\tdia (mm)\nP1\t1,500\t0\t20\t600\n", "--decimal")]
    [InlineData(Header + "P1,F1,0,0,0,twenty,0.6\n", "row 2, column \"length (m)\": \"twenty\" is not a number")]
    [InlineData(Header + "P1,F1,0,0,0,NaN,0.6\n", "is not a number")]
    [InlineData(Header + "P1,F1,0,0,0,20 kN,0.6\n", "is not a number")]
    [InlineData(Header + "P1,F1,0,,0,20,0.6\n", "row 2, column \"y (m)\": there is no value")]
    [InlineData(Header + "P1,F1,0,0,0,20,0,6\n", "it has 8 cells")]
    [InlineData(Clean + "P1,F1,0,0,0,20,0.6\n", "also on row 2")]
    [InlineData(Clean + "P3,F1,0", "cut short")]
    [InlineData(Clean + "\"P3", "never closes")]
    [InlineData(Header, "no rows")]
    [InlineData("x,y,length,dia\n0,0,20,600\n2400,0,20,600\n", "--units mm,length=m ")]
    [InlineData("x (ft),y (ft),length,dia (in)\n0,0,60,16\n", "no unit is given for \"length\"")]
    [InlineData("x (m),y (m),length (m),dia\n0,0,20,60\n", "no unit is given for \"dia\"")]
    [InlineData("x (mm),y (mm),top,length (mm),dia (mm)\n0,0,450,20000,600\n", "no unit is given for \"top\"")]
    [InlineData("All dimensions in mm\nx,y,top,length,dia\n0,0,-1.2,20000,600\n", "no unit is given for \"top\"")]
    public void An_unusable_table_is_refused_with_the_cause_and_the_fix(string text, string expected)
    {
        var message = Assert.Throws<InputException>(() => Read(text)).Message;

        Assert.Contains("piles.csv", message);
        Assert.Contains(expected, message);
    }

    [Theory]
    [InlineData("size", "350x350")]
    [InlineData("size", "□350")]
    [InlineData("width (mm)", "350")]
    public void A_square_pile_is_known_by_its_size(string header, string size)
    {
        var pile = Assert.Single(Read($"x (m),y (m),length (m),{header}\n0,0,20,{size}\n").Piles);

        Assert.Equal((PileShape.Square, 0.35), (pile.Shape, pile.Diameter));
    }

    [Fact]
    public void Piles_and_caps_may_share_numbers() => Assert.Empty(ProjectValidator.Check(Read(Header + "1,1,0,0,-1,20,0.4\n2,1,2,0,-1,20,0.4\n3,2,9,9,-2,20,0.4\n")));

    [Fact]
    public void Only_a_workbook_loads_the_spreadsheet_library()
    {
        var context = new FreshContext();
        var read = context.LoadFromAssemblyPath(typeof(PileSchedule).Assembly.Location).GetType(typeof(PileSchedule).FullName).GetMethod(nameof(PileSchedule.Read));

        read.Invoke(null, [folder.Write("piles.csv", Clean), null, null]);
        Assert.DoesNotContain("ClosedXML", context.Requested);

        Assert.ThrowsAny<Exception>(() => read.Invoke(null, [folder.Write("piles.xlsx", "PK\u0003\u0004"), null, null]));
        Assert.Contains("ClosedXML", context.Requested);
    }

    [Fact]
    public void A_named_cap_gets_an_outline_and_a_note()
    {
        var project = Read(Header + "1,F1,0,0,-1,20,0.4\n2,F1,2,0,-1,20,0.4\n1,F2,9,9,-2,20,0.4\n");

        Assert.Equal(["F1-1", "F1-2", "F2-1"], project.Piles.Select(pile => pile.Id));
        Assert.Equal([(-0.505, -0.505), (-0.505, 0.505), (2.505, -0.505), (2.505, 0.505)], Corners(project.Caps[0]));
        Assert.Equal((-2, false), (project.Caps[1].UndersideLevel, project.Caps[1].Contact));
        Assert.Equal(["F1", "F2"], Assert.Single(project.Notes, note => note.Kind == NoteKind.Default).Elements);
    }

    [Theory]
    [InlineData("Mark,X (m),Y (m),Length (mm),Width (mm),Rotation,Top level (m),Thickness (mm),N (kN)\nF1,1,0,2000,4000,90,0,1000,900\n")]
    [InlineData("cap,x (m),y (m),N (kN)\nF1,-1,-1,900\nF1,3,-1,\nF1,3,1,\nF1,-1,1,\n")]
    public void A_cap_table_gives_outlines_and_takes_the_piles_within_them(string caps)
    {
        var project = PileSchedule.Read(folder.Write("piles.csv", Header + "P1,,0,0,-1,20,0.4\nP2,,9,0,-1,20,0.4\n"), folder.Write("caps.csv", caps));

        var cap = Assert.Single(project.Caps);
        Assert.Equal([(-1, -1), (-1, 1), (3, -1), (3, 1)], Corners(cap));
        Assert.Equal((-1, 900), (cap.UndersideLevel, cap.Load.N));
        Assert.Equal(["F1", null], project.Piles.Select(pile => pile.Cap));
    }

    [Fact]
    public void Pile_loads_are_summed_on_their_cap_and_words_are_understood()
    {
        var project = Read("id,cap,x (m),y (m),length (m),dia (m),load (tf),工法,shape,Remarks\nP1,F1,0,0,20,0.4,10,プレボーリング,Square,a\nP2,F1,4,0,20,0.4,30,Cast-in-place,H,b\n");

        Assert.Equal((392.266, 3.0), (Math.Round(project.Caps[0].Load.N, 6), Math.Round(project.Caps[0].Load.X.Value, 6)));
        Assert.Equal([(Installation.PreBored, PileShape.Square), (Installation.Bored, PileShape.H)], project.Piles.Select(pile => (pile.Installation.Value, pile.Shape)));
        Assert.Contains(project.Notes, note => note.Message.ToString() == "piles.csv: these columns were not read: Remarks.");
    }

    private static IEnumerable<(double, double)> Corners(Cap cap) => cap.Outline.Select(point => (Math.Round(point.X, 6), Math.Round(point.Y, 6))).Order();

    private static void AssertClean(Project project)
    {
        var first = new Pile { Id = "P1", Cap = "F1", X = 0, Y = 1.5, HeadLevel = -1.2, Length = 21, Diameter = 0.6 };
        Assert.Equal([first, first with { Id = "P2", X = 1500.25 }], project.Piles);
    }

    private string FormattedWorkbook()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet();
        sheet.Cell("A1").InsertData(new object[][] { ["杭番号", "基礎", "X (m)", "Y", "杭天端(m)", "杭長", "杭径"], [1, 1, 0, 1.5, 1.2, 21000, 600], [2, 1, 1500.25, 1.5, 1.2, 21000, 600] });
        string[] formats = ["\"P\"0", "\\FGeneral", "#,##0.0_);[Red]\\(#,##0.0\\)", "0\\ \"m\"", "\"GL-\"0.00", "0.0,\"m\"", "\"φ\"0"];
        Enumerable.Range(0, formats.Length).ToList().ForEach(index => sheet.Range(2, index + 1, 3, index + 1).Style.NumberFormat.Format = formats[index]);
        workbook.SaveAs(folder.PathOf("piles.xlsx"));
        return folder.PathOf("piles.xlsx");
    }

    private Project Read(string text, TableOptions options = null) => PileSchedule.Read(folder.Write("piles.csv", text), options: options);

    private sealed class FreshContext : AssemblyLoadContext
    {
        public List<string> Requested { get; } = [];

        protected override Assembly Load(AssemblyName assemblyName)
        {
            Requested.Add(assemblyName.Name);
            return null;
        }
    }
}
