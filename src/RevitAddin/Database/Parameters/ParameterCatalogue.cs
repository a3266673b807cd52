namespace PileBIM.RevitAddin.Database;

/// <summary>One of PileBIM's shared parameters. A null unit means Yes/No.</summary>
internal sealed record SharedParameter(string Name, Guid Id, Unit? Unit, string Description)
{
    /// <summary>Users type inputs. Results are locked, and hide when empty, because only such a parameter can be blanked again.</summary>
    public bool IsInput { get; init; }

    public static ForgeTypeId SpecOf(Unit? unit) => unit is { } measured ? Measures.SpecOf(measured) : SpecTypeId.Boolean.YesNo;

    public Parameter? On(Element element) => element.get_Parameter(Id);

    public string? TextOn(Element element) => On(element)?.AsString() is { Length: > 0 } text ? text : null;

    public SharedParameterElement? In(Document document) => SharedParameterElement.Lookup(document, Id);

    // It is the key of every value that is written, and hashing its texts would cost more than the write.
    public override int GetHashCode() => Id.GetHashCode();
}

/// <summary>Names, GUIDs and data types never change: users' tags, filters and schedules follow them.</summary>
internal static class ParameterCatalogue
{
    public static IReadOnlyDictionary<ResultField, SharedParameter> Fields { get; } =
        ResultFields.All.ToDictionary(result => result, result =>
            new SharedParameter(result.ParameterName, result.ParameterGuid, result.Unit, result.Label.ToString()));

    public static SharedParameter Status { get; } = Fields[ResultFields.Status];

    public static SharedParameter TagText { get; } = Fields[ResultFields.TagText];

    public static SharedParameter Kind { get; } = new("PileBIM Kind", new("233c1d71-21a9-46ce-9496-f3d5932b15d4"), Unit.Text, "pile or cap");

    public static SharedParameter Name { get; } = new("PileBIM Name", new("3a9db986-c618-4825-bdb6-1e1ee412711c"), Unit.Text, "Its name in the results");

    /// <summary>Text may differ between copies of a group and a Number may not, so the colour filters read this.</summary>
    public static SharedParameter Bands { get; } =
        new("PileBIM Bands", new("faee9624-b180-4a8c-b2e0-52dc941c333b"), Unit.Text, "The colour bands of its numbers");

    public static SharedParameter Remark { get; } =
        new("PileBIM Remark", new("17be02ba-8501-4d49-9283-e836b73f9dea"), Unit.Text, "A caution about its results");

    public static IReadOnlyList<SharedParameter> Results { get; } = [.. ResultFields.All.Select(result => Fields[result]), Kind, Name, Bands, Remark];

    /// <summary>N, Mx, My, Hx and Hy.</summary>
    public static InputRole[] LongTermLoad { get; } = [InputRole.LoadN, InputRole.LoadMx, InputRole.LoadMy, InputRole.LoadHx, InputRole.LoadHy];

    public static InputRole[] ShortTermLoad { get; } = [InputRole.ShortTermN, InputRole.ShortTermMx, InputRole.ShortTermMy, InputRole.ShortTermHx, InputRole.ShortTermHy];

    public static IReadOnlyDictionary<InputRole, SharedParameter> Inputs { get; } = new Dictionary<InputRole, SharedParameter>
    {
        [InputRole.LoadN] =
            Input("Load N", "fe5e4a7d-547d-4a2c-9d91-6a7cb842ba12", Unit.Force, "Long-term downward load at the underside, own weight included"),
        [InputRole.LoadMx] = Input("Load Mx", "c0c5cb97-5c03-465a-a6b3-efb0e8b908ac", Unit.Moment, "Long-term moment about project X"),
        [InputRole.LoadMy] = Input("Load My", "6c4bf136-a5d3-44d8-a8e7-cf097aaf4a02", Unit.Moment, "Long-term moment about project Y"),
        [InputRole.LoadHx] = Input("Load Hx", "57c2ea95-a909-4c32-b84a-0528e0275584", Unit.Force, "Long-term shear along project X"),
        [InputRole.LoadHy] = Input("Load Hy", "e1caebe8-75fc-41c7-a33f-a940a42f8453", Unit.Force, "Long-term shear along project Y"),
        [InputRole.ShortTermN] = Input("Short-Term N", "c2efc400-0efd-4f05-9d72-3ab08caf83ed", Unit.Force, "Total downward load in wind or earthquake"),
        [InputRole.ShortTermMx] = Input("Short-Term Mx", "86e08868-aaa0-4a85-931e-8aa97afbcb7a", Unit.Moment, "Total short-term moment about project X"),
        [InputRole.ShortTermMy] = Input("Short-Term My", "91237643-bd66-42ee-a8e8-d6b30fb87c87", Unit.Moment, "Total short-term moment about project Y"),
        [InputRole.ShortTermHx] = Input("Short-Term Hx", "20484b13-026f-43b9-9906-13679b70f199", Unit.Force, "Total short-term shear along project X"),
        [InputRole.ShortTermHy] = Input("Short-Term Hy", "58b7649f-20c7-4f4d-b3fb-b129c3e41f14", Unit.Force, "Total short-term shear along project Y"),
        [InputRole.Installation] =
            Input("Installation", "dd5ad1c7-d968-4037-a5bf-25445c1367f9", Unit.Text, "driven, jacked, sandCompaction, preBored or bored"),
        [InputRole.PileCapacity] = Input("Pile Capacity", "e4eb1700-d821-45e6-b899-edc769aad156", Unit.Force, "Allowable long-term compression of one pile"),
        [InputRole.Borehole] = Input("Borehole", "42c1dde9-0147-4340-a281-5011d63850fb", Unit.Text, "Id of the borehole to use in place of the nearest"),
        [InputRole.Excavated] = Input("Excavated", "c9d5d861-e555-4743-8d2f-64b5bf8c31fc", null, "The soil above the underside was removed"),
        [InputRole.Tied] = Input("Tied", "e88fc84e-aa5c-4a7f-b7b9-eec699dc25e6", null, "Ground beams stop the cap turning"),
        [InputRole.ImprovedGround] = Input("Improved Ground", "3948e1c0-a8be-4d45-b90b-8da8325634a5", null, "The design relies on compaction under the cap"),
    };

    public static IReadOnlyList<SharedParameter> All { get; } = [.. Results, .. Inputs.OrderBy(pair => pair.Key).Select(pair => pair.Value)];

    /// <summary>The two roles without a parameter of ours are lengths to compare with the geometry.</summary>
    public static Unit? UnitOf(InputRole role) => Inputs.TryGetValue(role, out var own) ? own.Unit : Unit.Length;

    private static SharedParameter Input(string name, string id, Unit? unit, string description) =>
        new("PileBIM " + name, new(id), unit, description) { IsInput = true };
}
