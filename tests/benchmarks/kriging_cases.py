"""Kriging in a square of 1,000 km: exponential, partial sill 1, range 60 km, nugget 0.1."""
import numpy as np

from harness import HERE, WORK, agreement, python, raster, row, save, siteamp, timed

SIDE, WEST, SOUTH = 1_000_000, 0, 3_400_000
MODEL = ["--variogram", "exponential", "--partial-sill", 1, "--range", "60km", "--nugget", 0.1]


def field(x, y, random):
    """A sum of waves whose covariance is the model's."""
    waves = random.normal(size=(400, 2)) / np.abs(random.normal(size=(400, 1))) / 60_000
    smooth = np.cos(np.column_stack([x, y]) @ waves.T + random.uniform(0, 2 * np.pi, 400)).sum(axis=1) / np.sqrt(200)
    return smooth + random.normal(0, np.sqrt(0.1), len(x))


def stations(count):
    random = np.random.default_rng(count)
    x, y = WEST + random.uniform(0, SIDE, count), SOUTH + random.uniform(0, SIDE, count)
    return save(f"stations{count}.csv", "easting,northing,z", x, y, field(x, y, random))


def ours(across, *options, count=1700, runs=5, env=None):
    return siteamp("kriging", "--stations", stations(count), "--value", "z", "--input-crs", "EPSG:6690", "--crs",
                   "EPSG:6690", "--cell", SIDE / across, "--extent", f"{WEST},{SOUTH},{WEST + SIDE},{SOUTH + SIDE}",
                   "--synthetic", *options, runs=runs, env=env)


def written():
    return [raster("out/z.tif"), raster("out/z_sd.tif")]


def dumped(across):
    return np.fromfile(WORK / "peer.bin").reshape(2, across, across)


def gstat(across, neighbors):
    return timed("Rscript", HERE / "gstat_grid.R", stations(1700), across, neighbors, "peer.bin"), dumped(across)


def numpy_peer(across, runs=3):
    return python("numpy_kriging.py", stations(1700), across, "peer.bin", runs=runs), dumped(across)


def saga(across, *search):
    timed("ogr2ogr", "stations.shp", stations(1700), "-oo", "X_POSSIBLE_NAMES=easting", "-oo",
          "Y_POSSIBLE_NAMES=northing", "-oo", "AUTODETECT_TYPE=YES")
    half = SIDE / across / 2
    timing = timed(
        "saga_cmd", "-f=q", "statistics_kriging", 0, "-POINTS=stations.shp", "-FIELD=z", "-PREDICTION=z.sgrd",
        "-VARIANCE=sd.sgrd", "-TQUALITY=0", "-VAR_MODEL=0.1 + 1 * (1 - exp(-x / 60000))",
        f"-TARGET_USER_SIZE={2 * half}", f"-TARGET_USER_XMIN={WEST + half}", f"-TARGET_USER_XMAX={WEST + SIDE - half}",
        f"-TARGET_USER_YMIN={SOUTH + half}", f"-TARGET_USER_YMAX={SOUTH + SIDE - half}", *search)
    # Its deviations are not those of gstat, NumPy and this tool, so only its estimates are compared.
    return timing, [raster("z.sdat")]


def compare(case, timing, **peers):
    for name, (theirs, answer) in peers.items():
        row(case, timing, name, theirs.seconds, agreement(written()[:len(answer)], answer, 1e-5))


def local():
    search = ["-SEARCH_RANGE=1", "-SEARCH_POINTS_ALL=0", "-SEARCH_POINTS_MAX=32"]
    compare("32 neighbours, 1,000,000 cells", ours(1000, *MODEL, "--neighbors", 32),
            gstat=gstat(1000, 32), SAGA=saga(1000, *search))


def global_small():
    compare("all stations, 10,000 cells", ours(100, *MODEL, "--neighbors", "all"),
            gstat=gstat(100, "Inf"), SAGA=saga(100), NumPy=numpy_peer(100))


def global_large():
    compare("all stations, 160,000 cells", ours(400, *MODEL, "--neighbors", "all"), NumPy=numpy_peer(400))


def global_huge():
    compare("all stations, 4,000,000 cells", ours(2000, *MODEL), NumPy=numpy_peer(2000, runs=1))
    spherical = ["--variogram", "spherical", "--partial-sill", 1, "--range", "150km", "--nugget", 0.1]
    row("the same with a spherical variogram of range 150 km", ours(2000, *spherical, runs=3))


def portable():
    for name, across, neighbors in (("32 neighbours", 1000, 32), ("all stations", 400, "all")):
        ours(across, *MODEL, "--neighbors", neighbors, runs=1)
        usual = written()
        timing = ours(across, *MODEL, "--neighbors", neighbors, runs=3, env={"DOTNET_EnableAVX512": "0"})
        row(f"{name}, {across ** 2:,} cells, without AVX-512", timing,
            differ=agreement(written(), usual, 1e-5))


def scaling():
    for count, across in ((1700, 1000), (6000, 1000), (17_000, 1000), (1700, 10_000)):
        row(f"the defaults: {count:,} stations, {across ** 2:,} cells", ours(across, count=count, runs=1))


def start_up():
    random = np.random.default_rng(30)
    lon, lat = random.uniform(132, 134, 30), random.uniform(33, 35, 30)
    save("thirty.csv", "lon,lat,z", lon, lat, field(9e4 * lon, 1.1e5 * lat, random))
    timed("ogr2ogr", "thirty.gpkg", "thirty.csv", "-oo", "X_POSSIBLE_NAMES=lon", "-oo", "Y_POSSIBLE_NAMES=lat", "-oo",
          "AUTODETECT_TYPE=YES", "-a_srs", "EPSG:6668")
    timing = siteamp("kriging", "--stations", "thirty.gpkg", "--value", "z", "--synthetic", runs=11)
    peer = timed("gdal_grid", "-q", "-zfield", "z", "thirty.gpkg", "thirty.tif", runs=11)
    row("start-up: 30 stations, with the report", timing, "gdal_grid", peer.seconds)
