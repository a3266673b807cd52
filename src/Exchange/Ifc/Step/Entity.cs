using System.Globalization;
using System.Text;
using static PileBIM.Exchange.Ifc.Step.StepSyntax;

namespace PileBIM.Exchange.Ifc.Step;

/// <summary>One instance in a STEP file.</summary>
internal readonly record struct Entity(StepFile File, int Place)
{
    public int Id => File.IdAt(Place);

    /// <summary>In capitals.</summary>
    public string Type => File.TypeAt(Place);

    /// <summary>In the whole file.</summary>
    public int Start => File.StartAt(Place);

    /// <summary>Just after its semicolon.</summary>
    public int End => File.EndAt(Place);

    /// <summary>An attribute by its position. One beyond the last is unset, as schemas differ in how many they have.</summary>
    public Value this[int attribute] => new Value(this, File.AttributesAt(Place))[attribute];

    public override int GetHashCode() => Place;

    public IfcFault Fault(string cause) => new($"#{Id} ({Type}) {cause}");

    public IfcFault Unsupported() => Fault("is a kind of geometry that is not read");
}

/// <summary>A place in an entity's page, read as whatever the schema says is there.</summary>
internal readonly struct Value(Entity owner, int at)
{
    private const int Absent = -1;

    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 19).Select(power => Math.Pow(10, power))];

    public bool IsUnset => First is '$' or '*';

    public bool IsReference => First == '#';

    public bool IsList => First == '(';

    public bool IsTrue => Keyword is "T" or "TRUE";

    public bool IsFalse => Keyword is "F" or "FALSE";

    public Entity Entity => IsReference ? Existing ?? throw owner.Fault("refers to an entity that is not in the file") : throw owner.Fault("lacks a reference");

    public Entity? OptionalEntity => IsUnset ? null : Entity;

    /// <summary>Null for anything but a reference that leads somewhere.</summary>
    public Entity? Existing
    {
        get
        {
            var digits = at + 1;
            return IsReference ? owner.File.Find(ReadDigits(Bytes, ref digits)) : null;
        }
    }

    /// <summary>The name in a typed value such as <c>IFCARCINDEX((1,2,3))</c>.</summary>
    public string? TypeName => char.IsLetter(First) ? Word(at) : null;

    /// <summary>What a typed value holds; any other value as it is.</summary>
    public Value Inner => char.IsLetter(First) ? new Value(owner, SkipSpace(Bytes, SkipWord(Bytes, at)))[0] : this;

    /// <summary>An enumeration's member, without its dots.</summary>
    public string? Keyword => First == '.' ? Word(at + 1) : null;

    public string? Text => First == '\'' ? StepText.Decode(owner.File, Bytes, at + 1, SkipString(Bytes, at) - 1) : null;

    public double? OptionalNumber => IsUnset ? null : Number;

    public double Number
    {
        get
        {
            if (char.IsLetter(First) || IsUnset)
            {
                return Inner is { IsUnset: false, TypeName: null } inner ? inner.Number : throw owner.Fault("lacks a number");
            }

            var text = Bytes;
            var end = text[at] is (byte)'-' or (byte)'+' ? at + 1 : at;
            double value = ReadDigits(text, ref end);
            if (value >= 0 && text[end] == '.')
            {
                var point = ++end;
                value += Math.Max(0, ReadDigits(text, ref end)) / PowersOfTen[end - point];
            }

            return value >= 0 && text[end] is (byte)',' or (byte)')' ? (text[at] == '-' ? -value : value) : UnusualNumber();
        }
    }

    private byte[] Bytes => owner.File.PageAt(owner.Place);

    private char First => at == Absent ? '$' : (char)Bytes[at];

    public Value this[int index]
    {
        get
        {
            foreach (var item in this)
            {
                if (index-- == 0)
                {
                    return item;
                }
            }

            return new(owner, Absent);
        }
    }

    /// <summary>The items of a list; nothing for any other value.</summary>
    public Enumerator GetEnumerator() => new(owner, IsList ? at : Absent);

    public List<T> Select<T>(Func<Value, T> read)
    {
        var items = new List<T>();
        foreach (var item in this)
        {
            items.Add(read(item));
        }

        return items;
    }

    public List<Entity> Entities() => Select(item => item.Entity);

    /// <summary>The entities of a list, or a single one, without any that are missing from the file.</summary>
    public IEnumerable<Entity> AllExisting() => (IsList ? Select(item => item.Existing) : Inner.IsList ? Inner.Select(item => item.Existing) : [Existing]).OfType<Entity>();

    private string Word(int from) => Encoding.ASCII.GetString(Bytes, from, SkipWord(Bytes, from) - from).ToUpperInvariant();

    private double UnusualNumber()
    {
        var end = at;
        while (Bytes[end] is > (byte)' ' and not ((byte)',' or (byte)')' or (byte)'/' or (byte)';'))
        {
            end++;
        }

        return double.TryParse(Encoding.ASCII.GetString(Bytes, at, end - at), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && Math.Abs(value) < 1e30 && Bytes[SkipSpace(Bytes, end)] is (byte)',' or (byte)')' ? value : throw owner.Fault("has a number that cannot be read");
    }

    internal struct Enumerator(Entity owner, int at)
    {
        private bool started;

        public readonly Value Current => new(owner, at);

        public bool MoveNext()
        {
            var text = owner.File.PageAt(owner.Place);
            if (at == Absent || (started && ((at = SkipValue(text, at)) == text.Length || text[at] != ',')))
            {
                return false;
            }

            started = true;
            at = SkipSpace(text, at + 1);
            return at < text.Length && text[at] != ')';
        }
    }
}
