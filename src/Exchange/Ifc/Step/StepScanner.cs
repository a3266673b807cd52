using System.Text;
using PileBIM.Calc.Model;
using static PileBIM.Exchange.Ifc.Step.StepSyntax;

namespace PileBIM.Exchange.Ifc.Step;

/// <summary>Goes through a STEP file once, a window at a time. It checks the syntax, and notes each entity and the pages that they make.</summary>
internal sealed class StepScanner(StepSource source, EntityTable entities, Pages pages, int windowSize, CancellationToken cancellation)
{
    /// <summary>In place of a position: the statement may go on beyond the window.</summary>
    private const int NeedsMore = -1;

    private const int LongestWord = 100;

    private readonly Dictionary<long, ushort> typesByHash = [];

    // The window and where it starts in the file. All other positions are in the window.
    private byte[] text = [];
    private int origin;
    private (int From, int To) page;
    private bool begun, inData, ended;
    private int dataEnd;

    private bool IsLastWindow => origin + text.Length == source.Length;

    /// <summary>Gives the place in the file where the ENDSEC of the last data section starts.</summary>
    public int Scan()
    {
        for (var at = 0; !ended;)
        {
            var next = Statement(SkipSpace(text, at == 0 && origin == 0 && text is [0xEF, 0xBB, 0xBF, ..] ? 3 : at));
            at = next == NeedsMore ? MoveWindow(at) : next;
        }

        ClosePage();
        return dataEnd;
    }

    private int MoveWindow(int at)
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsLastWindow)
        {
            throw new InputException($"{source.Name}: " + (begun
                ? "the file is cut short: it does not end with ENDSEC and END-ISO-10303-21. Copy or export it again."
                : "the file is empty. Export it again."));
        }

        var from = page.To > page.From ? page.From : at;
        var kept = text.Length - from;
        var size = (int)Math.Min(Math.Max(windowSize, 2L * kept), source.Length - origin - from);
        var window = size == text.Length ? text : new byte[size];
        Array.Copy(text, from, window, 0, kept);
        source.Read(origin + text.Length, window, kept, size - kept);
        (text, origin, page) = (window, origin + from, (0, page.To - page.From));
        return at - from;
    }

    // What lies at the very end of a window may be half a word, or half the opening of a comment.
    private bool RunsOut(int at) => at >= text.Length - (IsLastWindow ? 0 : LongestWord);

    private int Statement(int at)
    {
        if (RunsOut(at))
        {
            return NeedsMore;
        }

        if (begun && text[at] == '#')
        {
            return Entity(at);
        }

        var word = WordAt(at);
        if (!begun && word != "ISO-10303-21")
        {
            throw new InputException($"{source.Name}: it is not an IFC file, which begins with ISO-10303-21. Export the model as .ifc or .ifczip; ifcXML is not read.");
        }

        (begun, ended) = (true, word == "END-ISO-10303-21" && dataEnd > 0 && !inData);
        var staysInData = word == "DATA" || (inData && word != "ENDSEC");
        var next = ended ? at
            : !staysInData ? EndOfHeaderLine(at)
            : word == "DATA" || text[at] == ';' ? EndOfStatement(at, at)
            : Damaged(at, at, "an entity must begin with #");
        if (next != NeedsMore)
        {
            (dataEnd, inData) = (inData && word == "ENDSEC" ? origin + at : dataEnd, staysInData);
        }

        return next;
    }

    // Headers are often malformed, and nothing in them is needed.
    private int EndOfHeaderLine(int at)
    {
        var (semicolon, end) = (text.AsSpan(at).IndexOf((byte)';'), SkipValue(text, at));
        var leavesSection = text.AsSpan(at, end - at).IndexOf("ENDSEC;"u8) >= 0;
        return semicolon < 0 || (!leavesSection && !IsLastWindow && RunsOut(end)) ? NeedsMore
            : !leavesSection && end < text.Length && text[end] == ';' ? end + 1 : at + semicolon + 1;
    }

    private int Entity(int start)
    {
        var at = start + 1;
        var id = ReadDigits(text, ref at);
        at = SkipSpace(text, at);
        if (at == text.Length || id is < 0 or > int.MaxValue || text[at] != '=')
        {
            return Damaged(start, at, "an entity must begin with its number, below 2147483648, and =");
        }

        var name = SkipSpace(text, at + 1);
        var hash = HashOfWord(name, out at);
        at = SkipSpace(text, at);
        var end = at == text.Length || text[at] != '(' ? Damaged(start, at, "the entity's attributes are missing") : EndOfStatement(start, at);
        if (end == NeedsMore)
        {
            return end;
        }

        if (!typesByHash.TryGetValue(hash, out var type))
        {
            typesByHash[hash] = type = entities.AddType(WordAt(name), origin + name);
        }

        entities.Add((int)id, origin + start, type);
        if (Pages.BlockOf(origin + start) != Pages.BlockOf(origin + page.From))
        {
            ClosePage();
        }

        page = (page.To > page.From ? page.From : start, end);
        return end;
    }

    private void ClosePage()
    {
        if (page.To > page.From)
        {
            pages.Add(origin + page.From, text.AsSpan(page.From, page.To - page.From));
            page = default;
        }
    }

    private int EndOfStatement(int start, int at) => (at = SkipValue(text, at)) < text.Length && text[at] == ';' && !HidesEntities(start, at) ? at + 1
        : Damaged(start, at, $"a bracket, a quote or the semicolon is missing, or brackets nest more than {IfcLimits.Nesting} deep");

    // A stray quote makes a string of the entities that follow it.
    private bool HidesEntities(int start, int semicolon)
    {
        var statement = text.AsSpan(start, semicolon - start);
        return statement.IndexOf((byte)';') >= 0 && (statement.IndexOf(");\n#"u8) >= 0 || statement.IndexOf(");\r\n#"u8) >= 0);
    }

    // Names are known by a 64-bit hash, so that no string is made for each entity.
    private long HashOfWord(int from, out int end)
    {
        var (window, at, hash) = (text, from, 0L);
        for (; at < window.Length && IsInWord(window[at]); at++)
        {
            hash = unchecked((hash ^ (window[at] & 0xDF)) * 1099511628211);
        }

        end = at;
        return hash;
    }

    private string WordAt(int at) => Encoding.ASCII.GetString(text, at, Math.Min(LongestWord, SkipWord(text, at) - at)).ToUpperInvariant();

    private int Damaged(int start, int stop, string cause) => RunsOut(stop) ? NeedsMore : throw source.Damaged(origin + start, cause);
}
