using System.Globalization;
using System.Text.RegularExpressions;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Text;

namespace PileBIM.Exchange.Tables;

/// <summary>A pile schedule: a row for each pile.</summary>
internal static class PileTable
{
    private const double LengthTolerance = 0.01;

    private static readonly Field Id = new("id", Dimension.Text,
        "pile id, pile no, pile number, pile nr, pile ref, pile reference, pile mark, pile name, pile #, 杭番号, 杭no, 杭id, 杭名, mark, マーク, pile, name, ref, no, "
        + "number, nr, #, 番号, 杭符号, 符号, label, tag");

    private static readonly Field Cap = new("cap", Dimension.Text,
        "cap id, cap mark, cap no, cap name, cap ref, pile cap, pile cap id, pile cap mark, pile cap no, footing, footing mark, フーチング, フーチング名, フーチング符号, "
        + "フーチング番号, パイルキャップ, 基礎符号, 基礎番号, 基礎名, 基礎, foundation, pile group, group");

    private static readonly Field Head = new("headLevel", Dimension.Length,
        "cut-off level, cut-off, cut-off elevation, pile cut-off level, pile cut-off, col, pile head level, head elevation, pile head, head, top level, "
        + "top elevation, top of pile, pile top, pile top level, elevation at top, "
        + "杭頭レベル, 杭頭標高, 杭頭高さ, 杭頭高, 杭天端, 杭天端高, 杭天端レベル, 杭天端標高, 杭頭, 上部の高さ, top, z, z座標", Extent.Level);

    private static readonly Field Toe = new("toeLevel", Dimension.Length,
        "toe elevation, pile toe level, pile toe, toe, tip level, tip elevation, pile tip level, pile tip, tip, founding level, bottom level, "
        + "bottom elevation, base level, elevation at bottom, "
        + "杭先端レベル, 杭先端標高, 杭先端高さ, 杭先端高, 杭先端, 先端レベル, 先端標高, 下部の高さ", Extent.Level);

    private static readonly Field HeadDepth =
        new("headDepth", Dimension.Length, "cut-off depth, pile head depth, depth to cut-off, 杭頭深度, 杭頭深さ, 杭天端深度, 杭天端深さ", Extent.Level);
    private static readonly Field ToeDepth =
        new("toeDepth", Dimension.Length, "tip depth, pile toe depth, depth to toe, 杭先端深度, 杭先端深さ, 先端深度, 先端深さ", Extent.Level);

    private static readonly Field Length = new("length", Dimension.Length, "pile length, design length, 杭長, 杭長さ, 長さ, len, l, pile depth", Extent.Shaft);
    private static readonly Field Diameter =
        new("diameter", Dimension.Length, "pile diameter, dia, pile dia, diam, 杭径, 直径, 軸径, 外径, 径, ø, ⌀, φ, d, pile size, size", Extent.Section);
    private static readonly Field Side = new("side", Dimension.Length, "width, 辺長, 幅", Extent.Section);
    private static readonly Field Type = new("type", Dimension.Text, "pile type, family and type, type name, タイプ, ファミリとタイプ, 杭種");
    private static readonly Field Shape = new("shape", Dimension.Text, "section shape, 断面形状, 形状");
    private static readonly Field SectionDepth = new("sectionDepth", Dimension.Length, "せい");
    private static readonly Field Wall = new("wallThickness", Dimension.Length, "wall, flange thickness, 肉厚, 板厚");
    private static readonly Field Web = new("webThickness", Dimension.Length, "ウェブ厚");
    private static readonly Field Rake = new("rake", Dimension.Angle, "rake angle, 傾斜角, 斜角");
    private static readonly Field RakeDirection = new("rakeDirection", Dimension.Angle, "傾斜方向");
    private static readonly Field OpenEnded = new("openEnded", Dimension.Text, "開端");
    private static readonly Field Method = new("installation", Dimension.Text, "installation method, construction method, method, 施工法, 施工方法, 工法");
    private static readonly Field Material = new("material", Dimension.Text, "structural material, 材質, 材料, 構造マテリアル");
    private static readonly Field Modulus = new("youngsModulus", Dimension.Stress, "elastic modulus, ヤング係数, ヤング率, ep, e");
    private static readonly Field Capacity = new("capacity", Dimension.Force, "allowable load, allowable capacity, safe working load, swl, 長期許容支持力, 許容支持力");
    private static readonly Field Load =
        new("load", Dimension.Force, "pile load, axial load, working load, service load, sls load, vertical load, 長期軸力, 軸力, 長期荷重, 鉛直荷重, 荷重, n");

    private static readonly Regex Slope = new(
        @"^(?:1 ?h? ?(?::|in|/) ?(?<down>[0-9]+(?:\.[0-9]+)?) ?v?|(?<down>[0-9]+(?:\.[0-9]+)?) ?v ?: ?1 ?h|vertical|plumb|鉛直|直杭)$", RegexOptions.IgnoreCase);

