namespace SiteAmpGeo.Sdk;

/// <summary>What an estimator gives. Names become file and layer names, and later steps refer to them.</summary>
public sealed class Result
{
    private readonly List<string> caveats = [];

    /// <summary>The host evaluates these on the grid or at the points, and writes each band.</summary>
    public IList<Surface> Surfaces { get; } = [];

    /// <summary>The host cross-validates these, and adds the table <c>stations</c> with the residuals.</summary>
    public IList<Fit> Fits { get; } = [];

    public IDictionary<string, Table> Tables { get; } = new OrderedDictionary<string, Table>();

    public IDictionary<string, Spectra> Spectra { get; } = new OrderedDictionary<string, Spectra>();

    public IDictionary<string, Profiles> Profiles { get; } = new OrderedDictionary<string, Profiles>();

    public IDictionary<string, Records> Records { get; } = new OrderedDictionary<string, Records>();

    public IDictionary<string, Figure> Figures { get; } = new OrderedDictionary<string, Figure>();

    /// <summary>Numbers, flags and short texts under snake_case keys: what <c>--json</c> prints.</summary>
    public IDictionary<string, object> Summary { get; } = new OrderedDictionary<string, object>();

    /// <summary>
    /// Findings in plain sentences. A project of several steps leaves them to the report and to <c>--verbose</c>, so
    /// for anything that calls for care, use <see cref="RunContext.Warn"/> or <see cref="AddCaveat"/>.
    /// </summary>
    public IList<string> Notes { get; } = [];

    /// <summary>
    /// The step's answer in one short sentence: its line in a project's console, and at the head of the report.
    /// Without one, the console names what the step made.
    /// </summary>
    public string? Headline { get; set; }

    /// <summary>The notes of <see cref="AddCaveat"/>.</summary>
    public IReadOnlyList<string> Caveats => caveats;

    /// <summary>The result of an interpolator: the surface from all stations, and its fit for validation.</summary>
    public static Result Of(Fit fit)
    {
        var surface = fit.Train(fit.Samples).RestingOn(fit.Samples.Locations);
        return new Result { Fits = { fit }, Surfaces = { surface } };
    }

    /// <summary>
    /// Adds a note that is always shown, on standard error: something that was assumed or left out, and is no fault.
    /// </summary>
    /// <param name="note">A sentence, with the option that changes it if there is one.</param>
    /// <param name="applies">If false it is a plain note, as when it says that nothing was left out.</param>
    public void AddCaveat(string note, bool applies = true)
    {
        Notes.Add(note);
        if (applies)
            caveats.Add(note);
    }
}
