namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Strain, modulus and damping by depth, and a lone run's motion.</summary>
internal sealed class DetailFigures(Study study, (Run Run, Detail Detail)[] kept)
{
    private const int MostCurvesInFigure = 40;

    public void AddTo(Result result)
    {
        if (kept.Length <= MostCurvesInFigure && kept.Any(one => one.Run.Site.Sublayers.Length > 0))
        {
            result.Figures["strain"] = ByDepth("Peak strain", "Strain (%)", slice => 100 * slice.Strain);
            result.Figures["modulus"] = ByDepth("Modulus", "G / G0", slice => slice.State.ModulusRatio);
            result.Figures["damping"] = ByDepth("Damping", "Damping (%)", slice => 100 * slice.State.Damping);
        }

        if (study.Responses.Length == 1)
            result.Figures["motion"] = InTime(kept[0].Run, kept[0].Detail);
    }

    private Figure ByDepth(string title, string axis, Func<Slice, double> value)
    {
        Series StepsOf(Run run, Detail detail)
        {
            var slices = Slice.Of(run, detail).ToList();
            var values = slices.SelectMany(slice => new[] { value(slice), value(slice) });
            var levels = run.Site.Sublayers.SelectMany(one => new[] { -one.Top, -one.Top - one.Thickness });
            return new Series(study.NameOf(run, detail), [.. values], [.. levels]);
        }

        return new Figure(
            $"{title} by depth",
            new FigureAxis(axis) { FromZero = true },
            new FigureAxis("Height above the surface (m)"),
            [.. kept.Select(one => StepsOf(one.Run, one.Detail))]
        );
    }

    private static Figure InTime(Run run, Detail detail)
    {
        Series SeriesOf(string label, double[] samples) =>
            new(label, [.. samples.Select((_, i) => i * run.Motion.Interval)], samples);

        double[] input = Array.ConvertAll(run.Motion.Series[0], sample => sample * run.Scale);
        return new Figure(
            $"The motion, {detail.Component}",
            new FigureAxis("Time (s)"),
            new FigureAxis("Acceleration (cm/s2)"),
            [SeriesOf("surface", detail.Acceleration), SeriesOf("input", input)]
        );
    }
}
