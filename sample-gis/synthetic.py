"""What the samples' generators share. It uses none of SiteAmpGeo's code, so the samples also check the tool."""
import csv
import struct
from collections.abc import Callable, Iterable, Sequence
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Spectrum = NDArray[np.complex128]
Field = Callable[[Array, Array], Array]


def kilometres(lon: Array, lat: Array) -> tuple[Array, Array]:
    """A flat map of western Japan, good enough to place made-up things on."""
    return (lon - 133) * 92.0, (lat - 34.3) * 111.0


def random_field(random: np.random.Generator, reach_km: float) -> Field:
    """A smooth field of longitude and latitude with mean 0 and deviation 1, as a sum of plane waves."""
    waves = random.standard_t(5, (150, 2)) / reach_km
    phases = random.uniform(0, 2 * np.pi, len(waves))

    def field(lon: Array, lat: Array) -> Array:
        x, y = kilometres(lon, lat)
        total = np.zeros_like(x)
        for (along_x, along_y), phase in zip(waves, phases):
            total += np.cos(along_x * x + along_y * y + phase)
        return total * float(np.sqrt(2 / len(waves)))

    return field


def transfer(thickness: Array, vs: Array, density: Array, frequencies: Array) -> Spectrum:
    """Surface over bedrock outcrop for vertical SH waves, by Haskell's matrices. The last layer is the half-space."""
    speed = vs * np.sqrt(1 + 2j * np.where(vs < 500, 1 / 70, 0.005))
    impedance = density * speed
    motion, stress = np.ones(len(frequencies), complex), np.zeros(len(frequencies), complex)
    for h, c, z in zip(thickness[:-1], speed, impedance):
        angle = 2 * np.pi * frequencies * h / c
        motion, stress = (motion * np.cos(angle) + stress * np.sin(angle) / z,
                          stress * np.cos(angle) - motion * np.sin(angle) * z)
    ratio: Spectrum = 1 / (motion - 1j * stress / impedance[-1])
    return ratio


def amplification(thickness: Array, vs: Array, density: Array, frequencies: Array) -> Array:
    size: Array = np.abs(transfer(thickness, vs, density, frequencies))
    return size


def shaking(random: np.random.Generator, count: int, rate: float, onset: float, rise: float) -> Spectrum:
    """The transform of a burst of noise that starts at the onset, with a mean squared amplitude of 1."""
    time = np.maximum(np.arange(count) / rate - onset, 0) / rise
    spectrum: Spectrum = np.fft.rfft(random.normal(size=count) * time * np.exp(-time))
    return spectrum / float(np.sqrt(np.mean(np.abs(spectrum) ** 2)))


def miniseed(station: str, start: datetime, rate: int, channels: dict[str, Array], floats: bool = False) -> bytes:
    """miniSEED 2, in records of 1,024 bytes that hold 16-bit integers or 32-bit floats."""
    encoding, kind = (4, ">f4") if floats else (1, ">i2")
    size = 960 // np.dtype(kind).itemsize
    records = []
    for channel, samples in channels.items():
        for first in range(0, len(samples), size):
            part, t = samples[first:first + size], start + timedelta(seconds=first / rate)
            names = f"{first // size + 1:06}D {station:5.5}  {channel}XX".encode()
            header = struct.pack(">20sHHBBBxHHhh3xBiHH", names, t.year, t.timetuple().tm_yday, t.hour, t.minute,
                                 t.second, t.microsecond // 100, len(part), rate, 1, 1, 0, 64, 48)
            header += struct.pack(">HHBBBx8x", 1000, 0, encoding, 1, 10)
            records.append((header + (part if floats else np.round(part)).astype(kind).tobytes()).ljust(1024, b"\0"))
    return b"".join(records)


def write_table(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Writes a CSV whose last column says that it is synthetic."""
    with path.open("w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow([*header, "synthetic"])
        writer.writerows([*(f"{cell:.7g}" if isinstance(cell, float) else cell for cell in row), "yes"] for row in rows)
