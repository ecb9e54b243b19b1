"""The memory of zoning, for some cells and for ten times as many."""
from typing import List, Tuple

import numpy as np
from osgeo import gdal, osr

from harness import WORK, row, siteamp

ROWS_AT_ONCE = 256

# The kind of surface, the deviation of the noise in its logarithm, the cells of the smaller map, and the options.
CASES: List[Tuple[str, float, int, List[str]]] = [
    ("smooth, natural breaks", 0, 1_000_000, []),
    ("smooth, given breaks", 0, 10_000_000, ["--breaks", "300,400,500"]),
    ("noisy, quantiles, patches under 0.05 km² merged", 0.1, 400_000, ["--method", "quantiles", "--min-area", "0.05"]),
    ("noisy, natural breaks", 0.1, 400_000, []),
    ("white noise with one break, so that one polygon holds most cells", 10, 400_000, ["--breaks", "1e8"]),
]


def waves(cells: int, noise: float) -> str:
    """Writes a square of synthetic velocities, in cells of about 25 m."""
    side = round(cells ** 0.5)
    system = osr.SpatialReference()
    system.ImportFromEPSG(6668)
    dataset = gdal.GetDriverByName("GTiff").Create(str(WORK / "waves.tif"), side, side, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform([135, 1 / 3200, 0, 36, 0, -1 / 4800])
    dataset.SetSpatialRef(system)

    random = np.random.default_rng(1)
    for top in range(0, side, ROWS_AT_ONCE):
        rows = np.arange(top, min(top + ROWS_AT_ONCE, side))
        smooth = 0.5 * np.outer(np.cos(rows / 53), np.sin(np.arange(side) / 37))
        dataset.GetRasterBand(1).WriteArray(400 * np.exp(smooth + random.normal(0, noise, smooth.shape)), 0, top)
    return "waves.tif"


def polygons() -> int:
    with open(WORK / "out" / "zones.csv", "rb") as file:
        return sum(1 for _ in file) - 1


def memory() -> None:
    for kind, noise, cells, options in CASES:
        fewer = siteamp("zoning", "--surface", waves(cells, noise), *options, "--synthetic", runs=1)
        row(f"zoning {cells:,} cells: {kind}", fewer, note=f"{polygons():,} polygons")
        more = siteamp("zoning", "--surface", waves(10 * cells, noise), *options, "--synthetic", runs=1)
        ratio = more.megabytes / fewer.megabytes
        row(f"the same with {10 * cells:,} cells", more, note=f"{polygons():,} polygons; {ratio:.2f} times the memory")
