"""Runs a saved model of kriging, zoning and QGIS's Dissolve, and then runs again into a folder that is shown.

drive_model.py FOLDER STATIONS
"""
import os
import sys
from pathlib import Path
from xml.etree import ElementTree

from qgis.core import (QgsProcessingFeedback, QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm,
                       QgsProcessingModelChildParameterSource as Source, QgsProcessingModelOutput, QgsRasterLayer,
                       QgsVectorLayer)

from desktop import algorithm, finish, folder, project, run_in_background, start_plugin

KRIGING = dict(STATIONS=sys.argv[2], VALUE=["alf"], TRANSFORM="log10", UNIT="cm/s", VARIOGRAM="spherical",
               PARTIAL_SILL="0.05", RANGE="50km", CELL="10km")
ZONED = os.path.join(folder, "zoned")


def add_step(model, name, algorithm_id, values, final=None):
    step = QgsProcessingModelChildAlgorithm(algorithm_id)
    step.setChildId(name)
    for key, value in values.items():
        step.addParameterSources(key, [value if isinstance(value, Source) else Source.fromStaticValue(value)])
    if final:
        output = QgsProcessingModelOutput("result", "result")
        output.setChildId(name)
        output.setChildOutputName(final)
        step.setModelOutputs({"result": output})
    model.addChildAlgorithm(step)


def run_model():
    built = QgsProcessingModelAlgorithm("chain", "tests")
    add_step(built, "krige", "siteamp:kriging", KRIGING)
    surface = Source.fromChildOutput("krige", "OUTPUT_VALUE")
    add_step(built, "zone", "siteamp:zoning", dict(SURFACE=surface, BREAKS="2,3", THRESHOLD="3"), "OUT")
    zones = Source.fromChildOutput("zone", "OUTPUT_ZONES")
    add_step(built, "dissolve", "native:dissolve", dict(INPUT=zones, FIELD=["zone"]), "OUTPUT")
    built.updateDestinationParameters()
    built.toFile(os.path.join(folder, "chain.model3"))

    model = QgsProcessingModelAlgorithm()
    model.fromFile(os.path.join(folder, "chain.model3"))
    dissolved = os.path.join(folder, "dissolved.gpkg")
    targets = {parameter.type(): parameter.name() for parameter in model.destinationParameterDefinitions()}
    feedback = QgsProcessingFeedback()
    run_in_background(model, {targets["folderDestination"]: ZONED, targets["sink"]: dissolved}, feedback)

    def offered(step, key):
        """What the Model Designer lets the user pick."""
        parameter = model.childAlgorithm(step).algorithm().parameterDefinition(key)
        types = ["outputRaster"] if parameter.type() == "raster" else ["outputVector"]
        return [source.outputName() for source in model.availableSourcesForChild(step, [], types)]

    return {
        "log": feedback.textLog(),
        "dissolved": sorted(feature["zone"] for feature in QgsVectorLayer(dissolved).getFeatures()),
        "offered": offered("zone", "SURFACE") + offered("dissolve", "INPUT"),
        "shown": state(),
    }


def state():
    layers = project.mapLayers().values()
    return {
        "groups": len(project.layerTreeRoot().findGroups()),
        "ids": sorted(layer.id() for layer in layers),
        "names": sorted(layer.name() for layer in layers if layer.isValid()),
        "legends": {layer.name(): legend(layer) for layer in layers if layer.isValid()},
    }


def legend(layer):
    if isinstance(layer, QgsRasterLayer):
        return [label for label, _ in layer.legendSymbologyItems()]
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def held_files():
    targets = [os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()]
    return sorted({os.path.basename(target) for target in targets if target.startswith(os.path.realpath(ZONED))})


def run_again(before_start=lambda task: None, cancels=False, **changes):
    feedback, held = QgsProcessingFeedback(), []
    if cancels:
        feedback.progressChanged.connect(lambda _: feedback.cancel())

    def look(task):
        held.extend(held_files())
        before_start(task)

    results = run_in_background(algorithm("kriging"), {**KRIGING, "OUT": ZONED, **changes}, feedback, look)
    return {"ran": bool(results), "held": held, "log": feedback.textLog(), "shown": state()}


def main():
    start_plugin()
    seen = {"model": run_model(), "held": held_files()}
    seen["failed"] = run_again(CELL="wide")
    seen["cancelled"] = run_again(cancels=True, CELL="50m")
    seen["never_begun"] = run_again(lambda task: task.cancel())

    saved = Path(folder, "saved.qgs")
    run_again(lambda task: (project.write(str(saved)), task.cancel()))
    seen["saved_meanwhile"] = [source.text for source in ElementTree.parse(saved).iterfind(".//maplayer/datasource")]

    zones = next(layer for layer in project.mapLayers().values() if layer.source().endswith("=zones"))
    zones.startEditing()
    zones.deleteFeature(1)
    seen["edited"] = run_again()
    zones.rollBack()

    duplicate = project.mapLayersByName("Zone cells: alf (synthetic)")[0].clone()
    duplicate.setName("my copy")
    project.layerTreeRoot().findGroups()[0].addLayer(project.addMapLayer(duplicate, False))
    seen["replaced"] = run_again()
    finish(seen)


main()
