using CsCheck;
using SiteAmpGeo.Plugins.EquivalentLinear;

namespace SiteAmpGeo.Tests;

public class CurveFileTests
{
    private static readonly string[] Lines =
    [
        "curve,strain,modulus_ratio,damping,model,reference_strain,max_damping,plasticity_index,mean_stress_kpa",
        "a,0.000001,1,0.01,,,,,",
        "a,0.001,0.5,0.1,,,,,",
        "a,0.01,0.1,0.2,,,,,",
        "b,,,,hardin-drnevich,0.001,0.2,,",
        "c,,,,darendeli,,,30,80",
    ];

    [Fact]
    public void AlteredCell_IsRefusedByNameOrGivesSoundCurves()
    {
        string[] texts = ["", "0", "-1", "0.3", "15", "1e300", "1e-300", "a", "darendeli", "NaN"];
        var edits = Gen.Select(Gen.Int[1, Lines.Length - 1], Gen.Int[0, 8], Gen.Int[0, texts.Length - 1]);
        edits.Holds(300, edit =>
        {
            string[][] cells = [.. Lines.Select(line => line.Split(','))];
            cells[edit.Item1][edit.Item2] = texts[edit.Item3];
            var columns = cells[0].Select((name, i) => new Column(name, cells[1..].Select(row => row[i])));
            try
            {
                var file = new CurveFile(new Table(columns) { Source = "c.csv" }, new CurveOptions(), new RunContext());
                Assert.All(file.Read().Values, AssertSound);
            }
            catch (BadInputException error)
            {
                Assert.StartsWith("c.csv, row", error.Message);
            }
        });
    }

    private static void AssertSound(CurveModel model)
    {
        var state = model.At(new Layer(1, 200), () => 100).At(strain: 0.002);
        Assert.InRange(state.ModulusRatio, double.Epsilon, 1);
        Assert.InRange(state.Damping, 0, 0.5);
    }
}
