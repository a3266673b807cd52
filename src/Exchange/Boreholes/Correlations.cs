using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Boreholes;

/// <summary>Estimates what a layer lacks. Each estimate is named in the layer; "recalled" marks one not confirmed from a source.</summary>
internal static class Correlations
{
    private const double WaterWeight = Calc.Sites.Ground.WaterWeight;

    private const double StrengthPerBlow = Calc.Sites.Stratum.StrengthPerBlow;

    public static bool IsFine(Soil soil) => soil is Soil.Clay or Soil.Silt or Soil.Peat;

    public static Layer Mark(Layer layer, string field, string correlation)
    {
        var estimates = layer.Estimates.ToDictionary(entry => entry.Key, entry => entry.Value);
        estimates[field] = correlation;
        return layer with { Estimates = estimates };
    }

    /// <summary>From the natural water content and the liquid limit, both in per cent.</summary>
    public static Layer FromIndexTests(Layer layer, double? waterContent, double? liquidLimit)
    {
        if (layer.VoidRatio is null && waterContent is { } water)
        {
            layer = Mark(layer with { VoidRatio = Round(water / 100 * GrainDensity(layer)) }, "voidRatio",
                "e0 = w·Gs from the measured water content, if saturated");
        }

        return layer.CompressionIndex is null && liquidLimit > 15
            ? Mark(layer with { CompressionIndex = Round(0.009 * (liquidLimit.Value - 10)) }, "compressionIndex", "Terzaghi and Peck: Cc = 0.009 (wL − 10)")
            : layer;
    }

    public static Layer WithUnitWeight(Layer layer)
    {
        if (layer.UnitWeight != 0)
        {
            return layer;
        }

        return layer.VoidRatio is > 0 and var voids
            ? Mark(layer with { UnitWeight = Round((GrainDensity(layer) + voids) * WaterWeight / (1 + voids)) }, "unitWeight",
                "γ = (Gs + e0)·γw/(1 + e0), if saturated")
            : Mark(layer with { UnitWeight = TypicalUnitWeight(layer.Soil, Blows(layer).N) }, "unitWeight", "typical of the soil and its N (recalled)");
    }

    /// <summary>Everything else, given the effective vertical stress at the layer's middle.</summary>
    public static Layer Complete(Layer layer, double stress)
    {
        var (blows, basis) = Blows(layer);
        layer = WithCompressibility(WithStrength(layer, blows, basis));
        if (layer.Consolidates ?? IsFine(layer.Soil))
        {
            layer = WithStressHistory(layer, stress);
        }
        else if (layer.ConstrainedModulus is null)
        {
            layer = Mark(layer with { ConstrainedModulus = Round(2800 * blows) }, "constrainedModulus",
                "2800 N kPa, the plate-test modulus of Japanese practice" + basis);
        }

        return layer.Modulus is null && layer.SptN is not > 0 ? Mark(layer with { Modulus = Round(700 * blows) }, "modulus", "E = 700 N kPa" + basis) : layer;
    }

    private static Layer WithStrength(Layer layer, double blows, string basis)
    {
        if (!IsFine(layer.Soil))
        {
            return layer.FrictionAngle is not null ? layer
                : layer.Cohesion > 0 ? Mark(layer with { FrictionAngle = 0 }, "frictionAngle", "φ = 0, as only a cohesion is given")
                : Mark(layer with { FrictionAngle = Round(Math.Min(40, Math.Sqrt(20 * blows) + 15)) }, "frictionAngle",
                    "Osaki: φ = √(20 N) + 15°, at most 40° (recalled)" + basis);
        }

        layer = layer.Cohesion is not null ? layer
            : Mark(layer with { Cohesion = Round(StrengthPerBlow * blows) }, "cohesion", "Terzaghi and Peck: cu = 6.25 N kPa" + basis);
        return layer.FrictionAngle is not null ? layer : Mark(layer with { FrictionAngle = 0 }, "frictionAngle", "φ = 0, undrained");
    }

    private static Layer WithCompressibility(Layer layer)
    {
        if (layer.VoidRatio is null)
        {
            var saturated = ((GrainDensity(layer) * WaterWeight) - layer.UnitWeight) / Math.Max(0.5, layer.UnitWeight - WaterWeight);
            layer = Mark(layer with { VoidRatio = Round(Math.Min(10, Math.Max(0.2, saturated))) }, "voidRatio",
                "from the unit weight, if saturated, with Gs = 2.65 (1.8 in peat)");
        }

        return layer.CompressionIndex is not null ? layer
            : layer.Consolidates ?? IsFine(layer.Soil)
                ? Mark(layer with { CompressionIndex = Round(Math.Max(0.05, 0.54 * (layer.VoidRatio!.Value - 0.35))) }, "compressionIndex",
                    "Nishida: Cc = 0.54 (e0 − 0.35), at least 0.05")
                : Mark(layer with { CompressionIndex = 0.38 }, "compressionIndex",
                    "0.38, of Nishida and Hoda's two sands the one that gives the smaller compacted zone");
    }

    private static Layer WithStressHistory(Layer layer, double stress)
    {
        if (layer.SwellingIndex is null)
        {
            layer = Mark(layer with { SwellingIndex = Round(layer.CompressionIndex!.Value / 10) }, "swellingIndex", "Cs = Cc/10 (recalled)");
        }

        return layer.Ocr is not null || layer.OcrAtBottom is not null || layer.PreconsolidationMargin is not null ? layer : Mark(
            layer with { PreconsolidationMargin = Round(Math.Max(0, ((layer.Cohesion ?? 0) / 0.3) - stress)) },
            "preconsolidationMargin",
            "pc = cu/0.3 at mid-layer, and at least p0 (recalled)");
    }

    /// <summary>The N that correlations use, and words to add to their names where it is not the layer's own.</summary>
    private static (double N, string Basis) Blows(Layer layer) => layer switch
    {
        { SptN: >= 1 } => (layer.SptN.Value, ""),
        { SptN: not null } => (1, ", with N taken as 1 where it is less"),
        { Cohesion: > 0 } when IsFine(layer.Soil) => (layer.Cohesion.Value / StrengthPerBlow, ", with N worked back from the strength"),
        { FrictionAngle: > 20 } when !IsFine(layer.Soil) => (Math.Pow(layer.FrictionAngle.Value - 15, 2) / 20, ", with N worked back from the strength"),
        _ => (layer.Soil switch { Soil.Peat => 1, Soil.Clay or Soil.Silt => 2, Soil.Fill or Soil.Sand => 4, Soil.Gravel => 10, _ => 50 },
            ", with a low N guessed for want of any test"),
    };

    private static double TypicalUnitWeight(Soil soil, double blows) => soil switch
    {
        Soil.Peat => 11,
        Soil.Clay => blows < 4 ? 15 : blows < 8 ? 17 : blows < 15 ? 18 : 19,
        Soil.Silt => blows < 4 ? 16 : blows < 8 ? 17 : blows < 15 ? 18 : 19,
        Soil.Sand => blows < 10 ? 18 : blows < 30 ? 19 : 20,
        Soil.Gravel => blows < 30 ? 20 : 21,
        Soil.Fill => 18,
        _ => 22,
    };

    private static double GrainDensity(Layer layer) => layer.Soil == Soil.Peat ? 1.8 : 2.65;

    private static double Round(double value) => Math.Round(value, value >= 100 ? 0 : value >= 10 ? 2 : 3);
}
