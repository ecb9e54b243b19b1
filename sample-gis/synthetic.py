"""What the samples' generators share. It uses none of SiteAmpGeo's code, so the samples also check the tool."""
import csv
import struct
from collections.abc import Callable, Iterable, Sequence
from datetime import datetime, timedelta
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Spectrum = NDArray[np.complex128]
Field = Callable[[Array, Array], Array]

SOIL_DAMPING = 1 / 70
S_SPEED_KM_S = 3.5
Q_AT_1_HZ = 110

MINISEED_RECORD_POWER = 10
MINISEED_RECORD_BYTES = 2 ** MINISEED_RECORD_POWER
MINISEED_FIXED_HEADER_BYTES = 48
MINISEED_HEADER_BYTES = 64
MINISEED_INT16 = 1
MINISEED_FLOAT32 = 4


def kilometres(lon: Array, lat: Array) -> tuple[Array, Array]:
    """A flat map of western Japan, good enough to place made-up things on."""
    return (lon - 133) * 92.0, (lat - 34.3) * 111.0


class Quake(NamedTuple):
    name: str
    origin: datetime
    lon: float
    lat: float
    depth_km: float
    magnitude: float

    def distance_km(self, lon: float, lat: float) -> float:
        """From the hypocentre to a place on the surface."""
        x, y = kilometres(np.array([self.lon, lon]), np.array([self.lat, lat]))
        return float(np.sqrt(np.ptp(x) ** 2 + np.ptp(y) ** 2 + self.depth_km ** 2))


def path_loss(frequencies: Array, km: float) -> Array:
    """The share of an S wave that is left after a path with Q = 110 f^0.7, before spreading."""
    share: Array = np.exp(-np.pi * frequencies ** 0.3 * km / (Q_AT_1_HZ * S_SPEED_KM_S))
    return share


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


def damping(vs: Array, soil: float) -> Array:
    """Of each layer, given that of soil."""
    return np.where(vs < 500, soil, 0.005)


def transfer(thickness: Array, vs: Array, density: Array, frequencies: Array, soil: float = SOIL_DAMPING) -> Spectrum:
    """Surface over bedrock outcrop for vertical SH waves, by Haskell's matrices. The last layer is the half-space."""
    speed = vs * np.sqrt(1 + 2j * damping(vs, soil))
    impedance = density * speed
    motion = np.ones(len(frequencies), complex)
    stress = np.zeros(len(frequencies), complex)
    for h, c, z in zip(thickness[:-1], speed, impedance):
        angle = 2 * np.pi * frequencies * h / c
        motion_below = motion * np.cos(angle) + stress * np.sin(angle) / z
        stress_below = stress * np.cos(angle) - motion * np.sin(angle) * z
        motion = motion_below
        stress = stress_below
    ratio: Spectrum = 1 / (motion - 1j * stress / impedance[-1])
    return ratio


def amplification(thickness: Array, vs: Array, density: Array, frequencies: Array, soil: float = SOIL_DAMPING) -> Array:
    size: Array = np.abs(transfer(thickness, vs, density, frequencies, soil))
    return size


def shaking(random: np.random.Generator, count: int, rate: float, onset: float, rise: float) -> Spectrum:
    """The transform of a burst of noise that starts at the onset, with a mean squared amplitude of 1."""
    time = np.maximum(np.arange(count) / rate - onset, 0) / rise
    spectrum: Spectrum = np.fft.rfft(random.normal(size=count) * time * np.exp(-time))
    return spectrum / float(np.sqrt(np.mean(np.abs(spectrum) ** 2)))


def miniseed(station: str, start: datetime, rate: int, channels: dict[str, Array], floats: bool = False) -> bytes:
    """miniSEED 2, in records of 1,024 bytes that hold 16-bit integers or 32-bit floats."""
    encoding = MINISEED_FLOAT32 if floats else MINISEED_INT16
    kind = np.dtype(">f4" if floats else ">i2")
    per_record = (MINISEED_RECORD_BYTES - MINISEED_HEADER_BYTES) // kind.itemsize
    records = []
    for channel, samples in channels.items():
        values = samples if floats else np.round(samples)
        for number, first in enumerate(range(0, len(values), per_record), 1):
            part = values[first:first + per_record]
            names = f"{number:06}D {station:5.5}  {channel}XX"
            header = _miniseed_header(names, start + timedelta(seconds=first / rate), len(part), rate, encoding)
            record = header + part.astype(kind).tobytes()
            records.append(record.ljust(MINISEED_RECORD_BYTES, b"\0"))
    return b"".join(records)


def _miniseed_header(names: str, start: datetime, count: int, rate: int, encoding: int) -> bytes:
    """The fixed header, and blockette 1000, which gives the encoding, the byte order and the record's length."""
    rate_multiplier = 1
    blockettes = 1
    big_endian = 1
    day = start.timetuple().tm_yday
    ten_thousandths = start.microsecond // 100
    return b"".join([
        struct.pack(">20s", names.encode()),
        struct.pack(">HHBBBxH", start.year, day, start.hour, start.minute, start.second, ten_thousandths),
        struct.pack(">Hhh", count, rate, rate_multiplier),
        struct.pack(">3xB4xHH", blockettes, MINISEED_HEADER_BYTES, MINISEED_FIXED_HEADER_BYTES),
        struct.pack(">H2xBBBx8x", 1000, encoding, big_endian, MINISEED_RECORD_POWER),
    ])


def write_table(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Writes a CSV whose last column says that it is synthetic."""
    with path.open("w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow([*header, "synthetic"])
        for row in rows:
            cells = [f"{cell:.7g}" if isinstance(cell, float) else cell for cell in row]
            writer.writerow([*cells, "yes"])


def write_events(path: Path, quakes: Iterable[Quake]) -> None:
    rows = []
    for quake in quakes:
        time = quake.origin.isoformat() + "Z"
        rows.append([quake.name, time, quake.magnitude, quake.lon, quake.lat, quake.depth_km])
    write_table(path, ["event", "time", "mw", "lon", "lat", "depth_km"], rows)
