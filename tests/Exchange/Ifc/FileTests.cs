using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc;
using PileBIM.Exchange.Ifc.Step;
using static PileBIM.Exchange.Tests.Ifc.Model;

namespace PileBIM.Exchange.Tests.Ifc;

public class FileTests
{
    private static readonly string Clean = FileOf(PileOf(Shaft, At("1.5,2,0")));

    private static readonly Dictionary<string, Func<byte[]>> Savings = new()
    {
        ["BOM"] = () => Utf8("\uFEFF" + Clean),
        ["UTF-16"] = () => Encoding.Unicode.GetBytes("\uFEFF" + Clean),
        ["big-endian UTF-16 with no BOM"] = () => Encoding.BigEndianUnicode.GetBytes(Clean),
        ["CRLF"] = () => Utf8(Clean.Replace("\n", "\r\n")),
        ["one line"] = () => Utf8(Clean.Replace("\n", "")),
        ["spaces and wraps"] = () => Utf8(Regex.Replace(Clean, "[=,()]", " $0\n\t")),
        ["comments"] = () => Utf8("/* a */" + Regex.Replace(Clean, "[=,()]", "/* it's; (#1 */$0/**/")),
        ["lower case"] = () => Utf8(Clean.ToLowerInvariant().Replace("'p1'", "'P1'")),
        ["exponents"] = () => Utf8(Clean.Replace("1.5,", "+15.E-1,").Replace("0.3)", "3.00000000000000000000001e-001)")),
        ["unknown schema"] = () => Utf8(Clean.Replace("IFC4", "IFC9X9_DRAFT")),
        ["careless header"] = () => Utf8(Clean.Replace("FILE_NAME('',", "FILE_NAME('C:\\O'Neil\\',")),
        ["sparse ids in reverse"] = () => Utf8(Regex.Replace(Clean, @"#(\d+)", id => $"#{2_000_000_000 - 1000 * int.Parse(id.Groups[1].Value, null)}")),
        ["complex instance"] = () => Utf8(Clean.Replace("DATA;", "DATA;#5=(A(1)B('x'));")),
        ["trailing bytes"] = () => Utf8(Clean + "\0\0\u001A"),
        ["zipped"] = () => Zip(("readme.txt", [1]), ("__MACOSX/._a.ifc", [1]), ("folder/A.IFC", Utf8(Clean))),
    };

    public static TheoryData<string> SavingNames => [.. Savings.Keys];

    [Theory]
    [MemberData(nameof(SavingNames))]
    public void However_it_was_saved_the_pile_is_the_same(string saving) =>
        Assert.Equal(new Pile { Id = "p", Name = "P1", X = 1.5, Y = 2, HeadLevel = 0, Length = 10, Diameter = 0.6 }, Assert.Single(Parse(Savings[saving]()).Piles));

    [Theory]
    [MemberData(nameof(SavingNames))]
    public void Where_the_windows_of_the_scan_fall_changes_nothing(string saving)
    {
        var bytes = Savings[saving]();
        string Scanned(byte[] text, int window)
        {
            try
            {
                var file = new StepFile(StepSource.Open("site.ifc", new MemoryStream(text)), window, TestContext.Current.CancellationToken);
                return file.DataEnd + string.Concat(file.All(_ => true).Select(entity => $" {entity.Id} {entity.Type} {entity.Start} {entity.End} {entity[0].Text}"));
            }
            catch (InputException error)
            {
                return error.Message;
            }
        }

        var random = new Random(7);
        for (var window = 1; window < 300; window++)
        {
            byte[] text = [.. bytes];
            text[random.Next(text.Length)] = "'/*();#=, "u8[random.Next(10)];
            Assert.All([bytes, text], each => Assert.Equal(Scanned(each, 1 << 20), Scanned(each, window)));
        }
    }

