using System.Text;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc;
using PileBIM.Exchange.Ifc.Step;
using static PileBIM.Exchange.Tests.Ifc.Model;

namespace PileBIM.Exchange.Tests.Ifc;

/// <summary>Files of far more text than the reader keeps at once.</summary>
public class LargeFileTests
{
    private const int Piles = 300;

    private static readonly string[] Lines = FileOf(string.Concat(Enumerable.Range(0, Piles).Select(i =>
        Element("PILE", $"p{i}", $"杭{i}", Shaft, At($"{3 * i},7,0")) + string.Concat(Enumerable.Repeat($"{{DOCUMENTREFERENCE('{new string('書', 700)}')}}", 10))))).Split('\n');

    private static readonly Dictionary<string, Func<byte[]>> Savings = new()
    {
        ["in order"] = () => Utf8(Lines),
        ["shuffled"] = () => Utf8([.. Lines[..7], .. Shuffled(Lines[7..^3]), .. Lines[^3..]]),
        ["with an entity and a comment of a megabyte each"] = () =>
            Utf8([.. Lines[..20], $"#1=IFCX(({string.Join(',', Enumerable.Range(0, 160_000))}));/*{new string(';', 1 << 20)}*/", .. Lines[20..]]),
        ["UTF-16"] = () => Encoding.Unicode.GetBytes(string.Join('\n', Lines)),
        ["zipped, and too large to unpack in memory"] = () =>
            FileTests.Zip(("a.ifc", Utf8([.. Lines[..20], .. Enumerable.Range(0, 100_000).Select(i => $"/*{i,120}*/"), .. Lines[20..]]))),
    };

    public static TheoryData<string> SavingNames => [.. Savings.Keys];

    [Theory]
    [MemberData(nameof(SavingNames))]
    public void Every_pile_is_read(string saving) => Assert.Equal(
        Enumerable.Range(0, Piles).Select(i => new Pile { Id = $"p{i}", Name = $"杭{i}", X = 3 * i, Y = 7, HeadLevel = 0, Length = 10, Diameter = 0.6 }),
        Parse(Savings[saving]()).Piles.OrderBy(pile => pile.X));

    [Fact]
    public void Damage_is_named_by_its_line_in_the_whole_file()
    {
        var lines = Lines.Select((line, i) => i == 5000 ? line.TrimEnd(';') : line);
        Assert.Contains("line 5001: a bracket", Assert.Throws<InputException>(() => Parse(Utf8(lines))).Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_file_that_is_saved_over_while_it_is_read_is_refused(bool shorter)
    {
        var stream = new MemoryStream(Utf8(Lines));
        var file = new StepFile(StepSource.Open("site.ifc", stream), TestContext.Current.CancellationToken);
        stream.Position = 0;
        stream.Write(Utf8(Lines.Select(line => line.Replace("((897,7,0))", "((897,8,0))"))));
        stream.SetLength(shorter ? stream.Length / 2 : stream.Length);
        Assert.Contains("changed while it was being read", Assert.Throws<InputException>(() => file.All("IFCCARTESIANPOINT").Sum(point => point[0][1].Number)).Message);
    }

    [Fact]
    public void A_copy_with_no_results_is_the_same_bytes()
    {
        using var folder = new ScratchFolder();
        var (bytes, copy) = (Savings["UTF-16"](), new MemoryStream());
        IfcResults.Write(folder.Write("site.ifc", bytes), copy, new(), new());
        Assert.True(bytes.AsSpan().SequenceEqual(copy.ToArray()));
    }

    private static string[] Shuffled(string[] lines)
    {
        new Random(3).Shuffle(lines);
        return lines;
    }

    private static byte[] Utf8(IEnumerable<string> lines) => Encoding.UTF8.GetBytes(string.Join('\n', lines));
}
