"""The spectra that an output folder's tables give at sites, such as those of site-spectrum from logs."""
import csv
import os
from functools import lru_cache
from typing import Dict, List, Tuple

from .place import Place
from .record import Record
from .spectra import Row, Spectrum

COLUMNS = {"site", "frequency_hz", "amplitude", "lon", "lat"}
KEPT_TABLES = 8

# The rows of each site, by its name, longitude and latitude.
Sites = Dict[Tuple[str, float, float], List[Row]]


def tables_in(folder: str, record: Record) -> Dict[str, Sites]:
    """Those that have spectra with places, by their names."""
    paths = {file[:-len(".csv")]: os.path.join(folder, file) for file in record["files"] if file.endswith(".csv")}
    spectral = {name: path for name, path in paths.items() if _holds_spectra(path)}
    return {name: _read(path, os.stat(path).st_mtime_ns) for name, path in spectral.items()}


def spectra_near(place: Place, name: str, sites: Sites) -> List[Spectrum]:
    """Those within reach, the nearest first."""
    near: List[Tuple[float, Spectrum]] = []
    for (site, longitude, latitude), rows in sites.items():
        point = place.on_canvas(longitude, latitude)
        if point is not None and point.distance(place.point) <= place.reach:
            near.append((point.distance(place.point), Spectrum(f"{name}, {site}", rows)))
    return [spectrum for _, spectrum in sorted(near, key=lambda pair: pair[0]) if spectrum.ordinates()]


def _holds_spectra(path: str) -> bool:
    if not os.path.isfile(path):
        return False
    with open(path, encoding="utf-8-sig", errors="replace", newline="") as file:
        return COLUMNS <= set(next(csv.reader(file), []))


@lru_cache(maxsize=KEPT_TABLES)
def _read(path: str, written: int) -> Sites:
    """The time of writing keeps a later run's table from being taken for the one that was read."""
    sites: Sites = {}
    with open(path, encoding="utf-8-sig", newline="") as file:
        for row in csv.DictReader(file):
            if row["lon"] and row["lat"]:
                sites.setdefault((row["site"], float(row["lon"]), float(row["lat"])), []).append(row)
    return sites
