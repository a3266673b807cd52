using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>Makes one shaft of the solids that make one pile: segments, a casing and its core, shoes, collars and bells.</summary>
internal static class Splicer
{
    private const double WidestJoint = 0.1;
    private const double LongestLap = 1;

    /// <summary>The blocks that become part of a pile are taken out of their list. An element's shafts come together, and stay so.</summary>
    public static List<Shaft> Join(List<Shaft> shafts, List<Block> blocks)
    {
        var loose = new PlanIndex<Block>(blocks.Where(block => block.Source.SaysPile), block => block.Body.Bounds);
        var used = new HashSet<Block>();
        var whole = WithCasings([.. Runs.Of(shafts, shaft => shaft.Source).Select(BuiltUpSections.Unite).SelectMany(WithoutInner).Select(shaft => WithEnds(shaft, loose, used))]);
        blocks.RemoveAll(used.Contains);

        var highestToe = whole.Select(shaft => shaft.Toe.Z).DefaultIfEmpty().Max();
        var lowestTop = whole.Select(shaft => shaft.Top.Z).DefaultIfEmpty().Min();
        if (highestToe + LongestLap < lowestTop)
        {
            return whole;
        }

        var order = Enumerable.Range(0, whole.Count).ToList();
        var tops = new PlanIndex<int>(order, i => Box.Empty.With(whole[i].Top));
        var taken = new bool[whole.Count];
        foreach (var i in order.OrderByDescending(i => whole[i].Top.Z).Where(i => !taken[i]))
        {
            var (last, longest) = (whole[i], whole[i].Length);
            while (last.Toe.Z + LongestLap >= lowestTop && tops.Near(last.Toe, LongestLap).Where(j => !taken[j] && Continues(last, whole[j])).DefaultIfEmpty(-1).Min() is >= 0 and var next)
            {
                (taken[next], last) = (true, whole[next]);
                whole[i] = Extended(whole[i], last.Source, whole[i].Top, last.Toe) with
                {
                    Section = last.Length > longest + Body.Tolerance ? last.Section : whole[i].Section,
                    Varies = whole[i].Varies || last.Varies || !Alike(whole[i].Section, last.Section),
                };
                whole[i] = last.Joined.Aggregate(whole[i], (shaft, source) => Extended(shaft, source, shaft.Top, shaft.Toe));
                longest = Math.Max(longest, last.Length);
            }
        }

        return [.. whole.Where((_, i) => !taken[i])];
    }

    private static bool Alike(SectionFit a, SectionFit b) =>
        a.Shape == b.Shape && Math.Abs(a.Breadth - b.Breadth) < 0.002 && Math.Abs((a.Wall ?? 0) - (b.Wall ?? 0)) < 0.0005;

    private static Shaft Extended(Shaft shaft, Source by, Point3 top, Point3 toe) =>
        shaft with { Top = top, Toe = toe, Joined = by == shaft.Source || shaft.Joined.Contains(by) ? shaft.Joined : [.. shaft.Joined, by] };

    private static bool Continues(Shaft upper, Shaft lower)
    {
        var gap = (upper.Toe - lower.Top).Dot(upper.Axis);
        return gap <= WidestJoint && -gap <= Math.Min(LongestLap, 0.4 * Math.Min(upper.Length, lower.Length))
            && upper.Axis.Dot(lower.Axis) > 0.999 && upper.DistanceFromAxis(lower.Top) < 0.15 * upper.Section.Breadth
            && !Stacks.IsColumnAndPile(upper.Source, lower.Source)
            && (upper.Source.SaysPile ? lower.Source.SaysPile || lower.Source.Class == upper.Source.Class || lower.Source.Class == HostClass.Unknown
                : !lower.Source.SaysPile && lower.Source.Class == upper.Source.Class);
    }

    // Within one element, a shaft that lies along another is its core, casing or reinforcement, and not a second pile.
    private static List<Shaft> WithoutInner(List<Shaft> shafts)
    {
        if (shafts.Count == 1)
        {
            return shafts;
        }

        shafts = [.. shafts.OrderByDescending(Bulk)];
        var order = Enumerable.Range(0, shafts.Count).ToList();
        var index = new PlanIndex<int>(order, i => Box.Of([shafts[i].Top, shafts[i].Toe]));
        var inner = new bool[shafts.Count];
        foreach (var i in order.Where(i => !inner[i]))
        {
            var outer = shafts[i];
            var reach = outer.Section.Breadth + outer.Length * Math.Sqrt(Math.Max(0, 1 - outer.Axis.Z * outer.Axis.Z));
            foreach (var j in index.Near(outer.Top, reach).Where(j => j > i && !inner[j]))
            {
                if (LiesAlong(outer, shafts[j]))
                {
                    inner[j] = true;
                    shafts[i] = outer = Merged(outer, shafts[j]);
                }
            }
        }

        return [.. shafts.Where((_, i) => !inner[i])];
    }

