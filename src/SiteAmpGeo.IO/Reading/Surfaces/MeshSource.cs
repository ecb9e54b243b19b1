namespace SiteAmpGeo.IO;

/// <summary>A column of a table of JIS mesh codes as a surface, such as J-SHIS's AVS30. Values are kept to seven digits.</summary>
internal sealed class MeshSource : SurfaceSource
{
    private readonly MeshCells<float> cells;
    private readonly Band band;

    public MeshSource(FileSpec file, ReadOptions options)
    {
        using var mesh = new MeshFile(file.Path, options);
        bool jshis = mesh.Header.Any(name => Words.Key(name) == "jcode");
        int column = mesh.IndexOf(
            file.Part
                ?? (
                    jshis ? "AVS"
                    : mesh.ValueColumns is [var only] ? only
                    : throw new BadInputException(
                        $"Say which column of {file.Path} is the surface, by adding #column to its path. Its columns are: {Words.Some(mesh.Header, 30)}."
                    )
                )
        );
        int landform = jshis ? mesh.IndexOf("JCODE") : -1;
        string name = mesh.Header[column];
        band = (jshis ? Words.Key(name) : null) switch
        {
            "avs" => new Band("avs30")
            {
                Title = "AVS30",
                Quantity = new Quantity { Measure = "avs30", Unit = "m/s" },
            },
            "arv" => new Band("arv")
            {
                Title = "ARV",
                Quantity = new Quantity
                {
                    Measure = "pgv",
                    Unit = "ratio",
                    ReferenceGround = "vs400",
                },
            },
            _ => new Band(name) { Quantity = Units.OfHeader(name) },
        };

        // In J-SHIS's files, landform 0 is the sea, and water has 0 for a value.
        cells = mesh.Index(float.NaN, (row, _, line) =>
            mesh.Number(row, column, line) is var value
            && jshis
            && (value == 0 || mesh.Number(row, landform, line) == 0)
                ? float.NaN
                : (float)value
        );
        IsSynthetic = mesh.IsSynthetic;
        options.Note("format", $"{name} on the JIS {cells.Level.Name} mesh");
    }

    public override Footprint Footprint => cells.Footprint;

    public override bool IsSynthetic { get; }

    /// <summary>By way of decimal, 297.6 comes back as it was typed, and so falls on the right side of a break.</summary>
    public override Surface ToSurface(GdalFrame frame) =>
        new([band], at =>
            [
                Array.ConvertAll(cells.At(at), value =>
                    Math.Abs(value) is > 1e-9f and < 1e20f ? (double)(decimal)value : value
                ),
            ]
        );
}
