namespace SiteAmpGeo.IO;

/// <summary>Decodes the data section of a miniSEED record.</summary>
internal static class SeedSamples
{
    /// <summary>A float of this size is no measurement, and becomes a gap.</summary>
    private const double Absurd = 1e30;

    public static double[] Decode(ByteView data, SeedEncoding encoding, int count)
    {
        if (encoding is SeedEncoding.Steim1 or SeedEncoding.Steim2)
            return Steim.Decode(data, encoding, count);

        int sampleBytes = BytesPerSample(encoding);
        if (count > data.Length / sampleBytes)
            throw TooFew();

        var samples = new double[count];
        for (int i = 0; i < count; i++)
        {
            int at = i * sampleBytes;
            double sample = encoding switch
            {
                SeedEncoding.Integer16 => data.Short(at),
                SeedEncoding.Integer32 => data.Int(at),
                SeedEncoding.Float32 => data.Float(at),
                _ => data.Double(at),
            };
            samples[i] = Math.Abs(sample) < Absurd ? sample : double.NaN;
        }

        return samples;
    }

    public static InvalidDataException TooFew() =>
        new("the record has fewer samples than its header says. The file is damaged; copy it again.");

    private static int BytesPerSample(SeedEncoding encoding) =>
        encoding switch
        {
            SeedEncoding.Integer16 => 2,
            SeedEncoding.Integer32 or SeedEncoding.Float32 => 4,
            SeedEncoding.Float64 => 8,
            _ => throw new InvalidDataException(
                $"the encoding {(int)encoding} is not read. Convert the file to Steim-1, Steim-2, integers or floats."
            ),
        };
}
