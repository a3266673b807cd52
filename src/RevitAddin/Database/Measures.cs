namespace PileBIM.RevitAddin.Database;

/// <summary>A unit in which the project shows values.</summary>
/// <param name="Symbol">Its symbol, or Revit's name for an uncommon unit.</param>
/// <param name="Size">One of it, in m, kN and kPa.</param>
public sealed record ShownUnit(string Symbol, double Size);

/// <summary>The one place where Revit's internal units meet metres and kilonewtons.</summary>
internal static class Measures
{
    private const double Foot = 0.3048;

    public static double Feet(double metres) => metres / Foot;

    public static double Metres(double feet) => feet * Foot;

    public static XYZ Feet(double x, double y, double z) => new(Feet(x), Feet(y), Feet(z));

    public static Point3 Metres(XYZ point) => new(Metres(point.X), Metres(point.Y), Metres(point.Z));

    public static double ToInternal(double value, Unit unit) => Of(unit).Ours is { } ours ? UnitUtils.ConvertToInternalUnits(value, ours) : value;

    public static double FromInternal(double value, Unit unit) => Of(unit).Ours is { } ours ? UnitUtils.ConvertFromInternalUnits(value, ours) : value;

    public static ForgeTypeId SpecOf(Unit unit) => Of(unit).Spec;

    public static Dictionary<Unit, ShownUnit> ShownIn(Document document)
    {
        Unit[] kinds = [Unit.Length, Unit.Movement, Unit.Force, Unit.Moment, Unit.Stress, Unit.ForcePerVolume];
        (ForgeTypeId Unit, string Symbol)[] symbols =
        [
            (UnitTypeId.Meters, "m"), (UnitTypeId.Centimeters, "cm"), (UnitTypeId.Millimeters, "mm"), (UnitTypeId.Feet, "ft"),
            (UnitTypeId.FeetFractionalInches, "ft"), (UnitTypeId.Inches, "in"), (UnitTypeId.FractionalInches, "in"),
            (UnitTypeId.Kilonewtons, "kN"), (UnitTypeId.Kips, "kip"), (UnitTypeId.KilonewtonMeters, "kN·m"), (UnitTypeId.KipFeet, "kip·ft"),
            (UnitTypeId.Kilopascals, "kPa"), (UnitTypeId.Megapascals, "MPa"), (UnitTypeId.KipsPerSquareFoot, "ksf"), (UnitTypeId.KipsPerSquareInch, "ksi"),
            (UnitTypeId.KilonewtonsPerSquareMeter, "kN/m²"), (UnitTypeId.PoundsForcePerSquareFoot, "psf"),
            (UnitTypeId.KilonewtonsPerCubicMeter, "kN/m³"), (UnitTypeId.PoundsForcePerCubicFoot, "pcf"),
        ];
        var units = document.GetUnits();
        return kinds.ToDictionary(kind => kind, kind =>
        {
            var shown = units.GetFormatOptions(SpecOf(kind)).GetUnitTypeId();
            var symbol = Array.Find(symbols, known => known.Unit == shown).Symbol ?? LabelUtils.GetLabelForUnit(shown);
            return new ShownUnit(symbol, FromInternal(UnitUtils.ConvertToInternalUnits(1, shown), kind));
        });
    }

    private static (ForgeTypeId Spec, ForgeTypeId? Ours) Of(Unit unit) => unit switch
    {
        Unit.Text => (SpecTypeId.String.Text, null),
        Unit.None or Unit.Fraction => (SpecTypeId.Number, null),
        Unit.Length => (SpecTypeId.Length, UnitTypeId.Meters),
        Unit.Movement => (SpecTypeId.Displacement, UnitTypeId.Meters),
        Unit.Force => (SpecTypeId.Force, UnitTypeId.Kilonewtons),
        Unit.Moment => (SpecTypeId.Moment, UnitTypeId.KilonewtonMeters),

        // Projects keep their Stress unit for steel and concrete, in MPa or ksi.
        Unit.Stress => (SpecTypeId.AreaForce, UnitTypeId.Kilopascals),
        Unit.ForcePerVolume => (SpecTypeId.UnitWeight, UnitTypeId.KilonewtonsPerCubicMeter),
        _ => throw new ArgumentOutOfRangeException(nameof(unit), unit, "No Revit data type has been chosen for this unit."),
    };
}
