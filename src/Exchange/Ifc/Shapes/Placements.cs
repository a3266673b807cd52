using PileBIM.Calc.Geometry;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc.Shapes;

/// <summary>Resolves where products stand in the model.</summary>
internal sealed class Placements(StepFile file, Space space)
{
    private const int MostRemembered = 4096;

    private readonly Dictionary<int, Transform> parents = [];
    private ILookup<int, Entity>? gridsByAxis;

    public Transform Of(Value value)
    {
        if (value.OptionalEntity is not { } placement)
        {
            return Transform.Identity;
        }

        using var level = space.Budget.Enter(placement);
        return placement.Type switch
        {
            "IFCLOCALPLACEMENT" => Parent(placement[0]) * space.Axes(placement[1]),
            "IFCGRIDPLACEMENT" => OnGrid(placement),

            // Alignments are not read, but exporters also state the position that results.
            "IFCLINEARPLACEMENT" when placement[2].Existing is { Type: "IFCAXIS2PLACEMENT3D" } => Parent(placement[0]) * space.Axes(placement[2]),
            "IFCLINEARPLACEMENT" when placement[3].IsReference => space.Axes(placement[3]),
            _ => throw placement.Unsupported(),
        };
    }

    private Transform Parent(Value value)
    {
        var id = value.OptionalEntity?.Id ?? -1;
        if (!parents.TryGetValue(id, out var transform))
        {
            if (parents.Count > MostRemembered)
            {
                parents.Clear();
            }

            parents[id] = transform = Of(value);
        }

        return transform;
    }

    private Transform OnGrid(Entity placement)
    {
        // IFC 4.3 put another attribute in front.
        var first = placement[0].Existing?.Type == "IFCVIRTUALGRIDINTERSECTION" ? 0 : 1;
        var crossing = placement[first].Entity;
        var origin = Crossing(crossing);
        var towards = placement[first + 1];
        Point3? x = towards.IsUnset ? null : towards.Entity.Type == "IFCDIRECTION" ? Space.Direction(towards) : Crossing(towards.Entity) - origin;
        gridsByAxis ??= file.All("IFCGRID").SelectMany(grid => Enumerable.Range(7, 3).SelectMany(i => grid[i].AllExisting()).Select(axis => (axis.Id, grid)))
            .ToLookup(pair => pair.Id, pair => pair.grid);
        var grid = gridsByAxis[crossing[0][0].Entity.Id].ToList() is [var owner, ..] ? Parent(owner[5]) : throw crossing.Fault("lies on no grid");
        return grid * Transform.Frame(origin, Vectors.UnitZ, x);
    }

    private Point3 Crossing(Entity crossing)
    {
        double Offset(int i) => crossing[1][i].IsUnset ? 0 : space.Length(crossing[1][i]);
        (Point3 Start, Point3 Along) Line(int i)
        {
            var axis = crossing[0][i].Entity;
            var along = new Curves(space).Points(axis[1].Entity) is [var start, var end] ? (end - start).Normalised() * (axis[2].IsFalse ? -1 : 1) : throw axis.Unsupported();
            return (start + Vectors.UnitZ.Cross(along) * Offset(i), along);
        }

        var (a, b) = (Line(0), Line(1));
        return (a.Start + a.Along * ((b.Start - a.Start).Cross(b.Along).Z / a.Along.Cross(b.Along).Z)) with { Z = Offset(2) };
    }
}
