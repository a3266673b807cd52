using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Ifc;

/// <summary>Bounds far above real use, past which a file is refused rather than left to exhaust time or memory.</summary>
internal static class IfcLimits
{
    public const int Megabytes = 1024;
    public const int Entities = 50_000_000;

    /// <summary>Of brackets, placements, mapped items, curves and assemblies.</summary>
    public const int Nesting = 64;

    /// <summary>Real models pack between 5 and 30 times.</summary>
    public const int ZipRatio = 300;

    /// <summary>In steps of about one vertex.</summary>
    public const long WorkPerElement = 3_000_000;

    public static void CheckSize(string name, long bytes)
    {
        if (bytes is < 0 or > Megabytes * 1024L * 1024)
        {
            throw new InputException($"{name}: the model is larger than {Megabytes} MB, the limit for IFC. Export the foundations alone.");
        }
    }
}

/// <summary>One entity cannot be read. The element that needs it is reported, and the rest of the model is still read.</summary>
internal sealed class IfcFault(string message) : Exception(message);
