#!/usr/bin/python3
"""Makes up bedrock hazard curves of PGV, a soil mesh and two quays' factors round Hiroshima. See ../README.md.

Needs NumPy.
"""
import math
import sys
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))
from synthetic import kilometres, random_field, write_table  # noqa: E402

RANDOM = np.random.default_rng(2004)
LEVELS = [0, 2, 4, 7, 10, 15, 20, 30, 45, 70, 100, 150, 220, 300]
# The 1 km cells, counted east from Greenwich and north from the equator.
COLUMNS = range(10590, 10604)
ROWS = range(4120, 4132)
# Each quay's place, its factor in weak motion, and the PGV in cm/s at which that has fallen by a third.
QUAYS = {"Quay A": (132.46, 34.352, 2.4, 60.0), "Quay C": (132.40, 34.365, 1.5, 150.0)}
LN_SIGMA = 0.53


def probability(lon: float, lat: float, level: float, years: int) -> float:
    """From three made-up Poisson sources: small earthquakes anywhere, a far trench, and a fault in the west."""
    x, y = kilometres(np.array([lon, 132.38]), np.array([lat, 34.38]))
    to_fault_km = abs(0.9 * (x[0] - x[1]) - 0.44 * (y[0] - y[1]))
    rates_and_medians = [(0.1, 3.0), (0.005, 17 + 30 * (34.4 - lat)), (0.001, 600 / (to_fault_km + 9))]
    rate = 0.0
    for source_rate, median in rates_and_medians:
        share = math.erfc(math.log(level / median) / (LN_SIGMA * math.sqrt(2))) / 2 if level > 0 else 1
        rate += source_rate * share
    return -math.expm1(-rate * years)


def code_1km(column: int, row: int) -> str:
    return f"{row // 80}{column // 80 - 100}{row % 80 // 10}{column % 80 // 10}{row % 10}{column % 10}"


def code_250m(column: int, row: int) -> str:
    half = row // 2 % 2 * 2 + column // 2 % 2 + 1
    quarter = row % 2 * 2 + column % 2 + 1
    return f"{code_1km(column // 4, row // 4)}{half}{quarter}"


def write_bedrock_mesh() -> None:
    lines = ["# SYNTHETIC", "# measure=pgv unit=cm/s years=30 reference_ground=vs400"]
    lines.append(",".join(["code", *(f"poe-{level}" for level in LEVELS)]))
    for row in ROWS:
        for column in COLUMNS:
            curve = [probability((column + 0.5) / 80, (row + 0.5) / 120, level, 30) for level in LEVELS]
            lines.append(",".join([code_1km(column, row), *(f"{value:.4g}" for value in curve)]))
    (HERE / "bedrock-mesh.csv").write_text("\n".join(lines) + "\n")


def write_soil_mesh() -> None:
    """Soft by the shore in the south, and stiff in the hills."""
    columns, rows = np.meshgrid(range(4 * COLUMNS.start, 4 * COLUMNS.stop), range(4 * ROWS.start, 4 * ROWS.stop))
    lon = (columns.ravel() + 0.5) / 320
    lat = (rows.ravel() + 0.5) / 480
    inland = 22 * (lat - 34.385) + 0.55 * random_field(RANDOM, 1.5)(lon, lat)
    avs30 = 290 * np.exp(0.7 * np.tanh(inland))
    lines = ["# SYNTHETIC", "code,avs30 (m/s)"]
    for column, row, speed in zip(columns.ravel(), rows.ravel(), avs30):
        lines.append(f"{code_250m(column, row)},{speed:.0f}")
    (HERE / "soil-mesh.csv").write_text("\n".join(lines) + "\n")


def write_quays() -> None:
    curves = []
    factors = []
    for name, (lon, lat, weak, softening) in QUAYS.items():
        for years in (30, 50):
            curves += [[name, lon, lat, years, level, probability(lon, lat, level, years), "vs400"] for level in LEVELS]
        for level in (1, 3, 10, 20, 40, 70, 100, 150, 220, 300):
            factor = weak / math.sqrt(1 + 1.25 * level / softening)
            factors.append([name, lon, lat, "pgv", level, round(factor, 3), 0.15, "vs400"])
    place = ["site", "lon", "lat"]
    write_table(HERE / "bedrock-sites.csv", [*place, "years", "pgv (cm/s)", "probability", "reference_ground"], curves)
    header = [*place, "measure", "level (cm/s)", "factor", "sigma_ln", "reference_ground"]
    write_table(HERE / "factors.csv", header, factors)


if __name__ == "__main__":
    write_bedrock_mesh()
    write_soil_mesh()
    write_quays()
