"""Uses the Linux zip as a newcomer would, in a home folder of its own and with no dotnet on the path.

tests/newer-systems runs this on each system, under xvfb-run.
WORK holds plugin.zip, stations.csv and the plugin 'stranger'.
"""
import argparse
import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path
from typing import Any, Dict, Union

import numpy
from osgeo import gdal

PEERS = Path(__file__).resolve().parent
PYTHON = ["/usr/bin/python3", "-B"]
PATIENCE_SECONDS = 300
# The rasters are of 32-bit floats, and two versions of PROJ may place a station a hair apart.
TOLERANCE = 1e-5
SETTINGS = "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n[PythonPlugins]\nprocessing=true\n"


class Newcomer:
    def __init__(self, work: Path, name: str) -> None:
        self.work = work
        self.home = home_of(work, name)
        (self.home / "path").mkdir(parents=True)
        (self.home / "path/python3").symlink_to(PYTHON[0])
        self.variables = {
            "HOME": str(self.home),
            "PATH": str(self.home / "path"),
            "TMPDIR": str(self.home),
            "LANG": "C.UTF-8",
            "DISPLAY": os.environ["DISPLAY"],
            "XAUTHORITY": os.environ["XAUTHORITY"],
        }

    def run(self, *command: Union[str, Path]) -> str:
        done = subprocess.run(command, cwd=self.home, env=self.variables, stdin=subprocess.DEVNULL,
                              capture_output=True, encoding="utf-8", errors="replace", timeout=PATIENCE_SECONDS)
        if done.returncode != 0:
            sys.exit(f"{command} ended with code {done.returncode}:\n{done.stdout}{done.stderr}")
        return done.stdout

    def peer(self, script: str, *arguments: Path) -> Any:
        lines = self.run(*PYTHON, PEERS / script, *arguments).splitlines()
        return json.loads([line for line in lines if line.startswith("{")][-1])


def home_of(work: Path, name: str) -> Path:
    return work / f"{name} 利用者"


def check(what: str, holds: bool, seen: Any) -> None:
    if not holds:
        sys.exit(f"FAILED: {what}\n{seen}")
    print(f"passed: {what}", flush=True)


def write_variant(work: Path, name: str, **changes: str) -> None:
    """The zip as another build, or as one for another system. Of two entries of one name, the later is unpacked."""
    if (work / name).exists():
        return
    (work / name).write_bytes((work / "plugin.zip").read_bytes())
    with zipfile.ZipFile(work / name, "a") as archive:
        about = json.loads(archive.read("siteampgeo/bundle.json"))
        archive.NameToInfo.pop("siteampgeo/bundle.json")
        archive.writestr("siteampgeo/bundle.json", json.dumps({**about, **changes}))


def check_the_desktop(user: Newcomer) -> Dict[str, Any]:
    write_variant(user.work, "upgrade.zip", build="next")
    write_variant(user.work, "windows.zip", system="win-x64")
    settings = user.home / "settings.ini"
    settings.write_text(SETTINGS)
    user.run("/usr/bin/qgis.bin", "--nologo", "--noversioncheck", "--globalsettingsfile", settings,
             "--code", PEERS / "install_zip.py")
    if (user.home / "failure.txt").exists():
        sys.exit((user.home / "failure.txt").read_text())

    seen: Dict[str, Any] = json.loads((user.home / "seen.json").read_text())
    print(f"QGIS {seen['qgis']}, GDAL {seen['gdal']}")
    check("the zip installs, with no dotnet", "kriging" in seen["algorithms"] and not seen["dotnet"], seen)
    is_own = f"GDAL {seen['gdal']}:" in seen["doctor"] and "conda" not in seen["doctor"]
    check("the tool is handed QGIS's own GDAL", is_own and "All is well" in seen["doctor"], seen["doctor"])
    check("the dialog maps the stations", any("term.tif" in layer for layer in seen["layers"]), seen["layers"])

    upgrade = seen["upgrade"]
    is_new = "kriging" in upgrade["algorithms"] and seen["upgraded_tool"] != seen["tool"]
    check("a running tool does not block an upgrade", is_new and upgrade["was_running"], seen)
    check("that run can then be cancelled", "Stopped" in upgrade["errors"] and not (user.home / "hung").exists(), seen)
    check("a zip for another system says so", "is for Windows" in seen["wrong_system"], seen["wrong_system"])
    return seen


