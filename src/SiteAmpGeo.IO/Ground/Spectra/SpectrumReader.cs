namespace SiteAmpGeo.IO;

/// <summary>
/// Reads spectra from a table: long (site, frequency, amplitude), a column for each site, a row for each site, two bare
/// columns, or Geopsy's .hv. For a text file, FILE#name picks one column of amplitudes.
/// </summary>
internal static class SpectrumReader
{
    public static SiteFile<Spectrum> Read(FileSpec file, ReadOptions options)
    {
        bool partIsColumn = !VectorReader.Recognizes(file);
        string? chosenColumn = partIsColumn ? file.Part : null;
        var source = TableReader.Read(partIsColumn ? file with { Part = null } : file, options);

        var axis = SpectraInColumns.FindAxis(source.Table);
        if (axis is null)
            source = SpectraInRows.Headed(source, options);
        UnusedColumns.CountCoordinatesAsUsed(source);

        var spectra = axis is null
            ? SpectraInRows.Read(source, options)
            : SpectraInColumns.Read(source, file, axis, chosenColumn, options);
        bool isSynthetic = source.IsSynthetic;

        options.Unused(file.Path, UnusedColumns.Of(source.Table));
        UnusedColumns.RefuseDatum(source.Table, options);
        if (chosenColumn is null)
            UnusedColumns.RefuseDamping(source.Table, "A response spectrum is no amplification: give Fourier ratios.");

        string fileSays = file.Extension == ".hv" ? "hv" : file.Stem;
        var labelled = spectra.ConvertAll(spectrum => SpectrumLabels.FromName(spectrum, fileSays));
        return new SiteFile<Spectrum>(labelled, isSynthetic);
    }
}
