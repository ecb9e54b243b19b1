#!/usr/bin/python3
"""Makes up the ground and the stations of the Chugoku-Shikoku sample. See ../README.md.

Needs NumPy and GDAL's Python binding (Debian: python3-gdal).
"""
import csv
import json
import sys
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))
from synthetic import SOIL_DAMPING, Array, amplification, damping, kilometres, random_field, write_table  # noqa: E402

RANDOM = np.random.default_rng(2017)
STATIONS, LEAST_GAP_KM, LOG_DEPTH = 250, 8.5, 20.0
# In thick-soil/, the highest peak is always inside the spectra's band: thinner soil may resonate above 10 Hz, and
# with less damping a second mode at 10 Hz may stand above the first.
THICK_SOIL_M = 9
THICK_SOIL_DAMPING = 0.03
WEST, NORTH, COLUMNS, ROWS = 130.75, 35.75, 328, 372  # the JIS 1 km mesh
VS = np.array([230.0, 600, 1200, 2100, 3100])  # the first layer is the soil
DENSITY = np.array([1.75, 1.9, 2.15, 2.4, 2.6])
# As real deep models do, ours has no soil: engineering bedrock takes its place, up to the surface.
BEDROCK_VS, BEDROCK_DENSITY = 400.0, 1.85
# Longitude, latitude and radius in km. They lie under real plains, but their depths are made up.
BASINS = [(132.45, 34.38, 9), (133.9, 34.6, 15), (134.05, 34.3, 11), (134.5, 34.08, 17), (133.57, 33.54, 12),
          (132.75, 33.81, 12), (132.8, 35.39, 14), (133.3, 35.46, 13), (134.2, 35.5, 8), (131.3, 33.99, 11),
          (133.37, 34.47, 8), (133.15, 33.92, 9), (132.93, 32.98, 7)]
FREQUENCIES = np.round(np.geomspace(0.2, 10, 69), 4)
LOG_HEADER = ["site", "lon", "lat", "layer", "thickness_m", "vs", "density"]


def land() -> ogr.Geometry:
    feature = json.loads((HERE / "region.geojson").read_text())["features"][0]
    return ogr.CreateGeometryFromJson(json.dumps(feature["geometry"]))


def basin(lon: Array, lat: Array) -> Array:
    """From 0 in the mountains to 1 in the middle of a plain."""
    x, y = kilometres(lon, lat)
    share = np.zeros_like(x)
    for east, north, radius in BASINS:
        x0, y0 = kilometres(np.array(east), np.array(north))
        share = np.maximum(share, np.exp(-((x - x0) ** 2 + (y - y0) ** 2) / (2 * radius ** 2)))
    return share


def base_depths() -> Array:
    """The depth of the base of each layer but the half-space, in whole metres, by layer, row and column."""
    lon, lat = np.meshgrid(WEST + (np.arange(COLUMNS) + 0.5) / 80, NORTH - (np.arange(ROWS) + 0.5) / 120)
    plain, wide = basin(lon, lat), random_field(RANDOM, 30)(lon, lat)
    thickness = [hills * (plains / hills) ** plain * np.exp(0.35 * wide + 0.12 * random_field(RANDOM, 14)(lon, lat))
                 for hills, plains in [(9, 40), (12, 130), (16, 220), (60, 400)]]
    depths: Array = np.cumsum(np.round(thickness), axis=0)
    return depths


def write_raster(path: Path, bands: dict[str, Array], unit: str) -> None:
    """Whole numbers, with no data away from the land."""
    memory = gdal.GetDriverByName("MEM").Create("", COLUMNS, ROWS, len(bands), gdal.GDT_Int16)
    system = osr.SpatialReference()
    system.ImportFromEPSG(6668)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    memory.SetSpatialRef(system)
    memory.SetGeoTransform([WEST, 1 / 80, 0, NORTH, 0, -1 / 120])
    memory.SetMetadataItem("SITEAMP_SYNTHETIC", "yes")
    shore = ogr.GetDriverByName("Memory").CreateDataSource("")
    layer = shore.CreateLayer("land", system)
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(land().Buffer(0.04))
    layer.CreateFeature(feature)
    gdal.RasterizeLayer(memory, [1], layer, burn_values=[1])
    near = memory.GetRasterBand(1).ReadAsArray() == 1
    for number, (title, values) in enumerate(bands.items(), 1):
        band = memory.GetRasterBand(number)
        band.WriteArray(np.where(near, np.round(values), -9999))
        band.SetDescription(title)
        band.SetUnitType(unit)
        band.SetNoDataValue(-9999)
    options = ["COMPRESS=DEFLATE", "PREDICTOR=2", "INTERLEAVE=BAND", "TILED=YES"]
    gdal.GetDriverByName("GTiff").CreateCopy(str(path), memory, options=options)


