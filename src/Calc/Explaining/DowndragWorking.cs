using PileBIM.Calc.Capacity;
using PileBIM.Calc.Checks;
using PileBIM.Calc.Downdrag;
using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using PileBIM.Calc.Sites;
using static PileBIM.Calc.Explaining.Sheet;

namespace PileBIM.Calc.Explaining;

/// <summary>The working of negative skin friction, and the axial force with depth.</summary>
internal static class DowndragWorking
{
    public static void Write(Sheet sheet, Assessment assessment, int index)
    {
        var pile = assessment.Foundation.Piles[index];
        var drag = assessment.Drags[index];
        if (drag is not null && pile.Soil is { } ground)
        {
            sheet.Section(
                drag.Acts ? "Negative skin friction" : "Negative skin friction, were the ground to settle (not used in the checks)",
                drag.Acts ? "負の摩擦力" : "負の摩擦力（地盤が沈下する場合の参考値。検定には用いない）");
            WriteNeutralPlane(sheet, pile, drag.Plane, assessment.Context);
            WriteSquares(sheet, pile, drag);
            WriteDrag(sheet, pile, ground, drag);
            if (drag.Acts)
            {
                WriteDesign(sheet, pile, drag, assessment.Context);
            }
        }

        Plot(sheet, pile, drag);
    }

    private static void WriteNeutralPlane(Sheet sheet, PlacedPile pile, NeutralPlane plane, Context context)
    {
        var depth = Metres("zn", plane.Depth);
        if (plane.Ratio is { } ratio)
        {
            sheet.From(Sources.Aij);
            sheet.Step("Neutral depth, between head and toe", "中立点の深さ（杭頭と先端の間）", "zn = r·zc", depth, Number("r", ratio), Metres("zc", plane.SettlingDepth));
        }
        else if (plane.BalancedDrag is { } above && pile.Resistance.Value is { } resistance)
        {
            sheet.From(Sources.Ufc);
            sheet.Step("Neutral depth, by force equilibrium", "中立点の深さ（力のつり合い）", "P + Rs(zn) = Rs − Rs(zn) + m·Rp", depth,
                Force("P", pile.Loads[0] * pile.Slant), Force("Rs(zn)", above), Force("Rs", resistance.Shaft), Number("m", context.Settings.Downdrag.ToeMobilisation), Force("Rp", resistance.Toe));
        }
        else
        {
            sheet.Input("Neutral depth", "中立点の深さ", depth);
        }
    }

    private static void WriteSquares(Sheet sheet, PlacedPile pile, Drag drag)
    {
        sheet.From(Sources.Shibata);
        foreach (var range in drag.Ranges)
        {
            Phrase Title(string english, string japanese) => new(english + ", {0:0.00} to {1:0.00} m", japanese + "（{0:0.00}〜{1:0.00} m）", range.Top, range.Bottom);
            if (range.Spacing is not { } spacing)
            {
                sheet.Step(Title("No neighbour within reach", "近くに杭がない単杭"), "S/A = 0", Number("n", 1));
                continue;
            }

            var side = Metres("L", Math.Max(spacing, Crowding.ClosestRatio * pile.Width));
            sheet.Step(Title("Piles in the 2L × 2L square", "2L × 2L 内の換算本数"), "n = S/U", Number("n", range.Perimeter / pile.Section.Perimeter), Metres("S", range.Perimeter), Metres("U", pile.Section.Perimeter));
            sheet.Step(Title("Soil in the square, with L at least 2D", "正方形内の土の面積（L は 2D 以上）"), "A = 4·L² − Apiles", Area("A", range.Area), side, Area("Apiles", (4 * side.Value * side.Value) - range.Area));
            sheet.Square = [.. new Oblong(Drag.PositionOf(pile), range.Axis, new(spacing, spacing)).Corners().Select(corner => (Point2)corner)];
        }
    }

