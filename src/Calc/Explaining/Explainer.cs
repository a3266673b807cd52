using PileBIM.Calc.Model;
using PileBIM.Calc.Sites;
using static PileBIM.Calc.Explaining.Sheet;

namespace PileBIM.Calc.Explaining;

/// <summary>Writes an element's working from the same objects that gave its results, so the two cannot disagree.</summary>
internal sealed class Explainer(Site site)
{
    private const int Cap = -1;

    // Each assessment is kept, so that the sheets of a large raft share its efficiency and drags.
    private readonly Lazy<Dictionary<string, (Assessment Assessment, int Pile)>> elements = new(() => site.Foundations
        .Select(foundation => new Assessment(foundation, site))
        .SelectMany(each => each.Foundation.Piles.Select((pile, index) => (pile.Id, Place: (each, index))).Concat(each.Foundation.Cap is { } cap ? [(cap.Id, (each, Cap))] : []))
        .ToDictionary(element => element.Id, element => element.Place));

    public Working WorkingOf(string id)
    {
        if (!elements.Value.TryGetValue(id, out var element))
        {
            throw new InputException($"There is no pile or cap with the id \"{id}\". Use an id from the results.");
        }

        var (sheet, foundation) = (new Sheet(), element.Assessment.Foundation);
        lock (element.Assessment)
        {
            if (element.Pile != Cap)
            {
                WritePile(sheet, element.Assessment, element.Pile);
            }

            if (element.Pile == Cap || foundation.Cap is null)
            {
                WriteLoads(sheet, foundation);
                AxialWorking.WriteGroup(sheet, element.Assessment);
                SettlementWorking.Write(sheet, element.Assessment);
                CompactionWorking.WriteCoverage(sheet, element.Assessment);
            }
        }

        return sheet.Working;
    }

    private static void WritePile(Sheet sheet, Assessment assessment, int index)
    {
        var pile = assessment.Foundation.Piles[index];
        sheet.Section("Inputs", "入力値");
        sheet.Input("Width", "杭径", Metres("D", pile.Width));
        sheet.Input("Length", "杭長", Metres("Lp", pile.Pile.Length));
        sheet.Input("Head level", "杭頭の標高", Metres("", pile.Pile.HeadLevel));
        if (pile.Pile.Rake > 0)
        {
            sheet.Input("Rake", "傾斜角", new("i", pile.Pile.Rake, Unit.Angle));
            sheet.Input("Direction of the rake, anticlockwise from x", "傾斜方向（x から反時計回り）", new("", pile.Pile.RakeDirection, Unit.Angle));
        }

        sheet.Input("Perimeter", "周長", Metres("U", pile.Section.Perimeter));
        sheet.Input("Area of the section", "断面積", Area("As", pile.Section.MaterialArea));
        sheet.Input("Young's modulus", "ヤング係数", Stress("E", pile.YoungsModulus));
        if (pile.Soil is { } ground)
        {
            sheet.Input("Ground level", "地表の標高", Metres("", ground.Level));
            sheet.Input("Water depth", "地下水位の深さ", Metres("", ground.WaterDepth));
        }

        AxialWorking.WritePile(sheet, assessment, index);
        DowndragWorking.Write(sheet, assessment, index);
        SettlementWorking.WritePile(sheet, assessment, index);
        LateralWorking.Write(sheet, assessment.Foundation, index);
        CompactionWorking.WriteZone(sheet, pile, assessment.Context);
    }

    private static void WriteLoads(Sheet sheet, Foundation foundation)
    {
        sheet.Section("Loads", "荷重");
        sheet.From(foundation.LoadAssumed ? foundation.Context.DefaultLoadNote : Sources.Entered);
        foreach (var (name, load, _, _, _) in foundation.Cases)
        {
            sheet.Step(name, "", Force("N", load.N), Moment("Mx", load.Mx), Moment("My", load.My), Force("Hx", load.Hx), Force("Hy", load.Hy));
        }

        sheet.From(Sources.Statics);
        var (layout, angle) = (foundation.Layout, new Quantity("ψ", Numbers.Degrees(Math.Atan2(foundation.Layout.Axis.Y, foundation.Layout.Axis.X)), Unit.Angle));
        for (var c = 0; c < foundation.Cases.Length; c++)
        {
            var (loadCase, moment) = (foundation.Cases[c], Capacity.AxialLoads.Moment(foundation, c));
            var (offset, heads, principal) = (loadCase.Position - layout.Centroid, moment - loadCase.Overturning(layout.Centroid), moment.Into(layout.Axis));
            if (moment.Length > Numbers.Millimetre)
            {
                sheet.Step(new("{0}: the moments on the principal axes, at ψ from x, with the heads' Mh", "{0}: 主軸（x から ψ）まわりのモーメント。Mh は杭頭モーメント", loadCase.Name),
                    "(Mu, Mv) = R(−ψ)·(My + N·ex + Mhx, −Mx + N·ey + Mhy)", Moment("Mu", principal.X),
                    Moment("Mv", principal.Y), angle, Metres("ex", offset.X), Metres("ey", offset.Y), Moment("Mhx", heads.X), Moment("Mhy", heads.Y));
            }
        }
    }
}
