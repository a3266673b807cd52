namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>Groups items that already come group by group. Unlike GroupBy, it holds one group at a time.</summary>
internal static class Runs
{
    public static IEnumerable<List<T>> Of<T>(List<T> items, Func<T, object> keyOf)
    {
        for (int start = 0, end = 1; start < items.Count; end++)
        {
            if (end == items.Count || !keyOf(items[end]).Equals(keyOf(items[start])))
            {
                yield return items.GetRange(start, end - start);
                start = end;
            }
        }
    }
}
