"""Clicks with the map tool, and saves what it shows as FOLDER/NAME.csv.

drive_spectrum.py FOLDER CLICK...

A click is NAME,LAYER,CRS,LONGITUDE,LATITUDE: the project then holds that one layer, and has that CRS.
"""
import os
import sys

from qgis.core import (QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsRasterLayer, QgsRectangle,
                       QgsVectorLayer)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication

from desktop import canvas, finish, folder, project, start_plugin


def click(tool, name, source, crs, longitude, latitude):
    project.removeAllMapLayers()
    project.addMapLayer(QgsRasterLayer(source) if source.endswith(".tif") else QgsVectorLayer(source))
    system = QgsCoordinateReferenceSystem(crs)
    transform = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:6668"), system, project)
    x, y = float(longitude), float(latitude)
    canvas.setDestinationCrs(system)
    canvas.setExtent(transform.transformBoundingBox(QgsRectangle(x - 0.1, y - 0.1, x + 0.1, y + 0.1)))

    canvas.mapTool().canvasClicked.emit(transform.transform(QgsPointXY(x, y)), Qt.MouseButton.LeftButton)
    tool.dock.save(os.path.join(folder, f"{name}.csv"))
    tool.dock.copy()
    picture = tool.dock.plot.grab().toImage()
    colours = {picture.pixelColor(x, y).name() for x in range(0, picture.width(), 2) for y in range(picture.height())}
    return {"caption": tool.dock.caption.text(), "copied": QApplication.clipboard().text(), "colours": sorted(colours)}


def main():
    plugin = start_plugin()
    plugin.spectrum_tool.action.trigger()
    clicks = [argument.split(",") for argument in sys.argv[2:]]
    seen = {fields[0]: click(plugin.spectrum_tool, *fields) for fields in clicks}
    plugin.unload()
    finish(seen)


main()
