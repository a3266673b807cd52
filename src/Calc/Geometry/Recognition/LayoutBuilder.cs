using System.Globalization;
using PileBIM.Calc.Model;

namespace PileBIM.Calc.Geometry.Recognition;

/// <summary>Turns accepted shafts and their seats into piles and caps with unique ids.</summary>
internal sealed class LayoutBuilder(List<(Shaft Shaft, Seat? Seat)> accepted, Findings findings)
{
    private Dictionary<string, IReadOnlyList<string>> hostIds = [];

    public int PileCount => accepted.Count;

    /// <summary>The elements that the piles and caps are named after, some more than once.</summary>
    public IEnumerable<Source> Sources => accepted.Select(pile => pile.Shaft.Source).Concat(accepted.Select(pile => pile.Seat?.Plate.Source).OfType<Source>());

    public RecognisedLayout Build()
    {
        var seated = accepted.Where(pile => pile.Seat is not null).ToLookup(pile => pile.Seat!.Plate);
        var caps = new Dictionary<Plate, Cap>(seated.Count);
        hostIds = new(accepted.Count + seated.Count);
        foreach (var element in seated.GroupBy(cap => cap.Key.Source))
        {
            var parts = InPlanOrder(element, cap => cap.First().Shaft.Top);
            for (var i = 0; i < parts.Count; i++)
            {
                caps[parts[i].Key] = CapOf(parts[i].Key, [.. parts[i]], parts.Count > 1 ? i + 1 : null);
            }
        }

        var piles = new List<Pile>(accepted.Count);
        foreach (var element in Runs.Of(accepted, pile => pile.Shaft.Source))
        {
            var parts = element.Count > 1 ? InPlanOrder(element, pile => pile.Shaft.Top) : element;
            var numbered = parts.Count > 1 || hostIds.ContainsKey(parts[0].Shaft.Source.Id);
            for (var i = 0; i < parts.Count; i++)
            {
                var (shaft, seat) = parts[i];
                piles.Add(PileOf(shaft, seat, seat is null ? null : caps[seat.Plate].Id, numbered ? i + 1 : null));
            }
        }

        return new(piles, [.. caps.Values], findings.ToNotes(), hostIds);
    }

    private static List<T> InPlanOrder<T>(IEnumerable<T> items, Func<T, Point3> place) =>
        [.. items.OrderBy(item => Math.Round(place(item).Y, 3)).ThenBy(item => Math.Round(place(item).X, 3))];

    private static double Median(IEnumerable<double> values)
    {
        var sorted = values.OrderBy(value => value).ToList();
        return sorted[sorted.Count / 2];
    }

    private (string Id, string? Name) Register(Source source, string kind, int? number, IReadOnlyList<Source> joined)
    {
        var suffix = number is { } n ? kind + n.ToString(CultureInfo.InvariantCulture) : null;
        var wanted = suffix is null ? source.Id : $"{source.Id}:{suffix}";
        var id = wanted;
        for (var copy = 2; hostIds.ContainsKey(id); copy++)
        {
            id = wanted + "~" + copy.ToString(CultureInfo.InvariantCulture);
        }

        hostIds[id] = joined.Count == 0 ? new[] { source.Id } : [source.Id, .. joined.Select(other => other.Id)];
        return (id, suffix is null || source.Mark is null ? source.Mark : $"{source.Mark}-{suffix}");
    }

    private Cap CapOf(Plate plate, List<(Shaft Shaft, Seat? Seat)> piles, int? number)
    {
        var (id, name) = Register(plate.Source, "C", number, []);
        var underside = Median(piles.Select(pile => pile.Seat!.Underside));
        var stepped = piles.Any(pile => Math.Abs(pile.Seat!.Underside - underside) > 0.01);
        findings.Remark(Findings.Stepped, id, when: stepped);
        findings.Remark(Findings.CapByPosition, id, when: plate.Source is { SaysFoundation: false, Class: HostClass.Unknown });
        bool LetsAPileIn(Plan hole) => piles.Any(pile => hole.Area < 2 * pile.Shaft.Section.Breadth * pile.Shaft.Section.Breadth && hole.Contains(plate.Local(pile.Shaft.Top)));

        return new()
        {
            Id = id,
            Name = name,
            Outline = plate.InModel(plate.Shadow.Outline),
            Holes = [.. plate.Shadow.Holes.Where(hole => !LetsAPileIn(hole)).Select(hole => plate.InModel(Rings.Wound(hole.Rings[0], anticlockwise: false)))],
            Stepped = stepped,
            UndersideLevel = Tidy.Size(underside),
            Thickness = Tidy.Size(Median(piles.Select(pile => pile.Seat!.Top - pile.Seat.Underside))),
        };
    }

    private Pile PileOf(Shaft shaft, Seat? seat, string? cap, int? number)
    {
        var (source, section, axis) = (shaft.Source, shaft.Section, shaft.Axis);
        var (id, name) = Register(source, "", number, shaft.Joined);
        var head = seat is not null && seat.Underside < shaft.Top.Z + Body.Tolerance ? shaft.At(seat.Underside) : shaft.Top;
        var rake = Math.Atan2(Math.Sqrt(axis.X * axis.X + axis.Y * axis.Y), axis.Z);
        var raked = rake > 1e-4;

        // Taken at its word, a solid "steel pipe" would be many times too stiff and strong.
        var solidSteel = source.Material == PileMaterial.Steel && section.Wall is null && section.Shape != PileShape.Polygon && section.Breadth > PileGeometry.WidestSolidSteel;
        findings.Remark(Findings.SolidSteel, id, when: solidSteel);
        findings.Remark(Findings.Varies, id, when: shaft.Varies);
        findings.Remark(Findings.GoesOnBelow, id, when: shaft.GoesOnBelow);
        findings.Remark(Findings.Encases, id, when: shaft.Encases);
        findings.Remark(Findings.Sheet, id, when: section.IsSheet);
        findings.Remark(Findings.Coarse, id, when: section.Coarse);
        findings.Remark(Findings.ByPosition, id, when: !source.SaysFoundation);
        findings.Remark(Findings.NamedInstallation, id, when: source is { StatedInstallation: null, NamedInstallation: not null });
        return new()
        {
            Id = id,
            Name = name,
            Cap = cap,
            X = Tidy.Position(head.X),
            Y = Tidy.Position(head.Y),
            HeadLevel = Tidy.Size(head.Z),
            Length = Tidy.Size((head - shaft.Toe).Norm()),
            Embedment = Tidy.Size(Math.Max(0, (shaft.Top - head).Dot(axis))),
            Shape = section.Shape,
            Diameter = Tidy.Size(section.Shape == PileShape.Polygon ? section.Breadth : section.Width),
            SectionDepth = section.Shape is PileShape.Rectangle or PileShape.H ? Tidy.Size(section.Depth) : null,
            WallThickness = Tidy.Size(section.Wall),
            WebThickness = Tidy.Size(section.Web),
            Section = section.Corners?.Select(corner => new Point2(Tidy.Size(corner.X), Tidy.Size(corner.Y))).ToList(),
            Rotation = Tidy.Degrees(section.Angle),
            Rake = raked ? Tidy.Degrees(rake) : 0,
            RakeDirection = raked ? Tidy.Size((Tidy.Degrees(Math.Atan2(-axis.Y, -axis.X)) + 360) % 360) : 0,
            Installation = source.StatedInstallation ?? source.NamedInstallation,
            Material = solidSteel ? null : source.Material,
        };
    }
}
