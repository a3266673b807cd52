using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using PileBIM.Calc.Model;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>Unites the vertical solids of one element that lie side by side: the plates of an H, the panels of a barrette, the halves of a shaft.</summary>
internal static class BuiltUpSections
{
    public static List<Shaft> Unite(List<Shaft> shafts) => shafts.Count == 1 ? shafts :
    [
        .. shafts.GroupBy(shaft => IsPanel(shaft) ? (Math.Round(shaft.Top.Z, 2), Math.Round(shaft.Toe.Z, 2)) : default((double, double)?))
            .SelectMany(alike => alike.Key is null ? alike : United([.. alike])),
    ];

    // Round piles that touch are a wall of piles, and stay apart.
    private static bool IsPanel(Shaft shaft) => shaft.Axis.Z > 1 - 1e-9 && shaft.Section is { Wall: null, Shape: not PileShape.Circle };

    private static IEnumerable<Shaft> United(List<Shaft> panels)
    {
        var origin = panels[0].Top;
        var outlines = panels.ConvertAll(panel => Shadow.PolygonOf(OutlineOf(panel, origin)).Buffer(Body.Tolerance, Shadow.Mitred));
        var areas = PolygonExtracter.GetPolygons(OverlayNGRobust.Union(outlines));
        return areas.Count == panels.Count ? panels : areas.SelectMany(area =>
        {
            var members = panels.Where((_, i) => area.Intersects(outlines[i])).ToList();
            if (members.Count < 2 || SectionOf(area, members[0].Source) is not { } section)
            {
                return members;
            }

            var centre = origin + new Point3(section.Centre.X, section.Centre.Y, 0);
            return [members[0] with { Top = centre, Toe = centre with { Z = members[0].Toe.Z }, Section = section }];
        });
    }

    private static SectionFit? SectionOf(Shape area, Source source) => area.Buffer(-Body.Tolerance, Shadow.Mitred) is Polygon { IsEmpty: false } whole
        ? SectionFit.Of([.. whole.Holes.Prepend(whole.Shell).Select(ring => Shadow.CornersOf(ring, Body.Tolerance))], source.Hints)
        : null;

    private static Vec[] OutlineOf(Shaft panel, Point3 origin)
    {
        var corners = panel.Section.Corners ?? new Oblong(default, Vec.UnitX, new Vec(panel.Section.Width, panel.Section.Depth) / 2).Corners();
        return Array.ConvertAll(Rings.InAxes(corners, default, -panel.Section.Angle), corner => corner + (panel.Top - origin).InPlan);
    }
}
