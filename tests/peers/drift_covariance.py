"""Kriges with a covariance in place and drift, by the textbook system: drift_covariance.py STATIONS POINTS SUMMARY.

The files have easting, northing and the drifts a and b, and the stations have v. SUMMARY is a run's JSON, of a
variogram with drift-decay and drift-curve. Prints estimate,sd at the points.
"""

import json
import sys
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
SHAPES = {
    "exponential": lambda h: np.exp(-h),
    "spherical": lambda h: np.where(h < 1, 1 - 1.5 * h + 0.5 * h**3, 0),
    "gaussian": lambda h: np.exp(-h * h),
    "matern": lambda h: (1 + h) * np.exp(-h),
}

stations = np.genfromtxt(sys.argv[1], delimiter=",", names=True)
points = np.genfromtxt(sys.argv[2], delimiter=",", names=True)
model = json.loads(Path(sys.argv[3]).read_text())


def covariance(rows: Array, columns: Array) -> Array:
    def difference(name: str) -> Array:
        return np.subtract.outer(rows[name], columns[name])

    def squares(key: str) -> list[Array]:
        return [(difference(name) / model[f"{key}_{number}"]) ** 2 for number, name in enumerate("ab", start=1)]

    distance = np.hypot(difference("easting"), difference("northing"))
    first = model["partial_sill"] * SHAPES[model["variogram"]](distance / model["range"])
    decay = model["decay_partial_sill"] * np.exp(-distance / model["decay_range"] - sum(squares("decay_drift_range")))
    curve = model["curve_variance"] * sum(np.exp(-square) for square in squares("curve_drift_range"))
    return first + decay + curve + model["nugget"] * (distance == 0)


def trend(places: Array) -> Array:
    return np.column_stack([np.ones(len(places)), places["a"], places["b"]])


left = np.block([[covariance(stations, stations), trend(stations)], [trend(stations).T, np.zeros((3, 3))]])
right = np.vstack([covariance(stations, points), trend(points).T])
weights = np.linalg.solve(left, right)
estimates = stations["v"] @ weights[: len(stations)]
variances = np.diag(covariance(points, points)) - np.sum(weights * right, axis=0)

print("estimate,sd")
for estimate, variance in zip(estimates, variances):
    print(f"{estimate},{np.sqrt(variance)}")
