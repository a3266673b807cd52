using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>A shadow in its place in the model: a cap, if it has piles.</summary>
internal sealed class Plate(Source source, Point3 origin, Shadow shadow)
{
    public Source Source => source;

    public Shadow Shadow => shadow;

    public Vec Local(Point3 place) => (place - origin).InPlan;

    public IReadOnlyList<Point2> InModel(Vec[] ring) => Array.ConvertAll(ring, corner => new Point2(Tidy.Position(corner.X + origin.X), Tidy.Position(corner.Y + origin.Y)));

    public bool Comes(Point3 place, double within) => shadow.Comes(Local(place), within);

    public double DistanceTo(Point3 place) => shadow.DistanceTo(Local(place));

    public (double Underside, double Top)? LevelsAt(Point3 place, double breadth) =>
        shadow.LevelsAt(Local(place), breadth) is var (low, high) ? (low + origin.Z, high + origin.Z) : null;
}
