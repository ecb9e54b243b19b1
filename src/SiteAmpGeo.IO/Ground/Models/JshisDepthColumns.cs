namespace SiteAmpGeo.IO;

/// <summary>The columns D0, D1, ... of J-SHIS's deep model, and S0, the ground surface, before them.</summary>
internal sealed class JshisDepthColumns
{
    private readonly int first;
    private readonly double[] metresPerUnit;
    private readonly bool hasSurface;
    private readonly Action warnOfSurface;

    public JshisDepthColumns(MeshFile mesh, ReadOptions options)
    {
        first = mesh.IndexOf("D0");
        string[] names = [.. mesh.Header.Skip(first).TakeWhile((name, i) => Units.Split(name).Name == $"d{i}")];
        metresPerUnit = Array.ConvertAll(names, name => MetresPerUnit(name, mesh.Path));
        hasSurface = first > 0 && Units.Split(mesh.Header[first - 1]).Name == "s0";
        warnOfSurface = () =>
            options.Warn(
                $"{mesh.Path}: S0 is not 0 in some of the cells that were read. It is not used: "
                    + "D0, D1, ... are taken as depths below the ground surface. Check that they are."
            );

        var others = mesh.ValueColumns.Except(names).Where(name => !hasSurface || name != mesh.Header[first - 1]);
        RequireNoStrayDepth(others, mesh.Path);
        MeshFile.ReportUnused(mesh.Path, others, options);
    }

    public int Count => metresPerUnit.Length;

    /// <summary>The depths of the row that starts at an offset, in metres. Thread-safe.</summary>
    public double[] Read(MeshFile tile, long offset)
    {
        int before = hasSurface ? 1 : 0;
        double[] numbers = tile.NumbersAt(offset, first - before, Count + before);
        if (hasSurface && Math.Abs(numbers[0]) > 0)
            warnOfSurface();

        double[] depths = numbers[before..];
        for (int i = 0; i < depths.Length; i++)
            depths[i] *= metresPerUnit[i];
        return depths;
    }

    private static double MetresPerUnit(string header, string path)
    {
        if (Units.Split(header).Unit is not { } unit)
            return 1;
        return Units.Factor(Units.Recognize(unit), "m")
            ?? throw new BadInputException($"{path}: {header} is a depth, but {unit} is no length. Write m or km.");
    }

    /// <summary>Without it the model would end early, on a half-space that is too soft.</summary>
    private void RequireNoStrayDepth(IEnumerable<string> others, string path)
    {
        static bool IsDepth(string name) =>
            Units.Split(name).Name is ['d', .. var number] && int.TryParse(number, out _);

        if (others.FirstOrDefault(IsDepth) is { } stray)
        {
            throw new BadInputException(
                $"{path} has {stray}, but no D{Count} next to D{Count - 1}. Keep all the depths, in their order."
            );
        }
    }
}
