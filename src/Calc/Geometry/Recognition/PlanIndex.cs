using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>Finds the items whose boxes come near a place in plan. For one thread.</summary>
internal sealed class PlanIndex<T>
{
    private readonly T[] items;
    private readonly Box[] boxes;
    private readonly DiscIndex index;
    private readonly List<int> found = [];

    public PlanIndex(IEnumerable<T> items, Func<T, Box> bounds)
    {
        this.items = [.. items];
        boxes = Array.ConvertAll(this.items, item => bounds(item));
        index = new(Array.ConvertAll(boxes, box => new Disc(box.Centre.InPlan, box.Size.InPlan.Length / 2)));
    }

    /// <summary>Within reach along both axes, in the order that they were given.</summary>
    public List<T> Near(Point3 place, double reach)
    {
        index.Within(place.InPlan, Math.Sqrt(2) * reach, found);
        found.Sort();
        var (near, plumbLine) = (new List<T>(), new Box(place with { Z = double.MinValue }, place with { Z = double.MaxValue }));
        foreach (var position in found)
        {
            if (boxes[position].Touches(plumbLine, reach))
            {
                near.Add(items[position]);
            }
        }

        return near;
    }
}
