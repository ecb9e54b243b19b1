namespace SiteAmpGeo.Host;

/// <summary>A finding or a warning, and the steps of a project that it comes from.</summary>
/// <param name="Text">In English.</param>
/// <param name="Steps">Their ids. None outside a project, or for what concerns the whole run.</param>
internal sealed record Remark(string Text, params IReadOnlyList<string> Steps)
{
    /// <summary>As a person is to read it.</summary>
    public string Shown => Steps.Count == 0 ? Language.Show(Text) : $"[{Tags}] {Language.Show(Text)}";

    private string Tags => string.Join(", ", Steps);

    public static Remark Of(PlannedStep step, string text) => step.ProjectId is { } id ? new(text, id) : new(text);

    /// <summary>Each text once, with all the steps that gave it.</summary>
    public static IReadOnlyList<Remark> Merged(IEnumerable<Remark> remarks) =>
        [
            .. remarks
                .GroupBy(remark => remark.Text)
                .Select(same => new Remark(same.Key, [.. same.SelectMany(remark => remark.Steps).Distinct()])),
        ];
}
