using PileBIM.Calc.Capacity;
using PileBIM.Calc.Model;
using PileBIM.Calc.Sites;
using static PileBIM.Calc.Explaining.Sheet;

namespace PileBIM.Calc.Explaining;

/// <summary>The working of axial loads and capacities.</summary>
internal static class AxialWorking
{
    public static void WritePile(Sheet sheet, Assessment assessment, int index)
    {
        var (foundation, context) = (assessment.Foundation, assessment.Context);
        var pile = foundation.Piles[index];
        WriteLoads(sheet, foundation, pile);
        for (var c = 0; pile.Pile.Rake > 0 && c < pile.Loads.Length; c++)
        {
            sheet.Step(new("{0}, along the raked axis", "{0}（杭軸方向）", foundation.Cases[c].Name), "Pa = P/cos i", Force("Pa", pile.Loads[c] * pile.Slant), Force("P", pile.Loads[c]), new("i", pile.Pile.Rake, Unit.Angle));
        }

        var uplift = AxialLoads.Uplift(foundation, pile);
        if (foundation.Raft.Uplift > 0)
        {
            sheet.Step("Its share of the water's uplift, for the check of tension", "浮力の分担（引抜きの検討用）", "Pu = Fw/n + Fw·eu·u/Σu² + Fw·ev·v/Σv²", Force("Pu", uplift), Force("Fw", foundation.Raft.Uplift), Number("n", foundation.Piles.Length));
        }

        sheet.Section("Axial capacity", "鉛直支持力");
        if (pile.Resistance.Value is { } resistance)
        {
            WriteUltimate(sheet, pile, resistance, assessment.Efficiency);
        }

        foreach (var shortTerm in foundation.Cases.Select(loadCase => loadCase.ShortTerm).Distinct())
        {
            WriteAllowable(sheet, pile, context, shortTerm, assessment.Efficiency, uplift);
        }
    }

    public static void WriteGroup(Sheet sheet, Assessment assessment)
    {
        var foundation = assessment.Foundation;
        if (foundation.Piles.Length < 2)
        {
            return;
        }

        sheet.Section("Group action", "群杭効果");
        sheet.From(Sources.ConverseLabarre);
        var (count, efficiency) = (foundation.Piles.Length, assessment.Efficiency);
        sheet.Step("Efficiency, over pairs of adjacent piles", "群杭効率（隣接する杭の組について）", "Eg = 1 − Σ atan(D/s)/(90°·n)", Number("Eg", efficiency),
            new Quantity("Σ atan(D/s)", (1 - efficiency) * 90 * count, Unit.Angle), Number("n", count));
        if (GroupAction.WeakestBlock(foundation).Value is { } block)
        {
            var perimeter = foundation.Raft.PilePlan.Perimeter;
            sheet.From(block.Punching ? Sources.Aij : Sources.Ufc);
            if (!block.Punching)
            {
                var plan = foundation.Raft.PilePlan.Box;
                sheet.Step("Skempton's bearing factor", "Skempton の支持力係数", "Nc = min(9, 5·(1 + 0.2·B/L)·(1 + 0.2·min(z/B, 2.5)))", Number("Nc", block.Factor),
                    Metres("B", plan.Width), Metres("L", plan.Length), Metres("z", foundation.Raft.ToeDepth));
            }

            sheet.Step("Shear on the block's sides: τ is c in clay, and the piles' f elsewhere", "ブロック側面の抵抗（τ は粘性土で c、その他は杭の f）", "Rside = Ub·Σ τ·h", Force("Rside", block.Side), Metres("Ub", perimeter), new("Σ τ·h", block.Side / perimeter, Unit.Stiffness));
            sheet.Step(
                block.Punching ? new("Punching into {0}, with the load spread 1 in 2", "{0} へのパンチング（1:2 で分散）", block.Base.Name) : new("Block on {0}", "{0} 上のブロック", block.Base.Name),
                "Rblock = Rside + Nc·c·Ab", Force("Rblock", block.Resistance), Force("Rside", block.Side), Number("Nc", block.Factor), Stress("c", block.Base.Strength ?? 0), Area("Ab", block.Area));
        }
    }

    private static void WriteLoads(Sheet sheet, Foundation foundation, PlacedPile pile)
    {
        var layout = foundation.Layout;
        var at = (pile.Head - layout.Centroid).Into(layout.Axis);
        sheet.Section("Axial load", "軸力");
        sheet.From(Sources.Statics);
        for (var c = 0; c < foundation.Cases.Length; c++)
        {
            var (loadCase, moment) = (foundation.Cases[c], AxialLoads.Moment(foundation, c).Into(layout.Axis));
            if (foundation is { Flexible: true, Cap.Columns.Count: > 0 })
            {
                var rest = AxialLoads.Rigid(foundation, pile, c);
                sheet.Step(new("{0}: its share of the nearest column, and of the rest", "{0}: 最寄りの柱と残りの荷重の分担", loadCase.Name), "P = Pcolumn + Prest", Force("P", pile.Loads[c]),
                    Force("Pcolumn", pile.Loads[c] - rest), Force("Prest", rest));
                continue;
            }

            // A term without a moment is left out, so that piles which differ only in position share a sheet.
            var (formula, values) = ("P = N/n", new List<Quantity> { Force("N", loadCase.Load.N), Number("n", layout.Count) });
            foreach (var (axis, turning, arm, inertia) in new[] { ("u", moment.X, at.X, layout.Inertia.X), ("v", moment.Y, at.Y, layout.Inertia.Y) })
            {
                if (inertia > 0 && Math.Abs(turning) > Numbers.Millimetre)
                {
                    formula += $" + M{axis}·{axis}/Σ{axis}²";
                    values.AddRange([Moment("M" + axis, turning), Metres(axis, arm), Area($"Σ{axis}²", inertia)]);
                }
            }

            sheet.Step(values.Count == 2 ? loadCase.Name : new("{0}, on the group's principal axes, with the heads' moments", "{0}（杭群の主軸方向、杭頭モーメントを含む）", loadCase.Name), formula, Force("P", pile.Loads[c]), [.. values]);
        }
    }

