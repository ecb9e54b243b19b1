#!/usr/bin/python3
"""Writes the tables by which names are folded, from the Unicode data that comes with Python.

    tools/make_folding.py
"""
import sys
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

TARGET = Path(__file__).resolve().parent.parent / "src/SiteAmpGeo.Sdk/Text/FoldingTables.cs"
INDENT = " " * 8
TEMPLATE = '''\
// Written by tools/make_folding.py, from Unicode {version}. Do not edit.

namespace SiteAmpGeo.Sdk;

/// <summary>Entries are code points in hexadecimal, joined by commas.</summary>
internal static class FoldingTables
{{
    /// <summary>A character that has no lower case, and then what NFKC and case folding make of it.</summary>
    public const string Replacements = """
{replacements}
        """;

    /// <summary>A letter, a combining mark, and the one character that the two make.</summary>
    public const string Compositions = """
{compositions}
        """;
}}
'''


def characters() -> Iterator[str]:
    return map(chr, range(0x80, sys.maxunicode + 1))


def replacements() -> Iterator[str]:
    for character in characters():
        folded = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", character).casefold())
        lower = character.lower()
        has_lower_case = lower != character and len(lower) == 1
        if folded != character and not has_lower_case:
            yield character + folded


def compositions() -> Iterator[str]:
    for character in characters():
        parts = unicodedata.decomposition(character).split()
        if len(parts) == 2 and not parts[0].startswith("<"):
            pair = "".join(chr(int(part, 16)) for part in parts)
            if unicodedata.normalize("NFC", pair) == character:
                yield pair + character


def block(entries: Iterable[str]) -> str:
    words = (",".join(f"{ord(character):X}" for character in entry) for entry in entries)
    return textwrap.fill(" ".join(words), width=120, initial_indent=INDENT, subsequent_indent=INDENT)


if __name__ == "__main__":
    text = TEMPLATE.format(
        version=unicodedata.unidata_version, replacements=block(replacements()), compositions=block(compositions())
    )
    TARGET.write_text(text, encoding="utf-8")
