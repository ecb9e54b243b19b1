#!/usr/bin/python3
"""Exports the print layout of a map.qgz as a picture, as QGIS's own menu would.

    tools/export_layout.py FOLDER/map.qgz PICTURE.png [DPI]

Needs QGIS's Python binding (Debian: python3-qgis).
"""
import os
import sys

from qgis.core import QgsApplication, QgsLayoutExporter, QgsProject

DEFAULT_DPI = 120


def export(path: str, picture: str, dpi: int) -> bool:
    project = QgsProject.instance()
    if not project.read(path) or not project.layoutManager().layouts():
        return False
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi = dpi
    exporter = QgsLayoutExporter(project.layoutManager().layouts()[0])
    return bool(exporter.exportToImage(picture, settings) == QgsLayoutExporter.Success)


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    resolution = int(sys.argv[3]) if len(sys.argv) > 3 else DEFAULT_DPI
    done = export(sys.argv[1], sys.argv[2], resolution)
    # An ordinary exit can crash while QGIS shuts down.
    os._exit(0 if done else 1)
