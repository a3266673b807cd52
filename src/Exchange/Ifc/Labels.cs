using PileBIM.Calc.Geometry.Recognition;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc;

/// <summary>Gives piles and caps a better label than their element's Name, where there is one. Those left sharing one are numbered by the analysis.</summary>
internal static class Labels
{
    private const int LongestTag = 12;

    public static void Improve(IEnumerable<Source> sources, Products products, Relations relations)
    {
        var byId = new Dictionary<string, Source>(products.Count);
        foreach (var source in sources)
        {
            byId[source.Id] = source;
        }

        bool IsUsed(Entity entity) => Products.Includes(entity) && byId.ContainsKey(products.IdOf(entity));
        var marks = relations.MarksOf(IsUsed);
        var tagged = new List<(Source Source, string Label, string Tag)>();
        foreach (var element in products.All.Where(IsUsed))
        {
            var (source, tag) = (byId[products.IdOf(element)], TagOf(element));
            var label = marks.TryGetValue(element, out var mark) ? mark : NameOf(source, tag);
            source.Mark = label.Length > 0 ? label : $"#{element.Id}";
            if (tag is not null)
            {
                tagged.Add((source, label, tag));
            }
        }

        tagged.Sort((a, b) => string.CompareOrdinal(a.Label, b.Label));
        foreach (var alike in Runs.Of(tagged, each => each.Label))
        {
            if ((alike.Count > 1 || alike[0].Label.Length == 0) && alike.Select(each => each.Tag).Distinct().Count() == alike.Count)
            {
                alike.ForEach(each => each.Source.Mark = $"{each.Label} {each.Tag}".Trim());
            }
        }
    }

    // Longer ones are GUIDs.
    private static string? TagOf(Entity element) => element[7].Text?.Trim() is { Length: > 0 and <= LongestTag } tag ? tag : null;

    // Revit writes "family:type:element id", and the element id again as the tag.
    private static string NameOf(Source source, string? tag) => tag is not null && source.Mark?.EndsWith(":" + tag, StringComparison.Ordinal) == true ? tag : source.Mark ?? "";
}
