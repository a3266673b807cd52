using System.Numerics;
using System.Runtime.InteropServices;

namespace PileBIM.Exchange.Ifc.Step;

/// <summary>The text of the entities, read again from the file when it is needed, so that little of it is in memory. For one thread.</summary>
/// <remarks>A page holds the whole of each entity that starts in one block of the file. Its buffer is good only until another page is asked for.</remarks>
internal sealed class Pages(StepSource source)
{
    private const int BlockBits = 13;
    private const int BufferSize = 2 << BlockBits;
    private const int Buffers = 256;

    private readonly Page[] pages = new Page[BlockOf(source.Length) + 1];
    private readonly (byte[]? Text, int Block)[] buffers = new (byte[]?, int)[Buffers];

    public static int BlockOf(int position) => position >> BlockBits;

    public void Add(int start, ReadOnlySpan<byte> text) => pages[BlockOf(start)] = new() { Start = start, Length = text.Length, Checksum = ChecksumOf(text) };

    /// <summary>The page of the entity that starts at this position.</summary>
    public byte[] TextAt(int position) => pages[BlockOf(position)].Text ?? Load(BlockOf(position));

    /// <summary>Where that page starts in the file.</summary>
    public int StartAt(int position) => pages[BlockOf(position)].Start;

    // Fletcher's two sums in each lane, of which the second tells the order.
    private static long ChecksumOf(ReadOnlySpan<byte> text)
    {
        Vector<long> sum = default, sumOfSums = default;
        foreach (var words in MemoryMarshal.Cast<byte, Vector<long>>(text))
        {
            sum += words;
            sumOfSums += sum;
        }

        var checksum = 0L;
        void Mix(long value) => checksum = unchecked((checksum ^ (checksum >>> 29) ^ value) * 0x5851F42D4C957F2D);
        for (var lane = 0; lane < Vector<long>.Count; lane++)
        {
            Mix(sum[lane]);
            Mix(sumOfSums[lane]);
        }

        foreach (var code in text.Slice(text.Length - (text.Length % Vector<byte>.Count)))
        {
            Mix(code);
        }

        return checksum;
    }

    private byte[] Load(int block)
    {
        ref var page = ref pages[block];

        // A long list is kept for good: it would be read again each time that one of its items took its buffer.
        var text = page.Length > BufferSize ? new byte[page.Length] : BufferFor(block);
        source.Read(page.Start, text, 0, page.Length);
        return page.Text = ChecksumOf(text.AsSpan(0, page.Length)) == page.Checksum ? text : throw source.Changed();
    }

    private byte[] BufferFor(int block)
    {
        ref var buffer = ref buffers[block % Buffers];
        if (buffer.Text is not null)
        {
            pages[buffer.Block].Text = null;
        }

        buffer.Block = block;
        return buffer.Text ??= new byte[BufferSize];
    }

    private struct Page
    {
        public int Start;
        public int Length;
        public long Checksum;
        public byte[]? Text;
    }
}
