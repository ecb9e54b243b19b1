namespace SiteAmpGeo.Tests;

/// <summary>The table in the manual: FKSH11's strong borehole records, carried to its surface.</summary>
public class ResponseRecordTests : ResponseSandbox
{
    private static readonly string[] Measures = ["pga", "pgv", "sa_0.1", "sa_1.0"];

    [FactWith(Need.SharedData)]
    [Trait("Size", "Long")]
    public void Fksh11_IsOverestimatedByLinearGroundAndLosesShortPeriodsToStrain()
    {
        string folder = Repository.Shared("records/kiknet-FKSH11/large_strain");
        string[] layers = ["1,110", "33,250", "22,1200", "30,490", "32,700"];
        string log = WriteCsv(
            "log.csv",
            "thickness_m,vs,density (kN/m3),curve",
            layers.Select(one => $"{one},20,darendeli")
        );
        string[] inputs = Arguments("--record-unit g --plasticity-index 10 --water-depth 1m");
        string[] within = [.. inputs, "--profiles", log, "--motion", $"{folder}/*1.MSEED"];
        double[] Measured(FormattableString command)
        {
            Run(command);
            return [.. Measures.SelectMany(measure => Table("runs")[measure])];
        }

        // On bare rock the surface is the input.
        string rock = WriteCsv("rock.csv", "thickness_m,vs", "0,700");
        double[] recorded = Measured($"equivalent-linear --profiles {rock} --motion {folder}/*2.MSEED --record-unit g");
        double[] linear = Measured($"equivalent-linear {within} --base-motion within --linear");
        double[] strained = Measured($"equivalent-linear {within} --base-motion within");

        Near.Absolute([354, 467, 245, 22, 53, 19, 808, 569, 633, 284, 1179, 374], recorded, 1);
        Near.Absolute([625, 805, 428, 38, 77, 34, 1217, 1093, 953, 595, 1683, 555], linear, 1);
        Near.Absolute([280, 223, 216, 22, 28, 40, 336, 261, 230, 514, 878, 724], strained, 1);
        Refused($"equivalent-linear {within}", "from a borehole", "base-motion");
    }
}
