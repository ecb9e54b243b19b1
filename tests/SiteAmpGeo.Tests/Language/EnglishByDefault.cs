using System.Runtime.CompilerServices;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>The tests read English, on a Japanese machine too. The programs that they start inherit this.</summary>
internal static class EnglishByDefault
{
    [ModuleInitializer]
    internal static void Choose() => Environment.SetEnvironmentVariable(LanguageChoice.Variable, Language.English);
}
