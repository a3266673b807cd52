namespace PileBIM.RevitAddin.Database;

/// <summary>
/// Everything that PileBIM does to a Revit model. Call it on Revit's thread: <see cref="Read"/>, then <see cref="ModelSnapshot.Analyse"/> on any thread,
/// then <see cref="Write"/>. Each method that changes the model is one undo step and returns what it had to skip. If it cannot finish it throws
/// <see cref="InputException"/> and leaves the model as it was.
/// </summary>
public sealed class PileModel
{
    private readonly Document document;
    private readonly ModelWatcher? watcher;
    private readonly ModelState state;

    /// <param name="document">The open project; null where there is none.</param>
    /// <param name="watcher">The add-in's watcher. Without one nothing is remembered, and later edits go unnoticed.</param>
    /// <exception cref="InputException">No project is open.</exception>
    public PileModel(Document? document, ModelWatcher? watcher = null)
    {
        this.document = document is { IsFamilyDocument: false } ? document : throw new InputException([
            new(null, "document", new("PileBIM works on a project. Open one that has piles.", "PileBIM はプロジェクトで使います。杭のあるプロジェクトを開いてください。"))]);
        this.watcher = watcher;
        state = watcher?.StateOf(document) ?? new(document, isWatched: false);
    }

    /// <summary>The last check that was written, while the model has not changed since; otherwise null.</summary>
    public ModelCheck? Latest => state.Latest;

    /// <summary>An empty site where none has been saved.</summary>
    public StoredSite LoadSite() => SiteStore.Load(document);

    /// <summary>Results that the change affects are renewed under live check, and otherwise marked stale.</summary>
    public IReadOnlyList<Note> SaveSite(StoredSite site)
    {
        var before = LoadSite();
        var affectsResults = !SiteStore.GiveSameResults(before, site) || (site.LiveCheck && !before.LiveCheck && Latest is null);
        return Change(new("Soil & Settings", "地盤と設定"), notes =>
        {
            SiteStore.Save(document, site);
            if (affectsResults)
            {
                state.Outdate();
                Recheck.Run(state, notes, watcher?.Log);
            }
        });
    }

    /// <summary>Puts loads in the parameters that the saved settings read them from.</summary>
    /// <param name="snapshot">The reading whose ids the loads have.</param>
    /// <param name="loads">For caps, and piles that have none.</param>
    public IReadOnlyList<Note> WriteLoads(ModelSnapshot snapshot, IReadOnlyCollection<ImportedLoad> loads) => new LoadWriter(document, snapshot, LoadSite().Parameters).Write(loads);

    public ModelNames Names() => ModelNames.Of(document);

    /// <summary>The project's units for lengths, movements, forces, moments, stresses and unit weights.</summary>
    public IReadOnlyDictionary<Unit, ShownUnit> Units() => Measures.ShownIn(document);

    public ModelSnapshot Read() => ModelReader.Read(state);

    /// <summary>Check Piles: the parameters, and the coloured plans.</summary>
    /// <param name="check">From this model as it is now.</param>
    /// <param name="selection">Where given, only these piles and caps (see <see cref="ModelCheck.ResultIdsOf"/>) get new results.</param>
    public IReadOnlyList<Note> Write(ModelCheck check, IEnumerable<ElementId>? selection = null)
    {
        var ids = selection is null ? null : check.ResultIdsOf(selection);
        return ids is { Count: 0 }
            ? throw document.Refuse(
                "The selection holds no pile or cap. Select some, or select nothing to check them all.", "選択に杭・フーチングがありません。選び直すか、選択を解除して全体をチェックしてください。")
            : Publish(new("Check Piles", "杭チェック"), check, Plans.Standard, ids: ids);
    }

    /// <summary>Writes the results and makes the scheme's plan, with its legend; for compaction, the zones too. Then open <see cref="PlanOf"/>.</summary>
    public IReadOnlyList<Note> Show(ModelCheck check, ColourScheme scheme) => Publish(new("Show", "表示"), check, [scheme], _ =>
    {
        if (scheme == ColourScheme.Compaction)
        {
            Zones.TurnOn(document);
        }
    });

    /// <summary>Null until the scheme has been written or shown.</summary>
    public View? PlanOf(ColourScheme scheme) => Plans.Find(Owned(), scheme);

