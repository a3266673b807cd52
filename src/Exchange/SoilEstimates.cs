using PileBIM.Calc.Model;
using PileBIM.Exchange.Boreholes;

namespace PileBIM.Exchange;

/// <summary>Fills the gaps in a borehole by named correlations.</summary>
public static class SoilEstimates
{
    /// <summary>
    /// Gives each layer all that a full analysis needs, and names each new value's correlation in <see cref="Layer.Estimates"/>.
    /// A value that is there, estimated or not, is never changed. A unit weight of 0 counts as missing.
    /// </summary>
    public static Borehole Fill(Borehole borehole)
    {
        var layers = new List<Layer>();
        var (top, totalStress) = (0.0, 0.0);
        foreach (var layer in borehole.Layers.Select(Correlations.WithUnitWeight))
        {
            var middle = (top + layer.BottomDepth) / 2;
            var porePressure = Calc.Sites.Ground.WaterWeight * Math.Max(0, middle - Math.Max(0, borehole.WaterDepth ?? 0));
            layers.Add(Correlations.Complete(layer, Math.Max(0, totalStress + (layer.UnitWeight * (middle - top)) - porePressure)));
            totalStress += layer.UnitWeight * (layer.BottomDepth - top);
            top = layer.BottomDepth;
        }

        return borehole with { Layers = layers };
    }
}
