namespace Autodesk.Revit.DB;

public class ForgeTypeId(string typeId) : IDisposable
{
    public string TypeId => typeId;

    /// <summary>For a unit: what one of it is in feet, kilograms and seconds.</summary>
    internal double? InternalValue { get; init; }

    private string Unversioned { get; } = typeId.Split('-')[0];

    public static bool operator ==(ForgeTypeId left, ForgeTypeId right) => left?.Unversioned == right?.Unversioned;

    public static bool operator !=(ForgeTypeId left, ForgeTypeId right) => !(left == right);

    public override bool Equals(object obj) => this == obj as ForgeTypeId;

    public override int GetHashCode() => Unversioned.GetHashCode();

    public void Dispose() { }
}

public static class SpecTypeId
{
    public static ForgeTypeId Length => new("autodesk.spec.aec:length-2.0.0");

    public static ForgeTypeId Number => new("autodesk.spec.aec:number-2.0.0");

    public static ForgeTypeId Displacement => new("autodesk.spec.aec.structural:displacement-2.0.0");

    public static ForgeTypeId Force => new("autodesk.spec.aec.structural:force-2.0.0");

    public static ForgeTypeId Moment => new("autodesk.spec.aec.structural:moment-2.0.0");

    public static ForgeTypeId AreaForce => new("autodesk.spec.aec.structural:areaForce-2.0.0");

    public static ForgeTypeId UnitWeight => new("autodesk.spec.aec.structural:unitWeight-2.0.0");

    public static class String
    {
        public static ForgeTypeId Text => new("autodesk.spec:spec.string-2.0.0");
    }

    public static class Boolean
    {
        public static ForgeTypeId YesNo => new("autodesk.spec:spec.bool-1.0.0");
    }
}

public static class GroupTypeId
{
    public static ForgeTypeId AnalysisResults => new("autodesk.parameter.group:analysisResults-1.0.0");

    public static ForgeTypeId StructuralAnalysis => new("autodesk.parameter.group:structuralAnalysis-1.0.0");
}

public static class UnitTypeId
{
    private const double Foot = 0.3048;
    private const double Kip = 4448.2216152605;

    public static ForgeTypeId Meters => Unit("meters", 1 / Foot);

    public static ForgeTypeId Centimeters => Unit("centimeters", 0.01 / Foot);

    public static ForgeTypeId Millimeters => Unit("millimeters", 0.001 / Foot);

    public static ForgeTypeId Feet => Unit("feet", 1);

    public static ForgeTypeId FeetFractionalInches => Unit("feetFractionalInches", 1);

    public static ForgeTypeId Inches => Unit("inches", 1.0 / 12);

    public static ForgeTypeId FractionalInches => Unit("fractionalInches", 1.0 / 12);

    public static ForgeTypeId Kilonewtons => Unit("kilonewtons", 1000 / Foot);

    public static ForgeTypeId Kips => Unit("kips", Kip / Foot);

    public static ForgeTypeId KilonewtonMeters => Unit("kilonewtonMeters", 1000 / Foot / Foot);

    public static ForgeTypeId KipFeet => Unit("kipFeet", Kip / Foot);

    public static ForgeTypeId Kilopascals => Unit("kilopascals", 1000 * Foot);

    public static ForgeTypeId KilonewtonsPerSquareMeter => Unit("kilonewtonsPerSquareMeter", 1000 * Foot);

    public static ForgeTypeId PoundsForcePerSquareFoot => Unit("poundsForcePerSquareFoot", Kip / 1000 / Foot);

    public static ForgeTypeId Megapascals => Unit("megapascals", 1e6 * Foot);

    public static ForgeTypeId KipsPerSquareFoot => Unit("kipsPerSquareFoot", Kip / Foot);

    public static ForgeTypeId KipsPerSquareInch => Unit("kipsPerSquareInch", 144 * Kip / Foot);

    public static ForgeTypeId KilonewtonsPerCubicMeter => Unit("kilonewtonsPerCubicMeter", 1000 * Foot * Foot);

    public static ForgeTypeId PoundsForcePerCubicFoot => Unit("poundsForcePerCubicFoot", Kip / 1000 / Foot);

    private static ForgeTypeId Unit(string name, double internalValue) => new($"autodesk.unit.unit:{name}-1.0.1") { InternalValue = internalValue };
}
