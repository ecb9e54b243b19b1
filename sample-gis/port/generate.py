#!/usr/bin/python3
"""Makes up a small port: its ground, a microtremor survey, four earthquakes and a Level-1 motion. See ../README.md.

Needs NumPy.
"""
import json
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
    Spectrum,
    miniseed,
    path_loss,
    shaking,
    transfer,
    write_events,
    write_table,
)


class Site(NamedTuple):
    lon: float
    lat: float
    clay_m: float


RANDOM = np.random.default_rng(2021)
FREQUENCIES = np.round(np.geomspace(0.1, 10, 400), 5)
SITES = {
    "SYNR": Site(134.575, 34.012, clay_m=17),
    "SYN01": Site(134.6015, 34.0075, clay_m=18),
    "SYN02": Site(134.6025, 34.0045, clay_m=19),
    "SYN03": Site(134.6015, 34.0015, clay_m=18.5),
    "SYN04": Site(134.606, 34.0075, clay_m=29),
    "SYN05": Site(134.6065, 34.0045, clay_m=30),
    "SYN06": Site(134.6055, 34.0015, clay_m=28),
    "SYN07": Site(134.6105, 34.0075, clay_m=46),
    "SYN08": Site(134.614, 34.007, clay_m=48),
    "SYN09": Site(134.611, 34.0012, clay_m=45),
}
# A strong-motion station inland of the port, and a sensor on the quay.
STATION = "SYNR"
QUAY = "SYN08"
OUTLINE = [
    (134.6, 34),
    (134.613, 34),
    (134.613, 34.0024),
    (134.608, 34.0024),
    (134.608, 34.0058),
    (134.616, 34.0058),
    (134.616, 34.009),
    (134.6, 34.009),
    (134.6, 34),
]
# The last is near enough for its paths to differ.
QUAKES = [
    Quake("SYN-Q1", datetime(2030, 5, 3, 6), lon=135.2, lat=33.6, depth_km=45, magnitude=5.4),
    Quake("SYN-Q2", datetime(2030, 6, 3, 6), lon=133.7, lat=33.8, depth_km=38, magnitude=5.1),
    Quake("SYN-Q3", datetime(2030, 7, 3, 6), lon=134.9, lat=34.5, depth_km=14, magnitude=5.7),
    Quake("SYN-Q4", datetime(2030, 8, 3, 6), lon=134.42, lat=33.95, depth_km=12, magnitude=4.7),
]


def ground(site: str, deep: bool) -> tuple[Array, Array, Array]:
    """Clay on engineering bedrock, and under that the sediments that all the sites share."""
    layers = [(SITES[site].clay_m, 130, 1.6), (60, 480, 1.95)]
    if deep:
        layers += [(110, 1100, 2.2), (0, 3000, 2.6)]
    thickness, vs, density = np.array(layers).T
    return thickness, vs, density


def response(site: str, frequencies: Array) -> Spectrum:
    """From seismic bedrock to the surface."""
    return transfer(*ground(site, deep=True), frequencies)


def shallow_response(site: str, frequencies: Array) -> Spectrum:
    """From engineering bedrock to the surface."""
    return transfer(*ground(site, deep=False), frequencies)


def deep_response(site: str, frequencies: Array) -> Spectrum:
    """From seismic bedrock to engineering bedrock."""
    return response(site, frequencies) / shallow_response(site, frequencies)


def write_microtremor(site: str, day: int) -> None:
    """Ten minutes, with a passing lorry. H/V is made to follow the shallow ground's amplification."""
    rate = 20
    count = 600 * rate
    frequencies = np.fft.rfftfreq(count, 1 / rate)
    horizontal = np.abs(shallow_response(site, frequencies)) ** 1.2 / (1 + (frequencies / 5) ** 2) ** 0.3
    seconds_from_lorry = np.arange(count) / rate - RANDOM.choice([35, 565])
    lorry = 1 + 6 * np.exp(-(seconds_from_lorry / 6) ** 2)

    channels = {}
    for name, gain in [("BHN", horizontal), ("BHE", horizontal), ("BHZ", np.ones_like(horizontal))]:
        noise = np.fft.rfft(RANDOM.normal(size=count))
        channels[name] = 5 * lorry * np.fft.irfft(noise * gain)
    start = datetime(2030, 4, day, 2)
    (HERE / f"microtremor/{site}.mseed").write_bytes(miniseed(site, start, rate, channels))


