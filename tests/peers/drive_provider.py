"""Uses the provider as the QGIS desktop does, and prints what came of it as JSON.

drive_provider.py FOLDER STATIONS EARLIER

FOLDER holds the unpacked plugin, and takes the outputs and a picture of the kriging dialog.
EARLIER is an output folder with a layer called table, which has a column pga.
"""
import json
import os
import sys
from unittest.mock import Mock

from qgis.core import (QgsApplication, QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsPointXY,
                       QgsProcessingContext, QgsProcessingException, QgsProcessingFeatureSourceDefinition,
                       QgsProcessingFeedback, QgsProject, QgsVectorLayer)
from qgis.testing import start_app

folder, stations = sys.argv[1:3]
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
start_app()
sys.path[:0] = [folder, os.path.join(QgsApplication.pkgDataPath(), "python", "plugins")]
project = QgsProject.instance()


def run(name, out, feedback=None, **values):
    context = QgsProcessingContext()
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"siteamp:{name}")
    values["OUT"] = os.path.join(folder, out)
    return algorithm.run(values, context, feedback or QgsProcessingFeedback(), {}, False)[0]


def memory_layer():
    layer = QgsVectorLayer("Point?crs=EPSG:6690&field=観測点:string&field=fid:double", "観測点", "memory")
    for i in range(8):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(400000 + 9000 * i, 3800000 + 7000 * (i % 3))))
        feature.setAttributes([f"髙松{i}", i / 2])
        layer.dataProvider().addFeature(feature)
    return project.addMapLayer(layer)


def dialogs(layer):
    """Opens each algorithm's dialog, and gives the kinds of widget in kriging's."""
    import qgis.utils
    from qgis.gui import QgsMapCanvas
    from qgis.PyQt.QtWidgets import QMainWindow, QWidget
    window, canvas = QMainWindow(), QgsMapCanvas()
    qgis.utils.iface = Mock(mainWindow=lambda: window, mapCanvas=lambda: canvas, activeLayer=lambda: None)
    from processing.gui.AlgorithmDialog import AlgorithmDialog
    for algorithm in QgsApplication.processingRegistry().providerById("siteamp").algorithms():
        dialog = AlgorithmDialog(algorithm.create(), parent=qgis.utils.iface.mainWindow())
        if algorithm.name() == "kriging":
            dialog.mainWidget().setParameters({"STATIONS": layer.id(), "VALUE": ["fid"]})
            dialog.resize(1050, 1500)
            dialog.show()
            QgsApplication.processEvents()
            dialog.grab().save(os.path.join(folder, f"{algorithm.name()}.png"))
            widgets = {widget.metaObject().className() for widget in dialog.findChildren(QWidget)}
            # Pressing Run with nothing chosen but the layer and its column.
            values = dialog.createProcessingParameters()
            run("kriging", "defaults", **{key: value for key, value in values.items() if key != "OUT"})
    return sorted(widgets)


def main():
    from processing.core.Processing import Processing
    from siteampgeo import classFactory
    Processing.initialize()
    plugin = classFactory(None)
    plugin.initGui()
    seen = {}

    layer, feedback, progress = memory_layer(), QgsProcessingFeedback(), []
    feedback.progressChanged.connect(progress.append)
    given = dict(VALUE=["fid"], VARIOGRAM="spherical", PARTIAL_SILL="0.33145042", RANGE="30km", CELL="1km")
    box = "400000,430000,3800000,3820000 [EPSG:6690]"
    whole = run("kriging", "whole", feedback, STATIONS=layer.id(), EXTENT=box,
                CRS=QgsCoordinateReferenceSystem("EPSG:6690"), **given)
    group = project.layerTreeRoot().children()[0]
    seen["whole"], seen["progress"], seen["log"] = json.loads(whole["SUMMARY"]), progress, feedback.textLog()
    seen["loaded"] = {node.name(): [node.isVisible(), node.layer().renderer().type()] for node in group.findLayers()}

    layer.selectByIds([1, 2, 3, 4, 5])
    selection = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    seen["selected"] = json.loads(run("kriging", "selected", STATIONS=selection, **given)["SUMMARY"])

    # A layer of the tool's own goes by its file; a selection of it is a copy, which has to keep the column's unit.
    uri = os.path.join(sys.argv[3], "results.gpkg|layername=table")
    own = project.addMapLayer(QgsVectorLayer(uri, "own"))
    own.selectByIds(list(range(1, 41)))
    run("kriging", "own", STATIONS=own.id(), VALUE=["pga"])
    run("kriging", "own-selected", STATIONS=QgsProcessingFeatureSourceDefinition(own.id(), True), VALUE=["pga"])
    run("zoning", "zoned", SURFACE=os.path.join(folder, "own", "pga.tif"), BREAKS="1,3")

    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda _: feedback.cancel())
    try:
        run("kriging", "cancelled", feedback, STATIONS=stations, VALUE=["alf"], CELL="50m")
    except QgsProcessingException as error:
        seen["cancelled"] = str(error)

    seen["widgets"] = dialogs(layer)
    print(json.dumps(seen), flush=True)
    os._exit(0)


main()