    /// <summary>Writes the results and tags the piles and caps that a plan shows: with a loaded tag family named for PileBIM, else with text notes.</summary>
    public IReadOnlyList<Note> Tag(ModelCheck check, View? view) => view is ViewPlan { IsTemplate: false } plan
        ? Publish(new("Tag", "タグ"), check, [], owned =>
        {
            // Notes that are there already take their new text and place first, so that the new ones keep clear of them.
            TagNotes.Refresh(owned, check);
            document.Regenerate();
            new Tagger(owned, plan, check).Place();
        })
        : throw document.Refuse("Tags go in plan views. Open a plan that shows the piles.", "タグは平面図に配置します。杭が表示される平面図を開いてください。");

    /// <summary>Writes the results and makes the pile and cap schedules. Then open <see cref="ScheduleViews"/>.</summary>
    public IReadOnlyList<Note> Schedule(ModelCheck check) => Publish(new("Schedules", "集計表"), check, [], Schedules.Ensure);

    /// <summary>Pile schedules first.</summary>
    public IReadOnlyList<View> ScheduleViews() => Schedules.Existing(Owned());

    /// <summary>Revit cannot delete the active view. Where that is one of ours, this is a plan to open before <see cref="Clear"/>; otherwise null.</summary>
    public View? ViewToOpenBeforeClear()
    {
        var owned = Owned();
        var ours = owned.Of(OwnedKind.Plan).Concat(owned.Of(OwnedKind.Schedule)).Select(entry => entry.Element.Id).ToList();
        return document.ActiveView is { } active && ours.Contains(active.Id)
            ? document.All<ViewPlan>().Find(view => !view.IsTemplate && !ours.Contains(view.Id))
            : null;
    }

    /// <summary>Removes the results and all that shows them.</summary>
    /// <param name="inputsToo">Also what the user entered: the soil, the settings and PileBIM's input parameters.</param>
    public IReadOnlyList<Note> Clear(bool inputsToo = false)
    {
        var writer = ResultWriter.Blank(document);
        var refused = Worksharing.Borrow(document, writer.Changing());
        return Change(new("Clear", "クリア"), notes =>
        {
            state.Outdate();
            writer.Write(notes, refused);
            Cleaner.Clear(new(document, notes), inputsToo);
        });
    }

    /// <summary>Compares the stored results with a fresh analysis, and treats a difference as an edit.</summary>
    internal void Review()
    {
        // Other users' edits may have gone unreported, and element ids can change on synchronising.
        state.Solids.Clear();
        state.Outdate();
        if (!Recheck.Confirms(state, watcher?.Log))
        {
            Change(new("Out-of-date results", "古い結果の更新"), notes => Recheck.Run(state, notes, watcher?.Log));
        }
    }

    private OwnedElements Owned() => new(document, new());

    private List<Note> Publish(Phrase name, ModelCheck check, IReadOnlyList<ColourScheme> schemes, Action<OwnedElements>? add = null, ISet<string>? ids = null)
    {
        var elements = check.ByElement.Select(group => document.GetElement(new ElementId(group.Key))).ToList();
        if (check.Snapshot.Revision != state.Revision || elements.Exists(element => element is null || !check.Snapshot.Elements.ContainsKey(element.UniqueId)))
        {
            throw document.Refuse("The model has changed since it was read. Run Check Piles again.", "読み込み後にモデルが変更されました。杭チェックを再実行してください。");
        }

        var writer = ids is null ? ResultWriter.All(document, check) : ResultWriter.Selected(document, check, ids);
        var refused = Worksharing.Borrow(document, writer.Changing());
        var skipped = Change(name, notes =>
        {
            ParameterBinder.Bind(document, elements.Select(Documents.CategoryOf).Append(BuiltInCategory.OST_StructuralFoundation));
            writer.Write(notes, refused);
            var owned = new OwnedElements(document, notes);
            add?.Invoke(owned);
            foreach (var scheme in Plans.All.Where(scheme => schemes.Contains(scheme) || Plans.Find(owned, scheme) is not null))
            {
                Plans.Ensure(owned, scheme, check);
            }

            Recheck.Redraw(owned, check);
        });
        state.Remember(check);
        return skipped;
    }

    private List<Note> Change(Phrase name, Action<NoteList> change)
    {
        var notes = new NoteList();
        var revision = state.Revision;
        state.IsEditing = true;
        try
        {
            Edit.Run(document, name, () => change(notes));
        }
        catch when (state.Revision != revision)
        {
            // A check made inside the transaction describes a model that was rolled back.
            state.Outdate();
            throw;
        }
        finally
        {
            state.IsEditing = false;
        }

        watcher?.WatchInputs(state);
        return notes.ToNotes();
    }
}