    [Theory]
    [InlineData(@"\X2\676D\X0\1", "杭1")]
    [InlineData(@"\X\D8600 \S\X", "Ø600 Ø")]
    [InlineData(@"\PE\\S\A\S\R\S\P\S\o", "Свая")]
    [InlineData(@"\X4\00020BB7\X0\", "𠮷")]
    [InlineData(@"O''Neil; (a,b) \\ /* c */", @"O'Neil; (a,b) \ /* c */")]
    [InlineData("40' long", "40' long")]
    [InlineData("\u00e6\u009d\u00ad1", "杭1")]
    [InlineData("\u008dY1", "杭1")]
    [InlineData("Pf\u00e4hle", "Pfähle")]
    public void Names_are_decoded(string bytes, string name) =>
        Assert.Equal(name, Assert.Single(Parse(Encoding.Latin1.GetBytes(Clean.Replace("P1", bytes))).Piles).Name);

    [Fact]
    public void A_guessed_code_page_is_noted() =>
        Assert.Contains("Windows-1252", Assert.Single(Parse(Encoding.Latin1.GetBytes(Clean.Replace("P1", "Pfähle"))).Notes).Message.ToString());

    [Fact]
    public void A_file_cut_short_anywhere_is_refused()
    {
        var (plain, zipped) = (Utf8(Clean), Zip(("a.ifc", Utf8(Clean))));
        Assert.All(Enumerable.Range(0, plain.Length - 2), length => Assert.StartsWith("site.ifc", Refusal(plain[..length])));
        Assert.All(Enumerable.Range(2, zipped.Length - 3), length => Assert.Contains("cut short", Refusal(zipped[..length])));
        Assert.Contains("cut short", Refusal(plain[..400]));
    }

    [Theory]
    [InlineData("ISO-10303-21;\nHEADER", "<?xml", "ifcXML is not read")]
    [InlineData("#101=", "#100=", "line 9: #100 is defined twice")]
    [InlineData(".METRE.);", ".METRE.)", "line 8: a bracket, a quote or the semicolon is missing")]
    [InlineData(",$,$,0.3);", ",$,$,0.3');", "a bracket, a quote or the semicolon is missing")]
    [InlineData(",$,$,0.3);", ",$,$,0.3", "a bracket, a quote or the semicolon is missing")]
    [InlineData(",$,$,0.3);", ",$,($,0.3);", "a bracket, a quote or the semicolon is missing")]
    [InlineData("$,.METRE.", ".MILLY.,.METRE.", "unknown prefix")]
    public void Damage_is_named(string from, string to, string message) => Assert.Contains(message, Refusal(Utf8(Clean.Replace(from, to))));

    [Fact]
    public void Limits_are_stated()
    {
        Assert.Contains("nest more than 64", Refusal(Utf8(Clean.Replace("'P1'", new string('(', 100_000) + new string(')', 100_000)))));
        Assert.Contains("300 times its size", Refusal(Zip(("a.ifc", new byte[20_000_000]))));
        Assert.Contains("2 .ifc files", Refusal(Zip(("a.ifc", [1]), ("b.ifc", [1]))));
        Assert.Contains("larger than 1024 MB", Assert.Throws<InputException>(() => StepSource.Open("site.ifc", new Vast())).Message);
        Assert.Contains("no such file", Assert.Throws<InputException>(() => IfcModel.Read("absent.ifc", new(), TestContext.Current.CancellationToken)).Message);
    }

    [Theory]
    [InlineData("{1=BOOLEANRESULT(.DIFFERENCE.,#1,#1)}", "$", "refers to itself")]
    [InlineData("{1=MAPPEDITEM({REPRESENTATIONMAP($,{SHAPEREPRESENTATION($,'Body','',(#1,#1))})},$)}", "$", "refers to itself")]
    [InlineData("{SWEPTDISKSOLID({1=COMPOSITECURVE(({COMPOSITECURVESEGMENT($,.T.,#1)}),$)},0.3)}", "$", "refers to itself")]
    [InlineData("{BLOCK($,1,1,9)}", "{1=LOCALPLACEMENT({LOCALPLACEMENT(#1,$)},$)}", "refers to itself")]
    [InlineData("#77", "$", "not in the file")]
    public void An_element_with_bad_references_is_reported_and_the_rest_is_read(string items, string placement, string cause)
    {
        var project = Read(Element("PILE", "bad", "", items, placement) + PileOf(Shaft));
        Assert.Equal("p", Assert.Single(project.Piles).Id);
        Assert.Contains(cause, Assert.Single(project.Notes).Message.ToString());
    }

    [Fact]
    public void Mapped_items_that_double_at_every_level_come_to_an_end()
    {
        var items = Enumerable.Range(1, 40).Aggregate(Shaft, (inner, i) => $"{{{i}=MAPPEDITEM({{REPRESENTATIONMAP($,{Shape(inner)})}},$)}},#{i}");
        Assert.Contains("more than about", Assert.Single(Read(PileOf(items)).Notes).Message.ToString());
    }

    [Fact]
    public void Reading_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => IfcModel.Read(StepSource.Open("site.ifc", new MemoryStream(Utf8(Clean))), new(), new CancellationToken(canceled: true)));

    [Fact]
    public void A_mutated_file_gives_finite_piles_or_a_clear_error()
    {
        string[] tokens = ["$", "*", "0.", "-1", "1E29", "1E-29", "1E999", "7", "0.31", "#100", "#105", "#111", "()", "((1))", "''", ".T.", ".F.", "IFCX(1)", "'", "(", ")", "/*", ""];
        var cap = Element("1=FOOTING", "c", "", Extrusion(Rectangle(2, 2), 0, 1))
            + $"{{RELVOIDSELEMENT('v',$,$,$,#1,{Element("OPENINGELEMENT", "o", "", Extrusion(Rectangle(0.3, 0.3), 0, 1), At("0.6,0.6,0"))})}}";
        var seeds = Forms.Round.Values.Concat(Forms.Square.Values).Select(items => FileOf(PileOf(items, At("0,0,0.1")) + cap)).ToList();
        var random = new Random(5);
        var (read, refused) = (0, 0);
        for (var i = 0; i < 1000; i++)
        {
            var text = seeds[i % seeds.Count];
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var values = Regex.Matches(text, @"(?<=[(,])[^(),]+");
                var (value, other) = (values[random.Next(values.Count)], values[random.Next(values.Count)].Value);
                text = random.Next(8) == 0 ? text.Remove(random.Next(text.Length - 4), random.Next(1, 4))
                    : text.Remove(value.Index, value.Length).Insert(value.Index, random.Next(2) == 0 ? other : tokens[random.Next(tokens.Length)]);
            }

            try
            {
                var project = Parse(text);
                Assert.All(project.Piles, pile => Assert.True(double.IsFinite(pile.X + pile.Y + pile.HeadLevel + pile.Rake) && pile.Length > 0 && pile.Diameter > 0, text));
                Assert.All(project.Caps, found => Assert.True(found.Outline.Count >= 3 && double.IsFinite(found.Outline.Sum(p => p.X + p.Y) + found.UndersideLevel), text));
                read++;
            }
            catch (InputException error)
            {
                Assert.StartsWith("site.ifc", error.Message);
                refused++;
            }
        }

        Assert.True(read > 500 && refused > 50, $"{read} were read and {refused} refused.");
    }

    internal static byte[] Zip(params (string Name, byte[] Bytes)[] files)
    {
        var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static string Refusal(byte[] bytes) => Assert.Throws<InputException>(() => Parse(bytes)).Message;

    private sealed class Vast : MemoryStream
    {
        public override long Length => 1025L << 20;
    }
}
