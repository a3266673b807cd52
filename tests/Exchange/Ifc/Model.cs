using System.Globalization;
using System.Text;
using PileBIM.Calc.Model;
using PileBIM.Exchange.Ifc;
using PileBIM.Exchange.Ifc.Step;

namespace PileBIM.Exchange.Tests.Ifc;

/// <summary>
/// Writes small IFC models from nested text, so that a test shows only what it is about. <c>{NAME(...)}</c> becomes an entity and a reference to it,
/// <c>[x,y,z]</c> a point and <c>&lt;x,y,z&gt;</c> a direction. <c>{7=NAME(...)}</c> fixes the number, below 100.
/// </summary>
internal static class Model
{
    public const string Metres = "{SIUNIT(*,.LENGTHUNIT.,$,.METRE.)}";
    public const string Millimetres = "{SIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)}";
    public const string Round = "{CIRCLEPROFILEDEF(.AREA.,$,$,0.3)}";

    /// <summary>The pile of most tests: 0.6 m across, from level 0 down to -10.</summary>
    public static readonly string Shaft = Extrusion(Round, -10, 10);

    public static string Axes(string origin, string z = "$", string x = "$") => $"{{AXIS2PLACEMENT3D([{origin}],{z},{x})}}";

    public static string At(string origin, string z = "$", string x = "$", string parent = "$") => $"{{LOCALPLACEMENT({parent},{Axes(origin, z, x)})}}";

    public static string Rectangle(double width, double depth) => FormattableString.Invariant($"{{RECTANGLEPROFILEDEF(.AREA.,$,$,{width},{depth})}}");

    public static string Outline(string curve) => $"{{ARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})}}";

    public static string Extrusion(string profile, double bottom, double height) =>
        FormattableString.Invariant($"{{EXTRUDEDAREASOLID({profile},{Axes("0,0," + bottom.ToString(CultureInfo.InvariantCulture))},<0,0,1>,{height})}}");

    public static string Shape(string items, string identifier = "Body") => $"{{SHAPEREPRESENTATION($,'{identifier}','',({items}))}}";

    public static string Mapped(string items, string target = "{CARTESIANTRANSFORMATIONOPERATOR3D($,$,[0,0,0],$,$)}") =>
        $"{{MAPPEDITEM({{REPRESENTATIONMAP({Axes("0,0,0")},{Shape(items)})}},{target})}}";

    public static string Element(string type, string id, string name, string items, string placement = "$", string rest = "$,$") =>
        $"{{{type}('{id}',$,'{name}',$,$,{placement},{{PRODUCTDEFINITIONSHAPE($,$,({Shape("{POLYLINE(([0,0,0],[9,9,9]))}", "Axis")},{Shape(items)}))}},{rest})}}";

    public static string PileOf(string items, string placement = "$") => Element("PILE", "p", "P1", items, placement);

    public static string FileOf(string elements, string units = Metres, string schema = "IFC4")
    {
        var nested = $"{{PROJECT('project',$,$,$,$,$,$,$,{{UNITASSIGNMENT(({units}))}})}}{elements}"
            .Replace("[", "{CARTESIANPOINT((").Replace("<", "{DIRECTION((").Replace("]", "))}").Replace(">", "))}");
        var (lines, open, next) = (new StringBuilder(), new Stack<StringBuilder>([new()]), 100);
        foreach (var letter in nested)
        {
            if (letter == '{')
            {
                open.Push(new());
            }
            else if (letter == '}')
            {
                var entity = open.Pop().ToString();
                var parts = char.IsDigit(entity[0]) ? entity.Split('=', 2) : [$"{next++}", entity];
                lines.Append('#').Append(parts[0]).Append("=IFC").Append(parts[1]).Append(";\n");
                open.Peek().Append('#').Append(parts[0]);
            }
            else
            {
                open.Peek().Append(letter);
            }
        }

        return $"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('{schema}'));\nENDSEC;\nDATA;\n{lines}ENDSEC;\nEND-ISO-10303-21;\n";
    }

    public static Project Read(string elements, string units = Metres) => Parse(FileOf(elements, units));

    public static Project Parse(string text) => Parse(Encoding.UTF8.GetBytes(text));

    public static Project Parse(byte[] bytes) => IfcModel.Read(StepSource.Open("site.ifc", new MemoryStream(bytes)), new(), TestContext.Current.CancellationToken);
}
