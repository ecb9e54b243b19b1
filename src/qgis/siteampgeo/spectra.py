"""A spectrum at one place, as the map tool shows and saves it."""
import csv
import io
import math
from typing import Any, Dict, List, NamedTuple, Optional

Row = Dict[str, Any]


class Ordinate(NamedTuple):
    frequency: float
    amplitude: float
    # The ends of the 95 % interval, or None for both.
    lower: Optional[float]
    upper: Optional[float]


class Spectrum(NamedTuple):
    # What it is of: the same wherever one set of maps or sites is clicked.
    name: str
    # The rows of a spectra.csv, in rising frequency, so that a saved one reads back into the tool.
    rows: List[Row]
    unit: Optional[str] = None

    def label(self, column: str) -> str:
        """What all the rows say in a column such as site, span or sd_omits."""
        return str(self.rows[0].get(column) or "")

    def ordinates(self) -> List[Ordinate]:
        """Those that log axes can show."""
        columns = ("frequency_hz", "amplitude", "lower_95", "upper_95")
        numbers = [[positive(row.get(column)) for column in columns] for row in self.rows]
        return [Ordinate(hertz, value, lower, upper) for hertz, value, lower, upper in numbers if hertz and value]

    def as_text(self, delimiter: str) -> str:
        """Columns with no value are left out."""
        columns = [name for name in self.rows[0] if any(row[name] not in (None, "") for row in self.rows)]
        text = io.StringIO()
        writer = csv.DictWriter(text, columns, extrasaction="ignore", delimiter=delimiter, lineterminator="\n")
        writer.writeheader()
        writer.writerows(self.rows)
        return text.getvalue()


class NoSpectrum(Exception):
    """Its text tells the user why."""


def positive(value: Any) -> Optional[float]:
    try:
        number = float(value)
    except (TypeError, ValueError):
        return None
    return number if 0 < number < math.inf else None
