using PileBIM.Calc.Checks;
using PileBIM.Calc.Model;

namespace PileBIM.Cli;

/// <summary>What <c>check</c> prints: a screen or two, however large the site.</summary>
internal sealed class Summary(Page page, Project project, Results results)
{
    private const int MostRows = 10;
    private const int MostOfOneRule = 3;

    private readonly NoteList notes = new(page, results.Piles.Concat<ElementResult>(results.Caps).Select(element => (element.Id, (string?)element.Name)));

    public static string Counts(Page page, Project project)
    {
        string Count(int count, string noun, string japanese) => page.Say(count == 1 ? "1 " + noun : "{0} " + noun + "s", japanese, count);
        return string.Join(", ", Count(project.Piles.Count, "pile", "杭 {0} 本"), Count(project.Caps.Count, "cap", "フーチング {0} 基"),
            Count(project.Boreholes.Count, "borehole", "ボーリング {0} 本"));
    }

    public static string Ratio(Check check) => check.Ratio is null ? "-" : Display.Ratio(check.Ratio);

    public void Write(bool wasAdvised)
    {
        page.Line($"{project.Name}: {Counts(page, project)}");
        page.Line(page.Say("Rule set: {0}", "判定基準: {0}", RuleSet.Of(project.Settings).Label));
        page.Section(Headline(), [Tally(page.Say("Piles", "杭"), results.Piles),
            .. results.Caps.Count > 0 ? [Tally(page.Say("Caps", "フーチング"), results.Caps)] : Array.Empty<string[]>()]);
        WriteFindings();
        WriteAdvice(wasAdvised);
        page.Section(page.Say("Key figures", "主な結果"), KeyFigures());
        WriteUnchecked();
        notes.Write(page.Say("Notes", "注記"), results.Notes);
        notes.Write(page.Say("Assumptions", "仮定"), results.Assumptions.Where(note => note.Kind != NoteKind.Estimate));
        notes.Write(page.Say("Estimates", "推定値"), results.Assumptions.Where(note => note.Kind == NoteKind.Estimate), MostRows / 2);
    }

    private string Headline()
    {
        int Count(Verdict verdict) => results.Checks.Count(check => check.Verdict == verdict);
        var uncheckedRules = results.Checks.Where(check => check.Verdict == Verdict.NotChecked).Select(check => check.Rule).Distinct().Count();
        return page.Say("{0}. Checks: {1} fail, {2} warn, {3} pass. Rules not checked: {4}.", "{0}。不適合 {1} 件、注意 {2} 件、適合 {3} 件。未検討の項目 {4}。",
            page.Say(Display.Label(results.Status)).ToUpperInvariant(), Count(Verdict.Fail), Count(Verdict.Warning), Count(Verdict.Pass), uncheckedRules);
    }

    private string[] Tally(string title, IEnumerable<ElementResult> elements) =>
        [title, string.Join(", ", elements.CountBy(element => element.Status).OrderByDescending(count => count.Key)
            .Select(count => $"{page.Say(Display.Label(count.Key))} {count.Value}"))];

    // A few of each rule, so that a thousand piles with one fault do not hide another fault.
    private void WriteFindings()
    {
        var findings = results.Checks.Where(check => check.Verdict is Verdict.Fail or Verdict.Warning).ToList();
        if (findings.Count == 0)
        {
            var highest = results.Checks.Where(check => check.Ratio > 0).OrderByDescending(check => check.Ratio).DistinctBy(check => check.Rule);
            page.Section(page.Say("Nearest to their limits (demand over limit)", "検定比の大きい項目"), highest.Take(MostRows / 2).Select(Row));
            return;
        }

        var kinds = findings.GroupBy(check => (check.Verdict, check.Rule)).ToList();
        var each = page.ListsAll || findings.Count <= MostRows ? findings.Count : Math.Clamp(MostRows / kinds.Count, 1, MostOfOneRule);
        var shown = kinds.SelectMany(kind => kind.Take(each)).ToHashSet();
        var rest = kinds.Where(kind => kind.Count() > each)
            .Select(kind => $"{page.Say(Display.Label(kind.Key.Rule))} {kind.Count() - each} ({page.Say(Display.Label(kind.Key.Verdict))})").ToList();
        page.Section(page.Say("Worst first (demand over limit)", "不適合・注意（検定比の大きい順）"), findings.Where(shown.Contains).Select(Row));
        if (rest.Count > 0)
        {
            page.Line(page.Say("… and more (--all lists them): {0}", "… ほか（--all ですべて表示）: {0}", string.Join(", ", rest)), indent: 2);
        }
    }

