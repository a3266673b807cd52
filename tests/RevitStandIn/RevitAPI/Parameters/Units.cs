namespace Autodesk.Revit.DB;

public class UnitUtils
{
    private UnitUtils() { }

    public static double ConvertToInternalUnits(double value, ForgeTypeId unit) => Require.Finite(value) * Factor(unit);

    public static double ConvertFromInternalUnits(double value, ForgeTypeId unit) => Require.Finite(value) / Factor(unit);

    private static double Factor(ForgeTypeId unit) => unit.InternalValue ?? throw new RevitArgumentException("The identifier is not a unit.");
}

public class Units : IDisposable
{
    internal Units() { }

    /// <summary>The unit in which the project shows each spec.</summary>
    internal Dictionary<ForgeTypeId, ForgeTypeId> Shown { get; } = new()
    {
        [SpecTypeId.Length] = UnitTypeId.Millimeters,
        [SpecTypeId.Displacement] = UnitTypeId.Centimeters,
        [SpecTypeId.Force] = UnitTypeId.Kilonewtons,
        [SpecTypeId.Moment] = UnitTypeId.KilonewtonMeters,
        [SpecTypeId.AreaForce] = UnitTypeId.KilonewtonsPerSquareMeter,
        [SpecTypeId.UnitWeight] = UnitTypeId.KilonewtonsPerCubicMeter,
    };

    public FormatOptions GetFormatOptions(ForgeTypeId spec) =>
        new(Shown.TryGetValue(spec, out var unit) ? unit : throw new RevitArgumentException("The spec is not measurable."));

    public void Dispose() { }
}

public class FormatOptions(ForgeTypeId unit) : IDisposable
{
    public ForgeTypeId GetUnitTypeId() => unit;

    public void Dispose() { }
}

public class LabelUtils : IDisposable
{
    private LabelUtils() { }

    public static string GetLabelForUnit(ForgeTypeId unit) => unit.TypeId.Split(':', '-')[1];

    public void Dispose() { }
}
