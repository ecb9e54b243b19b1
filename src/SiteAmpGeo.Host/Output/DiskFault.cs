namespace SiteAmpGeo.Host;

internal static class DiskFault
{
    /// <summary>Whether a write failed for want of room or of leave.</summary>
    public static bool Caused(Exception error) =>
        error is UnauthorizedAccessException || error.GetType() == typeof(IOException) || IsFileTooLarge(error);

    /// <summary>.NET reports a file too large for its disk as a bad argument.</summary>
    private static bool IsFileTooLarge(Exception error) =>
        error is ArgumentOutOfRangeException { ParamName: "value" }
        && error.StackTrace?.Contains("at System.IO.") == true;
}
