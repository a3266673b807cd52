using PileBIM.Calc.Checks;
using static PileBIM.Calc.Model.Inspector;

namespace PileBIM.Calc.Model;

/// <summary>Finds what an analysis cannot use, and what looks like a slip of units.</summary>
public static class ProjectValidator
{
    private const int MostPiles = 1_000_000;
    private static readonly Phrase PileKind = new("Pile", "杭"), CapKind = new("Cap", "フーチング"), BoreholeKind = new("Borehole", "ボーリング"), AreaKind = new("Area load", "面荷重");

    /// <summary>All problems, errors and warnings alike. A project may have no piles, or no soil.</summary>
    public static IReadOnlyList<InputProblem> Check(Project project)
    {
        var problems = new List<InputProblem>();
        if (project.Piles.Count > MostPiles)
        {
            new Inspector(problems, new("Project", "プロジェクト"), null).Error("piles", new("has more than {0:N0}. Split the site.", "が {0:N0} 本を超えています。敷地を分割してください。", MostPiles));
            return problems;
        }

        HashSet<string> boreholes = [], elements = [], areas = [];
        foreach (var borehole in project.Boreholes)
        {
            SoilValidator.Check(borehole, Identified(BoreholeKind, borehole.Id, boreholes), index => new(problems, BoreholeKind, borehole.Id, index, borehole.Layers[index].Name));
        }

        foreach (var cap in project.Caps)
        {
            FoundationValidator.Check(cap, Identified(CapKind, cap.Id, elements), boreholes);
        }

        // A diameter in millimetres makes every pile the neighbour of every other, which only a small project can afford.
        var widest = project.Piles.Count > 500 ? 50 : 5000;
        var caps = new HashSet<string>(elements);
        foreach (var pile in project.Piles)
        {
            FoundationValidator.Check(pile, Identified(PileKind, pile.Id, elements), caps, boreholes, widest);
        }

        foreach (var load in project.AreaLoads)
        {
            var check = Identified(AreaKind, load.Id, areas);
            check.Area("outline", load.Outline, []);
            check.Range("pressure", load.Pressure, -1e4, 1e4, Kilopascals);
            check.Level("level", load.Level);
        }

        Check(project.Settings, new(problems, new("Settings", "設定"), null));
        return problems;

        Inspector Identified(Phrase kind, string id, HashSet<string> taken)
        {
            var check = new Inspector(problems, kind, id);
            if (string.IsNullOrWhiteSpace(id) || !taken.Add(id))
            {
                check.Error("id", new("is empty or used twice. Give each element an id of its own.", "が空か重複しています。要素ごとに固有の id を付けてください。"));
            }

            return check;
        }
    }

    private static void Check(ProjectSettings settings, Inspector check)
    {
        check.Known<RuleSetName>("ruleSet", settings.RuleSet);
        check.Known<Installation>("defaultInstallation", settings.DefaultInstallation);
        check.Range("defaultPileLoad", settings.DefaultPileLoad, 0, 1e6, Kilonewtons);
        check.Known("capacityMethod", settings.CapacityMethod);
        var downdrag = settings.Downdrag;
        check.Known<EtaForm>("downdrag.form", downdrag.Form);
        check.Known<NeutralPlaneMethod>("downdrag.neutralPlane", downdrag.NeutralPlane);
        check.Range("downdrag.alpha", downdrag.Alpha, 0, 2);
        check.Range("downdrag.singleSpacingRatio", downdrag.SingleSpacingRatio, 1, 30);
        check.Range("downdrag.margin", downdrag.Margin, 1, 100);
        check.Range("downdrag.frictionPileRatio", downdrag.FrictionPileRatio, 0, 1);
        check.Range("downdrag.bearingPileRatio", downdrag.BearingPileRatio, 0, 1);
        check.Range("downdrag.rockPileRatio", downdrag.RockPileRatio, 0, 1);
        check.Range("downdrag.toeMobilisation", downdrag.ToeMobilisation, 0, 1);
        check.Known<StressSpread>("settlement.stress", settings.Settlement.Stress);
        check.Known<EquivalentRaftLevel>("settlement.equivalentRaft", settings.Settlement.EquivalentRaft);
        check.Known<PassiveLimit>("compaction.passiveLimit", settings.Compaction.PassiveLimit);
        check.Known("lateral.law", settings.Lateral.Law);
        check.Range("lateral.sideRatio", settings.Lateral.SideRatio, 0, 1);
        check.Range("lateral.shortTermFactor", settings.Lateral.ShortTermFactor, 0.1, 10);
        var known = RuleSet.Of(new() { RuleSet = settings.RuleSet }).Limits;
        foreach (var limit in settings.Limits)
        {
            if (known.FirstOrDefault(each => each.Key == limit.Key) is not { } usual)
            {
                check.Error("limits." + limit.Key, new("is not a limit. Use one of: {0}.", "という制限値はありません。次のいずれかにしてください: {0}。", string.Join(", ", known.Select(each => each.Key))));
                continue;
            }

            var hint = usual.Unit switch { Unit.Stress => Kilopascals, Unit.Length or Unit.Movement => Metres, _ => new Phrase("It is a plain ratio.", "単位のない比です。") };
            check.Usual("limits." + limit.Key, limit.Value, (usual.Value / 1000, usual.Value * 100), (usual.Value / 20, usual.Value * 20), hint);
        }
    }
}
