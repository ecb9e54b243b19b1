"""The plugin's own texts in QGIS's language. Those of the estimators come from the tool."""
import json
import os
import re
from functools import lru_cache
from pathlib import Path
from typing import Dict

from qgis.core import QgsApplication

CATALOGUE = Path(__file__).with_name("ja.po")
# A keyword's text is one or more quoted strings, each on a line.
STRINGS = r'((?:".*"\s*)+)'


def language() -> str:
    """Either "ja" or "en". As in the tool, the variable SITEAMP_LANGUAGE comes first."""
    application = QgsApplication.instance()
    shown = application.translation() if application is not None else ""
    locale = os.environ.get("SITEAMP_LANGUAGE") or shown or QgsApplication.locale()
    return "ja" if re.split("[-_.@]", locale.lower())[0] in ("ja", "japanese") else "en"


def tr(english: str) -> str:
    """Give it a plain literal, and fill in any {0} afterwards, so that the test of ja.po finds the text."""
    return japanese().get(english, english) if language() == "ja" else english


@lru_cache(maxsize=None)
def japanese() -> Dict[str, str]:
    entries = re.findall(f"^msgid {STRINGS}msgstr {STRINGS}", CATALOGUE.read_text(encoding="utf-8"), re.MULTILINE)
    pairs = [(_joined(english), _joined(translation)) for english, translation in entries]
    return {english: translation for english, translation in pairs if english and translation}


def _joined(strings: str) -> str:
    return "".join(json.loads(line) for line in strings.strip().splitlines())
