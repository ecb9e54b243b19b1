#!/usr/bin/python3
"""Makes up records of seven earthquakes at 28 of the Chugoku-Shikoku sample's stations. See ../README.md.

Each station amplifies S waves by its spectrum in that sample, and the path has Q = 110 f^0.7. Needs NumPy.
"""
import csv
import sys
from datetime import datetime, timedelta
from pathlib import Path
from typing import NamedTuple

import numpy as np

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))
from synthetic import (  # noqa: E402
    S_SPEED_KM_S,
    Array,
    Quake,
    miniseed,
    path_loss,
    shaking,
    write_events,
    write_table,
)

RANDOM = np.random.default_rng(2022)
STATIONS = 28
CENTRE_LON = 134.15
CENTRE_LAT = 34.0
SAMPLES = 960
RATE_HZ = 25
FREQUENCIES = np.fft.rfftfreq(SAMPLES, 1 / RATE_HZ)
P_SPEED_KM_S = 6
P_ONSET_S = 5
NOISE_COUNTS = 0.5
MAX_COUNTS = 2 ** 15
QUAKES = [
    Quake("SYN-N1", datetime(2031, 1, 5, 12), lon=133.4, lat=33.7, depth_km=35, magnitude=5.6),
    Quake("SYN-N2", datetime(2031, 2, 5, 12), lon=134.9, lat=34.2, depth_km=12, magnitude=5.4),
    Quake("SYN-N3", datetime(2031, 3, 5, 12), lon=134.0, lat=34.6, depth_km=14, magnitude=5.2),
    Quake("SYN-N4", datetime(2031, 4, 5, 12), lon=134.3, lat=33.5, depth_km=30, magnitude=5.8),
    Quake("SYN-N5", datetime(2031, 5, 5, 12), lon=134.1, lat=34.05, depth_km=10, magnitude=4.9),
    Quake("SYN-N6", datetime(2031, 6, 5, 12), lon=133.5, lat=34.3, depth_km=15, magnitude=5.3),
    Quake("SYN-N7", datetime(2031, 7, 5, 12), lon=134.6, lat=33.8, depth_km=25, magnitude=5.5),
]


class Station(NamedTuple):
    """Its place stays text, to be written as it was read."""
    name: str
    lon: str
    lat: str
    amplification: Array


def read_stations() -> list[Station]:
    with (HERE.parent / "chugoku-shikoku/spectra.csv").open() as file:
        header, *rows = csv.reader(file)
    spectrum = slice(3, -2)
    frequencies = np.array([float(name.removesuffix("Hz")) for name in header[spectrum]])
    stations = []
    for row in rows:
        name, lon, lat = row[:3]
        amplitudes = [float(value) for value in row[spectrum]]
        stations.append(Station(name, lon, lat, np.interp(FREQUENCIES, frequencies, amplitudes)))
    return stations


def degrees_from_centre(station: Station) -> float:
    """A degree of latitude counts for more, as it is the longer."""
    return float(np.hypot(float(station.lon) - CENTRE_LON, 1.3 * (float(station.lat) - CENTRE_LAT)))


def record(horizontal: Array, vertical: Array, km: float, magnitude: float) -> dict[str, Array]:
    """Three components in counts, at a site that amplifies horizontal and vertical motion by these spectra."""
    squares = FREQUENCIES ** 2
    corner_squared = 10 ** (4.2 - 0.9 * magnitude)
    source = 10 ** (0.5 * magnitude + 0.5) * squares / (squares + corner_squared)
    bedrock = source * path_loss(FREQUENCIES, km) / km
    s_onset = P_ONSET_S + km / S_SPEED_KM_S - km / P_SPEED_KM_S

    channels = {}
    for name, site, p_share in [("HNN", horizontal, 0.1), ("HNE", horizontal, 0.1), ("HNZ", vertical, 0.4)]:
        late_waves = shaking(RANDOM, SAMPLES, RATE_HZ, onset=s_onset + 6, rise=2) * 1.2 / (1 + FREQUENCIES)
        p_wave = p_share * shaking(RANDOM, SAMPLES, RATE_HZ, onset=P_ONSET_S, rise=1.2)
        s_wave = shaking(RANDOM, SAMPLES, RATE_HZ, onset=s_onset, rise=1)
        noise = RANDOM.normal(0, NOISE_COUNTS, SAMPLES)
        waves = p_wave + s_wave + late_waves
        channels[name] = RATE_HZ * np.fft.irfft(waves * bedrock * site) + noise
        assert np.abs(channels[name]).max() < MAX_COUNTS
    return channels


def write_records(station: Station) -> None:
    vertical = (1 + FREQUENCIES / 4) * RANDOM.lognormal(0, 0.2)
    recordings = []
    for quake in QUAKES:
        km = quake.distance_km(float(station.lon), float(station.lat))
        channels = record(station.amplification, vertical, km, quake.magnitude)
        delay = km / P_SPEED_KM_S - P_ONSET_S
        start = quake.origin + timedelta(seconds=round(delay, 2))
        recordings.append(miniseed(station.name, start, RATE_HZ, channels))
    (HERE / f"records/{station.name}.mseed").write_bytes(b"".join(recordings))


def main() -> None:
    stations = sorted(read_stations(), key=degrees_from_centre)[:STATIONS]
    (HERE / "records").mkdir(exist_ok=True)
    for station in stations:
        write_records(station)
    write_events(HERE / "events.csv", QUAKES)
    places = sorted([station.name, station.lon, station.lat] for station in stations)
    write_table(HERE / "stations.csv", ["station", "lon", "lat"], places)


if __name__ == "__main__":
    main()
