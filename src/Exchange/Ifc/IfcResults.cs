using System.Text;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc;

/// <summary>Writes a copy of an IFC model with the results as property sets. Every other byte stays as it was.</summary>
public static class IfcResults
{
    /// <summary>The copy is plain IFC, also for a zipped input. Results of an earlier run are replaced.</summary>
    /// <param name="inputPath">The model that the project was read from.</param>
    /// <param name="output">Left open.</param>
    /// <param name="project">Its piles and caps that are not in the model are passed over.</param>
    /// <param name="results">Of that project.</param>
    /// <exception cref="InputException">The model cannot be read.</exception>
    public static void Write(string inputPath, Stream output, Project project, Results results)
    {
        using var source = StepSource.Open(inputPath);
        source.WriteAsSaved(WithResults(new(source), project, results), output);
    }

    private static IEnumerable<ArraySegment<byte>> WithResults(StepFile file, Project project, Results results)
    {
        var (source, units) = (file.Source, new IfcUnits(file));
        var earlier = EarlierResults(file, units);
        var lastId = Enumerable.Range(0, file.Count).Where(place => !earlier.Contains(file[place])).Select(file.IdAt).DefaultIfEmpty().Max();
        var sets = new PropertySets(units, lastId, source.Between(0, file.DataEnd).First().AsSpan().IndexOf("\r\n"u8) >= 0 ? "\r\n" : "\n");

        var (kept, at) = (new List<(int From, int To)>(), 0);
        foreach (var entity in earlier.Where(entity => entity.Start < file.DataEnd).OrderBy(entity => entity.Start))
        {
            kept.Add((at, entity.Start));
            at = entity.End + source.Between(entity.End, entity.End + 2).First().AsSpan() switch
            {
                [(byte)'\r', (byte)'\n'] => 2,
                [(byte)'\r' or (byte)'\n', _] => 1,
                _ => 0,
            };
        }

        kept.Add((at, file.DataEnd));
        var added = LinesOf(file, sets, project, results).Select(lines => new ArraySegment<byte>(Encoding.ASCII.GetBytes(lines)));
        return kept.SelectMany(part => source.Between(part.From, part.To)).Concat(added).Concat(source.Between(file.DataEnd, source.Length));
    }

    private static IEnumerable<string> LinesOf(StepFile file, PropertySets sets, Project project, Results results)
    {
        var products = new Products(file);
        var hosts = new Dictionary<string, Entity>();
        foreach (var product in products.All)
        {
            hosts[products.IdOf(product)] = product;
        }

        var known = new HashSet<string>(project.Piles.Select(pile => pile.Id).Concat(project.Caps.Select(cap => cap.Id)));
        foreach (var result in results.Caps.Concat<ElementResult>(results.Piles).Where(result => known.Contains(result.Id)))
        {
            // One of several piles in an element has that element's id, a colon and its number.
            var colon = hosts.ContainsKey(result.Id) ? -1 : result.Id.LastIndexOf(':');
            if (hosts.TryGetValue(colon < 0 ? result.Id : result.Id.Substring(0, colon), out var host))
            {
                yield return sets.Lines(host, colon < 0 ? null : result.Id.Substring(colon + 1), result);
            }
        }
    }

    private static HashSet<Entity> EarlierResults(StepFile file, IfcUnits units)
    {
        var sets = file.All("IFCPROPERTYSET").ToLookup(set => PropertySets.IsOurs(set[2].Text));
        var ours = new HashSet<Entity>(sets[true]);
        if (ours.Count == 0)
        {
            return ours;
        }

        // Another program may have saved the file since, and shared our entities with its own.
        ours.ExceptWith(file.All(type => type.EndsWith("TYPE", StringComparison.Ordinal)).SelectMany(type => type[5].AllExisting()));
        var relations = file.All("IFCRELDEFINESBYPROPERTIES").Where(relation => relation[5].Existing is { } set && ours.Contains(set)).ToList();
        var properties = new HashSet<Entity>(ours.SelectMany(set => set[4].AllExisting()));
        properties.ExceptWith(sets[false].Concat(sets[true].Except(ours)).SelectMany(set => set[4].AllExisting()));
        var ownUnits = new HashSet<Entity>(properties.SelectMany(property => property[3].AllExisting()).Except(units.Assigned));
        ownUnits.ExceptWith(file.All("IFCPROPERTYSINGLEVALUE").Where(property => !properties.Contains(property)).SelectMany(property => property[3].AllExisting()));
        return [.. ours, .. relations, .. properties, .. ownUnits];
    }
}
