using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PileBIM.Exchange.Text;

namespace PileBIM.Exchange.Ifc.Step;

/// <summary>Strings as ISO 10303-21 escapes them.</summary>
internal static class StepText
{
    private static readonly Regex Escape = new(
        @"''|\\\\|\\X\\(?<units>[0-9A-Fa-f]{2})|\\X2\\(?<units>[0-9A-Fa-f]{4})*\\X0\\|\\X4\\(?<units>[0-9A-Fa-f]{8})*\\X0\\|\\S\\(?<high>''|.)|\\P(?<page>[A-I])\\",
        RegexOptions.CultureInvariant);

    public static string Decode(StepFile file, byte[] bytes, int from, int to)
    {
        var plain = true;
        for (var i = from; i < to && plain; i++)
        {
            plain = bytes[i] is >= (byte)' ' and < 0x7F and not ((byte)'\\' or (byte)'\'');
        }

        if (plain)
        {
            return Encoding.ASCII.GetString(bytes, from, Math.Max(0, to - from));
        }

        // The standard allows only ASCII, but exporters also write UTF-8 and code pages. A line break only wraps the line.
        var decoded = TextDecoder.Decode(bytes.AsSpan(from, to - from).ToArray(), file.Source.Name);
        file.InferredEncoding ??= decoded.InferredEncoding;
        var text = decoded.Text.Replace("\r", "").Replace("\n", "");
        var cyrillic = false;
        return Escape.Replace(text, escape =>
        {
            if (escape.Groups["page"].Success)
            {
                cyrillic = escape.Groups["page"].Value == "E";
                return "";
            }

            return escape.Groups["high"].Success ? ((char)(escape.Groups["high"].Value[0] + 0x80 + (cyrillic ? 0x360 : 0))).ToString()
                : escape.Length == 2 ? escape.Value.Substring(1)
                : string.Concat(escape.Groups["units"].Captures.Cast<Capture>().Select(unit => Character(unit.Value)));
        });
    }

    /// <summary>With its quotes.</summary>
    public static string Encode(string text)
    {
        var encoded = new StringBuilder("'");
        for (var i = 0; i < text.Length; i++)
        {
            encoded.Append(text[i] switch
            {
                '\'' => "''",
                '\\' => @"\\",
                >= ' ' and <= '~' => text[i].ToString(),
                _ when char.IsSurrogatePair(text, i) => FormattableString.Invariant($@"\X4\{char.ConvertToUtf32(text, i++):X8}\X0\"),
                _ => FormattableString.Invariant($@"\X2\{(char.IsSurrogate(text[i]) ? 0xFFFD : text[i]):X4}\X0\"),
            });
        }

        return encoded.Append('\'').ToString();
    }

    private static string Character(string hex) => uint.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture) switch
    {
        <= 0xFFFF and var unit => ((char)unit).ToString(),
        <= 0x10FFFF and var point => char.ConvertFromUtf32((int)point),
        _ => "\uFFFD",
    };
}
