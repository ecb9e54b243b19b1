"""Projecting the cells of the 250 m mesh to UTM, by ProjNet and by GDAL."""
import numpy as np

from harness import Timing, agreement, raster, row, save, siteamp
from kriging_cases import MODEL, field

BOX = "131,31,139,39"


def mapped(plane: str) -> Timing:
    """Four neighbours make the estimate so cheap that the projection shows."""
    return siteamp("kriging", "--stations", "degrees.csv", "--value", "z", *MODEL, "--neighbors", 4, "--synthetic",
                   "--cell", "jis:250m", "--extent", BOX, "--crs", plane, runs=5)


def projection() -> None:
    """Zone 53 of WGS 84 is within 0.2 mm of JGD2011's, but is another datum, and so goes by GDAL."""
    random = np.random.default_rng(53)
    lon, lat = random.uniform(131, 139, 300), random.uniform(31, 39, 300)
    save("degrees.csv", "lon,lat,z", lon, lat, field(9e4 * lon, 1.1e5 * lat, random))
    by_gdal = mapped("EPSG:32653")
    deviations = raster("out/z_sd.tif")
    by_projnet = mapped("EPSG:6690")

    # A cell halfway between two stations may take the other as its fourth, so the largest gaps say nothing.
    gap = np.quantile(np.abs(raster("out/z_sd.tif") - deviations), 0.9999)
    row(f"{deviations.size:,} cells projected by ProjNet, 4 neighbours", by_projnet, "the same by GDAL",
        by_gdal.seconds, agreement(gap, 0, 1e-6))