def avs30(depths: Array, vs: Array) -> Array:
    """From the depths of the layers' bases, along the first axis."""
    edges = np.concatenate([depths[:1] * 0, np.minimum(depths, 30), depths[:1] * 0 + 30])
    speed: Array = 30 / np.tensordot(1 / vs, np.diff(edges, axis=0), 1)
    return speed


def place_stations() -> tuple[Array, Array]:
    region, lons, lats = land(), np.empty(0), np.empty(0)
    while len(lons) < STATIONS:
        lon, lat = np.round(RANDOM.uniform([130.8, 32.7], [134.8, 35.7]), 4) + 0.00003  # never on a cell's edge
        gaps = np.hypot((lons - lon) * 92, (lats - lat) * 111)
        if np.all(gaps > LEAST_GAP_KM) and region.Contains(ogr.CreateGeometryFromWkt(f"POINT({lon} {lat})")):
            lons, lats = np.append(lons, lon), np.append(lats, lat)
    order = np.argsort(lons)
    return lons[order], lats[order]


def bore(depths: Array, least_soil: float) -> tuple[Array, Array, Array]:
    """A log to 20 m that roughly agrees with the model: thickness, Vs and density."""
    soft = float(np.clip(np.round(depths[0] * RANDOM.lognormal(0, 0.2)), least_soil, LOG_DEPTH))
    top = max(1.0, np.round(soft / 3))
    thickness = np.array([top, soft - top, LOG_DEPTH - soft])
    vs = np.round(np.array([170, 250, 560]) * RANDOM.lognormal(0, 0.1, 3), -1)
    return thickness[thickness > 0], vs[thickness > 0], np.array([1.65, 1.8, 1.9])[thickness > 0]


def join(log: tuple[Array, Array, Array], depths: Array) -> tuple[Array, Array, Array]:
    """The log on top of the model, by rules 2 and 3 of Nagao, Fukuta and Ito."""
    thickness, vs, density = log
    inside = int(np.searchsorted(depths, LOG_DEPTH))
    end = LOG_DEPTH + 30 if VS[inside] > 3 * vs[-1] else depths[inside]
    below = np.append(depths, np.inf) > end
    bases = np.concatenate([np.cumsum(thickness)[:-1], [end], np.append(depths, np.inf)[below]])
    return np.diff(bases, prepend=0), np.concatenate([vs, VS[below]]), np.concatenate([density, DENSITY[below]])


def observe(ground: tuple[Array, Array, Array], low: float, high: float, soil_damping: float) -> Array:
    """A spectrum as an inversion might find it. No smoothing window or correction of the tool's method is in it.

    The true ground differs from the model and varies around the station. Thick sediments add surface waves at
    low frequencies, and two regional fields add what no 1-D model explains.
    """
    thickness, vs, density = ground
    true_thickness, true_vs = thickness * RANDOM.lognormal(0, 0.15, len(vs)), vs * RANDOM.lognormal(0, 0.06, len(vs))
    level = np.mean([np.log10(amplification(true_thickness * RANDOM.lognormal(0, 0.2, len(vs)), true_vs, density,
                                            FREQUENCIES, soil_damping)) for _ in range(12)], axis=0)
    slowness = np.log10(np.sum(thickness[:-1] / vs[:-1]) / 0.1)
    octaves = np.log2(FREQUENCIES)
    lowness = 1 / (1 + np.exp(1.5 * (octaves + 0.5)))
    level += lowness * (0.25 + 0.06 * low + 0.4 * slowness + RANDOM.normal(0, 0.04))
    level += (1 - lowness) * (0.28 + 0.09 * high + 0.3 * slowness + RANDOM.normal(0, 0.04))
    level += np.convolve(RANDOM.normal(0, 0.06, len(level) + 2), np.ones(3) / 3, "valid")
    spectrum: Array = np.round(10 ** level, 3)
    return spectrum


def indices(ground: tuple[Array, Array, Array], spectrum: Array) -> tuple[float, float, float]:
    """fp, Alf and Ra by brute force."""
    fine = np.geomspace(0.1, 10, 20001)
    transfer = amplification(*ground, fine)
    low = np.interp(np.linspace(np.log(0.2), np.log(0.3), 2001), np.log(FREQUENCIES), np.log(spectrum))
    return fine[transfer.argmax()], np.exp(low.mean()), spectrum.max() / transfer[fine >= 0.2].max()


