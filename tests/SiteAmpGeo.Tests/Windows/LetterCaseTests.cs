using SiteAmpGeo.Host;

namespace SiteAmpGeo.Tests;

/// <summary>Names that differ in letter case are one file on Windows and macOS, and two on Linux.</summary>
public class LetterCaseTests : OutputFolderSandbox
{
    public LetterCaseTests() => WriteOutputs("old", "pga.tif", "figures/pga.svg");

    [Fact]
    public void AnInputInOtherLetters_IsGuarded_IfItIsTheSameFile()
    {
        foreach (string input in (string[])["out/PGA.TIF", "OUT/pga.tif", "Out/Figures/Pga.svg"])
        {
            bool isTheOutput = File.Exists(In(input));
            if (!isTheOutput)
                Write(input, "another file");

            var error = Record.Exception(() => new OutputFolder(Out, [In(input)]).Dispose());

            if (isTheOutput)
                Says(Assert.IsType<BadInputException>(error).Message, "is an input of this run");
            else
                Assert.Null(error);
        }
    }

    [Fact]
    public void ANamesakeElsewhere_AndANeighbour_AreNotTakenForTheOutput()
    {
        string[] inputs = [Write("data/pga.tif", "x"), Write("out/data/pga.tif", "x"), Write("out/pgv.tif", "x")];

        Assert.Null(Record.Exception(() => new OutputFolder(Out, inputs).Dispose()));
    }

    [Fact]
    public void AnOutputInOtherLetters_ReplacesTheEarlierOne()
    {
        WriteOutputs("new", "PGA.tif");

        Assert.Equal(["PGA.tif", "run.json"], Entries());
        Assert.Equal("new", TextOf("PGA.tif"));
    }
}
