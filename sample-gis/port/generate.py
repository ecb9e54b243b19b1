#!/usr/bin/python3
"""Makes up a small port: its ground, a microtremor survey, four earthquakes and a Level-1 motion. See ../README.md.

Needs NumPy.
"""
import json
import sys
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))
from synthetic import Array, Spectrum, kilometres, miniseed, shaking, transfer, write_table  # noqa: E402

RANDOM = np.random.default_rng(2021)
FREQUENCIES = np.round(np.geomspace(0.1, 10, 400), 5)
# Longitude, latitude, and the metres of soft clay. SYNR is a strong-motion station inland of the port.
SITES = {"SYNR": (134.575, 34.012, 17), "SYN01": (134.6015, 34.0075, 18), "SYN02": (134.6025, 34.0045, 19),
         "SYN03": (134.6015, 34.0015, 18.5), "SYN04": (134.606, 34.0075, 29), "SYN05": (134.6065, 34.0045, 30),
         "SYN06": (134.6055, 34.0015, 28), "SYN07": (134.6105, 34.0075, 46), "SYN08": (134.614, 34.007, 48),
         "SYN09": (134.611, 34.0012, 45)}
OUTLINE = [(134.6, 34), (134.613, 34), (134.613, 34.0024), (134.608, 34.0024), (134.608, 34.0058), (134.616, 34.0058),
           (134.616, 34.009), (134.6, 34.009), (134.6, 34)]
# Longitude, latitude, depth and magnitude. The last is near enough for its paths to differ.
QUAKES = [(135.2, 33.6, 45, 5.4), (133.7, 33.8, 38, 5.1), (134.9, 34.5, 14, 5.7), (134.42, 33.95, 12, 4.7)]


def ground(site: str, deep: bool) -> tuple[Array, Array, Array]:
    """Clay on engineering bedrock, and under that the sediments that all the sites share."""
    layers = np.array([(SITES[site][2], 130, 1.6), (60, 480, 1.95), (110, 1100, 2.2), (0, 3000, 2.6)])
    thickness, vs, density = layers[:4 if deep else 2].T
    return thickness, vs, density


def response(site: str, frequencies: Array) -> Spectrum:
    """From seismic bedrock to the surface."""
    return transfer(*ground(site, True), frequencies)


def write_microtremor(site: str, day: int) -> None:
    """Ten minutes at 20 Hz, with a passing lorry. H/V is made to follow the shallow ground's amplification."""
    count = 12000
    frequencies = np.fft.rfftfreq(count, 1 / 20)
    shape = np.abs(transfer(*ground(site, False), frequencies)) ** 1.2 / (1 + (frequencies / 5) ** 2) ** 0.3
    lorry = 1 + 6 * np.exp(-((np.arange(count) / 20 - RANDOM.choice([35, 565])) / 6) ** 2)
    channels = {name: 5 * lorry * np.fft.irfft(np.fft.rfft(RANDOM.normal(size=count)) * gain)
                for name, gain in [("BHN", shape), ("BHE", shape), ("BHZ", np.ones_like(shape))]}
    (HERE / f"microtremor/{site}.mseed").write_bytes(miniseed(site, datetime(2030, 4, day, 2), 20, channels))


def write_earthquakes() -> None:
    """In cm/s2 at 25 Hz, at the station and at a sensor on the quay."""
    count, rate, rows = 1500, 25, []
    frequencies = np.fft.rfftfreq(count, 1 / rate)
    for number, (lon, lat, depth, magnitude) in enumerate(QUAKES, 1):
        origin = datetime(2030, 4 + number, 3, 6)
        rows.append([f"SYN-Q{number}", f"{origin.isoformat()}Z", magnitude, lon, lat, depth])
        source = 10 ** (0.5 * magnitude - 0.7) * frequencies ** 2 / (frequencies ** 2 + 10 ** (4.6 - 0.9 * magnitude))
        bursts = {name: shaking(RANDOM, count, rate, 12, 3) for name in ("HNN", "HNE")}
        for site in ("SYNR", "SYN08"):
            x, y = kilometres(np.array([lon, SITES[site][0]]), np.array([lat, SITES[site][1]]))
            km = float(np.sqrt(np.ptp(x) ** 2 + np.ptp(y) ** 2 + depth ** 2))
            path = np.exp(-np.pi * frequencies ** 0.3 * km / (110 * 3.5)) / km
            channels = {name: rate * np.fft.irfft((burst + 0.25 * shaking(RANDOM, count, rate, 13, 4)) * source * path
                                                  * response(site, frequencies)) + RANDOM.normal(0, 0.005, count)
                        for name, burst in bursts.items()}
            start = origin + timedelta(seconds=round(km / 3.5) - 12)
            (HERE / f"earthquakes/{site}-Q{number}.mseed").write_bytes(miniseed(site, start, rate, channels, True))
    write_table(HERE / "events.csv", ["event", "time", "mw", "lon", "lat", "depth_km"], rows)


def write_design_inputs() -> None:
    """The station's amplification, and a Level-1 motion that was made with its part below engineering bedrock."""
    def to_bedrock(frequencies: Array) -> Spectrum:
        return response("SYNR", frequencies) / transfer(*ground("SYNR", False), frequencies)

    header = ["site", "frequency_hz", "amplitude", "span"]
    for name, top, values in [("reference-spectrum", "surface", response("SYNR", FREQUENCIES)),
                              ("old-spectrum", "engineering-bedrock", to_bedrock(FREQUENCIES))]:
        rows = (["SYNR", f, round(value, 4), f"seismic-bedrock-to-{top}"] for f, value in zip(FREQUENCIES, abs(values)))
        write_table(HERE / f"{name}.csv", header, rows)

    count, rate = 2048, 25
    frequencies = np.fft.rfftfreq(count, 1 / rate)
    bedrock = 14 * frequencies ** 2 / (frequencies ** 2 + 0.1) / (1 + (frequencies / 5) ** 4)
    motion = rate * np.fft.irfft(shaking(RANDOM, count, rate, 8, 4) * bedrock * to_bedrock(frequencies))
    write_table(HERE / "level-1.csv", ["time_s", "acceleration (gal)"], zip(np.arange(count) / rate, motion.round(3)))
    # The port standard has the real A and B. These only show the file's layout.
    write_table(HERE / "plum-coefficients.csv", ["frequency_hz", "a", "b"], [[0.1, 0.1, -0.2], [10, 0.2, -0.3]])


def main() -> None:
    for folder in ("microtremor", "earthquakes"):
        (HERE / folder).mkdir(exist_ok=True)
    for day, site in enumerate(SITES, 1):
        write_microtremor(site, day)
    write_earthquakes()
    write_design_inputs()
    write_table(HERE / "sites.csv", ["site", "lon", "lat"], ([site, *place[:2]] for site, place in SITES.items()))
    logs = ([site, h, vs, density] for site in ("SYNR", "SYN08")
            for h, vs, density in zip([SITES[site][2], 0], *ground(site, False)[1:]))
    write_table(HERE / "logs.csv", ["site", "thickness_m", "vs", "density"], logs)
    feature = {"type": "Feature", "properties": {"name": "A made-up port", "synthetic": "yes"},
               "geometry": {"type": "Polygon", "coordinates": [OUTLINE]}}
    (HERE / "outline.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}) + "\n")


if __name__ == "__main__":
    main()
