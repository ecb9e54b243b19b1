namespace SiteAmpGeo.Host;

/// <summary>Finds the years of JMA's bulletin among an input's files, and their list of stations.</summary>
internal sealed class BulletinFiles(InputFiles files, FileChoice choice)
{
    /// <summary>Where the list may lie, seen from a year. Windows unpacks each zip to a folder of its own.</summary>
    private static readonly string[] PlacesOfList =
    [
        "code_p.dat",
        "CODE_P.DAT",
        "code_p.zip",
        "code_p/code_p.dat",
        "../code_p/code_p.dat",
    ];

    private readonly List<FoundFile> years = choice.Data().FindAll(file => BulletinYear.Recognizes(files.SpecOf(file)));

    public bool AreThere => years.Count > 0;

    /// <param name="open">Opens a file or archive that the user did not name, until the run ends.</param>
    public SourceTable Read(Func<FileSpec, InputFiles> open)
    {
        if (files.Part is { } part)
        {
            throw new BadInputException(
                $"{files.Given.Path} is JMA's bulletin, which has no layers. Leave out #{part}."
            );
        }

        foreach (var layout in files.Picked.Where(file => Bulletin.IsLayout(file.Path ?? file.Member)))
            choice.HandOver(layout);

        var stations = ListAmong(files, choice) ?? ListBeside(open) ?? throw NoList();
        var paths = years.ConvertAll(year => choice.HandOver(year).Path);
        return Bulletin.Read(paths, stations, paths is [var only] ? only : $"{files.Given}", files.Options);
    }

    /// <summary>It may come twice, packed and unpacked.</summary>
    private static StationList? ListAmong(InputFiles files, FileChoice choice)
    {
        var named = choice.Data().FindAll(file => StationList.IsNamedSo(files.SpecOf(file)));
        var lists = named.ConvertAll(file => StationList.Read(choice.HandOver(file).Path, files.Options));
        if (lists.Find(list => !list.IsCopyOf(lists[0])) is { } other)
        {
            throw new BadInputException(
                $"{lists[0].Path} and {other.Path} are different lists of JMA's stations. Keep only the later download."
            );
        }

        return lists.FirstOrDefault();
    }

    private StationList? ListBeside(Func<FileSpec, InputFiles> open)
    {
        var places = years.SelectMany(year => PlacesOfList.Select(files.SpecOf(year).Beside));
        if (places.FirstOrDefault(File.Exists) is not { } path)
            return null;

        var beside = open(new FileSpec(path));
        return beside.Reading(() => ListAmong(beside, new FileChoice(beside)));
    }

    private BadInputException NoList() =>
        new(
            $"{years[0].Name} is a year of JMA's bulletin, and its stations are placed by code_p.dat, which is not "
                + $"beside it. Put code_p.zip or code_p.dat in the same folder. It is at {Bulletin.Address}"
        );
}
