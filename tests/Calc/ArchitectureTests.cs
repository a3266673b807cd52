using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace PileBIM.Calc.Tests;

public partial class ArchitectureTests
{
    /// <summary>Each project under src, and all that it may depend on.</summary>
    private static readonly Dictionary<string, string[]> Allowed = new()
    {
        ["Calc"] = [],
        ["Exchange"] = ["Calc"],
        ["Reporting"] = ["Calc", "Exchange"],
        ["Cli"] = ["Calc", "Exchange", "Reporting"],
        ["Database"] = ["Calc", "Exchange", "Reporting"],
        ["ViewModels"] = ["Calc", "Exchange"],
        ["Windows"] = ["ViewModels"],
        ["Ribbon"] = ["Database", "Windows"],
    };

    // WPF's build, which may still be running, keeps a temporary copy of its project beside it.
    private static IEnumerable<string> Projects =>
        Directory.EnumerateFiles(Repository.File("src"), "*.csproj", SearchOption.AllDirectories).Where(path => !path.EndsWith("_wpftmp.csproj", StringComparison.Ordinal));

    [Fact]
    public void Dependencies_point_one_way() => Assert.All(Projects, project =>
    {
        static string NameOf(string path) => Path.GetFileNameWithoutExtension(path).Split('.')[^1];
        var references = XDocument.Load(project).Descendants("ProjectReference").Select(reference => NameOf(reference.Attribute("Include")!.Value));
        Assert.Empty(references.Except(Allowed[NameOf(project)]));
    });

    [Fact]
    public void Only_the_database_layer_and_the_ribbon_see_Revit() => Assert.Equal(
        ["Database", "Ribbon"], Projects.Where(project => File.ReadAllText(project).Contains("RevitApi.props")).Select(project => Directory.GetParent(project)!.Name).Order());

    [Fact]
    public void Calc_touches_no_files_and_no_console() => Assert.DoesNotContain(
        Directory.EnumerateFiles(Repository.File("src/Calc"), "*.cs", SearchOption.AllDirectories), file => InputOrOutput().IsMatch(File.ReadAllText(file)));

    [Fact]
    public void The_manual_lists_every_limit_as_it_is()
    {
        var manual = File.ReadAllText(Repository.File("docs/checks.md"));
        var sets = Enum.GetValues<Model.RuleSetName>().Select(name => Calc.Checks.RuleSet.Of(new() { RuleSet = name }).Limits).ToList();
        Assert.All(sets[0], (limit, i) =>
            Assert.Contains($"| `{limit.Key}` | {string.Join(" | ", sets.Select(set => FormattableString.Invariant($"{set[i].Value}{(set[i].Confirmed ? "" : " †")}")))} |", manual));
    }

    [GeneratedRegex(@"\b(File|Directory|Console|Environment\.GetEnv\w+)[.(]|System\.IO\b")]
    private static partial Regex InputOrOutput();
}
