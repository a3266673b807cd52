using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Text;

/// <summary>Opens the files that are read whole: projects, tables and boreholes.</summary>
internal static class InputFile
{
    public const int MostMegabytes = 256;
    public const long MostBytes = MostMegabytes * 1024L * 1024;

    /// <summary>The whole file or, given <paramref name="enough"/>, at least that much of its start, however large it is.</summary>
    public static byte[] ReadBytes(string path, int? enough = null)
    {
        if (Directory.Exists(path))
        {
            throw new InputException($"{path}: this is a folder. Give the name of a file in it.");
        }

        try
        {
            // A spreadsheet program keeps its file open for writing.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (enough is null && stream.CanSeek && stream.Length > MostBytes)
            {
                throw TooLarge(path);
            }

            using var copy = new MemoryStream();
            var buffer = new byte[81920];
            for (int count; !(copy.Length >= enough) && (count = stream.Read(buffer, 0, buffer.Length)) > 0;)
            {
                copy.Write(buffer, 0, copy.Length + count <= MostBytes ? count : throw TooLarge(path));
            }

            return copy.Length > 0 ? copy.ToArray() : throw new InputException($"{path}: the file is empty. Save or export it again.");
        }
        catch (Exception error) when (Unreadable(path, error) is { } refusal)
        {
            throw refusal;
        }
    }

    /// <summary>What to tell the user of an error in opening or reading a file; null for an error of any other kind.</summary>
    public static InputException? Unreadable(string path, Exception error) => error switch
    {
        FileNotFoundException or DirectoryNotFoundException => new($"{path}: there is no such file. Check the name and the folder.", error),
        IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException =>
            new($"{path}: cannot be read. Check that it is a file, and that you may open it. ({error.Message})", error),
        _ => null,
    };

    public static InputException TooLarge(string name) =>
        new($"{name}: it holds more than {MostMegabytes} MB, the limit for a project, table or borehole file. Split the site into parts.");
}