def write_districts() -> None:
    region, features = land(), []
    for row in range(49, 54):
        for column in range(130, 135):
            corners = [(column + i, (row + j) / 1.5) for i, j in [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]]
            square = ogr.CreateGeometryFromWkt(f"POLYGON(({','.join(f'{x} {y}' for x, y in corners)}))")
            if square.Intersection(region).GetArea() > 0.01:
                features.append({"type": "Feature", "properties": {"name": f"Mesh {row}{column - 100}"},
                                 "geometry": json.loads(square.ExportToJson(["COORDINATE_PRECISION=6"]))})
    (HERE / "districts.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}) + "\n")


def write_model(path: Path, vs: list[float], density: list[float]) -> None:
    """The last layer is the half-space."""
    bases = [f"layer-depths.tif#base_{number}" for number in range(1, len(vs))] + [""]
    write_table(path, ["layer", "vs", "density", "base_depth"], zip(range(1, len(vs) + 1), vs, density, bases))


def column_under(depths: Array, lon: float, lat: float) -> Array:
    return depths[:, int((NORTH - lat) * 120), int((lon - WEST) * 80)]


def write_quay_logs(path: Path, depths: Array, least_soil: float) -> None:
    logs: list[list[object]] = []
    for quay in csv.DictReader((HERE / "quays.csv").read_text().splitlines()):
        log = bore(column_under(depths, float(quay["lon"]), float(quay["lat"])), least_soil)
        logs.extend([quay["site"], quay["lon"], quay["lat"], i, *layer] for i, layer in enumerate(zip(*log), 1))
    write_table(path, LOG_HEADER, logs)


def write_ground(folder: Path, depths: Array) -> None:
    write_raster(folder / "layer-depths.tif", {f"base_{i}": band for i, band in enumerate(depths, 1)}, "m")
    write_raster(folder / "avs30.tif", {"avs30": avs30(depths, VS)}, "m/s")
    write_model(folder / "shallow-model.csv", [VS[0], BEDROCK_VS], [DENSITY[0], BEDROCK_DENSITY])
    write_model(folder / "deep-model.csv", [BEDROCK_VS, *VS[1:]], [BEDROCK_DENSITY, *DENSITY[1:]])


def survey(folder: Path, depths: Array, lons: Array, lats: Array, least_soil: float,
           soil_damping: float) -> list[list[object]]:
    """Writes the logs and the spectra, and gives a row of indices for each station."""
    lows, highs = random_field(RANDOM, 32)(lons, lats), random_field(RANDOM, 24)(lons, lats)
    stations: list[list[object]] = []
    logs: list[list[object]] = []
    spectra: list[list[object]] = []
    for i, (lon, lat) in enumerate(zip(lons, lats)):
        name, column = f"SYN{i + 1:03}", column_under(depths, lon, lat)
        log = bore(column, least_soil)
        ground = join(log, column)
        spectrum = observe(ground, lows[i], highs[i], soil_damping)
        fp, alf, ra = (float(f"{value:.4g}") for value in indices(ground, spectrum))
        place = [name, f"{lon:.5f}", f"{lat:.5f}"]
        stations.append([*place, fp, alf, ra, round(RANDOM.uniform(0.01, 0.05), 3)])
        logs.extend([*place, number, *layer] for number, layer in enumerate(zip(*log), 1))
        spectra.append([*place, *spectrum, "seismic-bedrock-to-surface"])
    write_table(folder / "logs.csv", LOG_HEADER, logs)
    write_table(folder / "spectra.csv", ["site", "lon", "lat", *(f"{f:g}Hz" for f in FREQUENCIES), "span"], spectra)
    write_quay_logs(folder / "quay-logs.csv", depths, least_soil)
    return stations


def state_damping(path: Path) -> None:
    with path.open() as file:
        layers = list(csv.DictReader(file))
    for layer in layers:
        del layer["synthetic"]
        layer["damping"] = float(damping(np.array(float(layer["vs"])), THICK_SOIL_DAMPING))
    write_table(path, list(layers[0]), (list(layer.values()) for layer in layers))


def main() -> None:
    gdal.UseExceptions()
    write_districts()
    depths = base_depths()
    lons, lats = place_stations()

    write_ground(HERE, depths)
    stations = survey(HERE, depths, lons, lats, least_soil=3, soil_damping=SOIL_DAMPING)
    write_table(HERE / "stations.csv", ["station", "lon", "lat", "fp", "alf", "ra", "error"], stations)

    folder = HERE / "thick-soil"
    folder.mkdir(exist_ok=True)
    deepened = depths + np.maximum(THICK_SOIL_M - depths[0], 0)
    write_ground(folder, deepened)
    survey(folder, deepened, lons, lats, THICK_SOIL_M, THICK_SOIL_DAMPING)
    for name in ("logs.csv", "quay-logs.csv", "shallow-model.csv", "deep-model.csv"):
        state_damping(folder / name)


if __name__ == "__main__":
    main()
