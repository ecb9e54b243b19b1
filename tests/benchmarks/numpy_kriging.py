"""The benchmark's global kriging by blocked triangular solves: numpy_kriging.py STATIONS ACROSS OUT"""
import sys

import numpy as np
from scipy.linalg import cholesky, solve_triangular
from scipy.spatial.distance import cdist

data, across = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1), int(sys.argv[2])
places, values = data[:, :2], data[:, 2]
centres = (np.arange(across) + 0.5) * 1e6 / across
cells = np.column_stack([np.tile(centres, across), np.repeat(4_400_000 - centres, across)])


def covariance(targets):
    c = cdist(targets, places)
    c *= -1 / 60_000
    return np.exp(c, out=c).T


lower = cholesky(covariance(places) + 0.1 * np.eye(len(places)), lower=True)
ones, white = solve_triangular(lower, np.column_stack([np.ones(len(values)), values]), lower=True).T
mean = ones @ white / (ones @ ones)
answer = np.empty((2, len(cells)))
for first in range(0, len(cells), 2000):
    block = slice(first, first + 2000)
    v = solve_triangular(lower, covariance(cells[block]), lower=True, overwrite_b=True, check_finite=False)
    answer[0, block] = mean + (white - mean * ones) @ v
    answer[1, block] = np.sqrt(1.1 - np.einsum("ij,ij->j", v, v) + (1 - ones @ v) ** 2 / (ones @ ones))
answer.tofile(sys.argv[3])
