using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Ifc.Step;

/// <summary>The number, start and type of each entity, by its place in the file. It grows in chunks, so that it is never copied.</summary>
internal sealed class EntityTable(StepSource source)
{
    private const int ChunkBits = 14;
    private const int InChunk = (1 << ChunkBits) - 1;

    private Chunk[] chunks = [];

    public int Count { get; private set; }

    /// <summary>In capitals.</summary>
    public List<string> TypeNames { get; } = [];

    public int IdAt(int place) => chunks[place >> ChunkBits].Ids[place & InChunk];

    public int StartAt(int place) => chunks[place >> ChunkBits].Starts[place & InChunk];

    public ushort TypeAt(int place) => chunks[place >> ChunkBits].Types[place & InChunk];

    public ushort AddType(string name, int at)
    {
        TypeNames.Add(TypeNames.Count < ushort.MaxValue ? name : throw source.Damaged(at, "there are more kinds of entity than any schema has"));
        return (ushort)(TypeNames.Count - 1);
    }

    public void Add(int id, int start, ushort type)
    {
        if (Count == IfcLimits.Entities)
        {
            throw new InputException($"{source.Name}: it has more than {IfcLimits.Entities} entities, the limit for IFC. Export the foundations alone.");
        }

        if ((Count & InChunk) == 0)
        {
            chunks = [.. chunks, new(new int[InChunk + 1], new int[InChunk + 1], new ushort[InChunk + 1])];
        }

        var (chunk, i) = (chunks[Count >> ChunkBits], Count++ & InChunk);
        (chunk.Ids[i], chunk.Starts[i], chunk.Types[i]) = (id, start, type);
    }

    private readonly record struct Chunk(int[] Ids, int[] Starts, ushort[] Types);
}
