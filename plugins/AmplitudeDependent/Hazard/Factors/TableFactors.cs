using System.Text.Json;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Factors from a table, by ampcode or by site.</summary>
internal sealed class TableFactors : FactorSource
{
    /// <summary>Our mark, in metres: a site's own factor serves no farther from it.</summary>
    private const double SameSite = 50;

    private readonly AmplifiedHazardOptions options;
    private readonly CurveSource curves;
    private readonly FactorColumns columns;
    private readonly SiteIndex sites;
    private readonly FactorCurve[] bySite;
    private readonly int? forAll;

    public TableFactors(Table table, AmplifiedHazardOptions options, CurveSource curves, RunContext context)
    {
        this.options = options;
        this.curves = curves;
        Measure = curves.Quantity.Measure
            ?? throw new BadInputException($"{curves.Source} does not say what it is of. Give measure, such as pga.")
            {
                Option = "measure",
            };
        columns = FactorColumns.Of(table, Measure, curves.Quantity.Unit);
        PassOverModel(context);

        var codes = columns.Table.Find("ampcode");
        sites = new SiteIndex(columns.Table, codes is null ? columns.Table.Name : codes.Text, SameSite);
        double? sigma = options.Scatter == AddedScatter.None ? 0 : Ln10 * options.AddedSigma;
        bySite = context.Map(sites.Rows, rows => TabledCurve.Of(columns, rows, sigma));
        if (options.Ampcode is { } code)
            forAll = SiteCalled(code) ?? throw new BadInputException(NoSuch(code)) { Option = "ampcode" };

        foreach (int[] rows in forAll is { } only ? [sites.Rows[only]] : sites.Rows)
            GroundCheck.Compare(curves, columns.Table.Rows(rows), context);
    }

    public override Measure Measure { get; }

    public override string Range => $"the levels of {Source}";

    public override bool IsOpenQuakes => columns.IsOpenQuakes;

    public override bool FitsMap => forAll is not null || sites.AreCells || (sites.Count <= 1 && !sites.ArePlaced);

    private string Source => columns.Table.Source;

    public override Func<int, FactorCurve?> At(Locations at)
    {
        int?[] found =
        [
            .. Enumerable.Range(0, at.Count).Select(place => forAll ?? ByCode(at, place) ?? sites.Find(at, place)),
        ];
        return place => found[place] is { } site ? bySite[site] : null;
    }

    /// <summary>Factors with places are for those. One curve that picks none of several factors gets each.</summary>
    public override Table? SitesOfItsOwn(CurveSource curves)
    {
        if (forAll is not null || curves.Sites?.Points.Find("ampcode") is not null)
            return null;

        bool getsEach =
            sites.Count > 1 && curves.Sites is { Count: 1 } one && sites.Find(one.Points.Locations, 0) is null;
        return sites.ArePlaced || getsEach ? sites.Points : null;
    }

    public override void RequireFitForMap() =>
        BadInputException.ThrowIf(
            !FitsMap,
            "ampcode",
            $"{Source} has factors for single sites or codes ({Names()}), so a map cannot tell which serves where. "
                + "Give one as ampcode, or give points with a column ampcode as at."
        );

    public override void AddTo(Result result)
    {
        result.Summary["measure"] = Measure.ToString();
        int? everywhere = forAll ?? (sites is { Count: 1, ArePlaced: false } ? 0 : null);
        string whose =
            everywhere is { } site && sites.Names[site] is { } name ? $": those of {name}, at every place" : "";
        result.AddCaveat($"{Measure.Title} is amplified by the factors of {Source}{whose}.", applies: whose.Length > 0);
        string none = columns.Sigmas.Any(sigma => sigma > 0) ? "" : " It has none.";
        AddScatterTo(
            result,
            options,
            "table",
            "the table's sigma, which is the site's own. "
                + $"Site-to-site scatter in the curves is not taken out, which errs high at rare levels.{none}"
        );
    }

    private static void PassOverModel(RunContext context)
    {
        string[] ofCurves = [nameof(SiteOptions.Measure), nameof(SiteOptions.ReferenceVs)];
        foreach (string name in typeof(SiteOptions).GetProperties().Select(option => option.Name).Except(ofCurves))
            context.PassOver(JsonNamingPolicy.KebabCaseLower.ConvertName(name), "A table of factors takes no model.");
    }

    /// <summary>By the ampcode of the point itself, or else of the curve that serves there.</summary>
    private int? ByCode(Locations at, int place)
    {
        var row = at.RowOf(place);
        if (row?.Table == sites.Points)
            return null;
        if (row?.Table.Find("ampcode") is null)
            row = curves.Sites?.Find(at, place) is { } curve ? (curves.Sites.Points, curve) : null;
        if (row is not var (table, index) || table.Find("ampcode")?.Text(index) is not { Length: > 0 } code)
            return null;
        return SiteCalled(code) ?? throw table.Fault(index, NoSuch(code));
    }

    private int? SiteCalled(string code) => sites.Named(code).ToList() is [var only] ? only : null;

    private string Names() => Words.Some([.. sites.Names.OfType<string>()]);

    private string NoSuch(string code) => $"{Source} has no one ampcode or site '{code}'. It has: {Names()}.";
}
