"""Corrected spectra of 400,000 different columns of 30 layers, from a file in J-SHIS's layout."""
import time

import numpy as np

from harness import agreement, raster, row, save, siteamp
from national_cases import code_1km

FREQUENCIES, ALF, RA = np.array([0.5, 1, 2, 5]), 2.0, 1.5
VS = np.round(np.geomspace(350, 3200, 31))
DENSITY = np.round(np.linspace(1.85, 2.7, 31), 3)


def corrected(thickness, step):
    """The method in NumPy, vectorised over columns and frequencies. Smoothing is by FFT."""
    f = np.arange(0, 14.4, step)
    speed = VS * np.sqrt(1 + 2j * np.where(VS < 500, 1 / 70, 0.005))
    contrast = (speed * DENSITY)[:-1] / (speed * DENSITY)[1:]
    up, down = np.ones((2, len(thickness), len(f)), complex)
    for layer in range(30):
        turn = np.exp(np.outer(thickness[:, layer], 2j * np.pi * f / speed[layer]))
        rising, falling = up * turn, down / turn
        mean, jump = (rising + falling) / 2, (rising - falling) * (contrast[layer] / 2)
        up, down = mean + jump, mean - jump
    power = 1 / (up.real ** 2 + up.imag ** 2)
    valid = (f > 0.2 - step / 2) & (f < 10 + step / 2)
    fp = f[np.argmax(power * ((f > 0.1 - step / 2) & (f < 10 + step / 2)), axis=1)][:, None]
    share = f / (2 * 151 * np.minimum(fp, 4) / 280)
    window, spectrum = (np.fft.rfft(np.hstack([half, half[:, -2:0:-1]]))
                        for half in (np.sinc(share) ** 4 * (share < 1), power))
    smooth = np.sqrt(np.fft.irfft(spectrum * window / window[:, :1])[:, :len(f)])
    low = ALF / smooth[:, [round(0.25 / step)]]
    high = RA * (np.sqrt(power[:, valid].max(axis=1)) / smooth[:, valid].max(axis=1))[:, None]
    x = np.clip(fp, 0.3, 1.25)
    weight = np.clip(np.log(x / FREQUENCIES) / np.log(x / 0.25), 0, 1)
    return smooth[:, np.rint(FREQUENCIES / step).astype(int)] * low ** weight * high ** (1 - weight)


def spectra():
    random = np.random.default_rng(30)
    north, east = np.divmod(np.arange(400_000), 800)
    basin = np.exp(np.sin(east / 41) * np.cos(north / 29))[:, None]
    depths = np.round(np.cumsum(basin * random.uniform(0.2, 1.8, (400_000, 30)) * np.linspace(8, 60, 30), axis=1), 1)
    save("layers.csv", "STN,SVP,SVS,SRO", np.arange(1, 32), 2 * VS, VS, 1000 * DENSITY)
    save("depths.csv", "# SYNTHETIC\n# CODE,S0," + ",".join(f"D{i}" for i in range(30)),
         code_1km(130 * 80 + east, 38 * 120 - 1 - north), 0 * east, depths)
    timing = siteamp("site-spectrum", "--profiles", "depths.csv#layers.csv", "--jshis-depths", "base", "--alf", ALF,
                     "--ra", RA, runs=1)

    thickness = np.diff(depths, axis=1, prepend=0)
    start = time.perf_counter()
    for block in np.split(thickness[::100], 80):
        corrected(block, 0.025)
    seconds = 100 * (time.perf_counter() - start)

    # The baseline is timed at the tool's coarsest sampling, and checked at a much finer one.
    ours = np.column_stack([raster(f"out/amp_{f:g}hz.tif").ravel()[::4001] for f in FREQUENCIES])
    row("corrected spectra, 400,000 columns of 30 layers", timing, "NumPy, from 1 % of them,", seconds,
        agreement(np.log(ours), np.log(corrected(thickness[::4001], 0.0005)), 3e-3))
