namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The curves, values and figures of single sites.</summary>
internal sealed class SiteReport(SurfaceHazard hazard, Table sites, AmplifiedHazardOptions options, RunContext context)
{
    private const int BatchSize = 256;

    /// <summary>About as many as a bedrock curve has at most.</summary>
    private const int UsualLevels = 50;

    /// <summary>A longer table could not be read back.</summary>
    private const int MostRows = 2_000_000;

    private readonly double[] givenLevels = [.. options.Levels.SelectMany(range => range.Values).Distinct().Order()];

    /// <param name="result">Takes them.</param>
    /// <param name="withValues">The host evaluates no bands, so their values go in a table of their own.</param>
    public void AddTo(Result result, bool withValues)
    {
        context.BeginStage("amplifying the sites' curves");
        Locations[] batches = [.. Enumerable.Range(0, sites.RowCount).Chunk(BatchSize).Select(sites.Locations.Subset)];
        if (withValues)
            AddValues(result, context.Map(batches, hazard.ValuesAt));

        int levels = Math.Max(givenLevels.Length, UsualLevels);
        if ((long)sites.RowCount * hazard.Curves.Years.Length * levels > MostRows)
        {
            context.Warn($"There are too many sites for a table of curves: {sites.RowCount:N0}. Give fewer with at.");
            return;
        }

        SiteCurve[] curves = [.. context.Map(batches, CurvesAt).SelectMany(batch => batch)];
        bool areCentresOfCells = !withValues && context.Points is null;
        if (areCentresOfCells && curves.Length == 0)
            return;
        if (areCentresOfCells)
            result.AddCaveat("The table of curves is for the centre of each bedrock cell. For other places, give at.");
        else
            NameSitesWithout(curves);

        WarnOfLevels(curves);
        result.Tables["curves"] = SiteCurve.ToTable(curves, sites, hazard);
        result.Summary["sites"] = curves.DistinctBy(curve => curve.Row).Count();
        foreach (var span in curves.GroupBy(curve => curve.Years))
            result.Figures[$"curves_{span.Key}y"] = SiteCurve.ToFigure([.. span], sites, hazard);
    }

    private void AddValues(Result result, double[][][] batches)
    {
        double[] ValuesOf(int band) => [.. batches.SelectMany(batch => batch[band])];

        Band[] bands = [.. HazardBands.Of(hazard)];
        Column[] values =
        [
            .. bands[..^1].Select((band, i) => new Column(band.Name, ValuesOf(i)) { Quantity = band.Quantity }),
        ];
        var table = new Table(
            [
                new Column("site", Enumerable.Range(0, sites.RowCount).Select(row => SiteCurve.NameOf(sites, row))),
                .. values,
                new Column("unit", Enumerable.Repeat(hazard.Curves.Quantity.Unit, sites.RowCount)),
                new Column("flag", ValuesOf(values.Length).Select(HazardBands.LabelOf)),
            ],
            sites.Geometry,
            sites.Frame,
            sites.Space
        );
        result.Tables["sites"] = table.WithLegend(new Legend(bands[0].Title!, bands[0].Name));
        if (sites.RowCount > 1)
            return;

        foreach (var (i, band) in bands[..^1].Index().Where(band => double.IsFinite(batches[0][band.Index][0])))
            result.Summary[band.Name] = batches[0][i][0];
    }

    private List<SiteCurve> CurvesAt(Locations at)
    {
        List<SiteCurve> curves = [];
        hazard.ForEach(at, (place, span, rock, surface) =>
        {
            double[] levels = givenLevels.Length > 0 ? givenLevels : [.. rock.Levels.Where(level => level > 0)];
            Answer[] answers = Array.ConvertAll(levels, surface.ProbabilityOf);
            curves.Add(new SiteCurve(at.RowOf(place)!.Value.Row, hazard.Curves.Years[span], levels, answers, rock));
        });
        return curves;
    }

    private void NameSitesWithout(SiteCurve[] curves)
    {
        int[] answered = [.. curves.Select(curve => curve.Row).Distinct()];
        foreach (double years in hazard.Curves.Years)
        {
            var lacking = answered.Except(curves.Where(curve => curve.Years == years).Select(curve => curve.Row));
            if (lacking.Select(row => SiteCurve.NameOf(sites, row)).ToList() is [_, ..] some)
                context.Warn($"{hazard.Curves.Source} has no curve of {years} years for {Words.Some(some)}.");
        }

        string[] names = [.. Enumerable.Range(0, sites.RowCount).Except(answered).Select(sites.Describe)];
        if (names.Length == 0)
            return;

        string factor = options.Factors is null ? "a soil" : "a factor, by its ampcode, its name or its place";
        string message =
            $"{sites.Source}: there is no hazard at {Words.Some(names)}. "
            + $"Each needs a bedrock curve, in its cell or within reach, and {factor}.";
        BadInputException.ThrowIf(curves.Length == 0, "curves", message);
        context.Warn(message);
    }

    /// <summary>The curves' own levels are expected to run out at the ends, so only the user's get a warning.</summary>
    private void WarnOfLevels(SiteCurve[] curves)
    {
        var cut = curves.Where(curve => curve.Answers.Any(answer => double.IsNaN(answer.Value)));
        string[] names = [.. cut.Select(curve => SiteCurve.NameOf(sites, curve.Row)).Distinct()];
        if (givenLevels.Length > 0 && names.Length > 0)
            context.Warn($"The highest levels lie beyond the bedrock curve of {Words.Some(names)}, and have no value.");
    }
}
