using System.IO.Compression;
using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Ifc.Step;

/// <summary>Makes a plain copy of a model that cannot be read where it lies. A large one goes to a temporary file, which is deleted on closing.</summary>
internal static class Unpacking
{
    private const int MostInMemory = 1 << 24;

    /// <summary>Closes the archive's stream.</summary>
    public static Stream Unzipped(string name, Stream stream)
    {
        try
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read);
            var models = archive.Entries.Where(entry => entry.FullName.EndsWith(".ifc", StringComparison.OrdinalIgnoreCase)
                && !entry.FullName.StartsWith("__MACOSX", StringComparison.Ordinal)).ToList();
            if (models is not [var model])
            {
                throw new InputException($"{name}: the archive holds {models.Count} .ifc files, and must hold one. Unpack it and give the model itself.");
            }

            if (model.Length > MostInMemory && model.Length / IfcLimits.ZipRatio > stream.Length)
            {
                throw new InputException($"{name}: it unpacks to over {IfcLimits.ZipRatio} times its size, which no real model does. Export the model again.");
            }

            IfcLimits.CheckSize(name, model.Length);
            using var packed = model.Open();
            return Copy(name, Pieces(packed, model.Length), model.Length);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentException or NotSupportedException)
        {
            throw new InputException($"{name}: the archive is damaged, cut short or locked by a password. Copy or export it again.", error);
        }
    }

    public static Stream Copy(string name, IEnumerable<ArraySegment<byte>> text, long expectedLength)
    {
        Stream copy = new MemoryStream();
        try
        {
            if (expectedLength > MostInMemory)
            {
                OnDisk(name, () => copy = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, bufferSize: 1, FileOptions.DeleteOnClose));
            }

            foreach (var piece in text)
            {
                OnDisk(name, () => copy.Write(piece.Array!, piece.Offset, piece.Count));
            }

            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    // No more than the archive states, as that is the size that was checked.
    private static IEnumerable<ArraySegment<byte>> Pieces(Stream packed, long length)
    {
        for (var buffer = new byte[1 << 16]; length > 0;)
        {
            var count = packed.Read(buffer, 0, (int)Math.Min(buffer.Length, length));
            length -= count > 0 ? count : throw new EndOfStreamException();
            yield return new(buffer, 0, count);
        }
    }

    private static void OnDisk(string name, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{name}: it cannot be unpacked into {Path.GetTempPath()}. Make room there, or save the model as a plain .ifc file. ({error.Message})", error);
        }
    }
}