def check_the_terminal(user: Newcomer, tool: Path) -> None:
    user.run(tool, "init", "study")
    user.run(tool, "run", "study/hazard-zoning.toml", "--out", "sample")
    looked = user.peer("open_in_qgis.py", user.home / "sample")
    check("the sample runs from a terminal, and opens", looked["shown"] and not looked["faulty"], looked)

    user.run(tool, "plugin", "add", user.work / "stranger")
    summary = json.loads(user.run(tool, "probe", "--like", "map/term.tif", "--out", "probe", "--json"))
    check("a third party's plugin has its own packages", summary["mathnet"].startswith("4.15"), summary)

    user.run(tool, "plugin", "qgis", "bare.zip")
    names = zipfile.ZipFile(user.home / "bare.zip").namelist()
    is_bare = "siteampgeo/tool.py" in names and "siteampgeo/bundle.json" not in names
    check("'plugin qgis' writes the plugin alone", is_bare, names)


def check_the_provider(user: Newcomer, tool: Path, plugin: Path) -> None:
    rows = [f"{133 + i / 50},{33 + i % 7 / 7},{1 + i % 7}" for i in range(50)]
    (user.home / "pga.csv").write_text("\n".join(["lon,lat,pga", *rows]))
    user.run(tool, "probe", "--table", "pga.csv", "--out", "earlier")

    folder, of_model = user.home / "provider", user.home / "model"
    for each in (folder, of_model):
        each.mkdir()
        (each / plugin.name).symlink_to(plugin)
    stations = user.home / "study/chugoku-shikoku/stations.csv"
    seen = user.peer("drive_provider.py", folder, stations, user.home / "earlier")

    counts = [seen["whole"]["stations"], seen["selected"]["stations"]]
    check("the provider takes memory layers and selections", counts == [8, 5], seen)
    check("it shows progress and loads its results", 100 in seen["progress"] and seen["loaded"], seen)
    check("it cancels", "Stopped" in seen["cancelled"] and not (folder / "cancelled").exists(), seen)
    check("every dialog opens, and kriging's defaults run", (folder / "defaults/fid.tif").exists(), seen)

    model = user.peer("drive_model.py", of_model, stations)["model"]
    check("a model chains kriging, zoning and Dissolve", len(model["dissolved"]) == 3, model)


def check_same_maps(home: Path, other: Path) -> None:
    rasters = [path.relative_to(home) for folder in ("map", "sample") for path in (home / folder).glob("*.tif")]
    differing = [str(name) for name in rasters if not is_same(home / name, other / name)]
    check(f"{len(rasters)} rasters are the same on both systems", bool(rasters) and not differing, differing)


def is_same(raster: Path, other: Path) -> bool:
    ours, theirs = (gdal.Open(str(path)).ReadAsArray() for path in (raster, other))
    return bool(ours.shape == theirs.shape and numpy.allclose(ours, theirs, TOLERANCE, TOLERANCE, equal_nan=True))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("name", help="of this system")
    parser.add_argument("--provider", action="store_true", help="also run drive_provider.py and drive_model.py")
    parser.add_argument("--same-as", help="a system checked before, whose maps must agree")
    given = parser.parse_args()
    gdal.UseExceptions()

    user = Newcomer(given.work, given.name)
    profile = Path(check_the_desktop(user)["profile"])
    tool = profile / "siteampgeo/siteamp"
    check_the_terminal(user, tool)
    if given.provider:
        check_the_provider(user, tool, profile / "python/plugins/siteampgeo")
    if given.same_as:
        check_same_maps(user.home, home_of(given.work, given.same_as))


main()
