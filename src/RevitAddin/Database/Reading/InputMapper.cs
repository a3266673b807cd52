namespace PileBIM.RevitAddin.Database;

/// <summary>Puts parameter values on the recognised piles and caps. It does not touch Revit.</summary>
internal sealed class InputMapper(ModelSnapshot snapshot)
{
    private const double SizeTolerance = 0.01;

    private static readonly InputRole[] LongTerm = ParameterCatalogue.LongTermLoad, ShortTerm = ParameterCatalogue.ShortTermLoad;

    private static readonly (string Word, Installation Method)[] Methods =
    [
        .. new[] { Installation.Driven, Installation.Jacked, Installation.SandCompaction, Installation.PreBored, Installation.Bored }
            .Select(method => (method.ToString(), method)),
        ("打込み", Installation.Driven), ("圧入", Installation.Jacked), ("締固め砂", Installation.SandCompaction), ("埋込み", Installation.PreBored),
        ("プレボーリング", Installation.PreBored), ("場所打ち", Installation.Bored),
    ];

    private readonly ILookup<string?, Pile> pilesByCap = snapshot.Layout.Piles.ToLookup(pile => pile.Cap);
    private readonly double defaultPileLoad = snapshot.Site.Site.Settings.DefaultPileLoad;

    public NoteList Notes { get; } = new();

    public List<InputProblem> Problems { get; } = [];

    public Cap Apply(Cap cap)
    {
        var load = LoadOf(cap.Id, LongTerm, DefaultLoad(cap.Id));
        return cap with
        {
            Load = load,
            ShortTermLoads = LoadOf(cap.Id, ShortTerm, load?.N ?? DefaultLoad(cap.Id)) is { } shortTerm ? [shortTerm] : [],
            Borehole = Value(InputRole.Borehole, cap.Id) as string,
            Excavated = Value(InputRole.Excavated, cap.Id) is true,
            Tied = Value(InputRole.Tied, cap.Id) is true,
            ImprovedGround = Value(InputRole.ImprovedGround, cap.Id) is true,
        };
    }

    public Pile Apply(Pile pile)
    {
        Compare(pile, InputRole.PileDiameter, pile.Diameter, pile.SectionDepth ?? pile.Diameter);
        Compare(pile, InputRole.PileLength, pile.Length, pile.Length + pile.Embedment);
        var unused = pile.Cap is null ? ShortTerm : [.. LongTerm, .. ShortTerm];
        if (snapshot.HostsOf(pile.Id).Any(host => (pile.Cap is null || !snapshot.CarriersByHost.Contains(host.Host.Id))
            && unused.Any(role => host.Inputs.TryGetValue(role, out var value) && value is double)))
        {
            Note(NoteKind.Warning, pile.Id, new(
                "A load on a pile was not used. Enter loads on its cap; a pile without one takes a long-term load only.",
                "杭に入力された荷重は使っていません。荷重はフーチングに入力してください。フーチングのない杭は長期荷重のみ有効です。"));
        }

        return pile with
        {
            Load = pile.Cap is null ? LoadOf(pile.Id, LongTerm, defaultPileLoad) : null,
            Borehole = Value(InputRole.Borehole, pile.Id) as string,
            Installation = Value(InputRole.Installation, pile.Id, pile.Cap) is string text ? MethodOf(text, pile.Id) : pile.Installation,
            Capacity = Value(InputRole.PileCapacity, pile.Id, pile.Cap) is double capacity ? new() { Compression = capacity } : null,
        };
    }

    private int PileCount(string id) => Math.Max(1, pilesByCap[id].Count());

    private double DefaultLoad(string id) => defaultPileLoad * PileCount(id);

    private object? Value(InputRole role, params string?[] ids) =>
        ids.OfType<string>().SelectMany(id => snapshot.HostsOf(id).Select(host => Value(role, id, host))).FirstOrDefault(value => value is not null);

    private object? Value(InputRole role, string id, ReadElement host)
    {
        if (host.Inputs.TryGetValue(role, out var value) && value is Phrase fault)
        {
            Refuse(id, role, fault);
            return null;
        }

        return value;
    }

