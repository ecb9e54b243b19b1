using SiteAmpGeo.IO;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class HeaderUnitTests : Sandbox
{
    [Theory]
    [InlineData("Thickness (ft),Vs (ft/sec)")]
    [InlineData("thickness_feet,vs_fps")]
    [InlineData("Thickness [in feet],Vs (measured) (ft s-1)")]
    [InlineData("thickness_m (ft),\"Vs (feet per second, downhole)\"")]
    [InlineData("Thickness,Vs\nfeet,FT/SEC.")]
    [InlineData("Thickness (ft),Vs (ft/s)\n-,-")]
    public void ALogInFeet_GivesItsAvs30(string header)
    {
        string file = Write("a.csv", $"{header}\n30,500\n100,1200\n0,2500");

        var log = ProfileReader.Read(new FileSpec(file), new ReadOptions()).Sites[0];

        double seconds = 30.0 / 500 + (30 / 0.3048 - 30) / 1200;
        Near.Relative(30 / seconds, SoilIndices.Avs30(log), 1e-12);
    }

    [Theory]
    [InlineData("depth (m)", "km", 0.001)]
    [InlineData("depth_km (m)", "km", 0.001)]
    [InlineData("深度(GL-cm)", "m", 0.01)]
    [InlineData("thickness (mm)", "m", 0.001)]
    [InlineData("Unit weight (pcf)", "t/m3", 0.016018463)]
    [InlineData("rho (kg m⁻³)", "t/m3", 0.001)]
    [InlineData("RHO(GM/CC)", "t/m3", 1)]
    [InlineData("damping%", "ratio", 0.01)]
    [InlineData("damping_pct", "ratio", 0.01)]
    [InlineData("frequency (rad/s)", "Hz", 0.159154943)]
    [InlineData("period_ms", "s", 0.001)]
    [InlineData("pga (m/sec/sec)", "cm/s2", 100)]
    [InlineData("pga (ft/s^2)", "cm/s2", 30.48)]
    [InlineData("m0 (N·m)", "dyne cm", 1e7)]
    [InlineData("event_lat (rad)", "deg", 57.29577951)]
    public void AKnownUnit_IsConverted(string header, string needed, double factor) =>
        Near.Relative(factor, OneIn(header, needed), 1e-7);

    [Theory]
    [InlineData("Vs (km/h)", "m/s")]
    [InlineData("Vs (knots)", "m/s")]
    [InlineData("Vs (x100 m/s)", "m/s")]
    [InlineData("Vs (m/s) (km/s)", "m/s")]
    [InlineData("thickness (cubits)", "m")]
    [InlineData("thickness (10 m)", "m")]
    [InlineData("層厚(尺)", "m")]
    [InlineData("density (slug/ft3)", "t/m3")]
    [InlineData("period (min)", "s")]
    [InlineData("frequency (mHz)", "Hz")]
    [InlineData("damping (‰)", "ratio")]
    public void AnUnknownUnit_IsRefusedByName(string header, string needed)
    {
        var error = Assert.Throws<BadInputException>(() => OneIn(header, needed));

        Says(error.Message, header, needed);
    }

    [Theory]
    [InlineData("Vs (measured)", "m/s")]
    [InlineData("Vs (PS logging)", "m/s")]
    [InlineData("Vs (MASW)", "m/s")]
    [InlineData("Vs (in situ)", "m/s")]
    [InlineData("Vs (2019)", "m/s")]
    [InlineData("vs30 (top 30 m)", "m/s")]
    [InlineData("S波速度(平均)", "m/s")]
    [InlineData("減衰定数(h)", "ratio")]
    [InlineData("damping (-)", "ratio")]
    [InlineData("amplitude (H/V)", "ratio")]
    [InlineData("sa (0.3s)", "cm/s2")]
    public void ARemark_IsNoUnit(string header, string needed) => Assert.Equal(1, OneIn(header, needed));

    [Fact]
    public void AnUnknownUnit_InARowOfUnits_IsRefused()
    {
        string file = Write("a.csv", "thickness,vs,density\nm,km/h,t/m3\n10,500,1.8\n0,2500,2");

        Refused($"soil-indices --profiles {file}", "km/h");
    }

    [Fact]
    public void AmplitudesWithAUnit_AreNoPlainRatio()
    {
        Spectrum Read(string header)
        {
            string file = Write("a.csv", $"frequency,{header}\n1,200\n2,300");
            return SpectrumReader.Read(new FileSpec(file), new ReadOptions()).Sites[0];
        }

        Near.Relative([2, 3], Read("amplitude (%)").Amplitudes, 1e-12);
        Assert.Equal(CurveKind.Fourier, Read("amplitude (gal*s)").Kind);
        Says(Assert.Throws<BadInputException>(() => Read("amplitude (dB)")).Message, "logarithms");
    }

    private static double OneIn(string header, string unit)
    {
        var column = new Column(header, [1.0]) { Quantity = Units.OfHeader(header) };
        return new Table([column]).Numbers(header, unit)[0];
    }
}
