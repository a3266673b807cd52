using System.Text;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Text;

namespace PileBIM.Exchange.Ifc.Step;

/// <summary>The text of a STEP file, to be read at any place: unpacked if it was zipped, and in an encoding that has ASCII as it is.</summary>
internal sealed class StepSource : IDisposable
{
    private const int Chunk = 1 << 16;

    private readonly Stream stream;

    // The encoding of a file that an editor saved as UTF-16. Its text is given as UTF-8.
    private readonly Encoding? wide;

    private StepSource(string name, Stream stream, Encoding? wide = null)
    {
        IfcLimits.CheckSize(name, stream.Length);
        (Name, this.stream, this.wide, Length) = (name, stream, wide, (int)stream.Length);
    }

    /// <summary>The file's name in messages.</summary>
    public string Name { get; }

    public int Length { get; }

    public static StepSource Open(string path)
    {
        try
        {
            return Open(path, new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        }
        catch (Exception error) when (InputFile.Unreadable(path, error) is { } refusal)
        {
            throw refusal;
        }
    }

    /// <summary>Takes over the stream.</summary>
    public static StepSource Open(string name, Stream stream)
    {
        try
        {
            stream = stream.ReadByte() == 'P' && stream.ReadByte() == 'K' ? Unpacking.Unzipped(name, stream) : stream;
            var saved = new StepSource(name, stream);
            var wide = saved.Between(0, Math.Min(4, saved.Length)).FirstOrDefault().AsSpan() switch
            {
                [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0] => Encoding.Unicode,
                [0xFE, 0xFF, ..] or [0, not 0, 0, not 0] => Encoding.BigEndianUnicode,
                _ => null,
            };
            if (wide is null)
            {
                return saved;
            }

            using (saved)
            {
                return new(name, stream = Unpacking.Copy(name, Recoded(saved.Between(0, saved.Length), wide, Encoding.UTF8), saved.Length), wide);
            }
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public void Read(int at, byte[] into, int offset, int count)
    {
        try
        {
            for (stream.Position = at; count > 0;)
            {
                var read = stream.Read(into, offset, count);
                (offset, count) = read > 0 ? (offset + read, count - read) : throw Changed();
            }
        }
        catch (IOException error) when (InputFile.Unreadable(Name, error) is { } refusal)
        {
            throw refusal;
        }
    }

    /// <summary>Piece by piece, each in the same buffer.</summary>
    public IEnumerable<ArraySegment<byte>> Between(int from, int to)
    {
        for (var buffer = new byte[Math.Min(Chunk, to - from)]; from < to; from += Chunk)
        {
            var count = Math.Min(Chunk, to - from);
            Read(from, buffer, 0, count);
            yield return new(buffer, 0, count);
        }
    }

    /// <summary>Writes text in the encoding that the file was saved in.</summary>
    public void WriteAsSaved(IEnumerable<ArraySegment<byte>> text, Stream output)
    {
        foreach (var piece in wide is null ? text : Recoded(text, Encoding.UTF8, wide))
        {
            output.Write(piece.Array!, piece.Offset, piece.Count);
        }
    }

    public InputException Changed() => new($"{Name}: the file changed while it was being read. Wait until it is saved, and try again.");

    public InputException Damaged(int at, string cause) =>
        new($"{Name}, line {1 + Between(0, at).Sum(piece => piece.Count(code => code == '\n'))}: {cause}. The file is damaged; export it again.");

    public void Dispose() => stream.Dispose();

    // A character may lie across two pieces, so the decoder keeps its state.
    private static IEnumerable<ArraySegment<byte>> Recoded(IEnumerable<ArraySegment<byte>> text, Encoding from, Encoding to)
    {
        var decoder = from.GetDecoder();
        foreach (var piece in text)
        {
            var letters = new char[decoder.GetCharCount(piece.Array!, piece.Offset, piece.Count)];
            decoder.GetChars(piece.Array!, piece.Offset, piece.Count, letters, 0);
            yield return new(to.GetBytes(letters));
        }
    }
}
