using PileBIM.Calc.Geometry.Recognition;
using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry;

/// <summary>Finds the piles and caps among the solids of a model. Geometry gives the sizes; classes and names are evidence.</summary>
public static class Recogniser
{
    private const double Longest = 200;
    private const double Narrowest = 0.04;
    private const double Widest = 15;

    /// <summary>Goes through the elements once, on the calling thread.</summary>
    public static RecognisedLayout Recognise(IEnumerable<HostElement> elements, RecognitionSettings settings) => Find(elements, settings).Build();

    internal static LayoutBuilder Find(IEnumerable<HostElement> elements, RecognitionSettings settings)
    {
        var (vocabulary, findings) = (new Vocabulary(settings), new Findings());
        var survey = new Survey(findings);
        var foundations = new List<Source>();
        var parents = new HashSet<string?>();
        foreach (var element in elements)
        {
            var source = new Source(element, vocabulary);
            survey.Add(source, element.Solids);
            parents.Add(source.Parent);
            if (source.SaysFoundation)
            {
                foundations.Add(source);
            }
        }

        survey.Finish();
        var shafts = Splicer.Join(survey.Shafts, survey.Blocks);
        var (finder, stacks) = (new CapFinder(survey.Blocks), new Stacks(shafts));
        var accepted = new List<(Shaft Shaft, Seat? Seat)>(shafts.Count);
        var refused = new List<(Source Source, Phrase Reason)>();
        foreach (var shaft in shafts)
        {
            var seat = finder.SeatOf(shaft);
            if (Objection(shaft, seat, finder, stacks) is not { } reason)
            {
                accepted.Add((stacks.GoesOnBelow(shaft) ? shaft with { GoesOnBelow = true } : shaft, seat));
            }
            else if (shaft.Source.SaysPile || shaft.Source.Class == HostClass.Foundation
                || (seat is { Plate.Source.SaysFoundation: true } && IsPileSized(shaft) && reason != Findings.OnFooting))
            {
                refused.Add((shaft.Source, reason));
            }
        }

        var capSources = new HashSet<Source?>(accepted.Select(pile => pile.Seat?.Plate.Source).OfType<Source>());
        var used = new HashSet<Source?>(accepted.Count + capSources.Count);
        used.UnionWith(accepted.Select(pile => pile.Shaft.Source).Concat(accepted.SelectMany(pile => pile.Shaft.Joined)).Concat(capSources));

        // A pedestal in a cap's own body is simply part of the cap.
        foreach (var (source, reason) in refused.Where(item => !used.Contains(item.Source) || item.Reason != Findings.OnFooting))
        {
            findings.Skip(source, reason, partly: used.Contains(source));
        }

        foreach (var source in foundations.Where(source => !capSources.Contains(source) && !findings.WasSkipped(source)))
        {
            ReportLeftovers(source, [.. finder.Bodies[source].Select(body => body.Bounds)], used.Contains(source), isHolder: parents.Contains(source.Id), anyPiles: accepted.Count > 0, findings);
        }

        return new(accepted, findings);
    }

    private static bool IsPileSized(Shaft shaft) =>
        shaft.Length >= 1.5 && Math.Min(shaft.Section.Width, shaft.Section.Depth) >= Math.Max(0.1, shaft.Section.Breadth / 3);

    private static Phrase? Objection(Shaft shaft, Seat? seat, CapFinder finder, Stacks stacks)
    {
        var source = shaft.Source;
        if (shaft.Length > Longest || shaft.Section.Breadth is < Narrowest or > Widest)
        {
            return Findings.Absurd(shaft);
        }

        if (source.Class == HostClass.Pile && source.SaysPile)
        {
            return null;
        }

        if (finder.StandsOnSomething(shaft))
        {
            return Findings.OnFooting;
        }

        if (stacks.StandsOnPile(shaft))
        {
            return Findings.OnPile;
        }

        if (source.SaysPile && (!source.Has(Hint.Post) || seat is not null))
        {
            return null;
        }

        if (!IsPileSized(shaft))
        {
            return Findings.NotAShaft;
        }

        // Revit exports foundation families as slabs, and nothing else makes a slab that is tall and thin.
        var hangs = seat is not null && shaft.Top.Z <= seat.Top + 0.15
            && (seat.Plate.Source.SaysFoundation || (source.Class == HostClass.Slab && seat.Plate.Source.Class == HostClass.Slab));
        var classed = (source.Class is HostClass.Foundation or HostClass.Pile || source.Has(Hint.Pile)) && shaft.Slenderness >= 4 && shaft.Length >= 2;
        return source.Has(Hint.Post) ? Findings.NamedOtherwise : hangs || classed ? null : Findings.NoEvidence;
    }

    private static void ReportLeftovers(Source source, List<Box> blocks, bool used, bool isHolder, bool anyPiles, Findings findings)
    {
        static bool IsLying(Box box) => Math.Max(box.Size.X, box.Size.Y) > Math.Max(1.5, 1.2 * box.Size.Z);

        if (!source.SaysPile)
        {
            if (!used && blocks.Count > 0 && (anyPiles || source.Has(Hint.Cap)))
            {
                findings.SkipForLackOfPiles(source);
            }
        }
        else if (blocks.Any(IsLying))
        {
            findings.Skip(source, Findings.Lying, partly: used);
        }
        else if (used ? blocks.Any(box => box.Size.Z > 2) : blocks.Count > 0)
        {
            var height = blocks.Max(box => box.Size.Z);
            findings.Skip(source, height < Survey.ShortestShaft ? Findings.Tiny(height) : Findings.NotAShaft, partly: used);
        }
        else if (!used && !isHolder)
        {
            findings.Skip(source, Findings.NoSolid);
        }
    }
}
