using System.Text;
using CsCheck;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>A row that is read where it lies must give what decoding and splitting it gives, errors included.</summary>
public class PlainMeshRowTests
{
    private const string Code = "5238337032";

    private static readonly string[] Header = ["name", "code", "avs", "arv"];

    private static readonly string[] OddCells =
    [
        .. "|-|--|NA|nan|#N/A|-999|-9999.0|-0|+1|1.|.5|-.5|.|1,|,5|1,234|1.234,5|1 234|1.2.3|1e3|1e|1E+400".Split('|'),
        .. "0x10|Infinity|1_0|１２．５|−3|欠測|ポ表|髙|a b|#|#1|//|\u3000#|\u30001|\v1|\ufeff1|a\"b|\"|\"\"|;".Split(
            '|'
        ),
        .. $"code|{Code}N|{Code}.0|{Code}.0N|{Code}NN|5238387032|5238337035|5.23834E+09|53394606".Split('|'),
    ];

    private static readonly Gen<string> Digits = Gen.String[Gen.Char["0123456789"], 0, 10];

    private static readonly Gen<string> Numbers = Gen.Select(
        Gen.OneOf("", "", "-"),
        Digits,
        Gen.OneOf(".", ".", ",", ""),
        Digits,
        (sign, whole, mark, decimals) => sign + whole + mark + decimals
    );

    private static readonly Gen<string> Wrappings = Gen.Frequency(
        (12, Gen.OneOf("{0}", "{0}", "   {0}", "\"{0}\"", " \" {0} \" ")),
        (1, Gen.OneOf("\t{0}\t", "\"{0}", "{0}\"", "\"{0}\"x", "\u3000\"{0}\"", "\"{0}\"\"{0}\""))
    );

    private static readonly Gen<string[]> Rows = Gen.Select(
        CellsMostly(Gen.OneOf("Koto", "江東", "Koto, Tokyo")),
        CellsMostly(Gen.OneOf(Code, Code + "N")),
        Gen.OneOf(2, 2, 2, 2, 1, 3).SelectMany(count => CellsMostly(Numbers).Array[count]),
        Gen.OneOf(0, 0, 0, 1, 30),
        (name, code, numbers, empty) => (string[])[name, code, .. numbers, .. Enumerable.Repeat("", empty)]
    );

    [Fact]
    public void OddRows_AreReadAlikeBothWays()
    {
        var cases = Gen.Select(
            Rows,
            Gen.OneOf(',', ',', ';', '\t', '|', ' ', '，'),
            Gen.OneOf("utf-8", "cp932", "euc-jp"),
            Gen.Enum<DecimalMark>(),
            Gen.Bool,
            Gen.Int[0, 400]
        );
        cases.Holds(6000, sample =>
        {
            var (cells, delimiter, encoding, mark, endsInN, damagedAt) = sample;
            var parser = Parser(delimiter, encoding, mark, endsInN);
            byte[] bytes = Bytes(string.Join(delimiter, cells), encoding);
            if (damagedAt < bytes.Length)
                bytes[damagedAt] = 0x83;

            Assert.Equal(Outcomes(parser, bytes, isDecoded: true), Outcomes(parser, bytes, isDecoded: false));
        });
    }

    [Fact]
    public void Decimals_AreRoundedAsTheRuntimeRoundsThem() =>
        Numbers
            .Array[100]
            .Holds(200, numbers =>
            {
                foreach (string number in numbers.Where(text => text.Any(char.IsDigit)))
                {
                    string text = number.Replace(',', '.');
                    Assert.True(
                        PlainNumber.TryParse(Encoding.ASCII.GetBytes(text), DecimalMark.Point, out double value)
                    );
                    Assert.Equal(
                        BitConverter.DoubleToInt64Bits(double.Parse(text)),
                        BitConverter.DoubleToInt64Bits(value)
                    );
                }
            });

    [Theory]
    [InlineData("a,5238337032,    297.6, 1.29", ',', "utf-8")]
    [InlineData("a,5238337032,297.6,1.29,,", ',', "utf-8")]
    [InlineData("\"Koto, Tokyo\",\"5238337032\",\"297.6\",\"1.29\"", ',', "utf-8")]
    [InlineData("砂礫質台地,5238337032,297.6,-", ',', "cp932")]
    [InlineData("砂礫質台地\t5238337032\t297.6\t", '\t', "utf-8")]
    [InlineData("  a  5238337032   297.6  1.29 ", ' ', "utf-8")]
    public void UsualForms_NeedNoDecoding(string text, char delimiter, string encoding)
    {
        var parser = Parser(delimiter, encoding, DecimalMark.Point, endsInN: false);
        var row = parser.Split(Bytes(text, encoding), new int[parser.MostCells], line: 2);
        Assert.True(row.IsPlain);
        Assert.Equal(JisMesh.Decode(Code), parser.Code(row, line: 2));
        Assert.Equal(297.6, parser.Number(row, column: 2, line: 2));
    }

    [Fact]
    public void Slashes_MakeAComment_WhereverTheCodeIs()
    {
        var parser = Parser(',', "utf-8", DecimalMark.Point, endsInN: false);
        var row = parser.Split("//a,5238337032,297.6,1.29"u8, new int[parser.MostCells], line: 2);
        Assert.Null(parser.Code(row, line: 2));
    }

    private static Gen<string> CellsMostly(Gen<string> usual) =>
        Gen.Select(Gen.Frequency((3, usual), (1, Gen.OneOf(OddCells))), Wrappings, (cell, wrapping) =>
            wrapping.Replace("{0}", cell)
        );

    private static byte[] Bytes(string text, string encoding) =>
        Encoding.GetEncoding(TextDecoder.Named(encoding)!.CodePage).GetBytes(text);

    private static MeshRowParser Parser(char delimiter, string encodingName, DecimalMark mark, bool endsInN)
    {
        var encoding = TextDecoder.Named(encodingName)!;
        var header = new TextRow(1, Header);
        var layout = new MeshLayout(header, CodeColumn: 1, delimiter, encoding, new NumberStyle(mark), true)
        {
            WrittenHeader = Header,
            Heading = "",
            FirstRow = header,
            DatumNames = [],
            CodesEndInN = endsInN,
        };
        return new MeshRowParser("mesh.csv", layout, encoding);
    }

    /// <summary>The row's mesh cell, and each of its cells as text and as a number; or their errors.</summary>
    private static List<string> Outcomes(MeshRowParser parser, byte[] bytes, bool isDecoded)
    {
        MeshRow Row() =>
            isDecoded
                ? new MeshRow(bytes, [], parser.Decode(bytes, line: 2))
                : parser.Split(bytes, new int[parser.MostCells], line: 2);

        List<string> outcomes = [Outcome(() => parser.Code(Row(), line: 2))];
        foreach (int column in Enumerable.Range(0, Header.Length))
        {
            outcomes.Add(Outcome(() => parser.Text(Row(), column, line: 2)));
            outcomes.Add(Outcome(() => parser.Number(Row(), column, line: 2)));
        }

        return outcomes;
    }

    private static string Outcome(Func<object?> read)
    {
        try
        {
            return $"{read()}";
        }
        catch (BadInputException error)
        {
            return error.Message;
        }
    }
}
