using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>
/// CP932 has two or three codes for 髙, ⅰ, ≒ and some 400 others. Windows and iconv write IBM's, and Python NEC's.
/// .NET's strict decoder knows only the codes that Windows writes, and asks this about the rest.
/// </summary>
internal sealed class Cp932Duplicates(Encoding lenient) : DecoderFallback
{
    public override int MaxCharCount => 1;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Pending(lenient);

    private sealed class Pending(Encoding lenient) : DecoderFallbackBuffer
    {
        /// <summary>What the lenient decoder makes of bytes that are no character at all.</summary>
        private const char Unknown = '・';

        private char character;
        private bool isWaiting;

        public override int Remaining => isWaiting ? 1 : 0;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            if (bytesUnknown.Length != 2 || lenient.GetString(bytesUnknown) is not [not Unknown and var found])
                throw new DecoderFallbackException("These bytes are not CP932.", bytesUnknown, index);

            character = found;
            isWaiting = true;
            return true;
        }

        public override char GetNextChar()
        {
            char next = isWaiting ? character : '\0';
            isWaiting = false;
            return next;
        }

        public override bool MovePrevious()
        {
            bool canMove = !isWaiting;
            isWaiting = true;
            return canMove;
        }
    }
}
