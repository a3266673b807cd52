using System.Text.RegularExpressions;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Boreholes;
using PileBIM.Exchange.Text;

namespace PileBIM.Exchange.Tables;

/// <summary>Soil layers: a row for each, in one or several boreholes.</summary>
internal static class LayerTable
{
    private const double DepthTolerance = 0.011;

    private static readonly Regex Span = new(@"^(?<from>[0-9]+(?:[.,][0-9]+)?) ?m? ?(?:[-~〜]|to) ?(?<to>[0-9].*)$");
    private static readonly Regex AtLeast = new(@"^(?:[>≥≧]=? ?(?<n>[0-9]+)|(?<n>[0-9]+) ?(?:\+|<|以上|超|/ ?[0-9]+ ?(?:[cm]m)?|(?:[-~〜]|to) ?[0-9]+))$");

    private static readonly Field Name = new("name", Dimension.Text, "layer name, description, stratum, 土層名, 地層名, 層名, 名称, layer, 土層, 地層");
    private static readonly Field SoilType = new("soil", Dimension.Text, "soil type, soil class, 土質, 土質名, 土質区分, 土質分類, type, material, uscs");
    private static readonly Field Top = new("topDepth", Dimension.Length, "depth from, depth top, depth to top, from, top, 上端深度, 上端深さ, 上端");
    private static readonly Field Bottom = new("bottomDepth", Dimension.Length,
        "base depth, depth to base, depth to bottom, depth base, depth bottom, depth to, 下端深度, 下端深さ, 下端, bottom, base, to, depth, 深度, 深さ");
    private static readonly Field BottomLevel = new("bottomLevel", Dimension.Length,
        "base level, level of base, bottom elevation, base elevation, 下端標高, 下端レベル, 層下端標高");
    private static readonly Field Thickness = new("thickness", Dimension.Length, "layer thickness, 層厚, 厚さ");
    private static readonly Field Ground = new("groundLevel", Dimension.Length, "ground elevation, gl, 孔口標高, 地盤高, 地盤標高");
    private static readonly Field Water = new("waterDepth", Dimension.Length, "water table depth, groundwater depth, depth to water, 地下水位, 孔内水位");
    private static readonly Field WaterLevel = new("waterLevel", Dimension.Length, "groundwater level, water table level, water elevation, 地下水位標高, 水位標高");
    private static readonly Field Surcharge = new("surcharge", Dimension.Stress, "上載荷重, 盛土荷重");
    private static readonly Field Subsiding = new("subsiding", Dimension.Text, "地盤沈下");
    private static readonly Field Consolidates = new("consolidates", Dimension.Text, "圧密層");
    private static readonly Field UnitWeight =
        new("unitWeight", Dimension.UnitWeight, "total unit weight, bulk unit weight, γt, γ, gamma, γsat, bulk density, density, 単位体積重量, 湿潤単位体積重量, 単位重量, 湿潤密度");
    private static readonly Field Blows = new("sptN", Dimension.Number, "n value, spt n value, spt, n, n60, blow count, n値, 平均n値, 設計n値");
    private static readonly Field Cohesion = new("cohesion", Dimension.Stress, "cu, su, undrained shear strength, undrained strength, c, 粘着力, 非排水せん断強さ");
    private static readonly Field Unconfined = new("qu", Dimension.Stress, "unconfined compressive strength, 一軸圧縮強さ, 一軸圧縮強度");

