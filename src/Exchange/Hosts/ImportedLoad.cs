using PileBIM.Calc.Model;

namespace PileBIM.Exchange.Hosts;

/// <summary>Loads for the parameters of one cap, or of a pile that has none. They act at the centroid; a null one stays as it is.</summary>
public sealed record ImportedLoad(string Id, Load? LongTerm, Load? ShortTerm);
