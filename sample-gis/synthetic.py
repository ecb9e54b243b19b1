"""What the samples' generators share. It uses none of SiteAmpGeo's code, so the samples also check the tool."""
import csv
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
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


def amplification(thickness: Array, vs: Array, density: Array, frequencies: Array) -> Array:
    """Surface over bedrock outcrop for vertical SH waves, by Haskell's matrices. The last layer is the half-space."""
    speed = vs * np.sqrt(1 + 2j * np.where(vs < 500, 1 / 70, 0.005))
    impedance = density * speed
    motion, stress = np.ones(len(frequencies), complex), np.zeros(len(frequencies), complex)
    for h, c, z in zip(thickness[:-1], speed, impedance):
        angle = 2 * np.pi * frequencies * h / c
        motion, stress = (motion * np.cos(angle) + stress * np.sin(angle) / z,
                          stress * np.cos(angle) - motion * np.sin(angle) * z)
    ratio: Array = 1 / np.abs(motion - 1j * stress / impedance[-1])
    return ratio


def write_table(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Writes a CSV whose last column says that it is synthetic."""
    with path.open("w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow([*header, "synthetic"])
        writer.writerows([*(f"{cell:.7g}" if isinstance(cell, float) else cell for cell in row), "yes"] for row in rows)
