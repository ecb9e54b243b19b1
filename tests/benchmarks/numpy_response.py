"""The equivalent-linear method in NumPy on all cores, with the tool's sublayers, padding and tolerance.

Arguments: profiles.csv curves.csv motion.csv N. Of every Nth site it prints the surface PGA and the peak strain, and
then the seconds that solving took. It is vectorised over frequencies and layers, and computes no other measure.
"""
import csv
import os
import sys
import time
from collections import defaultdict
from multiprocessing import get_context

import numpy as np
from numpy.typing import NDArray
from scipy import fft

STRAIN_RATIO = 0.65
TOLERANCE = 0.001
MOST_ITERATIONS = 100
SUBLAYERS_PER_SECOND = 100
BLOCK = 128

Rows = list[dict[str, str]]
Floats = NDArray[np.float64]
Complexes = NDArray[np.complex128]


def grouped(path: str, key: str) -> dict[str, Rows]:
    groups = defaultdict(list)
    with open(path) as file:
        for row in csv.DictReader(file):
            groups[row[key]].append(row)
    return groups


def numbers(rows: Rows, column: str) -> Floats:
    return np.array([float(row[column]) for row in rows])


SITES = grouped(sys.argv[1], "site")
CURVES = {name: (np.log(numbers(rows, "strain")), numbers(rows, "modulus_ratio"), numbers(rows, "damping"))
          for name, rows in grouped(sys.argv[2], "curve").items()}
TIMES, SAMPLES = np.loadtxt(sys.argv[3], delimiter=",", skiprows=1, unpack=True)
LENGTH = 2 * len(SAMPLES)
OMEGA = 2 * np.pi * fft.rfftfreq(LENGTH, TIMES[1])
ACCELERATION = fft.rfft(SAMPLES - SAMPLES.mean(), LENGTH)
VELOCITY = np.append(0, ACCELERATION[1:] / (100j * OMEGA[1:]))
PEAK_VELOCITY = np.abs(fft.irfft(VELOCITY)).max()


def phase(delay: complex) -> Complexes:
    """exp(i omega delay) as an outer product, which is several times as fast as an exponential at each frequency."""
    return np.outer(np.exp(1j * delay * OMEGA[::BLOCK]), np.exp(1j * delay * OMEGA[:BLOCK])).ravel()[:len(OMEGA)]


def linear(thickness: Floats, speed: Complexes, density: Floats) -> tuple[Floats, Complexes]:
    """The peak strain in each layer, and the surface over the outcrop."""
    impedance = speed * density
    reflection = (1 - impedance[:-1] / impedance[1:]) / 2
    rising, falling = np.ones((2, len(OMEGA)), complex)
    strain = np.empty((len(thickness), len(OMEGA)), complex)
    for layer, delay in enumerate(thickness / speed[:-1] / 2):
        ahead, behind = phase(delay), phase(-delay)
        rising *= ahead
        falling *= behind
        np.subtract(rising, falling, out=strain[layer])
        rising *= ahead
        falling *= behind
        exchanged = (rising - falling) * reflection[layer]
        rising -= exchanged
        falling += exchanged
    strain *= VELOCITY / (2 * rising)
    strain *= 1 / speed[:-1, None]
    series = fft.irfft(strain, overwrite_x=True)
    return np.maximum(series.max(axis=1), -series.min(axis=1)), 1 / rising


def properties(names: NDArray[np.str_], strain: Floats) -> Floats:
    """The modulus ratio and the damping of each layer."""
    found = np.empty((2, len(names)))
    for name, (log_strain, *values) in CURVES.items():
        found[:, names == name] = [np.interp(np.log(strain[names == name]), log_strain, one) for one in values]
    return found


def solve(rows: Rows) -> tuple[float, float]:
    soil = rows[:-1]
    counts = np.ceil(SUBLAYERS_PER_SECOND * numbers(soil, "thickness_m") / numbers(soil, "vs") - 1e-6).astype(int)
    thickness = np.repeat(numbers(soil, "thickness_m") / counts, counts)
    vs, density = (np.repeat(numbers(rows, column), [*counts, 1]) for column in ("vs", "density"))
    names = np.repeat([row["curve"] for row in soil], counts)
    state = properties(names, PEAK_VELOCITY / vs[:-1])
    for _ in range(MOST_ITERATIONS):
        modulus = np.append(state[0] * (1 + 2j * state[1]), 1 + 2j * float(rows[-1]["damping"]))
        strain, transfer = linear(thickness, vs * np.sqrt(modulus), density)
        before, state = state, properties(names, STRAIN_RATIO * strain)
        if np.abs(before / state - 1).max() <= TOLERANCE:
            break
    return np.abs(fft.irfft(ACCELERATION * transfer)).max(), strain.max()


if __name__ == "__main__":
    with get_context("fork").Pool(len(os.sched_getaffinity(0))) as pool:
        start = time.perf_counter()
        for pga, peak_strain in pool.imap(solve, list(SITES.values())[::int(sys.argv[4])]):
            print(pga, peak_strain)
        print(time.perf_counter() - start)