    private Load? LoadOf(string id, InputRole[] roles, double otherwiseN)
    {
        var loaded = snapshot.HostsOf(id).Where(host => roles.Any(role => Value(role, id, host) is double)).ToList();
        if (loaded.Count == 0)
        {
            return null;
        }

        if (snapshot.HostsOf(id).Skip(1).Any() || loaded.Exists(host => snapshot.CarriersByHost[host.Host.Id].Skip(1).Any()))
        {
            Note(NoteKind.Warning, id, new(
                "Elements and caps do not match one to one, so their loads were added up, shared by the number of piles and put at each cap's centroid.",
                "要素とフーチングが一対一でないため、荷重を合計して杭本数で配分し、各フーチングの図心に作用させました。"));
        }

        var parts = loaded.ConvertAll(host => PartFrom(host, id, roles));
        var n = parts.Sum(part => part.N);
        if (n == 0)
        {
            Note(NoteKind.Default, id, roles == LongTerm
                ? new("A shear or moment was entered without N, so the default load for each pile was used.",
                    "N がなく水平力またはモーメントのみ入力されているため、杭 1 本あたりの既定荷重を使いました。")
                : new("A short-term shear or moment was entered without N, so the long-term N was used.", "短期の N が未入力のため、長期の N を使いました。"));
        }
        else if (n < 0 && roles == LongTerm)
        {
            Note(NoteKind.Warning, id,
                new("The long-term load is negative, and was taken as uplift. Downward loads are positive.", "長期荷重が負のため引抜きとして扱いました。下向きが正です。"));
        }

        return new()
        {
            N = n == 0 ? otherwiseN : n,
            Mx = parts.Sum(part => part.Mx),
            My = parts.Sum(part => part.My),
            Hx = parts.Sum(part => part.Hx),
            Hy = parts.Sum(part => part.Hy),
        };
    }

    private Load PartFrom(ReadElement host, string id, InputRole[] roles)
    {
        var share = (double)PileCount(id) / snapshot.CarriersByHost[host.Host.Id].Sum(PileCount);
        var values = Array.ConvertAll(roles, role => share * (Value(role, id, host) as double? ?? 0));
        var (x, y) = host.LinkAxes ?? (new(1, 0), new(0, 1));

        // A mirrored link reverses the sense of moments.
        var hand = (x.X * y.Y) - (x.Y * y.X);
        return new()
        {
            N = values[0],
            Mx = hand * ((values[1] * x.X) + (values[2] * y.X)),
            My = hand * ((values[1] * x.Y) + (values[2] * y.Y)),
            Hx = (values[3] * x.X) + (values[4] * y.X),
            Hy = (values[3] * x.Y) + (values[4] * y.Y),
        };
    }

    private Installation? MethodOf(string text, string id)
    {
        var word = new string([.. text.Where(char.IsLetter)]).TrimEnd('杭');
        if (Array.Find(Methods, known => known.Word.Equals(word, StringComparison.OrdinalIgnoreCase)) is { Word: not null } found)
        {
            return found.Method;
        }

        Refuse(id, InputRole.Installation, new(
            "\"{0}\" is not an installation method. Use driven, jacked, sandCompaction, preBored or bored.",
            "「{0}」は施工法ではありません。打込み、圧入、締固め砂、埋込み、場所打ちのいずれかにしてください。", text));
        return null;
    }

    private void Compare(Pile pile, InputRole role, params double[] measured)
    {
        if (Value(role, pile.Id) is double stated && measured.All(size => Math.Abs(size - stated) > SizeTolerance))
        {
            Note(NoteKind.Warning, pile.Id, new(
                "The parameter for {0} says {1:0.000} m but the geometry measures {2:0.000} m, which was used.",
                "{0} のパラメータは {1:0.000} m ですが、ジオメトリの {2:0.000} m を使いました。", Display.Key(role), stated, measured[0]));
        }
    }

    private void Note(NoteKind kind, string id, Phrase message) => Notes.Add(kind, message, id, snapshot.HostsOf(id).First().Label);

    private void Refuse(string id, InputRole role, Phrase fault) =>
        Problems.Add(new(id, Display.Key(role), new("Element {0}, {1}: {2}", "要素 {0}、{1}: {2}", snapshot.HostsOf(id).First().Label, Display.Key(role), fault)));
}
