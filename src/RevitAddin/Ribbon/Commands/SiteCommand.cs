using Autodesk.Revit.Attributes;

namespace PileBIM.RevitAddin.Ribbon;

[Transaction(TransactionMode.Manual)]
public sealed class SiteCommand : ModelCommand
{
    /// <exception cref="OperationCanceledException">The user did not save.</exception>
    internal static void Edit(Workspace workspace)
    {
        var model = workspace.Model;
        var snapshot = model.Read();
        var units = new DisplayUnits(model.Units().ToDictionary(entry => entry.Key, entry => new DisplayUnit(entry.Value.Symbol, entry.Value.Size)));
        var editor = new SiteEditorViewModel(model.LoadSite(), new(LayoutOf(snapshot), units, model.Names().Parameters), workspace.Desktop);
        while (workspace.Desktop.Edit(editor))
        {
            try
            {
                workspace.Save(editor.Value);
                if (editor.ImportedLoads.Count > 0)
                {
                    workspace.Changed(model.WriteLoads(snapshot, editor.ImportedLoads));
                }

                return;
            }
            catch (InputException error)
            {
                // The editor opens again with all that was typed, as the cause may pass: a colleague may have borrowed the data.
                Workspace.Tell(workspace.Desktop, error);
            }
        }

        throw new OperationCanceledException();
    }

    private protected override void Run(Workspace workspace) => Edit(workspace);

    // The editor is where a wrong parameter or a missing pile word is mended, so it must open on such a model too.
    private static Project LayoutOf(ModelSnapshot snapshot)
    {
        try
        {
            return snapshot.ToProject();
        }
        catch (InputException)
        {
            return new() { Piles = snapshot.Layout.Piles, Caps = snapshot.Layout.Caps };
        }
    }
}
