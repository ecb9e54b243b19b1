"""Opens an output folder in QGIS and prints, as JSON, what a user would see: open_in_qgis.py FOLDER"""
import json
import os
import sys
from pathlib import Path

from qgis.core import (QgsApplication, QgsLayoutExporter, QgsMapRendererSequentialJob, QgsMapSettings, QgsProject,
                       QgsProviderRegistry, QgsRasterLayer, QgsVectorLayer)
from qgis.PyQt.QtCore import QSize


def loose_layers(folder):
    """Each file on its own, as when it is dragged into QGIS."""
    yield from (QgsRasterLayer(str(path), path.name) for path in folder.glob("*.tif"))
    for part in QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(folder / "results.gpkg")):
        layer = QgsVectorLayer(part.uri(), part.name())
        if layer.isSpatial() or not layer.isValid():
            yield layer


def legend(layer):
    if isinstance(layer, QgsRasterLayer):
        return [label for label, _ in layer.legendSymbologyItems()]
    return [item.label() for item in layer.renderer().legendSymbolItems()] if layer.renderer() else []


def colours(layers, crs):
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(crs)
    settings.setOutputSize(QSize(300, 200))
    settings.setExtent(settings.fullExtent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return sorted({image.pixelColor(x, y).name() for x in range(300) for y in range(200)})


def look(folder):
    loose = list(loose_layers(folder))
    project = QgsProject.instance()
    project.read(str(folder / "map.qgz"))
    root = project.layerTreeRoot()
    shown = [layer for layer in root.layerOrder() if root.findLayer(layer).isVisible()]
    page = QgsLayoutExporter(project.layoutManager().layouts()[0]).renderPageToImage(0, QSize(400, 300))
    return {
        "files": len(loose),
        "faulty": [layer.name() for layer in loose
                   if not (layer.isValid() and layer.crs().isValid() and layer.loadDefaultStyle()[1])]
        + [layer.name() for layer in project.mapLayers().values() if not layer.isValid()],
        "shown": {layer.name(): legend(layer) for layer in shown},
        "colours": colours(shown, project.crs()),
        "prints": not page.isNull(),
    }


os.environ["QT_QPA_PLATFORM"] = "offscreen"
application = QgsApplication([], False)
application.initQgis()
print(json.dumps(look(Path(sys.argv[1]))), flush=True)
if "--hold" in sys.argv:
    held = QgsVectorLayer(f"{sys.argv[1]}/results.gpkg|layername=stations")
    held.startEditing()
    held.deleteFeature(1)
    held.commitChanges(False)
    print("holding", flush=True)
    sys.stdin.read()
# An ordinary exit can crash while QGIS shuts down.
os._exit(0)
