using static PileBIM.Exchange.Ifc.Step.StepSyntax;

namespace PileBIM.Exchange.Ifc.Step;

/// <summary>An index of a STEP file. It keeps where each entity starts; attributes are read and parsed only when asked for. For one thread.</summary>
internal sealed class StepFile
{
    private readonly EntityTable entities;
    private readonly Pages pages;

    // For each id, its place plus one. Where ids are too sparse for that, the places in order of id.
    private readonly int[] places;
    private readonly int[]? sortedIds;

    public StepFile(StepSource source, CancellationToken cancellation = default)
        : this(source, windowSize: 1 << 18, cancellation)
    {
    }

    public StepFile(StepSource source, int windowSize, CancellationToken cancellation)
    {
        (Source, entities, pages) = (source, new(source), new(source));
        DataEnd = new StepScanner(source, entities, pages, windowSize, cancellation).Scan();
        (sortedIds, places) = IndexIds();
    }

    public StepSource Source { get; }

    public int Count => entities.Count;

    /// <summary>Where the ENDSEC of the last data section starts.</summary>
    public int DataEnd { get; }

    /// <summary>The code page that a string read so far was guessed to be in.</summary>
    public string? InferredEncoding { get; set; }

    /// <summary>By its place in the file.</summary>
    public Entity this[int place] => new(this, place);

    public int IdAt(int place) => entities.IdAt(place);

    public string TypeAt(int place) => entities.TypeNames[entities.TypeAt(place)];

    public int StartAt(int place) => entities.StartAt(place);

    public int EndAt(int place) => pages.StartAt(StartAt(place)) + SkipValue(PageAt(place), AttributesAt(place)) + 1;

    /// <summary>Text that holds the entity. It is good only until another entity is read.</summary>
    public byte[] PageAt(int place) => pages.TextAt(StartAt(place));

    /// <summary>Where an entity's opening bracket is in its page.</summary>
    public int AttributesAt(int place)
    {
        var start = StartAt(place);
        var (text, at) = (pages.TextAt(start), start - pages.StartAt(start));
        while (text[at += text.AsSpan(at).IndexOfAny((byte)'(', (byte)'/')] == '/')
        {
            at = SkipSpace(text, at);
        }

        return at;
    }

    public Entity? Find(long id)
    {
        var place = sortedIds is null ? (id >= 0 && id < places.Length ? places[id] - 1 : -1)
            : id <= int.MaxValue && Array.BinarySearch(sortedIds, (int)id) is >= 0 and var found ? places[found] : -1;
        return place < 0 ? null : new Entity(this, place);
    }

    public IEnumerable<Entity> All(string type) => All(name => name == type);

    public IEnumerable<Entity> All(Func<string, bool> isWanted)
    {
        var wanted = entities.TypeNames.Select(isWanted).ToArray();
        for (var place = wanted.Contains(true) ? 0 : Count; place < Count; place++)
        {
            if (wanted[entities.TypeAt(place)])
            {
                yield return new(this, place);
            }
        }
    }

    private (int[]? SortedIds, int[] Places) IndexIds()
    {
        var highest = 0;
        for (var place = 0; place < Count; place++)
        {
            highest = Math.Max(highest, IdAt(place));
        }

        if (highest > Source.Length / 12)
        {
            int[] order = [.. Enumerable.Range(0, Count)], ids = Array.ConvertAll(order, IdAt);
            Array.Sort(ids, order);
            for (var i = 1; i < Count; i++)
            {
                RefuseClash(ids[i] == ids[i - 1] ? order[i - 1] : -1, order[i]);
            }

            return (ids, order);
        }

        var byId = new int[highest + 1];
        for (var place = 0; place < Count; place++)
        {
            RefuseClash(byId[IdAt(place)] - 1, place);
            byId[IdAt(place)] = place + 1;
        }

        return (null, byId);
    }

    private void RefuseClash(int earlier, int place)
    {
        if (earlier >= 0)
        {
            throw Source.Damaged(StartAt(Math.Max(earlier, place)), $"#{IdAt(place)} is defined twice");
        }
    }
}
