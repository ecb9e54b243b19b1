namespace SiteAmpGeo.IO;

/// <summary>
/// A ground model that covers an area: fixed materials, whose depths vary from place to place. It is read only where
/// it is asked for.
/// </summary>
internal abstract class GroundModelSource(string path) : IDisposable
{
    private const double RoundingMetres = 1e-3;

    private static readonly EqualityComparer<double[]> SameDepths = EqualityComparer<double[]>.Create(
        (one, other) => one.AsSpan().SequenceEqual(other),
        depths => depths.Aggregate(0, HashCode.Combine)
    );

    /// <summary>
    /// At each location, the depth in metres of the top of each layer; null outside the model. Above the first lies
    /// soil that the model does not describe.
    /// </summary>
    protected delegate IEnumerable<double[]?> TopDepths(Locations at);

    public abstract Footprint Footprint { get; }

    public abstract bool IsSynthetic { get; }

    /// <summary>From the top down. The last is the half-space.</summary>
    protected abstract IReadOnlyList<Layer> Materials { get; }

    /// <summary>Null if the file holds single sites.</summary>
    public static GroundModelSource? TryOpen(FileSpec file, ReadOptions options)
    {
        if (!File.Exists(file.Path) || VectorReader.Recognizes(file))
            return null;

        if (RasterSource.Recognizes(file))
        {
            throw new BadInputException(
                $"{file.Path} has depths but no materials. Give a table with the columns vs, density and base_depth, "
                    + "where base_depth names each layer's raster."
            );
        }

        if (JshisModel.Recognizes(file, options))
            return new JshisModel([file], tables: [], options);
        if (RasterModel.Recognizes(file, options))
            return new RasterModel(file, options);
        return null;
    }

    /// <summary>
    /// Opens tiles of J-SHIS's depths, which may have their table of layers among them. Null if the files hold single
    /// sites.
    /// </summary>
    public static GroundModelSource? TryOpen(IReadOnlyList<FileSpec> files, ReadOptions options)
    {
        if (files is [var only])
            return TryOpen(only, options);

        var texts = files.Where(IsText).ToList();
        var tiles = texts.FindAll(file => JshisModel.Recognizes(file, options));
        if (tiles.Count == 0)
            return null;

        var tables = texts.Except(tiles).Where(file => JshisLayers.Recognizes(file, tiles[0], options)).ToList();
        var others = files.Except(tiles).Except(tables).Select(file => file.Path).ToList();
        if (others.Count > 0)
        {
            options.Warn(
                $"Beside {tiles[0].Path}, what is neither its depths nor its table of layers is left out: "
                    + $"{Words.Some(others)}. Give logs as an input of their own."
            );
        }

        return new JshisModel(tiles, tables, options);
    }

    public Profiles ToProfiles(GdalFrame frame)
    {
        var topsAt = TopsIn(frame);
        return new Profiles(at => ProfilesAt(at, topsAt)) { Source = path, Materials = Materials };
    }

    /// <summary>Call this once a table of materials has been read.</summary>
    public static void RefuseUnusedDamping(Table table, LayerColumns materials)
    {
        if (!materials.HasDamping)
            UnusedColumns.RefuseDamping(table, "Call it damping if it is a fraction of critical, or qs if it is a Q.");
    }

    public abstract void Dispose();

    protected abstract TopDepths TopsIn(GdalFrame frame);

    private static bool IsText(FileSpec file) =>
        file.Extension is ".csv" or ".txt" or ".tsv" or ".dat" or "" && File.Exists(file.Path);

    /// <summary>Locations with the same depths share one profile.</summary>
    private Profile?[] ProfilesAt(Locations at, TopDepths topsAt)
    {
        var profiles = new Profile?[at.Count];
        var known = new Dictionary<double[], Profile>(SameDepths);
        foreach (var (i, tops) in topsAt(at).Index())
        {
            if (tops is null || tops.Any(double.IsNaN))
                continue;

            if (!known.TryGetValue(tops, out var profile))
            {
                profile = Stack(tops, at, i);
                known.Add(tops, profile);
            }

            profiles[i] = profile;
        }

        return profiles;
    }

    /// <summary>
    /// A layer that ends where the one above does is absent. The first that is present is carried up to the surface,
    /// so that every boundary keeps its depth.
    /// </summary>
    private Profile Stack(double[] tops, Locations at, int location)
    {
        List<Layer> layers = new(tops.Length);
        double top = 0;
        for (int i = 0; i < tops.Length; i++)
        {
            // Layer i ends where the next begins. Layer 0 is the soil.
            double bottom = tops[i];
            if (bottom < top - RoundingMetres)
            {
                throw new BadInputException(
                    $"{path}, at {at.Longitude[location]:0.####} E {at.Latitude[location]:0.####} N: "
                        + $"layer {i} ends at {Numeral.Format(bottom, 6)} m, "
                        + $"above its top at {Numeral.Format(top, 6)} m. "
                        + "Depths are metres below the surface, not elevations or thicknesses. "
                        + "For an absent layer, repeat the depth above."
                );
            }

            if (i > 0 && bottom > top + RoundingMetres)
                layers.Add(Materials[i - 1] with { Thickness = layers.Count == 0 ? bottom : bottom - top });
            top = Math.Max(top, bottom);
        }

        var halfSpace = Materials[tops.Length - 1];
        layers.Add(halfSpace);
        return new Profile("model", layers) { MissingSoil = tops[0] > RoundingMetres ? tops[0] : 0 };
    }
}
