using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Ifc.Shapes;

/// <summary>Counts work and depth, so that references in circles, or ones that multiply, come to an end.</summary>
internal sealed class Budget(StepFile file, CancellationToken cancellation)
{
    private long leftForFile = 4 * IfcLimits.WorkPerElement + 8L * file.Source.Length;
    private long leftForElement = IfcLimits.WorkPerElement;
    private int depth;

    public void StartElement()
    {
        cancellation.ThrowIfCancellationRequested();
        (leftForElement, depth) = (IfcLimits.WorkPerElement, 0);
    }

    public void Spend(long steps)
    {
        if ((leftForFile -= steps) < 0)
        {
            throw new InputException($"{file.Source.Name}: its geometry unfolds to far more than the file's size accounts for. Export the foundations alone, at a lower level of detail.");
        }

        if ((leftForElement -= steps) < 0)
        {
            throw new IfcFault($"it has more than about {IfcLimits.WorkPerElement} vertices or cuts");
        }
    }

    /// <summary>Dispose of the result on leaving the entity.</summary>
    public Level Enter(Entity entity)
    {
        Spend(1);
        return ++depth <= IfcLimits.Nesting ? new(this) : throw entity.Fault($"refers to itself, or is nested more than {IfcLimits.Nesting} deep");
    }

    internal readonly struct Level(Budget budget) : IDisposable
    {
        public void Dispose() => budget.depth--;
    }
}