    private static void WriteDrag(Sheet sheet, PlacedPile pile, Ground ground, Drag drag)
    {
        sheet.From(Sources.Ours(Sources.Shibata));
        var (surcharge, atTop) = (Stress("q", drag.Surcharge), Stress("p0", ground.Stress(pile.TopDepth)));
        sheet.Step("Stress between the piles at the top, from which each layer's follows", "上端での杭間の有効応力（以下、層ごとに更新）", "σ′ = q + p0", Stress("σ′", surcharge.Value + atTop.Value), surcharge, atTop);
        var perimeter = Metres("U′", pile.Section.Perimeter * pile.Slant);
        if (pile.Pile.Rake > 0)
        {
            sheet.Step("Surface of the raked shaft for each metre of depth", "深さ 1 m あたりの斜杭の周面積", "U′ = U/cos i", perimeter, new Quantity("i", pile.Pile.Rake, Unit.Angle));
        }

        var u = pile.Pile.Rake > 0 ? perimeter.Symbol : "U";
        foreach (var (slice, alpha, x, stress, part) in drag.Parts(drag.Plane.Depth))
        {
            sheet.Step(In(slice), $"x = α·h·S/A; ΔQ = α·{u}·h·(σ′·ηfill(x) + γ′·h·ηnatural(x)/2); σ′ → σ′·e^−x + γ′·h·ηfill(x)", Force("ΔQ", part),
                Number("α", alpha), Metres("h", slice.Thickness), Number("x", x), Stress("σ′", stress), new("γ′", slice.Stratum.EffectiveWeight, Unit.ForcePerVolume));
        }

        var result = drag.Result;
        var (group, single, chi) = (Force("Qn", result.DragLoad), Force("Qn1", result.SingleDragLoad), Number("χ", result.Chi));
        sheet.Step("Drag in the group", "群杭の負の摩擦力", "Qn = ΣΔQ", group);
        sheet.Step("Drag on a single pile, with p0 at the middle of each layer above", "単杭の負の摩擦力（p0 は上の各層の中央）", $"Qn1 = {u}·Σ α·h·(q + p0,i)", single,
            [surcharge, .. drag.Parts(drag.Plane.Depth).Select((part, i) => Stress(FormattableString.Invariant($"p0,{i + 1}"), ground.Stress((part.Slice.Top + part.Slice.Bottom) / 2)))]);
        sheet.Step("Reduction in layered ground", "成層地盤の軽減係数", "η = Qn/Qn1", Number("η", result.Eta), group, single);
        sheet.From(Sources.Shibata);
        sheet.Step("Crowding", "密集度", "χ = Σx", chi);
        sheet.Step("The paper's form for a fill", "論文の式（盛土による沈下）", "ηfill = (1 − e^−χ)/χ", Number("ηfill", result.EtaFill), chi);
        sheet.Step("The paper's form for natural subsidence", "論文の式（自然地盤沈下）", "ηnatural = 2·(1/χ − (1 − e^−χ)/χ²)", Number("ηnatural", result.EtaNatural), chi);
    }

    private static void WriteDesign(Sheet sheet, PlacedPile pile, Drag drag, Context context)
    {
        sheet.From(Sources.Ours(Sources.Shibata));
        sheet.Step("Drag for the checks", "検定に用いる負の摩擦力", "Qd = min(1, m·η)·Qn1", Force("Qd", drag.Result.DesignDragLoad),
            Number("m", context.Settings.Downdrag.Margin), Number("η", drag.DesignEta), Force("Qn1", drag.Result.SingleDragLoad));
        sheet.Step("Force at the neutral plane", "中立点の軸力", drag.Plane.BalancedDrag is null ? "Pmax = P + Qd" : "Pmax = P + max(Qd, Rs(zn))", Force("Pmax", AxialChecks.PeakForce(pile, drag)),
            Force("P", pile.Loads[0] * pile.Slant), Force("Qd", drag.Result.DesignDragLoad));
        if (drag.Plane.BalancedDrag is null && pile.Resistance.Value is { } resistance)
        {
            var factor = context.Limits.DowndragGround;
            sheet.From(factor.Source);
            sheet.Step("The ground below the neutral plane", "中立点以深の許容支持力", pile.Pile.Capacity?.Compression is null ? "Rn = (Rp + Rs,below)/F" : "Rn = min(Rp + Rs,below, R·Flong)/F",
                Force("Rn", Allowable.BelowNeutralPlane(pile, resistance, drag.Plane.Depth, context.Limits)),
                Force("Rp", resistance.Toe), Force("Rs,below", resistance.Below(drag.Plane.Depth) - resistance.Toe), Number("F", factor.Value));
        }
    }

    // Below the neutral plane, shaft and toe take up the force in proportion to their resistances.
    private static void Plot(Sheet sheet, PlacedPile pile, Drag? drag)
    {
        var (load, resistance) = (pile.Loads[0] * pile.Slant, pile.Resistance.Value);
        DepthSeries Series(string english, string japanese, double neutral, Func<double, double> hanging)
        {
            var (label, peak) = (new Phrase(english, japanese), load + hanging(neutral));
            var above = neutral > pile.TopDepth ? Curve(label, pile.TopDepth, neutral, depth => load + hanging(depth)).Points : [];
            var below = resistance?.Below(neutral) > 0 ? Curve(label, neutral, pile.ToeDepth, depth => peak * resistance.Below(depth) / resistance.Below(neutral)).Points : [];
            return new(label, [.. above, .. below]);
        }

        DepthSeries[] series = drag is null ? [] : [Series("Single pile with drag", "単杭（負の摩擦力あり）", drag.Plane.Depth, depth => drag.DownTo(depth).Single), Series("In its group", "群杭", drag.Plane.Depth, depth => drag.DownTo(depth).Group)];
        if (resistance is not null && drag?.Acts != true)
        {
            series = [.. series, Series("Without drag", "負の摩擦力なし", pile.TopDepth, _ => 0)];
        }

        if (series.Length > 0)
        {
            sheet.Plot(PlotKind.AxialForce, "Axial force", "軸力分布", Unit.Force, series);
        }
    }
}
