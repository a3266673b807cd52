using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc.Shapes;

/// <summary>B-spline curves, by de Boor's algorithm. Solid modellers write even circles as these.</summary>
internal static class Splines
{
    private const int HighestDegree = 25;
    private const int SamplesPerSpan = 12;

    public static List<Point3> Sample(Entity curve, Space space)
    {
        var degree = (int)Math.Max(0, Math.Min(curve[0].Number, HighestDegree));
        var controls = curve[1].Select(point => space.Point(point.Entity));
        var weights = curve[8].IsList ? curve[8].Select(weight => weight.Number) : controls.ConvertAll(_ => 1.0);
        var knots = curve[6].Select(knot => knot.Number)
            .Zip(curve[5].Select(count => (int)Math.Max(0, Math.Min(count.Number, HighestDegree + 1))), Enumerable.Repeat).SelectMany(run => run).ToList();
        if (degree < 1 || weights.Count != controls.Count || knots.Count != controls.Count + degree + 1)
        {
            throw curve.Fault("has knots that do not match its points");
        }

        Point3 At(int span, double t)
        {
            var local = Enumerable.Range(span - degree, degree + 1).Select(i => (Point: controls[i] * weights[i], Weight: weights[i])).ToArray();
            for (var round = 1; round <= degree; round++)
            {
                for (var j = degree; j >= round; j--)
                {
                    var low = knots[span - degree + j];
                    var share = (t - low) / (knots[span + 1 + j - round] - low);
                    local[j] = (local[j - 1].Point * (1 - share) + local[j].Point * share, local[j - 1].Weight * (1 - share) + local[j].Weight * share);
                }
            }

            return local[degree].Point * (1 / local[degree].Weight);
        }

        var samples = degree == 1 ? 1 : SamplesPerSpan;
        space.Budget.Spend((long)controls.Count * samples * degree);
        var points = new List<Point3>();
        for (var span = degree; span < controls.Count; span++)
        {
            for (var i = points.Count == 0 ? 0 : 1; i <= samples && knots[span + 1] > knots[span]; i++)
            {
                points.Add(At(span, knots[span] + (knots[span + 1] - knots[span]) * i / samples));
            }
        }

        return points;
    }
}