def write_earthquake(quake: Quake, number: int) -> None:
    """In cm/s2, at the station and on the quay, which share most of their waves."""
    rate = 25
    count = 60 * rate
    onset = 12
    frequencies = np.fft.rfftfreq(count, 1 / rate)
    corner_squared = 10 ** (4.6 - 0.9 * quake.magnitude)
    source = 10 ** (0.5 * quake.magnitude - 0.7) * frequencies ** 2 / (frequencies ** 2 + corner_squared)
    shared_waves = {name: shaking(RANDOM, count, rate, onset, rise=3) for name in ("HNN", "HNE")}

    for site in (STATION, QUAY):
        km = quake.distance_km(SITES[site].lon, SITES[site].lat)
        path = path_loss(frequencies, km) / km
        channels = {}
        for name, shared in shared_waves.items():
            own = 0.25 * shaking(RANDOM, count, rate, onset + 1, rise=4)
            noise = RANDOM.normal(0, 0.005, count)
            spectrum = (shared + own) * source * path * response(site, frequencies)
            channels[name] = rate * np.fft.irfft(spectrum) + noise
        start = quake.origin + timedelta(seconds=round(km / S_SPEED_KM_S) - onset)
        (HERE / f"earthquakes/{site}-Q{number}.mseed").write_bytes(miniseed(site, start, rate, channels, floats=True))


def write_spectrum(name: str, span: str, values: Spectrum, frequencies: Array = FREQUENCIES) -> None:
    amplitudes = zip(frequencies, abs(values))
    rows = ([STATION, frequency, round(amplitude, 4), span] for frequency, amplitude in amplitudes)
    write_table(HERE / name, ["site", "frequency_hz", "amplitude", "span"], rows)


def write_level_1() -> None:
    """A motion that was made with the station's amplification below engineering bedrock."""
    rate = 25
    count = 2048
    frequencies = np.fft.rfftfreq(count, 1 / rate)
    bedrock = 14 * frequencies ** 2 / (frequencies ** 2 + 0.1) / (1 + (frequencies / 5) ** 4)
    waves = shaking(RANDOM, count, rate, onset=8, rise=4)
    motion = rate * np.fft.irfft(waves * bedrock * deep_response(STATION, frequencies))
    times = np.arange(count) / rate
    write_table(HERE / "level-1.csv", ["time_s", "acceleration (gal)"], zip(times, motion.round(3)))


def write_design_inputs() -> None:
    write_spectrum("reference-spectrum.csv", "seismic-bedrock-to-surface", response(STATION, FREQUENCIES))
    wide = np.round(np.geomspace(0.1, 20, 460), 5)
    write_spectrum("reference-to-20hz.csv", "seismic-bedrock-to-surface", response(STATION, wide), wide)
    write_spectrum("old-spectrum.csv", "seismic-bedrock-to-engineering-bedrock", deep_response(STATION, FREQUENCIES))
    write_level_1()
    # The port standard has the real A and B. These only show the file's layout.
    write_table(HERE / "plum-coefficients.csv", ["frequency_hz", "a", "b"], [[0.1, 0.1, -0.2], [10, 0.2, -0.3]])


def write_logs() -> None:
    rows = []
    for site in (STATION, QUAY):
        _, vs, density = ground(site, deep=False)
        # A thickness of 0 marks the half-space.
        thickness = [SITES[site].clay_m, 0]
        rows += [[site, *layer] for layer in zip(thickness, vs, density)]
    write_table(HERE / "logs.csv", ["site", "thickness_m", "vs", "density"], rows)


def write_outline() -> None:
    feature = {
        "type": "Feature",
        "properties": {"name": "A made-up port", "synthetic": "yes"},
        "geometry": {"type": "Polygon", "coordinates": [OUTLINE]},
    }
    text = json.dumps({"type": "FeatureCollection", "features": [feature]})
    (HERE / "outline.geojson").write_text(text + "\n")


def main() -> None:
    for folder in ("microtremor", "earthquakes"):
        (HERE / folder).mkdir(exist_ok=True)
    for day, site in enumerate(SITES, 1):
        write_microtremor(site, day)
    for number, quake in enumerate(QUAKES, 1):
        write_earthquake(quake, number)
    write_events(HERE / "events.csv", QUAKES)
    write_design_inputs()
    places = ([name, site.lon, site.lat] for name, site in SITES.items())
    write_table(HERE / "sites.csv", ["site", "lon", "lat"], places)
    write_logs()
    write_outline()


if __name__ == "__main__":
    main()
