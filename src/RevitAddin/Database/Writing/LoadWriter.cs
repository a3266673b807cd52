namespace PileBIM.RevitAddin.Database;

/// <summary>Puts imported loads in the parameters that a check reads them from. A cap takes all the parts of its load, or none and a note.</summary>
internal sealed class LoadWriter(Document document, ModelSnapshot snapshot, IReadOnlyDictionary<InputRole, string> mapped)
{
    private static readonly Phrase Shared = new(
        "The load was not written: the cap is in a linked model, or shares its element with another cap.",
        "リンクモデル内にあるか、他のフーチングと同じ要素であるため、荷重を書き込んでいません。");

    private static readonly Phrase Locked = new(
        "The load was not written: a load parameter is missing, read-only, of the type, or the same in all copies of a group.",
        "荷重のパラメータがないか、読み取り専用、タイプパラメータ、またはグループのコピー間で共通のため、荷重を書き込んでいません。");

    private readonly NoteList notes = new();

    /// <returns>What had to be skipped.</returns>
    public IReadOnlyList<Note> Write(IReadOnlyCollection<ImportedLoad> loads)
    {
        var targets = loads.Select(load => (Load: load, Elements: ElementsOf(load.Id))).Where(target => target.Elements.Count > 0).ToList();
        var elements = targets.SelectMany(target => target.Elements).ToList();
        var refused = Worksharing.Borrow(document, elements);
        Edit.Run(document, new("Import loads", "荷重の読み込み"), () =>
        {
            ParameterBinder.Bind(document, elements.Select(Documents.CategoryOf).Append(BuiltInCategory.OST_StructuralFoundation));
            targets.ForEach(target => Write(target.Load, target.Elements, refused));
        });
        return notes.ToNotes();
    }

    private static IEnumerable<(InputRole Role, double Value)> Parts(ImportedLoad load) =>
        Parts(load.LongTerm, ParameterCatalogue.LongTermLoad).Concat(Parts(load.ShortTerm, ParameterCatalogue.ShortTermLoad));

    private static IEnumerable<(InputRole Role, double Value)> Parts(Load? load, InputRole[] roles) =>
        load is null ? [] : roles.Zip([load.N, load.Mx, load.My, load.Hx, load.Hy], (role, value) => (role, value));

    private List<Element> ElementsOf(string id)
    {
        var hosts = snapshot.HostsOf(id).ToList();
        if (hosts.Exists(host => host.LinkAxes is not null || snapshot.CarriersByHost[host.Host.Id].Skip(1).Any()))
        {
            notes.Add(NoteKind.Skipped, Shared, id, hosts[0].Label);
            return [];
        }

        return hosts.ConvertAll(host => document.GetElement(new ElementId(host.Number)));
    }

    // A check adds up the loads of a cap's elements, so the first takes the load and the others are emptied.
    private void Write(ImportedLoad load, List<Element> elements, HashSet<ElementId> refused)
    {
        var changes = (
            from element in elements
            from part in Parts(load)
            let value = element == elements[0] ? Measures.ToInternal(part.Value, ParameterCatalogue.UnitOf(part.Role)!.Value) : 0
            let target = Find(element, part.Role)
            where (target is { HasValue: true } ? target.AsDouble() : 0) != value
            select (Element: element, Target: target, Value: value)).ToList();
        if (changes.Exists(change => change.Target is not { IsReadOnly: false } target || target.Element.Id != change.Element.Id
            || (change.Element.IsGrouped() && target.Definition is InternalDefinition { VariesAcrossGroups: false })))
        {
            notes.Skip(Locked, elements[0]);
        }
        else if (elements.Find(element => refused.Contains(element.Id)) is { } borrowed)
        {
            notes.Skip(Worksharing.OwnedByOther, borrowed);
        }
        else if (elements.TrueForAll(element => Worksharing.CanEdit(element, notes)) && !changes.TrueForAll(change => change.Target!.Set(change.Value)))
        {
            throw document.Refuse("Revit refused a load on element {0}, so none was written.", "要素 {0} に荷重を設定できなかったため、荷重は書き込んでいません。", elements[0].Id.Value);
        }
    }

    private Parameter? Find(Element element, InputRole role) => !mapped.TryGetValue(role, out var name)
        ? ParameterCatalogue.Inputs[role].On(element)
        : new[] { element, document.GetElement(element.GetTypeId()) }.OfType<Element>().SelectMany(holder => holder.GetParameters(name))
            .Where(parameter => parameter.Definition.GetDataType() == SharedParameter.SpecOf(ParameterCatalogue.UnitOf(role)))
            .OrderBy(parameter => parameter.IsReadOnly).FirstOrDefault();
}
