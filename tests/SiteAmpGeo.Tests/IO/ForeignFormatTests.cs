using System.Text;

namespace SiteAmpGeo.Tests;

public class ForeignFormatTests : Sandbox
{
    [Theory]
    [InlineData("a.7z", "7z\u00bc\u00af'\u001c\0", "a 7z archive")]
    [InlineData("a.zip", "Rar!\u001a\u0007\0", "a RAR archive")]
    [InlineData("a.lzh", "!\0-lh5-\0", "an LZH archive")]
    [InlineData("a.tar.xz", "\u00fd7zXZ\0", "an xz archive")]
    [InlineData("a.csv", "%PDF-1.7\n", "a PDF document")]
    [InlineData("a.h5", "\u0089HDF\r\n\u001a\n\0", "an HDF5 file")]
    [InlineData("a.parquet", "PAR1\u0015\0", "a Parquet table")]
    [InlineData("a.dwg", "AC1032\0\0", "a DWG drawing")]
    [InlineData("a.dxf", "AutoCAD Binary DXF\r\n\u001a\0", "a binary DXF drawing")]
    [InlineData("a.dat", "U:\u0001\0", "a SEG-2 record")]
    [InlineData("a.sgy", "\u00c3@\u00f1\0", "a SEG-Y record")]
    [InlineData("a.gcf", "\u0088\0\u0001", "a Güralp GCF record")]
    [InlineData("a.gse", "BEGIN GSE2.0\nWID2 2005/08/31\nDAT2\n", "a GSE2 record")]
    [InlineData(
        "a.txt",
        "# Layered model 0: value=0.5\n2\n5 400 150 1800\n0 3000 900 2100\n",
        "(dinver) layered model"
    )]
    [InlineData("a.zip", "<!DOCTYPE html>\n<html lang='ja'>", "a web page")]
    public void ASoundFileOfAnotherFormat_IsNamed_ForEveryKind(string name, string start, string format)
    {
        File.WriteAllBytes(In(name), Encoding.Latin1.GetBytes(start));

        foreach (string kind in new[] { "table", "surface", "profiles", "spectra", "records" })
        {
            var outcome = Siteamp($"inspect {In(name)} --as {kind}");
            Says(outcome.Errors, name, format, "does not read");
            Assert.DoesNotContain("damaged", outcome.Errors);
        }

        Says(Siteamp($"inspect {In(name)}").Errors, format);
    }
}
