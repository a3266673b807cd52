using PileBIM.Calc.Model;

namespace PileBIM.Cli;

/// <summary>What <c>check --explain</c> prints: one element's checks, then each formula with its numbers.</summary>
internal static class Explanation
{
    public static ElementResult Find(Results results, string idOrName)
    {
        List<ElementResult> elements = [.. results.Piles, .. results.Caps];
        return elements.Find(element => element.Id == idOrName)
            ?? elements.Find(element => element.Name == idOrName)
            ?? elements.Find(element => element.Name.Equals(idOrName, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(
                $"--explain names \"{idOrName}\", but no pile or cap has that id or name. Use one such as \"{elements[0].Name}\" or \"{elements[^1].Name}\".");
    }

    public static void Write(Page page, Results results, ElementResult element)
    {
        page.Line($"{element.Name}: {page.Say(Display.Label(element.Status))}");
        page.Section(page.Say("Checks (demand over limit)", "判定（検定比）"), results.Checks.Where(check => check.Element == element.Id).Select(check =>
            new[] { page.Say(Display.Label(check.Verdict)), page.Say(Display.Label(check.Rule)), Summary.Ratio(check), page.Say(check.Message) }));
        foreach (var section in results.WorkingOf(element.Id).Sections)
        {
            page.Section(page.Say(section.Title), section.Steps.SelectMany(step => Lines(page, step)).Select(line => new[] { line }));
        }

        bool Concerns(Note note) =>
            note.Elements.Count == 0 || note.Elements.Any(id => id == element.Id || id == element.Borehole || id == (element as PileResult)?.Cap);
        new NoteList(page, []).Write(page.Say("Notes and assumptions", "注記と仮定"),
            results.Notes.Concat(results.Assumptions).Where(Concerns).Select(note => note with { Elements = [] }));
    }

    private static IEnumerable<string> Lines(Page page, WorkingStep step) => new[]
    {
        $"{page.Say(step.Title)}: {Display.Equation(step.Result)}",
        step.Formula.Length > 0 ? "    " + step.Formula : null,
        step.Values.Count > 0 ? "    " + string.Join(", ", step.Values.Select(Display.Equation)) : null,
        step.Source is { } source ? $"    [{page.Say(source)}]" : null,
    }.OfType<string>();
}
