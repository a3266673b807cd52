using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Tests.Tables;

public sealed class LoadFileTests : IDisposable
{
    private static readonly Project Site = new()
    {
        Caps = [Square("0aB", 0, 0) with { Name = "F1" }, Square("0Ab", 10, 0) with { Name = "F2" }],
        Piles = [new Pile { Id = "P9", X = 20, Y = 0, HeadLevel = 0, Length = 10, Diameter = 0.5 }],
    };

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Loads_match_by_name_and_the_rest_are_reported()
    {
        var project = Apply("基礎符号,荷重ケース,軸力(kN),Mx (kN·m),Hx (kN)\nｆ１,長期,1000,50,\nF1,地震 X,1400,,200\n0Ab,長期,700,,\nP9,長期,300,,\nF7,長期,450,,\n");

        Assert.Equal(new Load { Name = "長期", N = 1000, Mx = 50 }, project.Caps[0].Load);
        Assert.Equal([new Load { Name = "地震 X", N = 1400, Hx = 200 }], project.Caps[0].ShortTermLoads);
        Assert.Equal((700, 300), (project.Caps[1].Load.N, project.Piles[0].Load.N));
        Assert.Equal("loads.csv: 1 of 5 loads, 450 kN in all, match no cap by name or position and were not applied: F7.", Assert.Single(project.Notes).Message.ToString());
    }

    [Fact]
    public void Namesakes_match_by_the_numbered_names_that_results_show()
    {
        var namesakes = Site with { Caps = [.. Site.Caps.Select(cap => cap with { Name = "FUND" })] };
        var project = LoadFile.Apply(namesakes, folder.Write("numbered.csv", "cap,N (kN)\nFUND-2,700\n"));

        Assert.Equal([null, 700], project.Caps.Select(cap => cap.Load?.N));
    }

    [Theory]
    [InlineData("cap,N (ULS) (kN),N (SLS) (kN)\nF1,2100,1500\n", "not read: N (ULS) (kN)")]
    [InlineData("基礎,軸力(短期)(kN),軸力(長期)(kN)\nF1,2100,1500\n", "not read: 軸力(短期)(kN)")]
    [InlineData("cap,case,N (kN)\nF1,ULS permanent,2100\nF1,Unfactored,1500\n", "left out: ULS permanent")]
    [InlineData("cap,Dead load (kN),Live load (kN)\nF1,1000,500\n", "dead load plus the whole live load")]
    public void The_long_term_load_is_told_from_the_others(string text, string note)
    {
        var project = Apply(text);

        Assert.Equal(1500, project.Caps[0].Load.N);
        Assert.Contains(project.Notes, each => each.Message.ToString().Contains(note));
    }

    [Theory]
    [InlineData("Dead+Live+EQX")]
    [InlineData("Dead + 0.6W")]
    [InlineData("Service D+L+E")]
    [InlineData("DL+LL-Ey")]
    [InlineData("常時＋L2")]
    [InlineData("G+P+K")]
    public void A_combination_with_wind_or_earthquake_in_it_is_short_term(string name)
    {
        var project = Apply($"cap,case,N (kN)\nF1,D + L,1500\nF1,{name},1900\n");

        Assert.Equal((1500, 1900), (project.Caps[0].Load.N, Assert.Single(project.Caps[0].ShortTermLoads).N));
        Assert.Empty(project.Notes);
    }

    [Theory]
    [InlineData("1.2 Dead + 1.6 Live", true)]
    [InlineData("C3: 1.35Gk+1.5Qk", true)]
    [InlineData("1.4DL", true)]
    [InlineData("1.0 Dead + 1.0 Live", false)]
    [InlineData("LC 1.2 service", false)]
    [InlineData("Long-term", false)]
    [InlineData("Dead+Live (block E)", false)]
    public void Load_factors_in_a_name_leave_its_case_out(string name, bool factored) =>
        Assert.Equal(factored ? null : 900, Apply($"cap,case,N (kN)\nF1,SLS,1500\nF2,{name},900\n").Caps[1].Load?.N);