    // A tube and a solid core may be two elements. Any other two in one place are left for the clash check.
    private static List<Shaft> WithCasings(List<Shaft> shafts)
    {
        var order = Enumerable.Range(0, shafts.Count).Where(i => shafts[i].Source.SaysPile);
        List<int> tubes = [.. order.Where(i => shafts[i].Section.IsHollow)];
        if (tubes.Count == 0)
        {
            return shafts;
        }

        var index = new PlanIndex<int>(tubes, i => Box.Of([shafts[i].Top, shafts[i].Toe]));
        var absorbed = new bool[shafts.Count];
        foreach (var core in order.Where(i => shafts[i].Section.Wall is null).ToList())
        {
            var main = core;
            foreach (var tube in index.Near(shafts[core].Top, shafts[core].Section.Breadth).Where(i => !absorbed[i] && shafts[i].Section.IsHollow))
            {
                if (LiesAlong(shafts[main], shafts[tube]))
                {
                    (main, var other) = Bulk(shafts[tube]) > Bulk(shafts[main]) ? (tube, main) : (main, tube);
                    var merged = Merged(shafts[main], shafts[other]);
                    (shafts[main], absorbed[other]) = (Extended(merged, shafts[other].Source, merged.Top, merged.Toe), true);
                }
            }
        }

        return [.. shafts.Where((_, i) => !absorbed[i])];
    }

    private static double Bulk(Shaft shaft) => Math.Round(shaft.Length * shaft.Section.Breadth, 4);

    private static bool LiesAlong(Shaft main, Shaft other) =>
        Math.Min(main.Top.Z, other.Top.Z) > Math.Max(main.Toe.Z, other.Toe.Z) && !Continues(main, other) && !Continues(other, main)
        && Math.Max(main.DistanceFromAxis(other.Top), main.DistanceFromAxis(other.Toe)) <= Math.Abs(main.Section.Breadth - other.Section.Breadth) / 2 + 0.01;

    private static Shaft Merged(Shaft main, Shaft other)
    {
        // A plug in the head or toe leaves a tube a tube.
        var filled = main.Section.IsHollow && other.Section.Wall is null && other.Length > main.Length / 2
            && other.Section.Breadth > 0.8 * (main.Section.Breadth - 2 * main.Section.Wall);
        return main with
        {
            Top = other.Top.Z > main.Top.Z && other.Section.Breadth > main.Section.Breadth / 2 ? main.At(other.Top.Z) : main.Top,
            Toe = other.Toe.Z < main.Toe.Z ? main.At(other.Toe.Z) : main.Toe,
            Section = filled ? main.Section with { Wall = null } : main.Section,
            Encases = main.Encases || (other.Section.IsHollow && other.Length > main.Length / 2 && other.Section.Breadth / main.Section.Breadth is > 0.4 and < 0.95),
            Varies = main.Varies || other.Section.Breadth > main.Section.Breadth + 0.002 || other.Toe.Z < main.Toe.Z - WidestJoint,
        };
    }

    private static Shaft WithEnds(Shaft shaft, PlanIndex<Block> loose, HashSet<Block> used)
    {
        for (var grown = shaft.Source.SaysPile; grown;)
        {
            grown = false;
            foreach (var block in loose.Near(shaft.Top, 0).Concat(loose.Near(shaft.Toe, 0)).Where(block => !used.Contains(block)))
            {
                var (box, breadth) = (block.Body.Bounds, shaft.Section.Breadth);
                var atHead = box.Centre.Z > (shaft.Top.Z + shaft.Toe.Z) / 2;
                var own = block.Source == shaft.Source;
                if (box.Min.Z > shaft.Top.Z + WidestJoint || box.Max.Z < shaft.Toe.Z - WidestJoint || shaft.DistanceFromAxis(box.Centre) > 0.25 * breadth)
                {
                    continue;
                }

                // A wide block on the head is the pile's cap.
                var spread = 2 * block.Body.Vertices.Max(shaft.DistanceFromAxis) / breadth;
                if (spread <= (!atHead ? 5 : own ? 2.2 : 1.6))
                {
                    var along = block.Body.Vertices.Select(vertex => (vertex - shaft.Toe).Dot(shaft.Axis)).ToList();
                    Point3 top = shaft.Toe + shaft.Axis * Math.Max(shaft.Length, along.Max()), toe = shaft.Toe + shaft.Axis * Math.Min(0, along.Min());
                    shaft = Extended(shaft, block.Source, top, toe) with { Varies = true };
                    grown = used.Add(block);
                }
            }
        }

        return shaft;
    }
}
