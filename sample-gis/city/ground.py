"""The true ground of the made-up city: a buried valley that opens into a delta, between two terraces."""
from typing import NamedTuple

import numpy as np

from synthetic import Array, random_field

# The south-west corner. It lies in the open sea, so that nobody takes the city for a real one.
WEST = 133.66
SOUTH = 33.14
EAST_KM = 5.0
NORTH_KM = 4.0
BEDROCK_VS = 450.0

FIELDS = np.random.default_rng(1923)
RELIEF = random_field(FIELDS, reach_km=1.0)
STIFFNESS = random_field(FIELDS, reach_km=1.5)


class Soil(NamedTuple):
    """Made-up properties. Vs and N each grow with depth on their own, so no relation under test links them."""
    name: str
    vs: float
    vs_per_metre: float
    n_value: float
    n_per_metre: float
    density: float
    reference_strain: float


FILL = Soil("埋土(砂質土)", 150, 4, 6, 0.5, 1.8, 0.0008)
TOPSOIL = Soil("表土", 140, 4, 5, 0.5, 1.6, 0.001)
SAND = Soil("シルト混じり細砂", 160, 5, 8, 0.9, 1.85, 0.0009)
CLAY = Soil("シルト質粘土", 115, 3, 1.6, 0.12, 1.6, 0.002)
LOAM = Soil("ローム", 185, 6, 6, 0.7, 1.5, 0.002)
OLD_SAND = Soil("礫混じり中砂", 250, 3, 26, 0.4, 1.9, 0.0013)
GRAVEL = Soil("砂礫", BEDROCK_VS, 0, 110, 0, 2.1, np.inf)


class Column(NamedTuple):
    """The strata over the bedrock of gravel, each with the depth of its base."""
    strata: list[tuple[Soil, float]]
    stiffness: float

    @property
    def depth(self) -> float:
        return self.strata[-1][1]

    def soil_at(self, depth: float) -> Soil:
        return next((soil for soil, base in self.strata if depth < base), GRAVEL)

    def vs_at(self, depth: float) -> float:
        soil = self.soil_at(depth)
        return BEDROCK_VS if soil is GRAVEL else self.stiffness * (soil.vs + soil.vs_per_metre * depth)

    def avs30(self) -> float:
        return 1 / float(np.mean([1 / self.vs_at(depth) for depth in np.arange(0.05, 30, 0.1)]))


def degrees(east_km: float, north_km: float) -> tuple[float, float]:
    return round(WEST + east_km / 93.3, 5), round(SOUTH + north_km / 110.9, 5)


def column_at(east_km: float, north_km: float) -> Column:
    place: list[Array] = [np.array([angle]) for angle in degrees(east_km, north_km)]
    relief = float(np.exp(0.1 * RELIEF(*place)[0]))
    offshore_km = max(0, -north_km)
    stiffness = float(np.exp(0.07 * STIFFNESS(*place)[0] - 0.06 * offshore_km))

    # The valley is 1 on its winding axis, and 0 on the terraces.
    axis_km = 2.5 + 0.5 * np.sin(1.3 * north_km)
    half_width_km = 1.7 - 0.27 * north_km
    valley = float(np.exp(-abs((east_km - axis_km) / half_width_km) ** 3))
    terrace = 1 - valley
    is_reclaimed = north_km < 0.8 and valley > 0.3

    metres = [
        (FILL, 3.0) if is_reclaimed else (TOPSOIL, 0.8),
        (LOAM, (5.5 - north_km) * terrace),
        (SAND, 4 * valley),
        (CLAY, (21 - 2.5 * north_km) * valley),
        (OLD_SAND, 2.5),
    ]
    bases = np.round(relief * np.cumsum([thickness for _, thickness in metres]), 1)
    tops = [0, *bases]
    return Column([(soil, float(base)) for (soil, _), top, base in zip(metres, tops, bases) if base > top], stiffness)
