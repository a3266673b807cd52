using PileBIM.Calc.Model;
using static PileBIM.Reporting.Markup;

namespace PileBIM.Reporting.Html;

/// <summary>The verdict, what fails, and what to do about it.</summary>
internal sealed class Findings(Subject subject) : Section(subject)
{
    private const int MostFoundations = 60;

    private static readonly Phrase NoAdvice = new(
        "No changes were tried in this run. On the command line, --advise finds one for each failing cap.",
        "今回は対策案を検討していません。コマンドラインでは --advise で不適合の基礎ごとの対策案を求めます。");

    public Markup Banner()
    {
        var (failing, warnings, skipped) = (Foundations(Verdict.Fail), Foundations(Verdict.Warning), Results.Notes.Where(note => note.Kind == NoteKind.Skipped).Sum(note => Math.Max(1, note.Elements.Count)));
        var notChecked = Results.Checks.Where(check => check.Verdict == Verdict.NotChecked).Select(check => check.Rule).Distinct().Count();
        var all = Results.Caps.Count + Results.Piles.Count(pile => pile.Cap is null);
        var headline = Results.Status switch
        {
            Verdict.Fail => Say("Failing foundations: {0} of {1}", "基礎 {1} 基のうち {0} 基が不適合です", failing, all),
            Verdict.Warning => Say("No check fails. Foundations with warnings: {0} of {1}", "不適合はありません。基礎 {1} 基のうち {0} 基に注意があります", warnings, all),
            Verdict.NotChecked => Say("No check fails, but not everything was checked", "不適合はありませんが、未検討の項目があります"),
            _ => Say("Every check passes", "すべての検定に適合します"),
        };
        (int Count, string Label)[] cautions =
        [
            (notChecked, Say("Rules not checked", "未検討の項目")),
            (skipped, Say("Elements left out", "対象外の要素")),
            (Results.Notes.Count(note => note.Kind != NoteKind.Skipped), Say("Notes", "注記")),
            (Results.Assumptions.Count, Say("Assumptions and estimates", "仮定と推定")),
        ];
        var example = Subject.RestsOnExampleSoil
            ? Of($"<p class=\"example\"><b>{Say(Labels.ExampleSoil)}</b> {Say("These results rest on an example profile. Enter the site's own boreholes.", "この結果は例示の地盤によるものです。敷地のボーリングを入力してください。")}</p>")
            : default;
        return Of($"""
            {example}
            <section id="verdict" class="{Display.Key(Results.Status)}">
            <strong>{Say(Display.Label(Results.Status))}</strong>
            <div><b>{headline}</b><br>{Say("Piles: {0:N0} · Caps: {1:N0} · Checks: {2:N0}", "杭 {0:N0} 本・基礎 {1:N0} 基・検定 {2:N0} 件", Results.Piles.Count, Results.Caps.Count, Results.Checks.Count)}</div>
            <nav>{cautions.Where(caution => caution.Count > 0).Select(caution => Of($"<a href=\"#cautions\">{caution.Label} <b>{caution.Count}</b></a>"))}</nav>
            </section>
            """);
    }

    public Markup Faults()
    {
        var advice = Results.Advice.Where(each => each.Kind != AdviceKind.Shorter).ToLookup(each => each.Element);

        // What can be mended comes first, as the rest often follows from it.
        var faults = Results.Checks.Where(check => check.Verdict > Verdict.NotChecked).GroupBy(check => Subject.FoundationOf(check.Element))
            .OrderBy(fault => !advice[fault.Key].Any(each => each.Kind != AdviceKind.None)).ToList();
        return faults.Count == 0 ? Margins() : Of($"""
            <h2>{(Results.Status == Verdict.Fail ? Say("What fails, and what to do", "不適合の内容と対策") : Say("What needs a look", "注意を要する点"))}</h2>
            {(Results is { Status: Verdict.Fail, Advice.Count: 0 } ? Of($"<p class=\"aside\">{Say(NoAdvice)}</p>") : default)}
            {faults.Take(MostFoundations).Select(fault => Fault(fault, advice[fault.Key]))}
            {Rest(faults.Count, MostFoundations, OutputSet.WorkbookName)}
            """);
    }

    public Markup Savings()
    {
        var savings = Results.Advice.Where(each => each.Kind == AdviceKind.Shorter).OrderByDescending(each => each.LengthSaved).ToList();
        return savings.Count == 0 ? default : Of($"""
            <section id="savings">
            <h2>{Say("Shorter piles would save {0:#,0.#} m", "杭を短くすると合計 {0:#,0.#} m 削減できます", savings.Sum(each => each.LengthSaved))}</h2>
            <p class="aside">{Say(
                "Each change was checked by itself, with the other caps as they are. Check again after making several.",
                "各変更は他の基礎をそのままにして単独で検討しました。複数を採用した後は再計算してください。")}</p>
            <ul class="columns">{savings.Take(MostFoundations).Select(each => Of($"<li><a href=\"#sheet-{Subject.IndexOf(each.Element)}\">{Say(each.Message)}</a></li>"))}</ul>
            {Rest(savings.Count, MostFoundations, OutputSet.WorkbookName)}
            </section>
            """);
    }

    public Markup Rules() => Of($"""
        <section id="rules">
        <h2>{Say("Checks by rule", "検討項目別の結果")}</h2>
        <table>
        {Heads(Labels.Rule, Display.Label(Verdict.Pass), Display.Label(Verdict.Fail), Display.Label(Verdict.Warning), Display.Label(Verdict.NotChecked),
            new("Governs", "最も厳しい要素"), Labels.Demand, Labels.Limit, Labels.Ratio, Labels.Verdict)}
        {Results.Checks.GroupBy(check => check.Rule).OrderBy(rule => rule.Key).Select(RuleRow)}
        </table>
        </section>
        """);

    private int Foundations(Verdict verdict) => Results.Checks.Where(check => check.Verdict == verdict).Select(check => Subject.FoundationOf(check.Element)).Distinct().Count();

    private Markup Fault(IGrouping<string, Check> fault, IEnumerable<Advice> advice)
    {
        var verdict = fault.First().Verdict;
        var lesser = string.Join(Say(", ", "、"), fault.Where(check => check.Verdict != verdict).Select(check => Say(Display.Label(check.Rule))).Distinct());
        return Of($"""
            <article class="fault">
            <h3>{Link(fault.Key)} {Badge(verdict)} <span class="aside">{(lesser.Length > 0 ? Say("Warnings too: {0}", "ほかに注意：{0}", lesser) : "")}</span></h3>
            {fault.Where(check => check.Verdict == verdict).GroupBy(check => check.Rule).Select(rule => Line([.. rule], fault.Key))}
            {advice.Select(each => Of($"<p class=\"advice{(each.Kind == AdviceKind.None ? " none" : "")}\">{Say(each.Message)}</p>"))}
            </article>
            """);
    }

    private Markup Line(List<Check> worstFirst, string? heading)
    {
        var worst = worstFirst[0];
        List<string> others = [.. worstFirst.Select(check => check.Element).Distinct().Skip(1)];
        return Of($"""
            <p><b>{Say(Display.Label(worst.Rule))}</b> {(worst.Ratio is null ? default : Of($"<span class=\"ratio\">{Say("ratio", "検定比")} {Display.Ratio(worst.Ratio)}</span>"))}
            {(worst.Element == heading ? default : Of($"{Link(worst.Element)}: "))}{Say(worst.Message)}
            {(others.Count > 0 ? Of($"<span class=\"aside\">{Say("Also: ", "ほかに：")}{Links(others)}</span>") : default)}</p>
            """);
    }

    private Markup Margins()
    {
        var nearest = Results.Checks.Where(check => check is { Verdict: Verdict.Pass, Ratio: not null }).GroupBy(check => check.Rule, (_, worstFirst) => worstFirst.First());
        return Of($"""
            <h2>{Say("Nothing fails. Closest to each limit:", "不適合はありません。各項目で最も余裕の小さい要素：")}</h2>
            {nearest.Select(check => Of($"<article class=\"fault\">{Line([check], null)}</article>"))}
            """);
    }

    private Markup RuleRow(IGrouping<Rule, Check> rule)
    {
        var worst = rule.First();
        var counts = new[] { Verdict.Pass, Verdict.Fail, Verdict.Warning, Verdict.NotChecked }.Select(verdict => rule.Count(check => check.Verdict == verdict));
        return Of($"""
            <tr><th>{Say(Display.Label(rule.Key))}</th>{counts.Select(count => Of($"<td>{(count > 0 ? Of($"{count}") : Of($"–"))}</td>"))}
            <td>{(worst is { Verdict: <= Verdict.NotChecked, Ratio: null } ? default : Link(worst.Element))}</td>
            <td>{Figures.Short(worst.Demand, worst.Unit)}</td><td>{Figures.Short(worst.Limit, worst.Unit)}</td>
            <td>{Display.Ratio(worst.Ratio)}</td><td>{Badge(worst.Verdict)}</td></tr>
            """);
    }
}
