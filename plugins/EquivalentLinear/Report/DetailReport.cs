namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>The surface motions and the ground by depth, of the runs that keep them.</summary>
internal sealed class DetailReport(Study study)
{
    private readonly (Run Run, Detail Detail)[] kept =
    [
        .. study.Responses.SelectMany(response => response.Details, (response, detail) => (response.Run, detail)),
    ];

    public void AddTo(Result result)
    {
        if (kept.Length == 0)
        {
            result.Notes.Add("For each run's surface motion and layers, give details.");
            return;
        }

        result.Records["surface"] = new Records(kept.Select(one => WaveOf(one.Run, one.Detail)));
        foreach (var response in study.Responses.Where(response => response.Details.Length == 2))
            result.Tables[NameOfPair(response.Run)] = PairOf(response);
        result.Tables["layers"] = Layers();
        result.Profiles["profiles"] = new Profiles(
            kept.Select(one => one.Run.Site.Softened(study.NameOf(one.Run, one.Detail), one.Detail.Solution.States))
        );
        new DetailFigures(study, kept).AddTo(result);
    }

    private Waveform WaveOf(Run run, Detail detail) =>
        new(study.NameOf(run), detail.Component, run.Motion.Interval, detail.Acceleration)
        {
            Unit = "cm/s2",
            Position = run.Site.Log.Position,
        };

    private string NameOfPair(Run run) =>
        study.Responses.Length == 1 ? "horizontals" : $"horizontals_{study.NameOf(run)}";

    /// <summary>Both horizontals in one file, which reads back as one recording.</summary>
    private static Table PairOf(Response response)
    {
        const int TimeDecimals = 9;
        var samples = Enumerable.Range(0, response.Details.Max(detail => detail.Acceleration.Length));
        return new Table([
            new Column("time_s", samples.Select(i => Math.Round(i * response.Run.Motion.Interval, TimeDecimals))),
            .. response.Details.Select(detail => new Column(
                $"{detail.Component} (cm/s2)",
                samples.Select(detail.Acceleration.ElementAtOrDefault)
            )),
        ]);
    }

    private Table Layers()
    {
        var rows = kept.SelectMany(one => Slice.Of(one.Run, one.Detail)).ToList();
        double ratio = study.Options.Method.StrainRatio;
        var speed = new Quantity { Unit = "m/s" };
        return new Table([
            .. RunTables.Keys(rows.ConvertAll(row => row.Run)),
            new Column("component", rows.Select(row => row.Component)),
            new Column("depth_m", rows.Select(row => row.Sublayer.Middle)),
            new Column("top_m", rows.Select(row => row.Sublayer.Top)),
            new Column("thickness_m", rows.Select(row => row.Sublayer.Thickness)),
            new Column("curve", rows.Select(row => row.Sublayer.CurveName)),
            new Column("max_strain", rows.Select(row => row.Strain)),
            new Column("effective_strain", rows.Select(row => ratio * row.Strain)),
            new Column("modulus_ratio", rows.Select(row => row.State.ModulusRatio)),
            new Column("damping", rows.Select(row => row.State.Damping)),
            new Column("vs", rows.Select(row => row.Sublayer.Softened(row.State).Vs)) { Quantity = speed },
            new Column("initial_vs", rows.Select(row => row.Sublayer.Vs)) { Quantity = speed },
        ]);
    }
}
