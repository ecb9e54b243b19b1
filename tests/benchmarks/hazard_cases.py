"""Amplified hazard on the 250 m mesh: a prefecture, and four times that to show how memory grows."""
import numpy as np

from harness import WORK, agreement, raster, row, siteamp
from national_cases import code_1km

# J-SHIS's 46 levels of PGV, in cm/s.
LEVELS = np.concatenate([range(0, 20, 2), range(20, 50, 3), range(50, 100, 5), range(100, 200, 10),
                         range(200, 301, 20)])
WEST = 136 * 320
SOUTH = 35 * 480


def code_250m(column, north):
    half = north // 2 % 2 * 2 + column // 2 % 2 + 1
    return code_1km(column // 4, north // 4) * 100 + half * 10 + north % 2 * 2 + column % 2 + 1


def cells(side):
    """Row by row from the north, as a raster has them."""
    column, north = np.meshgrid(WEST + np.arange(side), SOUTH + np.arange(side)[::-1])
    return column.ravel(), north.ravel()


def scale_at(column, north):
    return 9 * np.exp(0.5 * np.sin(column / 90) * np.cos(north / 70))


def probability(level, scale):
    """It falls from 1 to between 1e-5 and 1e-12 at the last level."""
    return np.exp(-(level / scale) ** 0.83)


def write_curves(name, codes, scales):
    with open(WORK / name, "w") as file:
        file.write("# SYNTHETIC measure=pgv unit=cm/s years=30 reference_ground=vs400\n")
        file.write(",".join(["code", *(f"poe-{level}" for level in LEVELS)]) + "\n")
        np.savetxt(file, np.column_stack([codes, probability(LEVELS, scales[:, None])]),
                   ["%d"] + ["%.6e"] * len(LEVELS), ",")
    return name


def write_inputs(side):
    column, north = cells(side)
    avs30 = np.round(300 * np.exp(np.random.default_rng(16).uniform(-0.65, 0.65, len(column))), 1)
    np.savetxt(WORK / "soil.csv", np.column_stack([code_250m(column, north), avs30]), ["%d", "%.1f"], ",",
               header="# SYNTHETIC\ncode,avs30", comments="")
    corners = (column % 4 == 0) & (north % 4 == 0)
    write_curves("curves-1km.csv", code_1km(column // 4, north // 4)[corners], scale_at(column, north)[corners])
    write_curves("curves-250m.csv", code_250m(column, north), scale_at(column, north))
    return avs30, scale_at(column, north)


def run(curves, preset, runs):
    return siteamp("amplified-hazard", "--curves", curves, "--soil", "soil.csv", "--preset", preset, runs=runs)


def hazard():
    avs30, scales = write_inputs(448)
    row("hazard in 200,704 cells of 250 m, from curves at 1 km", run("curves-1km.csv", "ngasub-japan", 3))
    timing = run("curves-250m.csv", "ngasub-japan", 3)

    # A linear factor with no scatter only scales the level, which has a closed form here.
    run("curves-250m.csv", "fujimoto-midorikawa", 1)
    expected = (400 / avs30) ** 0.852 * scales * (-np.log(0.03)) ** (1 / 0.83)
    differ = agreement(raster("out/motion_3pct_30y.tif").ravel() / expected, 1, within=0.003)
    row("the same with a curve of its own in every cell", timing, differ=differ)

    write_inputs(896)
    row("four times the cells, from curves at 1 km", run("curves-1km.csv", "ngasub-japan", 1))
    row("four times the cells, each with its own curve", run("curves-250m.csv", "ngasub-japan", 1))