    private static readonly (Installation, string)[] Methods =
    [
        (Installation.SandCompaction, "sandcompaction scp サンドコンパクション 締固め砂"),
        (Installation.PreBored, "prebored predrilled プレボーリング 埋込 埋め込 中掘"),
        (Installation.Driven, "driven hammer 打込 打ち込 打撃"),
        (Installation.Bored, "bored cfa drilled auger castinplace castinsitu 場所打 アースドリル オールケーシング リバース"),
        (Installation.Jacked, "jacked pressed pressin 圧入"),
    ];

    private static readonly (PileMaterial, string)[] Materials =
    [
        (PileMaterial.Concrete, "concrete precast rc pc phc prc コンクリート"), (PileMaterial.Steel, "steel 鋼"), (PileMaterial.Timber, "timber wood 木"),
    ];

    private static readonly (PileShape, string)[] Shapes =
    [
        (PileShape.Circle, "circle circular round pipe tube 円 丸"), (PileShape.Rectangle, "rectangle rectangular 長方形 矩形"),
        (PileShape.Square, "square 正方形 角"), (PileShape.H, "h hpile hsection h形 h鋼"),
    ];

    private static readonly (PileShape, string)[] SquareWords = [(PileShape.Square, "square 正方形 角")];

    public static TableKind Kind { get; } = new(
        "pile",
        ["pile", "杭"],
        [Id, Cap, Field.X, Field.Y, Head, Toe, HeadDepth, ToeDepth, Length, Diameter, Side, Type, Shape, SectionDepth, Wall, Web, Field.Rotation,
            Rake, RakeDirection, OpenEnded, Method, Material, Modulus, Capacity, Load, Field.Borehole],
        [[Field.X], [Field.Y], [Diameter, Side, Type], [Length, Toe, ToeDepth]],
        "id,x,y,headLevel,length,diameter");

    /// <summary>Each pile keeps its own load, even where it names a cap.</summary>
    public static IReadOnlyList<Pile> Read(Table table)
    {
        var piles = table.Rows.Select(row => Read(table, row)).ToList();

        // Piles are often numbered from 1 again under each cap, or with the same numbers as the caps.
        if (piles.Where(pile => pile.Id == piles[0].Id).Select(pile => pile.Cap).Distinct().Count() > 1
            || piles.Select(pile => pile.Id).Intersect(piles.Select(pile => pile.Cap)).Any())
        {
            piles = piles.ConvertAll(pile => pile.Cap is null ? pile : pile with { Id = $"{pile.Cap}-{pile.Id}" });
        }

        var rowOf = new Dictionary<string, SheetRow>();
        foreach (var (pile, row) in piles.Zip(table.Rows, (pile, row) => (pile, row)))
        {
            rowOf[pile.Id] = rowOf.TryGetValue(pile.Id, out var first)
                ? throw table.Fault(row, Id,
                    $"{Spelling.Quote(pile.Id)} is also on row {first.Number}. Give each pile its own mark, or remove the column to have them numbered.")
                : row;
        }

        return piles;
    }

