using System.Xml.Linq;

namespace SiteAmpGeo.IO;

/// <summary>The ticks of longitude and latitude round the map of the print layout.</summary>
internal static class LayoutGraticule
{
    private const double RoughMetresPerDegree = 100_000;
    private const int MostSteps = 7;

    // QGIS's numbers for the choices made.
    private const int FrameAndAnnotationsOnly = 3;
    private const int ExteriorTicks = 3;
    private const int DecimalWithSuffix = 3;
    private const int LatitudeOnly = 1;
    private const int LongitudeOnly = 2;
    private const int Hidden = 3;
    private const int OutsideFrame = 1;
    private const int Vertical = 1;

    public static XElement Build(double metresAcross)
    {
        double stepDegrees = Numeral.NiceStep(metresAcross / RoughMetresPerDegree / MostSteps);
        var graticule = Xml.Element(
            "ComposerMapGrid",
            ("name", "Graticule"),
            ("show", 1),
            ("gridStyle", FrameAndAnnotationsOnly),
            ("intervalX", stepDegrees),
            ("intervalY", stepDegrees),
            ("gridFrameStyle", ExteriorTicks),
            ("gridFrameWidth", 1.2),
            ("gridFramePenThickness", 0.2),
            ("showAnnotation", 1),
            ("annotationFormat", DecimalWithSuffix),
            ("annotationPrecision", DecimalsOf(stepDegrees)),
            ("leftAnnotationDisplay", LatitudeOnly),
            ("bottomAnnotationDisplay", LongitudeOnly),
            ("rightAnnotationDisplay", Hidden),
            ("topAnnotationDisplay", Hidden),
            ("leftFrameDivisions", LatitudeOnly),
            ("rightFrameDivisions", LatitudeOnly),
            ("topFrameDivisions", LongitudeOnly),
            ("bottomFrameDivisions", LongitudeOnly),
            ("leftAnnotationPosition", OutsideFrame),
            ("bottomAnnotationPosition", OutsideFrame),
            ("leftAnnotationDirection", Vertical),
            ("frameAnnotationDistance", 1)
        );
        return graticule.With(QgisXml.Describe(Crs.Jgd2011), LayoutItem.TextStyle(points: 8));
    }

    private static int DecimalsOf(double step)
    {
        // The logarithm of a power of ten may be out in its last bit.
        const double Slack = 1e-9;
        return Math.Max(0, (int)Math.Ceiling(-Math.Log10(step) - Slack));
    }
}
