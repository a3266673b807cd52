namespace PileBIM.RevitAddin.Database;

/// <summary>One analysis of a model, and the way from its ids back to Revit's.</summary>
public sealed class ModelCheck
{
    internal ModelCheck(ModelSnapshot snapshot, Project project, Results results)
    {
        Snapshot = snapshot;
        Project = project;
        Results = results;
        UsesExampleSoil = project.Boreholes.Any(borehole => borehole.Example);
        ByElement = results.Caps.Concat<ElementResult>(results.Piles)
            .SelectMany(result => snapshot.HostsOf(result.Id).Where(host => host.LinkAxes is null).Select(host => (host.Number, Result: result)))
            .ToLookup(pair => pair.Number, pair => pair.Result);
    }

    public Project Project { get; }

    public Results Results { get; }

    internal ModelSnapshot Snapshot { get; }

    /// <summary>The results that each element of this model holds, by its id's value. Linked elements hold none.</summary>
    internal ILookup<long, ElementResult> ByElement { get; }

    internal bool UsesExampleSoil { get; }

    /// <summary>The elements to select for a pile's or cap's id. For a linked element that is the link.</summary>
    public IReadOnlyList<ElementId> ElementIdsOf(string id) => [.. Snapshot.HostsOf(id).Select(host => host.Number).Distinct().Select(number => new ElementId(number))];

    /// <summary>The ids of the piles and caps among these elements, with each one's cap and all of that cap's piles.</summary>
    public ISet<string> ResultIdsOf(IEnumerable<ElementId> selection)
    {
        var ids = new HashSet<string>(selection.SelectMany(id => ByElement[id.Value]).Select(result => (result as PileResult)?.Cap ?? result.Id));
        ids.UnionWith([.. Results.Piles.Where(pile => pile.Cap is { } cap && ids.Contains(cap)).Select(pile => pile.Id)]);
        return ids;
    }
}