    private static readonly (Field Field, Func<Layer, double, Layer> Set)[] Properties =
    [
        (Blows, (layer, value) => layer with { SptN = value }),
        (Unconfined, (layer, value) => layer with { Cohesion = value / 2 }),
        (Cohesion, (layer, value) => layer with { Cohesion = value }),
        (new("frictionAngle", Dimension.Angle, "phi, φ, ϕ, angle of friction, 内部摩擦角, せん断抵抗角"), (layer, value) => layer with { FrictionAngle = value }),
        (new("k0", Dimension.Number, "ko, 静止土圧係数"), (layer, value) => layer with { K0 = value }),
        (new("voidRatio", Dimension.Number, "e0, eo, e, initial void ratio, 間隙比, 初期間隙比"), (layer, value) => layer with { VoidRatio = value }),
        (new("minVoidRatio", Dimension.Number, "emin, 最小間隙比"), (layer, value) => layer with { MinVoidRatio = value }),
        (new("compressionIndex", Dimension.Number, "cc, 圧縮指数"), (layer, value) => layer with { CompressionIndex = value }),
        (new("swellingIndex", Dimension.Number, "cs, cr, recompression index, 膨潤指数, 膨張指数"), (layer, value) => layer with { SwellingIndex = value }),
        (new("ocr", Dimension.Number, "overconsolidation ratio, 過圧密比"), (layer, value) => layer with { Ocr = value }),
        (new("ocrAtBottom", Dimension.Number), (layer, value) => layer with { OcrAtBottom = value }),
        (new("preconsolidationMargin", Dimension.Stress, "pop, 過圧密量"), (layer, value) => layer with { PreconsolidationMargin = value }),
        (new("cv", Dimension.Consolidation, "coefficient of consolidation, 圧密係数"), (layer, value) => layer with { Cv = value }),
        (new("constrainedModulus", Dimension.Stress, "oedometer modulus, eoed, 拘束弾性係数"), (layer, value) => layer with { ConstrainedModulus = value }),
        (new("modulus", Dimension.Stress, "deformation modulus, youngs modulus, es, e, e0, eo, 変形係数"), (layer, value) => layer with { Modulus = value }),
        (new("modulusFactor", Dimension.Number), (layer, value) => layer with { ModulusFactor = value }),
        (new("downdragAlpha", Dimension.Number), (layer, value) => layer with { DowndragAlpha = value }),
        (new("adhesionFactor", Dimension.Number), (layer, value) => layer with { AdhesionFactor = value }),
        (new("beta", Dimension.Number, "β"), (layer, value) => layer with { Beta = value }),
        (new("shaftFriction", Dimension.Stress, "周面摩擦力度"), (layer, value) => layer with { ShaftFriction = value }),
        (new("toeResistance", Dimension.Stress, "先端支持力度"), (layer, value) => layer with { ToeResistance = value }),
    ];

    public static TableKind Kind { get; } = new(
        "soil",
        ["soil", "layer", "borehole", "土", "地層", "地盤"],
        [Field.Borehole, Field.X, Field.Y, Ground, Water, WaterLevel, Surcharge, Subsiding, Name, SoilType, Top, Bottom, BottomLevel, Thickness, UnitWeight, Consolidates,
            .. Properties.Select(property => property.Field)],
        [[SoilType, Name], [Bottom, Thickness, BottomLevel]],
        "soil,bottomDepth,unitWeight,sptN");

    /// <summary>With no estimates: a unit weight that is not given is 0. A borehole's own values may stand on any of its rows.</summary>
    public static IEnumerable<(Borehole Borehole, bool IsPlaced)> Read(Table table, string defaultId)
    {
        var id = defaultId;
        foreach (var rows in table.Rows.GroupBy(row => id = table.Name(row, Field.Borehole) ?? id).ToList())
        {
            double? Own(Field field) => rows.Where(row => table.Number(row, field) is not null).GroupBy(row => table.Number(row, field)).ToList() switch
            {
                [] => null,
                [var only] => only.Key,
                var several => throw table.Fault(several[1].First(), field,
                    $"it differs from row {several[0].First().Number} of the same borehole. Give one value, or name the boreholes."),
            };
            var borehole = new Borehole
            {
                Id = rows.Key,
                X = Own(Field.X) ?? 0,
                Y = Own(Field.Y) ?? 0,
                GroundLevel = Own(Ground),
                WaterDepth = Own(Water) ?? FromWaterLevel(table, rows.Key, Own(Ground), Own(WaterLevel)),
                Surcharge = Own(Surcharge) ?? 0,
                Subsiding = rows.Any(row => table.Flag(row, Subsiding) == true),
                Layers = ReadLayers(table, [.. rows], rows.Key, Own(Ground)),
            };
            if (borehole.WaterDepth < 0)
            {
                table.Notes.Add(NoteKind.Warning, rows.Key,
                    "The water depth is negative, which puts the water above the ground. If it lies below, give it as a positive depth.",
                    "地下水位が負のため、水面が地表より上にあるものとしました。地表より下であれば正の深さで入力してください。");
            }

            yield return (borehole, Own(Field.X) is not null && Own(Field.Y) is not null);
        }
    }

    private static bool IsByLevel(Table table) => !table.Has(Bottom) && !table.Has(Thickness);