    [Theory]
    [InlineData("Dead", 2500, "it: Dead.")]
    [InlineData("Dead+Live", 200, "it: Wind X.")]
    public void Single_loads_in_place_of_combinations_get_a_warning(string name, double wind, string named) =>
        Assert.Contains(named, Assert.Single(Apply($"cap,case,N (kN)\nF1,{name},2100\nF1,Wind X,{wind}\n").Notes).Message.ToString());

    [Fact]
    public void A_column_cannot_be_renamed_to_a_field_that_no_table_has() => Assert.Contains(
        "which no table has", Assert.Throws<InputException>(() => LoadFile.Apply(Site, folder.Write("a.csv", "cap,N (kN),Q (kN)\nF1,1,2\n"), new() { Columns = ["Q=nonsense"] })).Message);

    [Fact]
    public void A_row_of_totals_is_not_a_load() => Assert.Equal(
        "loads.csv: these rows were taken for headings, totals or remarks and left out: 4 \"Total\".",
        Assert.Single(Apply("cap,N (kN)\nF1,100\nF2,200\nTotal,300\n").Notes).Message.ToString());

    [Fact]
    public void Columns_on_one_cap_keep_their_resultant()
    {
        var project = Apply("column,x (m),y (m),load (kN)\nC1,-1,0,100\nC2,1,1,300\nC3,9,-1,300\nC4,11,1,-100\n");

        Assert.Equal(new Load { N = 400, X = 0.5, Y = 0.75 }, project.Caps[0].Load);
        Assert.Equal([100, 300], project.Caps[0].Columns.Select(column => column.N));

        // About (9.5, -0.5): My = 300·(-0.5) - 100·1.5 and Mx = -(300·(-0.5) - 100·1.5).
        Assert.Equal(new Load { N = 200, X = 9.5, Y = -0.5, My = -300, Mx = 300 }, project.Caps[1].Load);
    }

    [Theory]
    [InlineData("cap,N (kN)\nF1,100\nF1,200\n", "row 2 already gives this cap a long-term load")]
    [InlineData("cap,case,N (kN)\nF1,LC1,100\nF1,LC2,200\n", "long-term or a short-term")]
    [InlineData("cap,case,N (kN)\nF1,Dead+Live,100\nF1,Dead+Temp,200\n", "whether \"Dead+Temp\" is a long-term or a short-term")]
    [InlineData("cap,N (kN)\nG1,100\n", "The caps are F1, F2, P9")]
    [InlineData("cap,N\nF1,100\n", "--units kN")]
    [InlineData("cap,Load (factored) [kN]\nF1,100\n", "factored or short-term loads are not read")]
    [InlineData("cap,case,N (kN)\nF1,ULS,100\n", "every case (ULS) is factored")]
    public void An_ambiguous_table_is_refused(string text, string expected) => Assert.Contains(expected, Assert.Throws<InputException>(() => Apply(text)).Message);

    [Fact]
    public void A_real_table_with_no_header_needs_options_and_then_loses_no_load()
    {
        var path = Repository.Shared("real-files/tables/load-points-no-header.csv");
        var raft = new Project { Caps = [new Cap { Id = "Raft", UndersideLevel = 0, Outline = [new(-500, -500), new(500, -500), new(500, 500), new(-500, 500)] }] };

        var message = Assert.Throws<InputException>(() => LoadFile.Apply(raft, path)).Message;
        var cap = LoadFile.Apply(raft, path, new() { Columns = ["id", "x", "y", "n"], Units = ["mm", "kN"] }).Caps[0];

        Assert.Contains("--columns id,x,y,n --units", message);
        Assert.Equal((328, new ColumnLoad { X = 9.45, Y = 4.7, N = 79 }), (cap.Columns.Count, cap.Columns[0]));
        Assert.Equal(File.ReadLines(path).Sum(line => int.Parse(line.Split(',')[3], null)), cap.Load.N);
    }

    private static Cap Square(string id, double x, double y) =>
        new() { Id = id, UndersideLevel = 0, Outline = [new(x - 2, y - 2), new(x + 2, y - 2), new(x + 2, y + 2), new(x - 2, y + 2)] };

    private Project Apply(string text) => LoadFile.Apply(Site, folder.Write("loads.csv", text));
}
