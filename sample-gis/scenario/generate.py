#!/usr/bin/python3
"""Makes up a flatfile of PGV at the Chugoku-Shikoku sample's stations. See ../README.md.

Needs NumPy and GDAL's Python binding (Debian: python3-gdal).
"""
import csv
import sys
from pathlib import Path

import numpy as np
from osgeo import gdal

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))
from synthetic import kilometres, random_field, write_table  # noqa: E402

RANDOM = np.random.default_rng(2011)
EVENTS, RECORDS = 16, 90


def main() -> None:
    ground = HERE.parent / "chugoku-shikoku"
    with (ground / "stations.csv").open() as file:
        stations = list(csv.DictReader(file))
    lon, lat = (np.array([float(station[name]) for station in stations]) for name in ("lon", "lat"))
    raster = gdal.Open(str(ground / "avs30.tif"))
    west, width, _, north, _, height = raster.GetGeoTransform()
    avs30 = raster.ReadAsArray()[((lat - north) / height).astype(int), ((lon - west) / width).astype(int)]
    (x, y), own = kilometres(lon, lat), RANDOM.normal(0, 0.08, len(stations))

    rows = []
    for event in range(1, EVENTS + 1):
        mw, depth = round(RANDOM.uniform(5.6, 7.3), 1), round(RANDOM.uniform(8, 18))
        east, up = np.round(RANDOM.uniform([132, 33.5], [134.4, 35.2]), 2)
        x0, y0 = kilometres(east, up)
        distance = np.sqrt((x - x0) ** 2 + (y - y0) ** 2 + depth ** 2)
        # A made-up attenuation, a term for the event, and a smooth field in place of the method's sectors.
        rock = 0.62 * mw - 1.45 - np.log10(distance + 0.003 * 10 ** (mw / 2)) - 0.002 * distance
        rock += RANDOM.normal(0, 0.13) + 0.1 * random_field(RANDOM, 60)(lon, lat)
        softness = np.log10(400 / avs30)
        surface = rock + softness * (1.6 - 0.9 * rock) + own + RANDOM.normal(0, 0.11, len(stations))
        for i in np.sort(np.argsort(distance)[:RECORDS]):
            place = stations[i]["station"], stations[i]["lon"], stations[i]["lat"]
            rows.append([f"SYN-E{event:02}", mw, east, up, depth, *place, avs30[i], f"{10 ** surface[i]:.4g}"])
    header = "event mw event_lon event_lat depth_km station lon lat avs30 pgv".split()
    write_table(HERE / "flatfile.csv", header, rows)


if __name__ == "__main__":
    main()
