using PileBIM.Calc.Geometry;
using PileBIM.Calc.Geometry.Recognition;

namespace PileBIM.Exchange.Ifc;

/// <summary>Where the elements marked as foundations are, and so which of the others can matter to the recogniser.</summary>
internal sealed class Neighbourhood(int expected)
{
    private const double Reach = 0.2;

    // The corners of a raked pile rise above the end of its axis.
    private const double Overshoot = 0.6;

    private readonly List<Box> uprights = new(expected);
    private PlanIndex<Box>? index;
    private double highestUnderside = double.MinValue;
    private double highestTop = double.MinValue;

    public bool IsEmpty => highestTop == double.MinValue;

    public void Add(Source source, Box solid)
    {
        if (solid.IsEmpty)
        {
            return;
        }

        (highestUnderside, highestTop) = (Math.Max(highestUnderside, solid.Min.Z), Math.Max(highestTop, solid.Max.Z));
        if (solid.Size.Z >= (source.SaysPile ? 1 : 2) * Survey.ShortestShaft)
        {
            uprights.Add(solid);
        }
    }

    /// <summary>It may hang below a foundation, be the floor that such a column stands on, rest on a pile, or continue one.</summary>
    public bool Concerns(Source source, Box element)
    {
        if (element.IsEmpty || !(element.Size.Z >= CapFinder.Thinnest))
        {
            return false;
        }

        var tall = element.Size.Z >= Survey.ShortestShaft;
        if ((tall || source.Class == HostClass.Slab) && element.Min.Z < highestUnderside - Survey.ShortestShaft && element.Max.Z <= highestTop + Overshoot)
        {
            return true;
        }

        index ??= new(uprights, box => box);
        return element.Min.Z <= highestTop + Reach && index.Near(element.Centre, Reach + Math.Max(element.Size.X, element.Size.Y) / 2)
            .Any(upright => upright.Touches(element, Reach) && (CapFinder.MayBeCap(source, element) || (tall && element.Min.Z < upright.Min.Z)));
    }
}
