using OpenGlClearIcd.Cli.Cases;
using OpenGlClearIcd.Cli.Histories;

namespace OpenGlClearIcd.Cli.Checking;

/// <summary>All that a <see cref="Trial"/> can name in one context.</summary>
internal sealed class Repertoire(Abilities can, Breadth breadth)
{
    public List<Case> Cases => field ??= new Catalogue(can, breadth).Cases;

    public List<History> Stories => field ??= HasHistories ? Histories.Stories.For(breadth) : [];

    /// <summary>They need framebuffer objects, blits and glClearBuffer*.</summary>
    public bool HasHistories => can.Since(30, 30);

    public History HistoryOf(Trial trial) =>
        (trial.Source == Source.Story ? Stories[trial.Number] : RandomHistory.Of(trial.Number)).Without(trial.Dropped, trial.Cuts);

    public Case CallsOf(Trial trial) => trial.Source == Source.Case ? Cases[trial.Number] : new Stage(HistoryOf(trial), can).Calls;

    public (string Group, string Title) NameOf(Trial trial) => trial.Source == Source.Case
        ? (Cases[trial.Number].Group, Cases[trial.Number].Title)
        : HistoryOf(trial) is var history ? (history.Group, history.Title) : default;
}
