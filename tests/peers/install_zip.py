"""Run by the QGIS desktop, as its --code. Installs the zip, maps the stations from the dialog, and upgrades the plugin
while its tool is running. check_zip.py starts it in a folder that has the inputs, and reads seen.json there.
"""
import json
import os
import shutil
import time
import traceback
from pathlib import Path
from typing import Any, Dict, List

import processing
import pyplugin_installer
import qgis.utils
from osgeo import gdal
from pyplugin_installer.installer_data import repositories
from qgis.core import Qgis, QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer

HOME = Path(os.environ["HOME"])
WORK = HOME.parent


def install(name: str) -> List[str]:
    """As Install from ZIP does. Gives the names of the algorithms."""
    pyplugin_installer.instance().installFromZipFile(str(WORK / name))
    return [algorithm.name() for algorithm in provider().algorithms()]


def provider() -> Any:
    return QgsApplication.processingRegistry().providerById("siteamp")


def own_tool() -> Any:
    from siteampgeo.tool import Tool
    return Tool.find(None)


def doctor() -> str:
    """With a newer GDAL in sight. It is broken, so the tool would name it if it did any searching."""
    decoy = HOME / "conda/lib/libgdal.so.44"
    decoy.parent.mkdir(parents=True)
    decoy.write_text("broken")
    return str(own_tool()._start(["doctor"], CONDA_PREFIX=str(HOME / "conda")).communicate()[0])


def map_from_the_dialog() -> None:
    source = f"{(WORK / 'stations.csv').as_uri()}?xField=lon&yField=lat&crs=EPSG:6668"
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(source, "stations", "delimitedtext"))
    dialog = processing.createAlgorithmDialog("siteamp:kriging")
    dialog.show()
    dialog.setParameters({"STATIONS": layer.id(), "VALUE": ["term"], "CELL": "10km", "OUT": str(HOME / "map")})
    ended: List[bool] = []
    dialog.algorithmFinished.connect(lambda succeeded, _: ended.append(succeeded))
    dialog.runAlgorithm()
    while not ended:
        QgsApplication.processEvents()
        time.sleep(0.05)
    dialog.grab().save(str(HOME / "dialog.png"))
    assert ended == [True]


def upgrade_while_running() -> Dict[str, Any]:
    grid = ["--crs=EPSG:6690", "--cell=1km", "--extent=400000,3800000,402000,3803000"]
    run = own_tool()._start(
        ["probe", f"--plugins={WORK / 'stranger'}", "--fault=hang", *grid, f"--out={HOME / 'hung'}"],
        SITEAMP_STOP="stdin",
    )
    assert "hanging\n" in run.stdout
    algorithms = install("upgrade.zip")
    was_running = run.poll() is None
    return {"algorithms": algorithms, "was_running": was_running, "errors": run.communicate()[1]}


def use() -> Dict[str, Any]:
    repositories.setCheckingOnStart(False)
    seen: Dict[str, Any] = {"qgis": Qgis.version(), "gdal": gdal.__version__, "dotnet": shutil.which("dotnet")}
    seen["algorithms"] = install("plugin.zip")
    seen["tool"] = own_tool().path
    seen["doctor"] = doctor()
    map_from_the_dialog()
    seen["layers"] = [layer.source() for layer in QgsProject.instance().mapLayers().values() if layer.isValid()]
    seen["upgrade"] = upgrade_while_running()
    seen["upgraded_tool"] = own_tool().path

    install("windows.zip")
    seen["wrong_system"] = provider().warningMessage()
    install("upgrade.zip")
    seen["profile"] = QgsApplication.qgisSettingsDirPath()
    return seen


def main() -> None:
    try:
        (HOME / "seen.json").write_text(json.dumps(use()))
    except BaseException:
        (HOME / "failure.txt").write_text(traceback.format_exc())
    # An ordinary exit would ask whether to save the project.
    os._exit(0)


# A fault in the plugin would otherwise wait in a message box.
qgis.utils.showException = lambda *error, **_: (traceback.print_exception(*error[:3]), os._exit(1))
QTimer.singleShot(0, main)
