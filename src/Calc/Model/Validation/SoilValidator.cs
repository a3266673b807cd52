using PileBIM.Calc.Sites;
using static PileBIM.Calc.Model.Inspector;

namespace PileBIM.Calc.Model;

/// <summary>The ranges of a borehole and its layers.</summary>
internal static class SoilValidator
{
    private static readonly Phrase UnitWeights = new("It is the total weight in kN/m³: 1.8 t/m³ is 17.7.", "単位体積重量は kN/m³ の湿潤重量です（1.8 t/m³ は 17.7）。");

    public static void Check(Borehole borehole, Inspector check, Func<int, Inspector> ofLayer)
    {
        check.Position(borehole.X, borehole.Y);
        check.Level("groundLevel", borehole.GroundLevel);
        check.Range("waterDepth", borehole.WaterDepth, -1e4, 1e4, Metres);
        check.Usual("surcharge", borehole.Surcharge, (0, 1e5), (0, 500), Kilopascals);
        check.Range("neutralDepth", borehole.NeutralDepth, 0, 1e4, Metres);
        if (borehole.GroundLevel is null)
        {
            check.Error("groundLevel", new("is not known. Enter the ground's level on the model's datum (--ground-level on the command line).", "が不明です。モデルの基準での地表の標高を入力してください（コマンドラインは --ground-level）。"));
        }

        if (borehole.Layers.Count == 0)
        {
            check.Error("layers", new("is empty. Add layers, or remove the borehole.", "が空です。層を追加するか、ボーリングを削除してください。"));
        }

        // The tests are only drawn, so any finite number will do.
        foreach (var test in borehole.Spt)
        {
            check.Range("spt.depth", test.Depth, double.MinValue, double.MaxValue);
            check.Range("spt.n", test.N, double.MinValue, double.MaxValue);
        }

        var top = 0.0;
        for (var i = 0; i < borehole.Layers.Count; i++)
        {
            var (layer, inLayer) = (borehole.Layers[i], ofLayer(i));
            if (inLayer.Usual("bottomDepth", layer.BottomDepth, (0, 5000), (0, 300), Metres) && layer.BottomDepth < top + 0.005)
            {
                inLayer.Error("bottomDepth", new(
                    "is {0}, which is not below the layer above at {1}. It is a depth from the ground, not a thickness or a level.",
                    "は {0} で、上の層の下端 {1} より深くありません。層厚や標高ではなく、地表からの深さです。", layer.BottomDepth, top));
            }

            top = Math.Max(top, layer.BottomDepth);
            Check(layer, inLayer, submerged: layer.BottomDepth > (borehole.WaterDepth ?? 0));
        }
    }

    private static void Check(Layer layer, Inspector check, bool submerged)
    {
        check.Known<Soil>("soil", layer.Soil);
        if (submerged && layer.UnitWeight < Ground.WaterWeight + 0.01)
        {
            check.Error("unitWeight", new("is {0}, so the soil would float below the water table. Check the unit. {1}", "は {0} で、地下水位以深では水より軽くなります。単位を確認してください。{1}", layer.UnitWeight, UnitWeights));
        }
        else
        {
            check.Usual("unitWeight", layer.UnitWeight, (0.1, 50), (9, 28), UnitWeights);
        }

        var rock = layer.Soil == Soil.Rock;
        check.Range("sptN", layer.SptN, 0, 1e4);
        check.Usual("cohesion", layer.Cohesion, (0, 1e6), (0, rock ? 1e5 : 2000), Kilopascals);
        check.Usual("frictionAngle", layer.FrictionAngle, (0, 60), (layer.FrictionAngle > 0 ? 1.6 : 0, 55), Degrees);
        check.Range("k0", layer.K0, 0.1, 4);
        check.Range("voidRatio", layer.VoidRatio, 0.01, 30);
        check.Range("minVoidRatio", layer.MinVoidRatio, 0, layer.VoidRatio ?? 30);
        check.Range("compressionIndex", layer.CompressionIndex, 1e-4, 30);
        check.Range("swellingIndex", layer.SwellingIndex, 0, layer.CompressionIndex ?? 30);
        check.Range("ocr", layer.Ocr, 1, 1000);
        check.Range("ocrAtBottom", layer.OcrAtBottom, 1, 1000);
        check.Range("preconsolidationMargin", layer.PreconsolidationMargin, 0, 1e5, Kilopascals);
        check.Range("cv", layer.Cv, 1e-4, 1e6, new("It is in m² a year.", "単位は m²/年です。"));
        check.Usual("constrainedModulus", layer.ConstrainedModulus, (1, 1e12), (200, rock ? 1e9 : 2e6), Kilopascals);
        check.Usual("modulus", layer.Modulus, (0.1, 1e12), (200, rock ? 1e9 : 2e6), Kilopascals);
        check.Range("modulusFactor", layer.ModulusFactor, 0.1, 20);
        check.Range("downdragAlpha", layer.DowndragAlpha, 0, 2);
        check.Range("adhesionFactor", layer.AdhesionFactor, 0, 2);
        check.Range("beta", layer.Beta, 0, 5);
        check.Range("shaftFriction", layer.ShaftFriction, 0, 1e4, Kilopascals);
        check.Range("toeResistance", layer.ToeResistance, 0, 1e6, Kilopascals);
        if (layer.PreconsolidationMargin is not null && (layer.Ocr ?? layer.OcrAtBottom) is not null)
        {
            check.Error("preconsolidationMargin", new("is given beside an ocr. Keep one of the two.", "と ocr の両方が指定されています。どちらか一方にしてください。"));
        }
    }
}