    private static void WriteUltimate(Sheet sheet, PlacedPile pile, AxialResistance resistance, double efficiency)
    {
        sheet.From(resistance.Law.Source);
        foreach (var piece in resistance.Pieces)
        {
            var (slice, friction) = (piece.Slice, (piece.AtTop + piece.AtBottom) / 2);
            Quantity?[] given =
            [
                piece.Formula.Contains('N') && slice.Layer.SptN is { } n ? Number("N", n) : null,
                slice.Stratum is { Cohesive: true, Strength: { } c } ? Stress("c", c) : null,
                piece.Formula.Contains('φ') && slice.Layer.FrictionAngle is { } phi ? new Quantity("φ", phi, Unit.Angle) : null,
                piece.Formula.Contains('β') ? Stress("p0", slice.Stratum.Stress((slice.Top + slice.Bottom) / 2) - pile.Relief) : null,
            ];
            sheet.Step(In(slice), piece.Formula + "; ΔRs = U·f·h", Force("ΔRs", resistance.ShaftAbove(slice.Bottom) - resistance.ShaftAbove(slice.Top)),
                [.. given.OfType<Quantity>(), Stress("f", friction), Metres("h", slice.Thickness * pile.Slant)]);
        }

        sheet.Step("Pressure under the toe", "先端支持力度", resistance.Bearing.Formula, Stress("qp", resistance.Bearing.Pressure), resistance.Bearing.Values);
        sheet.Step("Toe", "先端支持力", "Rp = qp·Ap", Force("Rp", resistance.Toe), Stress("qp", resistance.Bearing.Pressure), Area("Ap", pile.Section.ToeArea));
        sheet.From(Sources.ConverseLabarre);
        sheet.Step("Shaft, in its group", "周面摩擦力（群杭）", "Rs = ΣΔRs − (1 − Eg)·Rs,clay", Force("Rs", Allowable.GroupShaft(resistance, efficiency)),
            Force("ΣΔRs", resistance.Shaft), Number("Eg", efficiency), Force("Rs,clay", resistance.CohesiveShaft));
    }

    private static void WriteAllowable(Sheet sheet, PlacedPile pile, Context context, bool shortTerm, double efficiency, double uplift)
    {
        var (limits, resistance, entered) = (context.Limits, pile.Resistance.Value, pile.Pile.Capacity);
        Phrase Title(string english, string japanese) => shortTerm ? new(english + ", short-term", japanese + "（短期）") : new(english + ", long-term", japanese + "（長期）");
        Quantity[] shaft = resistance is null ? [] : [Force("Rs", Allowable.GroupShaft(resistance, efficiency))];
        if (Allowable.Compression(pile, context, shortTerm, efficiency) is { } compression)
        {
            var (title, result, factor) = (Title("Allowable compression", "許容支持力"), Force("Ra", compression), Number("F", limits.Compression(shortTerm).Value));
            sheet.From(entered?.Compression is null ? limits.Compression(shortTerm).Source : Sources.Entered);
            if (entered?.Compression is not null || resistance is null)
            {
                sheet.Step(title, "Ra = R·Flong/F", result, Force("R", entered?.Compression ?? 0), Number("Flong", limits.Compression(shortTerm: false).Value), factor);
            }
            else if (Allowable.CountsWeight(pile, context))
            {
                sheet.Step(title, "Ra = (Rp + Rs − Ws)/F + Ws − W", result, [Force("Rp", resistance.Toe), .. shaft, Force("Ws", resistance.DisplacedWeight), Force("W", resistance.Weight), factor]);
            }
            else
            {
                sheet.Step(title, "Ra = (Rp + Rs)/F", result, [Force("Rp", resistance.Toe), .. shaft, factor]);
            }
        }

        if (pile.Loads.Min() < uplift && Allowable.Tension(pile, context, shortTerm, efficiency) is { } tension)
        {
            var calculated = entered?.Tension is null;
            sheet.From(calculated ? limits.Tension(shortTerm).Source : Sources.Entered);
            Quantity[] values = calculated ? [.. shaft, Force("W", resistance?.Weight ?? 0)] : [Force("T", entered?.Tension ?? 0), Number("Flong", limits.Tension(shortTerm: false).Value)];
            sheet.Step(Title("Allowable tension", "許容引抜き抵抗"), calculated ? "Ta = Rs/F + W" : "Ta = T·Flong/F", Force("Ta", tension), [.. values, Number("F", limits.Tension(shortTerm).Value)]);
        }

        Quantity[] section = entered?.Structural is { } own ? [Force("Ns", own)] : [Stress("fa", limits.Stress(pile).Value), Area("As", pile.Section.MaterialArea)];
        sheet.From(entered?.Structural is null ? limits.Stress(pile).Source : Sources.Entered);
        sheet.Step(Title("Section", "杭体の許容軸力"), section.Length == 1 ? "Na = k·Ns" : "Na = k·fa·As", Force("Na", Allowable.Structural(pile, limits, shortTerm)),
            [Number("k", shortTerm ? limits.SectionShortTerm.Value : 1), .. section]);
    }
}
