using static SiteAmpGeo.Geostatistics.KrigingSystem;

namespace SiteAmpGeo.Geostatistics;

/// <summary>How far a form's sums are from the exact ones.</summary>
/// <param name="Linear">The most that vᵀr and Qᵀv move an estimate or its deviation.</param>
/// <param name="Squares">The most that |v|² moves a variance.</param>
internal readonly record struct FormError(double Linear, double Squares)
{
    /// <summary>The greatest difference in each over one panel of sums.</summary>
    /// <param name="found">The sums.</param>
    /// <param name="expected">What they should be.</param>
    /// <param name="shift">d, by which a prior on the mean lets Qᵀv into the estimate.</param>
    public static FormError Between(Span<PanelRow> found, Span<PanelRow> expected, double shift)
    {
        var ours = PanelRow.Flatten(found);
        var theirs = PanelRow.Flatten(expected);
        FormError worst = default;
        for (int lane = 0; lane < PanelRow.Lanes; lane++)
        {
            double linear = 0;
            for (int row = ResidualRow; row < found.Length; row++)
            {
                int at = row * PanelRow.Lanes + lane;
                double weight = row == ResidualRow ? 1 : Math.Max(1, Math.Abs(shift));
                linear += weight * Math.Abs(ours[at] - theirs[at]);
            }

            int squares = SquaresRow * PanelRow.Lanes + lane;
            worst = worst.Max(new FormError(linear, Math.Abs(ours[squares] - theirs[squares])));
        }

        return worst;
    }

    public FormError Max(FormError other) => new(Math.Max(Linear, other.Linear), Math.Max(Squares, other.Squares));

    public FormError Plus(FormError other) => new(Linear + other.Linear, Squares + other.Squares);

    public FormError HalfwayTo(FormError other) => new((Linear + other.Linear) / 2, (Squares + other.Squares) / 2);

    /// <summary>False for NaN.</summary>
    public bool IsWithin(FormError limit) => Linear <= limit.Linear && Squares <= limit.Squares;
}
