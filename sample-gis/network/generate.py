#!/usr/bin/python3
"""Makes up records of seven earthquakes at 28 of the Chugoku-Shikoku sample's stations. See ../README.md.

Each station amplifies S waves by its spectrum in that sample, and the path has Q = 110 f^0.7. Needs NumPy.
"""
import csv
import sys
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))
from synthetic import Array, kilometres, miniseed, shaking, write_table  # noqa: E402

RANDOM = np.random.default_rng(2022)
STATIONS, COUNT, RATE = 28, 960, 25
FREQUENCIES = np.fft.rfftfreq(COUNT, 1 / RATE)
# Longitude, latitude, depth and magnitude.
QUAKES = [(133.4, 33.7, 35, 5.6), (134.9, 34.2, 12, 5.4), (134.0, 34.6, 14, 5.2), (134.3, 33.5, 30, 5.8),
          (134.1, 34.05, 10, 4.9), (133.5, 34.3, 15, 5.3), (134.6, 33.8, 25, 5.5)]


def record(site: Array, upright: Array, km: float, magnitude: float) -> tuple[float, dict[str, Array]]:
    """Three components in counts, with the P wave at 5 s, and the seconds from the origin to the first sample."""
    squares, s_time = FREQUENCIES ** 2, 5 + km / 3.5 - km / 6
    source = 10 ** (0.5 * magnitude + 0.5) * squares / (squares + 10 ** (4.2 - 0.9 * magnitude))
    bedrock = source * np.exp(-np.pi * FREQUENCIES ** 0.3 * km / (110 * 3.5)) / km
    channels = {}
    for name, factor, p_share in [("HNN", site, 0.1), ("HNE", site, 0.1), ("HNZ", upright, 0.4)]:
        late = shaking(RANDOM, COUNT, RATE, s_time + 6, 2) * 1.2 / (1 + FREQUENCIES)
        waves = p_share * shaking(RANDOM, COUNT, RATE, 5, 1.2) + shaking(RANDOM, COUNT, RATE, s_time, 1) + late
        channels[name] = RATE * np.fft.irfft(waves * bedrock * factor) + RANDOM.normal(0, 0.5, COUNT)
        assert np.abs(channels[name]).max() < 2 ** 15
    return km / 6 - 5, channels


def main() -> None:
    with (HERE.parent / "chugoku-shikoku/spectra.csv").open() as file:
        header, *rows = csv.reader(file)
    known = np.array([float(name[:-2]) for name in header[3:-2]])
    rows.sort(key=lambda row: float(np.hypot(float(row[1]) - 134.15, 1.3 * (float(row[2]) - 34.0))))
    origins = [datetime(2031, month + 1, 5, 12) for month in range(len(QUAKES))]
    (HERE / "records").mkdir(exist_ok=True)
    for name, lon, lat, *amplitudes, _, _ in rows[:STATIONS]:
        site = np.interp(FREQUENCIES, known, [float(value) for value in amplitudes])
        upright = (1 + FREQUENCIES / 4) * RANDOM.lognormal(0, 0.2)
        parts = []
        for origin, (east, north, depth, magnitude) in zip(origins, QUAKES):
            x, y = kilometres(np.array([east, float(lon)]), np.array([north, float(lat)]))
            delay, channels = record(site, upright, float(np.sqrt(np.ptp(x) ** 2 + np.ptp(y) ** 2 + depth ** 2)),
                                     magnitude)
            parts.append(miniseed(name, origin + timedelta(seconds=round(delay, 2)), RATE, channels))
        (HERE / f"records/{name}.mseed").write_bytes(b"".join(parts))
    events = ([f"SYN-N{i}", f"{origin.isoformat()}Z", quake[3], *quake[:3]]
              for i, (origin, quake) in enumerate(zip(origins, QUAKES), 1))
    write_table(HERE / "events.csv", ["event", "time", "mw", "lon", "lat", "depth_km"], events)
    write_table(HERE / "stations.csv", ["station", "lon", "lat"], sorted(row[:3] for row in rows[:STATIONS]))


if __name__ == "__main__":
    main()
