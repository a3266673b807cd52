using PileBIM.Calc.Geometry;
using static PileBIM.Calc.Model.Inspector;

namespace PileBIM.Calc.Model;

/// <summary>The ranges of piles, caps and their loads.</summary>
internal static class FoundationValidator
{
    private const double LargestForce = 1e10;

    public static void Check(Pile pile, Inspector check, HashSet<string> caps, HashSet<string> boreholes, double widest)
    {
        check.Refers("cap", pile.Cap, caps);
        check.Refers("borehole", pile.Borehole, boreholes);
        check.Position(pile.X, pile.Y);
        check.Level("headLevel", pile.HeadLevel);
        check.Usual("length", pile.Length, (0.1, 1000), (1, 150), Metres);
        check.Range("embedment", pile.Embedment, 0, 100, Metres);
        check.Range("rotation", pile.Rotation, -720, 720, Degrees);
        check.Range("rake", pile.Rake, 0, 60, Degrees);
        check.Range("rakeDirection", pile.RakeDirection, -720, 720, Degrees);
        check.Known<PileShape>("shape", pile.Shape);
        check.Known("installation", pile.Installation);
        check.Known("material", pile.Material);
        check.Usual("youngsModulus", pile.YoungsModulus, (1, 1e12), pile.Installation == Installation.SandCompaction ? (1e3, 3e8) : (1e6, 3e8), Kilopascals);
        check.Range("capacity.compression", pile.Capacity?.Compression, 0.001, LargestForce, Kilonewtons);
        check.Range("capacity.tension", pile.Capacity?.Tension, 0, LargestForce, Kilonewtons);
        check.Range("capacity.structural", pile.Capacity?.Structural, 0.001, LargestForce, Kilonewtons);
        CheckSection(pile, check, widest);
        Check(pile.Load, "load", check);
        if (pile is { Load: not null, Cap: not null })
        {
            check.Error("load", new("is only for a pile without a cap. Give the load to cap {0}.", "はフーチングのない杭だけに指定できます。荷重はフーチング {0} に指定してください。", pile.Cap));
        }
    }

    public static void Check(Cap cap, Inspector check, HashSet<string> boreholes)
    {
        check.Refers("borehole", cap.Borehole, boreholes);
        check.Area("outline", cap.Outline, cap.Holes);
        check.Level("undersideLevel", cap.UndersideLevel);
        check.Range("thickness", cap.Thickness, 0.001, 100, Metres);
        Check(cap.Load, "load", check);
        foreach (var load in cap.ShortTermLoads)
        {
            Check(load, "shortTermLoads", check);
        }

        foreach (var column in cap.Columns)
        {
            check.Position(column.X, column.Y);
            check.Range("columns.n", column.N, -LargestForce, LargestForce, Kilonewtons);
        }

        if (cap.Load is { } total && cap.Columns.Count > 0 && cap.Columns.Sum(column => column.N) > (total.N * 1.001) + 1)
        {
            check.Error("load", new("is less than its columns together. Give the whole load, theirs included, or leave it out.", "が柱荷重の合計より小さくなっています。柱荷重を含む全荷重を指定するか、省略してください。"));
        }
    }

    private static void Check(Load? load, string field, Inspector check)
    {
        if (load is null)
        {
            return;
        }

        check.Position(load.X, load.Y);
        foreach (var (name, value) in new[] { (".n", load.N), (".mx", load.Mx), (".my", load.My), (".hx", load.Hx), (".hy", load.Hy) })
        {
            check.Range(field + name, value, -LargestForce, LargestForce, Kilonewtons);
        }

        if (load.N < 0 && field == "load")
        {
            check.Warn("load.n", new("is negative, which is a long-term uplift. Downward loads are positive.", "が負で、長期の引抜きになります。下向きの荷重が正です。"));
        }
    }

    private static void CheckSection(Pile pile, Inspector check, double widest)
    {
        if (!check.Usual("diameter", pile.Diameter, (0.01, widest), (0.05, 6), Metres) || !check.Usual("sectionDepth", pile.SectionDepth, (0.01, widest), (0.05, 10), Metres))
        {
            return;
        }

        var thinnest = Math.Min(pile.Diameter, pile.SectionDepth ?? pile.Diameter);
        check.Range("wallThickness", pile.WallThickness, 0.0005, 0.49 * thinnest, Metres);
        check.Range("webThickness", pile.WebThickness, 0.0005, 0.9 * pile.Diameter, Metres);
        if (pile is { Material: PileMaterial.Steel, WallThickness: null, Shape: PileShape.Circle or PileShape.Square or PileShape.Rectangle } && thinnest > PileGeometry.WidestSolidSteel)
        {
            check.Warn("wallThickness", new(
                "is not given, so the pile is solid steel, many times as stiff and strong as a tube. Enter its wall.", "の指定がないため中実の鋼材となり、剛性と強度が鋼管の何倍にもなります。肉厚を入力してください。"));
        }

        var lacking = pile switch
        {
            { Shape: PileShape.Rectangle, SectionDepth: null } => "sectionDepth",
            { Shape: PileShape.H, WallThickness: null } => "wallThickness",
            { Shape: PileShape.Polygon, Section: null } => "section",
            _ => null,
        };
        if (lacking is not null)
        {
            check.Error(lacking, new("is needed for the shape {0}. Enter it.", "は形状 {0} に必要です。入力してください。", Display.Key(pile.Shape)));
        }
        else if (pile is { Shape: PileShape.Polygon, Section: { } corners } && check.Area("section", corners, []))
        {
            check.Range("wallThickness", pile.WallThickness, 0, 0.95 * Plan.Of(corners).Clearance(default), Metres);
        }
    }
}
