#!/usr/bin/python3
"""Makes up a city's borings and motions, and the truth to hold its map against. See ../README.md.

Needs NumPy.
"""
import json
import sys
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))
from city.drilling import drill, write_xml  # noqa: E402
from city.ground import EAST_KM, NORTH_KM, column_at, degrees  # noqa: E402
from city.response import RATE, motion, pgv_factor  # noqa: E402
from synthetic import Array, write_table  # noqa: E402

RANDOM = np.random.default_rng(1995)
BORINGS_IN_XML = 4
# On a hill and off the harbour, so that the borings hold firmer and softer ground than any in the city.
OUTLYING_KM = [(0.5, 5.4), (1.9, -1.6)]
CORNERS_HZ = (0.4, 0.5, 0.6, 0.75, 0.9)
TRUE_LEVELS_CM_S = (10, 14)
# West, south, east and north, in kilometres.
DISTRICTS = {
    "West terrace": (0, 1.2, 1.9, NORTH_KM),
    "Valley": (1.9, 1.2, 3.4, NORTH_KM),
    "East terrace": (3.4, 1.2, EAST_KM, NORTH_KM),
    "Harbour": (0, 0, EAST_KM, 1.2),
}


def scattered(across: int, up: int) -> Array:
    """A place at random in each block of the city, in kilometres east and north."""
    blocks = np.array([(i, j) for j in range(up) for i in range(across)])
    shares = (blocks + RANDOM.random(blocks.shape)) / [across, up]
    places: Array = shares * [EAST_KM, NORTH_KM]
    return places


def write_borings(folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    rows = []
    for number, place in enumerate([*RANDOM.permutation(scattered(12, 10)), *OUTLYING_KM], 1):
        name = f"SYN-{number:03}"
        column = column_at(*place)
        tests = drill(RANDOM, column)
        lon, lat = degrees(*place)
        if number <= BORINGS_IN_XML:
            write_xml(folder / f"BED{number:04}.XML", name, (lon, lat), column, tests)
        else:
            rows += [[name, f"{lon:.5f}", f"{lat:.5f}", test.depth, test.soil, test.n_value] for test in tests]
    write_table(folder / "tests.csv", ["孔名", "経度", "緯度", "開始深度", "土質名", "N値"], rows)


def write_motions(folder: Path) -> list[Array]:
    folder.mkdir(exist_ok=True)
    motions = [motion(RANDOM, corner) for corner in CORNERS_HZ]
    for number, series in enumerate(motions, 1):
        rows = [(i / RATE, sample) for i, sample in enumerate(series)]
        write_table(folder / f"SYN-M{number}.csv", ["time", "ns (gal)"], rows)
    return motions


def write_truth(path: Path, motions: list[Array]) -> None:
    """At places with no boring. A factor is the geometric mean over the motions."""
    rows = []
    for number, place in enumerate(scattered(8, 5), 1):
        column = column_at(*place)
        factors = [[pgv_factor(column, series, level) for series in motions] for level in TRUE_LEVELS_CM_S]
        means = np.round(np.exp(np.log(factors).mean(axis=1)), 3)
        lon, lat = degrees(*place)
        rows.append([f"SYN-T{number:02}", f"{lon:.5f}", f"{lat:.5f}", round(column.avs30()), *means])
    factor_names = [f"true_factor_at_{level}" for level in TRUE_LEVELS_CM_S]
    write_table(path, ["site", "lon", "lat", "true_avs30", *factor_names], rows)


def write_districts(path: Path) -> None:
    features = []
    for name, (west, south, east, north) in DISTRICTS.items():
        corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
        geometry = {"type": "Polygon", "coordinates": [[degrees(*corner) for corner in corners]]}
        features.append({"type": "Feature", "properties": {"name": name, "synthetic": "yes"}, "geometry": geometry})
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}) + "\n")


def main() -> None:
    write_borings(HERE / "borings")
    motions = write_motions(HERE / "motions")
    write_truth(HERE / "truth.csv", motions)
    write_districts(HERE / "districts.geojson")


if __name__ == "__main__":
    main()
