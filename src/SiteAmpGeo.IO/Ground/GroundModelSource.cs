namespace SiteAmpGeo.IO;

/// <summary>A ground model that covers an area: fixed materials, whose depths vary from place to place. It is read only where it is asked for.</summary>
internal abstract class GroundModelSource(string path) : IDisposable
{
    public abstract Footprint Footprint { get; }

    public abstract bool IsSynthetic { get; }

    /// <summary>From the top down. The last is the half-space.</summary>
    protected abstract IReadOnlyList<Layer> Materials { get; }

    /// <summary>Null if the file holds single sites.</summary>
    public static GroundModelSource? TryOpen(FileSpec file, ReadOptions options) =>
        !File.Exists(file.Path) || VectorReader.DriversFor(file.Extension) is not null ? null
        : RasterSource.Extensions.Contains(file.Extension)
            ? throw new BadInputException(
                $"{file.Path} has depths but no materials. Give a table with the columns vs, density and base_depth, where base_depth names each layer's raster."
            )
        : JshisModel.Recognizes(file, options) ? new JshisModel(file, options)
        : RasterModel.Recognizes(file, options) ? new RasterModel(file, options)
        : null;

    public Profiles ToProfiles(GdalFrame frame)
    {
        var basesAt = Bases(frame);
        return new Profiles(at =>
        {
            var known = new Dictionary<double[], Profile>(
                EqualityComparer<double[]>.Create(
                    (a, b) => a.AsSpan().SequenceEqual(b),
                    bases => bases.Aggregate(0, HashCode.Combine)
                )
            );
            return
            [
                .. basesAt(at)
                    .Select(
                        (bases, i) =>
                            bases is null || bases.Any(double.IsNaN) ? null
                            : known.TryGetValue(bases, out var profile) ? profile
                            : known[bases] = Stack(bases, at, i)
                    ),
            ];
        })
        {
            Source = path,
        };
    }

    public abstract void Dispose();

    /// <summary>At each location, the depth in metres of the base of each layer but the half-space; null outside the model.</summary>
    protected abstract Func<Locations, IEnumerable<double[]?>> Bases(GdalFrame frame);

    /// <summary>A layer that ends where the one above does is absent.</summary>
    private Profile Stack(double[] bases, Locations at, int index)
    {
        const double Rounding = 1e-3;
        List<Layer> layers = new(bases.Length + 1);
        double depth = 0;
        foreach (var (i, bottom) in bases.Index())
        {
            if (bottom < depth - Rounding)
            {
                throw new BadInputException(
                    $"{path}, at {at.Longitude[index]:0.####} E {at.Latitude[index]:0.####} N: layer {i + 1} ends at {Numeral.Format(bottom, 6)} m, above its top at {Numeral.Format(depth, 6)} m. "
                        + "Depths are metres below the surface, not elevations or thicknesses. For an absent layer, repeat the depth above."
                );
            }

            if (bottom > depth + Rounding)
                layers.Add(Materials[i] with { Thickness = bottom - depth });
            depth = Math.Max(depth, bottom);
        }

        layers.Add(Materials[bases.Length]);
        return new Profile("model", layers);
    }
}