    private string[] Row(Check check) =>
        [page.Say(Display.Label(check.Verdict)), notes.NameOf(check.Element), page.Say(Display.Label(check.Rule)), Ratio(check), page.Say(check.Message)];

    private void WriteAdvice(bool wasAdvised)
    {
        var title = page.Say("Advice", "改善案");
        var advice = results.Advice.ToLookup(item => item.Kind == AdviceKind.Shorter);
        if (results.Advice.Count == 0 && (wasAdvised || results.Status == Verdict.Fail))
        {
            page.Section(title, [[wasAdvised
                ? page.Say("No change was found to advise.", "提案できる変更はありません。")
                : page.Say("Add --advise for changes that would pass, or --explain ID for the working.", "--advise で適合する変更案を、--explain ID で計算過程を表示します。")]]);
        }

        page.Section(title, advice[false].OrderBy(item => item.Kind == AdviceKind.None).Select(item => new[] { "-", page.Say(item.Message) }), MostRows);
        page.Section(
            page.Say("Shorter piles would save {0:0.#} m in all", "杭長は合計 {0:0.#} m 短縮できます", advice[true].Sum(item => item.LengthSaved)),
            advice[true].OrderByDescending(item => item.LengthSaved).Select(item => new[] { "-", page.Say(item.Message) }),
            MostRows / 2);
    }

    private IEnumerable<string[]> KeyFigures() => new[]
    {
        Range(new("Spacing / D", "杭間隔 / D"), Unit.None, results.Piles, pile => pile.SpacingRatio),
        Range(new("Axial load", "軸力"), Unit.Force, results.Piles, pile => pile.AxialLoad),
        Range(new("Allowable load, pile alone", "単杭の許容支持力"), Unit.Force, results.Piles, pile => pile.Capacity?.Compression),
        Range(new("Group factor η", "群杭効率 η"), Unit.None, results.Piles, pile => pile.Downdrag?.Eta),
        Range(
            results.Piles.Any(pile => pile.Downdrag?.DesignDragLoad > 0) ? new("Drag load", "負の摩擦力") : new("Drag, if the ground settled", "負の摩擦力（沈下する場合）"),
            Unit.Force, results.Piles, pile => pile.Downdrag?.DragLoad),
        Range(new("Settlement", "沈下量"), Unit.Movement, results.Piles, pile => pile.Settlement),
        Range(new("Raft's share of load", "ラフト分担率"), Unit.Fraction, results.Caps, cap => cap.Settlement?.RaftShare is > 0 and var share ? share : null),
        Range(new("Lateral displacement", "水平変位"), Unit.Movement, results.Piles, pile => pile.Lateral?.Displacement is > 0 and var sway ? sway : null),
        Range(new("Compaction radius", "締固め半径"), Unit.Length, results.Piles,
            pile => pile.Compaction is { State: not ZoneState.Disturbed } zone ? zone.Radius : null),
        Range(new("Compaction coverage", "締固め被覆率"), Unit.Fraction, results.Caps, cap => cap.Compaction?.Coverage),
    }.OfType<string[]>();

    private string[]? Range<T>(Phrase label, Unit unit, IReadOnlyList<T> elements, Func<T, double?> figure)
        where T : ElementResult
    {
        var having = elements.Where(element => figure(element) is not null).ToList();
        if (having.Count == 0)
        {
            return null;
        }

        var (least, most) = (Display.Format(having.Min(figure)!.Value, unit), Display.Format(having.Max(figure)!.Value, unit));
        var range = least == most ? least : page.Say("{0} to {1}", "{0} 〜 {1}", least, most);
        var largest = least == most ? "" : page.Say("largest at {0}", "最大は {0}", having.MaxBy(figure)!.Name);
        var share = having.Count < elements.Count ? page.Say("({0} of {1})", "（{1} 中 {0}）", having.Count, elements.Count) : "";
        return [page.Say(label), range, $"{largest} {share}".Trim()];
    }

    private void WriteUnchecked() => page.Section(
        page.Say("Not checked", "未検討"),
        results.Checks.Where(check => check.Verdict == Verdict.NotChecked).GroupBy(check => page.Say(check.Message)).Select(same => new[]
        {
            "-",
            $"{string.Join(", ", same.Select(check => check.Rule).Distinct().Select(rule => page.Say(Display.Label(rule))))}: {same.Key} "
                + $"[{page.Some([.. same.Select(check => check.Element).Distinct().Select(notes.NameOf)])}]",
        }),
        MostRows);
}