    private static Pile Read(Table table, SheetRow row)
    {
        var id = table.Name(row, Id) ?? FormattableString.Invariant($"row {row.Number}");
        var (x, y) = (table.Required(row, Field.X), table.Required(row, Field.Y));
        var rake = ReadRake(table, row);
        var (head, length) = Levels(table, row, id, Math.Cos(rake * Math.PI / 180));
        var typeName = Folding.Plain(table.Text(row, Type) ?? "");
        var isMarkedSquare = table.Text(row, Diameter) is { } size ? Measure.Parse(new(size))?.Mark == Measure.SquareMark : table.Text(row, Side) is not null;
        var namedShape = TypeNames.IsSquare(typeName) ? PileShape.Square : TypeNames.IsOtherShape(typeName) ? null : Table.Find(typeName, SquareWords);
        var namedMaterial = Table.Find(typeName, Materials);
        T? Hinted<T>(T? value, Field field)
            where T : struct
        {
            if (value is not null)
            {
                table.Notes.Add(NoteKind.Default, id, "The {0} was taken from the name of the pile's type.", "{0} は杭のタイプ名から判断しました。", field.Name);
            }

            return value;
        }

        var pile = new Pile
        {
            Id = id,
            Cap = table.Name(row, Cap),
            Borehole = table.Name(row, Field.Borehole),
            X = x,
            Y = y,
            HeadLevel = head,
            Length = length,
            Shape = table.Choice(row, Shape, Shapes)
                ?? (isMarkedSquare ? PileShape.Square : Hinted(namedShape, Shape) ?? PileShape.Circle),
            Diameter = table.Number(row, Diameter) ?? table.Number(row, Side) ?? Hinted(TypeNames.SizeIn(typeName), Diameter)
                ?? (table.Has(Diameter) || typeName.Length == 0 ? table.Required(row, Diameter)
                    : throw table.Fault(row, Type, $"{Spelling.Quote(typeName)} gives no size. Add a column for the diameter.")),
            SectionDepth = table.Number(row, SectionDepth),
            WallThickness = table.Number(row, Wall) ?? (namedMaterial == PileMaterial.Steel ? Hinted(TypeNames.WallIn(typeName), Wall) : null),
            WebThickness = table.Number(row, Web),
            Rotation = table.Number(row, Field.Rotation) ?? 0,
            Rake = rake,
            RakeDirection = rake == 0 ? 0 : table.Number(row, RakeDirection) ?? throw table.Fault(row, RakeDirection,
                "a raked pile needs its direction, from head to toe, anticlockwise from x. Give it under \"rakeDirection\"; from a compass bearing it is 90° less the bearing."),
            OpenEnded = table.Flag(row, OpenEnded) ?? false,
            Installation = table.Choice(row, Method, Methods) ?? Hinted(Table.Find(typeName, Methods), Method),
            Material = table.Choice(row, Material, Materials),
            YoungsModulus = table.Number(row, Modulus),
            Capacity = table.Number(row, Capacity) is { } capacity ? new() { Compression = capacity } : null,
            Load = table.Number(row, Load) is { } load ? new() { N = load } : null,
        };

        if (table.Text(row, Shape) is null && TypeNames.IsOtherShape(typeName))
        {
            table.Notes.Add(NoteKind.Warning, id,
                "The pile's type names an H or a polygon, but it was taken as a {0} of that width. For an H, add the columns shape and wallThickness.",
                "杭種は H 形または多角形ですが、同じ幅の {0} としました。H 形は shape と wallThickness の列を追加してください。", Display.Key(pile.Shape));
        }

        // Taken at its word, a solid "steel pipe" would be many times too stiff and strong.
        if (pile is { Material: null, WallThickness: null } && namedMaterial == PileMaterial.Steel)
        {
            table.Notes.Add(NoteKind.Warning, id,
                "The pile's type names steel but gives no wall, so it was taken as solid, of the default material. Add a column wallThickness.",
                "杭種は鋼製ですが肉厚が不明なため、既定の材料の中実断面としました。wallThickness の列を追加してください。");
            return pile;
        }

        return pile with { Material = pile.Material ?? Hinted(namedMaterial, Material) };
    }

    private static double ReadRake(Table table, SheetRow row) => Slope.Match(table.Name(row, Rake) ?? "") switch
    {
        { Success: false } when table.Name(row, Rake)?.Split(':') is [_, _] => throw table.Fault(row, Rake, "it is not clear which way this slope is meant. Write it as 1:6 or 6V:1H, or in degrees."),
        { Success: false } => table.Number(row, Rake) ?? 0,
        var slope when slope.Groups["down"] is { Success: true } down => Math.Atan2(1, double.Parse(down.Value, CultureInfo.InvariantCulture)) * 180 / Math.PI,
        _ => 0,
    };

    private static double? Level(Table table, SheetRow row, Field level, Field depth)
    {
        if (table.Text(row, depth) is not null && (table.Has(Head) || table.Has(Toe)))
        {
            table.Notes.Add(NoteKind.Warning, null, "{0} has both levels and depths, which need not share a datum. The depths were not read.",
                "{0} には高さと深度の両方があり、基準が同じとは限らないため、深度は読んでいません。", table.FileName);
        }

        if (table.Has(Head) || table.Has(Toe) || table.Number(row, depth) is not { } below)
        {
            return table.Number(row, level);
        }

        // A depth that is written as a negative number is no more above the ground than a positive one.
        table.NoteLevelsFromGround();
        return table.Name(row, depth)!.Any(character => character == '+') ? Math.Abs(below) : 0 - Math.Abs(below);
    }

    private static (double Head, double Length) Levels(Table table, SheetRow row, string id, double cosRake)
    {
        var (head, toe, length) = (Level(table, row, Head, HeadDepth), Level(table, row, Toe, ToeDepth), table.Number(row, Length));
        if (head is { } top && toe is { } foot)
        {
            var between = top > foot
                ? Math.Round((top - foot) / cosRake, 9)
                : throw table.Fault(row, Toe, "the toe is not below the head. Give levels, which are positive upwards, and not depths.");
            if (Math.Abs(between - (length ?? between)) > LengthTolerance)
            {
                table.Notes.Add(NoteKind.Warning, id, "The length in the table differs from that between the head and toe levels. The levels were used.",
                    "表の杭長が杭頭・杭先端の高さの差と一致しません。高さの差を用いました。");
            }

            return (top, between);
        }

        var given = length ?? throw table.Fault(row, Length, "there is no length, and no head and toe levels to give one. Enter either.");
        if (new[] { Head, Toe, HeadDepth, ToeDepth }.FirstOrDefault(table.Has) is not { } stated)
        {
            table.Notes.Add(NoteKind.Default, null, "{0} gives no head or toe level, so the pile heads were put at level 0.",
                "{0} に杭頭・杭先端の高さがないため、杭頭を高さ 0 としました。", table.FileName);
            return (0, given);
        }

        return (head ?? (toe is { } level ? Math.Round(level + (given * cosRake), 9) : table.Required(row, stated)), given);
    }
}