    // Beside depths, a "water level" is as often a depth as a level.
    private static double? FromWaterLevel(Table table, string borehole, double? ground, double? level)
    {
        if (level is not null && !IsByLevel(table))
        {
            table.Notes.Add(NoteKind.Warning, borehole,
                "The water level could be a level or a depth, and was not read. Give it as a depth below the ground, headed waterDepth.",
                "水位が標高か深度か判断できないため、読んでいません。地表からの深さを「地下水位」の列に入力してください。");
        }

        return IsByLevel(table) && ground - level is { } depth ? Math.Round(depth, 9) : null;
    }

    private static List<Layer> ReadLayers(Table table, List<SheetRow> rows, string borehole, double? ground)
    {
        var layers = new List<Layer>();
        var top = 0.0;
        double? End(SheetRow row, string end) =>
            Span.Match(table.Name(row, Bottom) ?? "") is { Success: true } span ? table.Number(row, Bottom, span.Groups[end].Value) : null;
        double? FromLevel(SheetRow row) => !IsByLevel(table) ? null : Math.Round(
            (ground ?? throw table.Fault(row, BottomLevel, "levels need the borehole's ground level. Add a column \"groundLevel\", or give depths.")) - table.Required(row, BottomLevel), 9);
        double? BottomOf(SheetRow row) => End(row, "to") ?? table.Number(row, Bottom) ?? FromLevel(row);
        var ordered = rows.All(row => BottomOf(row) > 0) ? [.. rows.OrderBy(BottomOf)] : rows;
        if (!ordered.SequenceEqual(rows))
        {
            table.Notes.Add(NoteKind.Warning, borehole,
                "The layers are not listed from the top down, and were sorted by depth. If the figures are levels, head them bottomLevel.",
                "層が上から順に並んでいないため、深度順に並べ替えました。数値が標高であれば、見出しを「下端標高」にしてください。");
        }

        foreach (var row in ordered)
        {
            var bottom = BottomOf(row) ?? Math.Round(top + table.Required(row, table.Has(Thickness) ? Thickness : Bottom), 9);
            if (bottom <= top)
            {
                throw FromLevel(row) is null
                    ? table.Fault(row, Bottom, "the layer does not end below the one above. Give depths below the ground, as positive numbers.")
                    : table.Fault(row, BottomLevel, "the layer does not end below the ground and the layer above. Correct the levels.");
            }

            if (Math.Abs((table.Number(row, Top) ?? End(row, "from") ?? bottom - table.Number(row, Thickness) ?? top) - top) > DepthTolerance)
            {
                throw table.Fault(row, table.Has(Top) ? Top : table.Has(Thickness) ? Thickness : Bottom,
                    FormattableString.Invariant($"the layer above ends at {top} m, so there is a gap or an overlap. Correct the depths."));
            }

            layers.Add(Properties.Aggregate(Describe(table, row, bottom),
                (layer, property) => Property(table, row, property.Field) is { } value ? property.Set(layer, value) : layer));
            top = bottom;
        }

        return layers;
    }

    private static double? Property(Table table, SheetRow row, Field field)
    {
        // Rods that sink under their own weight.
        if (field == Blows && table.Name(row, Blows)?.Contains("自沈") == true)
        {
            return 0;
        }

        if (field != Blows || AtLeast.Match(table.Name(row, Blows) ?? "") is not { Success: true } bound)
        {
            return table.Number(row, field);
        }

        table.Notes.Add(NoteKind.Default, null, "{0}: an N given as a range or a refusal, such as 2-4 or >50, was taken as its first number.",
            "{0}: 2～4、50以上 のような N 値は、最初の数値を用いました。", table.FileName);
        return table.Number(row, Blows, bound.Groups["n"].Value);
    }

    private static Layer Describe(Table table, SheetRow row, double bottom)
    {
        var (soil, name) = (table.Text(row, SoilType), table.Text(row, Name));
        return new Layer
        {
            Name = name ?? soil ?? "",
            Soil = SoilWords.Classify(soil ?? name ?? "") ?? throw table.Fault(row, soil is null && name is not null ? Name : SoilType,
                $"{Spelling.Quote(soil ?? name ?? "")} names no soil. Use clay, silt, peat, sand, gravel, fill or rock, in a column \"soil\"."),
            BottomDepth = bottom,
            UnitWeight = table.Number(row, UnitWeight) ?? 0,
            Consolidates = table.Flag(row, Consolidates),
        };
    }
}
