namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The bedrock curves of a run, at any place. Thread-safe.</summary>
internal abstract class CurveSource(Table table, CurveQuantity quantity, CurveYears years)
{
    public string Source => table.Source;

    public CurveQuantity Quantity => quantity;

    public double[] Years => years.Picked;

    /// <summary>Null for a mesh that is read as it is needed.</summary>
    public abstract SiteIndex? Sites { get; }

    /// <summary>The least level above 0, and the greatest, of all the curves.</summary>
    public abstract (double Least, double Most) LevelRange { get; }

    public static CurveSource Read(AmplifiedHazardOptions options, RunContext context)
    {
        context.BeginStage("checking the curves");
        var table = Statements.RowsOf(options.Curves, options.Site.Measure);
        var columns = CurveColumns.Of(table);
        var quantity = CurveQuantity.Of(table, columns, options, context);
        var years = CurveYears.Of(table, options.Years);
        CurveSource curves = table.Mesh is null
            ? new ListedCurves(table, columns, quantity, years, options.Reach, context)
            : new StreamedCurves(table, columns, quantity, years);
        if (curves.Sites is not { ArePlaced: true, AreCells: false })
            context.PassOver("reach", "It serves only curves at points.");
        return curves;
    }

    /// <summary>Null where there is none. Neighbours that have the same curve share one instance.</summary>
    public abstract RockCurve?[] At(Locations at, double span);

    protected static (double Least, double Most) RangeOf(IEnumerable<double> levels) =>
        (levels.Where(level => level > 0).DefaultIfEmpty(1).Min(), levels.DefaultIfEmpty(1).Max());
}
