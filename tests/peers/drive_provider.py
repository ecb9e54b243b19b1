"""Uses the provider as the QGIS desktop does, and prints what came of it as JSON.

drive_provider.py FOLDER STATIONS EARLIER

FOLDER holds the unpacked plugin, and takes the outputs and a picture of the kriging dialog.
EARLIER is an output folder with a layer called table, which has a column pga.
"""
import json
import os
import sys

from qgis.core import (QgsApplication, QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsPointXY,
                       QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProcessingFeedback,
                       QgsVectorLayer)
from qgis.PyQt.QtWidgets import QWidget

from desktop import algorithm, finish, folder, project, run, start_plugin, window

stations = sys.argv[2]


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
    from processing.gui.AlgorithmDialog import AlgorithmDialog
    for each in QgsApplication.processingRegistry().providerById("siteamp").algorithms():
        dialog = AlgorithmDialog(each.create(), parent=window)
        if each.name() == "kriging":
            dialog.mainWidget().setParameters({"STATIONS": layer.id(), "VALUE": ["fid"]})
            dialog.resize(1050, 1500)
            dialog.show()
            QgsApplication.processEvents()
            dialog.grab().save(os.path.join(folder, f"{each.name()}.png"))
            widgets = {widget.metaObject().className() for widget in dialog.findChildren(QWidget)}
            # Pressing Run with nothing chosen but the layer and its column.
            values = dialog.createProcessingParameters()
            run("kriging", "defaults", **{key: value for key, value in values.items() if key != "OUT"})
    return sorted(widgets)


def first_screen():
    """Kriging's group, and the labels of its parameters that are not advanced."""
    from siteampgeo.parameters import ADVANCED
    kriging = algorithm("kriging")
    first = [parameter for parameter in kriging.parameterDefinitions() if not parameter.flags() & ADVANCED]
    return {"group": kriging.group(), "labels": {parameter.name(): parameter.description() for parameter in first}}


def main():
    start_plugin()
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
    seen["english"] = first_screen()
    os.environ["SITEAMP_LANGUAGE"] = "ja"
    QgsApplication.processingRegistry().providerById("siteamp").refreshAlgorithms()
    seen["japanese"] = first_screen()
    finish(seen)


main()
