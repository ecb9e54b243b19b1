using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>What the user has said about the input files, and where a reader reports to.</summary>
internal sealed record ReadOptions
{
    /// <summary>For files that name no system.</summary>
    public Crs? InputCrs { get; init; }

    public Encoding? Encoding { get; init; }

    public DecimalMark Decimal { get; init; }

    /// <summary>The coordinate columns, in each file that has both.</summary>
    public (string East, string North)? CoordinateColumns { get; init; }

    /// <summary>Interpolate rasters between cell centres, instead of taking the cell that holds a point.</summary>
    public bool Bilinear { get; init; }

    public Action<string> Warn { get; init; } = _ => { };

    /// <summary>Takes each decision about how a file is understood, as a topic and a finding.</summary>
    public Action<string, string> Note { get; init; } = (_, _) => { };

    /// <summary>Takes the path of each file that is read, for the record of the run.</summary>
    public Action<string> Opened { get; init; } = _ => { };
}

/// <summary>A path with an optional part after #: a layer, sheet, band or column.</summary>
internal sealed record FileSpec(string Path, string? Part = null)
{
    public string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();

    /// <summary>A # that belongs to the name of an existing file is left in it.</summary>
    public static FileSpec Parse(string text)
    {
        for (int mark = text.Length; mark > 0; mark = text.LastIndexOf('#', mark - 1))
        {
            if (System.IO.Path.Exists(text[..mark]))
                return new FileSpec(text[..mark], mark < text.Length ? text[(mark + 1)..] : null);
        }
        return new FileSpec(text);
    }

    public override string ToString() => Part is null ? Path : $"{Path}#{Part}";
}
