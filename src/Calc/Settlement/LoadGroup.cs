using System.Numerics;
using PileBIM.Calc.Geometry;

namespace PileBIM.Calc.Settlement;

/// <summary>
/// Several loads seen from afar, on each rung of a ladder of levels. Boussinesq's stress is Σ Q·d³·s^−2.5, with d a load's height over the rung
/// and s its squared distance. The group keeps Σ Q·d³ exactly, and what gives the mean and variance of s under those weights for any viewpoint t:
/// s = t·t − 2·t·x + w, where x is a load's place in plan and w = x·x + d².
/// </summary>
internal sealed class LoadGroup
{
    // A vector's worth of rungs each, so that a group is read from memory in one run.
    private readonly Moments[] blocks;

    public LoadGroup(LoadPatch[] loads, int from, int to, Vec centre, double[] ladder)
    {
        blocks = new Moments[ladder.Length / Vector<double>.Count];
        for (var i = from; i < to; i++)
        {
            var (load, place) = (loads[i], loads[i].Plan.Centroid - centre);
            for (var j = 0; j < blocks.Length; j++)
            {
                blocks[j].Add(load, place, new(ladder, j * Vector<double>.Count));
            }
        }

        for (var j = 0; j < blocks.Length; j++)
        {
            blocks[j].Centralise();
        }
    }

    public void AddTo(double[] stress, int firstRung, int endRung, Vec viewpoint)
    {
        var (x, y) = (new Vector<double>(-2 * viewpoint.X), new Vector<double>(-2 * viewpoint.Y));
        var (plane, curvature) = (new Vector<double>(viewpoint.Dot(viewpoint)), new Vector<double>(LoadTree.Curvature));
        for (var j = firstRung / Vector<double>.Count * Vector<double>.Count; j < endRung; j += Vector<double>.Count)
        {
            ref var of = ref blocks[j / Vector<double>.Count];
            var inverse = Vector<double>.One / (plane + (x * of.X) + (y * of.Y) + of.W);
            var variance = (x * ((x * of.Xx) + (y * of.Xy) + of.Xw)) + (y * ((y * of.Yy) + of.Yw)) + of.Ww;
            var square = inverse * inverse;
            (new Vector<double>(stress, j) + (of.Weight * square * Vector.SquareRoot(inverse) * (Vector<double>.One + (curvature * variance * square)))).CopyTo(stress, j);
        }
    }

    private struct Moments
    {
        public Vector<double> Weight, X, Y, W, Xx, Xy, Yy, Xw, Yw, Ww;

        public void Add(LoadPatch load, Vec place, Vector<double> levels)
        {
            var spread = load.Plan.Spread;
            var skew = new Vec((spread.Xx * place.X) + (spread.Xy * place.Y), (spread.Xy * place.X) + (spread.Yy * place.Y)) * 2;
            var height = Vector.Max(new Vector<double>(load.Level) - levels, Vector<double>.Zero);
            var weight = height * height * height * load.Force;
            var w = new Vector<double>(place.Dot(place) + spread.Xx + spread.Yy) + (height * height);
            Weight += weight;
            X += weight * place.X;
            Y += weight * place.Y;
            W += weight * w;
            Xx += weight * ((place.X * place.X) + spread.Xx);
            Xy += weight * ((place.X * place.Y) + spread.Xy);
            Yy += weight * ((place.Y * place.Y) + spread.Yy);
            Xw += (weight * w * place.X) + (weight * skew.X);
            Yw += (weight * w * place.Y) + (weight * skew.Y);
            Ww += (weight * w * w) + (weight * (2 * skew.Dot(place)));
        }

        // Turns sums into means and covariances. Mixed terms are doubled, as the variance takes each twice. A rung above every load has only zeros.
        public void Centralise()
        {
            var total = Vector.ConditionalSelect(Vector.Equals(Weight, Vector<double>.Zero), Vector<double>.One, Weight);
            (Weight, X, Y, W) = (Weight * (1.5 / Math.PI), X / total, Y / total, W / total);
            (Xx, Yy, Ww) = ((Xx / total) - (X * X), (Yy / total) - (Y * Y), (Ww / total) - (W * W));
            (Xy, Xw, Yw) = (2 * ((Xy / total) - (X * Y)), 2 * ((Xw / total) - (X * W)), 2 * ((Yw / total) - (Y * W)));
        }
    }
}
