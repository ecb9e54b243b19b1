using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>What the user has said about the input files, and where a reader reports to.</summary>
internal sealed record ReadOptions
{
    private const int MostColumnsNoted = 60;

    /// <summary>For files that name no system.</summary>
    public Crs? InputCrs { get; init; }

    public Encoding? Encoding { get; init; }

    public DecimalMark Decimal { get; init; }

    /// <summary>The coordinate columns, in each file that has both.</summary>
    public (string East, string North)? CoordinateColumns { get; init; }

    /// <summary>Other names of columns, and those to be ignored.</summary>
    public ColumnMap Columns { get; init; } = ColumnMap.None;

    public Sampling Sampling { get; init; }

    /// <summary>Which edge of its layer each depth of a J-SHIS deep-structure file is.</summary>
    public LayerEdge? JshisDepths { get; init; }

    /// <summary>For records that state none.</summary>
    public string? RecordUnit { get; init; }

    /// <summary>In Hz, for plain columns with no time.</summary>
    public double? SampleRate { get; init; }

    /// <summary>What plain columns with no header are, in order.</summary>
    public IReadOnlyList<string> Components { get; init; } = [];

    /// <summary>A log that is at fault is left out, and does not stop the run.</summary>
    public bool SkipsBadSites { get; init; }

    /// <summary>Stops the reading of a large file.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Takes the share of a large file that has been read.</summary>
    public Action<double> Progress { get; init; } = _ => { };

    public Action<string> Warn { get; init; } = _ => { };

    /// <summary>Takes each decision about how a file is understood, as a topic and a finding.</summary>
    public Action<string, string> Note { get; init; } = (_, _) => { };

    /// <summary>Takes the name of a setting, as users spell it, each time that it has a say in a reading.</summary>
    public Action<string> Used { get; init; } = _ => { };

    /// <summary>Takes a file and the columns that a reader has made no use of. By default they are noted.</summary>
    public Action<string, IReadOnlyList<Column>> Unused
    {
        get => field ?? NoteUnused;
        init;
    }

    /// <summary>Takes the path of each file that is read, for the record of the run.</summary>
    public Action<string> Opened { get; init; } = _ => { };

    private void NoteUnused(string path, IReadOnlyList<Column> columns)
    {
        if (columns.Count > 0)
            Note("unused columns", Words.Some([.. columns.Select(column => column.Name)], MostColumnsNoted));
    }
}
