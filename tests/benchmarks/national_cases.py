"""All of Japan's land on the 250 m mesh."""
import functools
import json

import numpy as np
from osgeo import gdal

from harness import ROOT, WORK, raster, row, save, shared, siteamp, timed


@functools.cache
def land():
    """The column and row of each land cell, counted from Greenwich and from the equator."""
    mask = gdal.Rasterize("", str(shared("stations/japan.topojson")), format="MEM", burnValues=[1], allTouched=True,
                          outputType=gdal.GDT_Byte, outputBounds=[122, 24, 149, 46], xRes=1 / 320, yRes=1 / 480)
    rows, columns = np.nonzero(mask.ReadAsArray()[::-1])
    return columns + 122 * 320, rows + 24 * 480


def code_1km(column, row):
    return (row // 80 * 100 + column // 80 - 100) * 10_000 + row % 80 // 10 * 1000 + column % 80 // 10 * 100 + (
        row % 10 * 10 + column % 10)


def cells_in(name):
    return int(np.isfinite(raster(f"out/{name}.tif")).sum())


def zones():
    """With the defaults, which fit the variogram and use all stations. A factor of 0 is missing."""
    sites = json.loads(shared("stations/JMA_Int_Points.json").read_text(encoding="utf-8"))
    save("jma.csv", "lon,lat,a", *zip(*((site["x"], site["y"], site["a"]) for site in sites if site["a"])))
    (WORK / "japan.toml").write_text(
        'version = 1\n[[step]]\nestimator = "kriging"\nstations = "jma.csv"\nvalue = "a"\ntransform = "log10"\n'
        '[[step]]\nestimator = "zoning"\nsurface = "@kriging.a"\nmin-area = 1\n')
    timing = siteamp("run", "japan.toml", "--region", shared("stations/japan.topojson"), "--cell", "jis:250m")
    summary = json.loads((WORK / "out" / "run.json").read_text(encoding="utf-8"))["steps"][0]["summary"]
    if summary["neighborhood"] != "all":
        raise RuntimeError("Not every station was used.")
    row(f"all {summary['neighbors']:,} of JMA's places, to Japan at 250 m ({cells_in('kriging_a'):,} cells) and zones",
        timing)


def mesh():
    column, north = land()
    codes = code_1km(column // 4, north // 4) * 100 + (north // 2 % 2 * 2 + column // 2 % 2 + 1) * 10 + (
        north % 2 * 2 + column % 2 + 1)
    noise = np.random.default_rng(1).normal(0, 0.1, len(codes))
    avs = 400 * np.exp(0.5 * np.sin(column / 37) * np.cos(north / 53) + noise)
    order = np.argsort(codes)
    with open(WORK / "mesh.csv", "w") as file:
        file.write("# SYNTHETIC\n# CODE, JCODE, AVS, ARV\n")
        file.writelines(f"{code},  11, {speed:9.1f}, {(400 / speed) ** 0.852:.4f}\n"
                        for code, speed in zip(codes[order].tolist(), avs[order].tolist()))
    (WORK / "mesh.toml").write_text(
        'version = 1\n[[step]]\nestimator = "ground-motion"\nmw = 8\nepicentre = [137, 34]\ndepth-km = 20\n'
        '[[step]]\nestimator = "amplitude-dependent"\npreset = "ngasub-japan"\nsoil = "mesh.csv"\n'
        'motion = "@ground-motion.pgv"\n')
    timing = siteamp("run", "mesh.toml", runs=1)
    row(f"a J-SHIS mesh of {cells_in('amplitude-dependent_intensity'):,} rows to an intensity map", timing)
    row("reading it alone", timed(ROOT / "siteamp", "inspect", "mesh.csv", runs=3))
