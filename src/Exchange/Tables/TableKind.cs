using PileBIM.Exchange.Text;

namespace PileBIM.Exchange.Tables;

/// <summary>What a length measures, which bounds its size.</summary>
internal enum Extent { Any, Position, Level, Shaft, Section }

/// <summary>A column that a table may have.</summary>
internal sealed class Field(string name, Dimension dimension, string synonyms = "", Extent extent = Extent.Any)
{
    private readonly List<string> keys = [.. new[] { name }.Concat(synonyms.Split([','], StringSplitOptions.RemoveEmptyEntries)).Select(Folding.Key)];

    public static Field X { get; } = new("x", Dimension.Length,
        "easting, eastings, east, e, x coordinate, x coord, coordinate x, coord x, x position, position x, pos x, location x, centre x, center x, e/w, x座標, "
        + "座標x, x位置, 東西", Extent.Position);

    public static Field Y { get; } = new("y", Dimension.Length,
        "northing, northings, north, n, y coordinate, y coord, coordinate y, coord y, y position, position y, pos y, location y, centre y, center y, n/s, "
        + "y座標, 座標y, y位置, 南北", Extent.Position);

    public static Field Borehole { get; } =
        new("borehole", Dimension.Text, "borehole id, borehole no, bh, bh id, boring, hole, hole id, loca id, ボーリング, ボーリング名, ボーリング番号, 孔番, 孔名");

    public static Field Rotation { get; } = new("rotation", Dimension.Angle, "orientation, 回転角, 回転");

    /// <summary>Its name in the project file, where it has one there, and in options.</summary>
    public string Name => name;

    public Dimension Dimension => dimension;

    public Extent Extent => extent;

    /// <summary>0 for its own name, more for each less certain synonym; negative if the header is not one of them.</summary>
    public int Rank(string key) => keys.IndexOf(key);
}

/// <summary>One kind of table.</summary>
/// <param name="Noun">What messages call it.</param>
/// <param name="SheetWords">Parts of a worksheet's name that suggest it.</param>
/// <param name="Fields">All that it may have.</param>
/// <param name="Needs">It must have one field from each of these groups.</param>
/// <param name="Example">A value for --columns.</param>
internal sealed record TableKind(string Noun, string[] SheetWords, Field[] Fields, Field[][] Needs, string Example)
{
    public static TableKind[] All => [PileTable.Kind, CapTable.Kind, LoadTable.Kind, LayerTable.Kind];
}
