using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Sees that a table's factors are over the ground that the curves are on.</summary>
internal static class GroundCheck
{
    /// <summary>Our mark: speeds that differ by no more than this share get a warning, and not a refusal.</summary>
    private const double NearlySame = 0.1;

    public static void Compare(CurveSource curves, Table factors, RunContext context)
    {
        var under = curves.Quantity.Ground;
        var over = Statements.GroundOf(factors);
        if (over is null)
        {
            context.Warn(
                $"{factors.Source} does not say what ground its factors are over, and it is taken to be the curves'. "
                    + $"To confirm that, add a column reference_ground, such as {under ?? ReferenceGround.Vs400}."
            );
            return;
        }

        if (under is null)
        {
            context.Warn(
                $"{curves.Source} does not say what ground it is on, and is taken to be on the factors' {over}. "
                    + "To confirm that, give reference-vs."
            );
            return;
        }

        if (under == over)
            return;

        string difference =
            $"{curves.Source} is on the reference ground '{under}', "
            + $"but the factors of {factors.Source} are over '{over}'.";
        bool isNear = Math.Abs(VsOf(under) / VsOf(over) - 1 ?? double.PositiveInfinity) <= NearlySame;
        BadInputException.ThrowIf(!isNear, "factors", $"{difference} Give curves and factors for the same ground.");
        context.Warn($"{difference} They are taken as the same.");
    }

    private static double? VsOf(ReferenceGround ground) =>
        ground.ToString() is ['v', 's', .. var speed] && Numeral.TryParse(speed, out double vs) ? vs : null;
}
