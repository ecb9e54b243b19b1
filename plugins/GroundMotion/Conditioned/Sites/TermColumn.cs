using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>The site terms in a column of a table, on the scale of the residuals.</summary>
internal sealed class TermColumn
{
    private const string Usual = "term";

    /// <summary>site-terms draws each term toward its map. Here it is from its own records alone.</summary>
    private const string Unshrunk = "unshrunk";

    public TermColumn(Table table, string? header, PriorMotion prior, RunContext context)
    {
        string name = header ?? Usual;
        string subject = $"The column {name} of {table.Source}";
        double factor = TermScale.FactorOf(QuantityOf(table, name), prior, subject);
        Best = Read(table, name, factor);
        Independent =
            Words.Key(name) == Usual && table.Find(Unshrunk) is not null
                ? Read(table, Unshrunk, factor)
                : Array.ConvertAll(Best, term => term is { } known ? known with { Variance = 0 } : term);
        TermScale.WarnOfFactors([.. Best.OfType<Estimate>().Select(term => term.Value)], prior.Scale, subject, context);
    }

    /// <summary>For each row, with the variance of its error. Null for an empty cell.</summary>
    public Estimate?[] Best { get; }

    /// <summary>For kriging: as far as the table has them, terms that owe nothing to their neighbours.</summary>
    public Estimate?[] Independent { get; }

    /// <summary>A CSV file of site-terms states the measure and the unit in columns of their own.</summary>
    private static Quantity QuantityOf(Table table, string name)
    {
        string? First(string header) => table.RowCount == 0 ? null : table.Find(header)?.Text(0);
        var stated = table[name].Quantity;
        return new Quantity { Measure = stated.Measure ?? First("measure"), Unit = stated.Unit ?? First("term_unit") };
    }

    private static Estimate?[] Read(Table table, string name, double factor)
    {
        var values = table.Numbers(name);
        ImmutableArray<double>? errors = table.Find($"{name}_sd") is { } column ? table.Numbers(column.Name) : null;
        Estimate? TermOf(double value, int row)
        {
            double error = errors?[row] ?? 0;
            if (error < 0)
                throw table.Fault(row, $"{name}_sd is {error}, but a standard deviation cannot be negative.");
            double variance = double.IsNaN(error) ? 0 : Math.Pow(factor * error, 2);
            return double.IsNaN(value) ? null : new Estimate(factor * value, variance);
        }

        return [.. values.Select(TermOf)];
    }
}
