using System.Xml.Linq;

namespace SiteAmpGeo.Host;

/// <summary>Saves figures and maps as SVG, and keeps those that the report shows.</summary>
internal sealed class PictureOutput(OutputFolder folder, OutputNames names, MapComposer composer)
{
    private readonly List<Picture> maps = [];
    private readonly List<Picture> figures = [];

    /// <summary>The main map, if there is one.</summary>
    public XElement? Cover { get; private set; }

    /// <summary>The other maps, and then the figures.</summary>
    public IReadOnlyList<Picture> All => [.. maps, .. figures];

    public void WriteFigures(string? step, IDictionary<string, Figure> named, RunContext context)
    {
        // Files are named in order, before the drawing is shared out among the cores.
        List<StagedFigure> staged = [];
        foreach (var (name, figure) in named)
        {
            var marked = figure with { Title = composer.Marked(figure.Title) };
            staged.Add(new StagedFigure(marked, Stage(step, name), IsShown: staged.Count < HtmlReport.MaxFigures));
        }

        figures.AddRange(context.Map(staged, figure => Draw(step, figure)));
    }

    public void WriteMap(MapSheet sheet, SvgMap painter)
    {
        var subject = sheet.Subject;
        string name = subject.Table is null
            ? Path.GetFileNameWithoutExtension(subject.File)
            : $"{subject.Table}_{subject.Style.Column}";
        var drawing = painter.Draw(subject.Title, sheet.Layers);
        Save(drawing, Stage(null, $"map_{name}"));

        if (sheet.IsCover && Cover is null)
            Cover = drawing;
        else
            maps.Add(new Picture(subject.Group, drawing));
    }

    private static Picture Draw(string? step, StagedFigure staged)
    {
        var drawing = SvgFigure.Draw(staged.Figure);
        Save(drawing, staged.Path);
        return new Picture(step, staged.IsShown ? drawing : null);
    }

    private static void Save(XElement drawing, string path)
    {
        using var file = NewFile.Create(path);
        drawing.Save(file, SaveOptions.DisableFormatting);
    }

    private string Stage(string? step, string name)
    {
        string file = names.Claim(step, name, "svg");
        return folder.Stage($"{OutputFolder.Figures}/{file}.svg");
    }

    private sealed record StagedFigure(Figure Figure, string Path, bool IsShown);
}
