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
from synthetic import Array, kilometres, random_field, write_table  # noqa: E402

RANDOM = np.random.default_rng(2011)
GROUND = HERE.parent / "chugoku-shikoku"
EVENTS = 16
RECORDS_PER_EVENT = 90
ROCK_VS = 400
# The deviations of log10 PGV.
STATION_SD = 0.08
EVENT_SD = 0.13
REGIONAL_SD = 0.1
RECORD_SD = 0.11
REGIONAL_REACH_KM = 60


def avs30_at(lon: Array, lat: Array) -> Array:
    raster = gdal.Open(str(GROUND / "avs30.tif"))
    west, width, _, north, _, height = raster.GetGeoTransform()
    rows = ((lat - north) / height).astype(int)
    columns = ((lon - west) / width).astype(int)
    avs30: Array = raster.ReadAsArray()[rows, columns]
    return avs30


def log_pgv_on_rock(mw: float, km: Array) -> Array:
    """A made-up attenuation."""
    log_pgv: Array = 0.62 * mw - 1.45 - np.log10(km + 0.003 * 10 ** (mw / 2)) - 0.002 * km
    return log_pgv


def main() -> None:
    with (GROUND / "stations.csv").open() as file:
        stations = list(csv.DictReader(file))
    lon = np.array([float(station["lon"]) for station in stations])
    lat = np.array([float(station["lat"]) for station in stations])
    x, y = kilometres(lon, lat)
    avs30 = avs30_at(lon, lat)
    softness = np.log10(ROCK_VS / avs30)
    station_terms = RANDOM.normal(0, STATION_SD, len(stations))

    rows = []
    for event in range(1, EVENTS + 1):
        mw = round(RANDOM.uniform(5.6, 7.3), 1)
        depth = round(RANDOM.uniform(8, 18))
        event_lon, event_lat = np.round(RANDOM.uniform([132, 33.5], [134.4, 35.2]), 2)
        event_x, event_y = kilometres(event_lon, event_lat)
        distance = np.sqrt((x - event_x) ** 2 + (y - event_y) ** 2 + depth ** 2)

        event_term = RANDOM.normal(0, EVENT_SD)
        # A smooth field, in place of the method's sectors.
        regional_terms = REGIONAL_SD * random_field(RANDOM, REGIONAL_REACH_KM)(lon, lat)
        scatter = RANDOM.normal(0, RECORD_SD, len(stations))
        rock = log_pgv_on_rock(mw, distance) + (event_term + regional_terms)
        surface = rock + softness * (1.6 - 0.9 * rock) + station_terms + scatter

        source = [f"SYN-E{event:02}", mw, event_lon, event_lat, depth]
        nearest = np.argsort(distance)[:RECORDS_PER_EVENT]
        for i in np.sort(nearest):
            place = [stations[i]["station"], stations[i]["lon"], stations[i]["lat"]]
            pgv = 10 ** surface[i]
            rows.append([*source, *place, avs30[i], f"{pgv:.4g}"])
    header = "event mw event_lon event_lat depth_km station lon lat avs30 pgv".split()
    write_table(HERE / "flatfile.csv", header, rows)


if __name__ == "__main__":
    main()
