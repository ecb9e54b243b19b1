"""QGIS with the plugin in it, for the scripts that act as its user. Their first argument is the folder that holds the
unpacked plugin, and that takes their outputs.
"""
import json
import os
import sys
from unittest.mock import Mock

import qgis.utils
from qgis.core import (QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingFeedback,
                       QgsProject)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtWidgets import QMainWindow
from qgis.testing import start_app

folder = sys.argv[1]
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
start_app()
sys.path[:0] = [folder, os.path.join(QgsApplication.pkgDataPath(), "python", "plugins")]
project = QgsProject.instance()
window, canvas = QMainWindow(), QgsMapCanvas()
iface = Mock(mainWindow=lambda: window, mapCanvas=lambda: canvas, activeLayer=lambda: None)


def start_plugin():
    from processing.core.Processing import Processing
    from siteampgeo import classFactory
    Processing.initialize()
    qgis.utils.iface = iface
    plugin = qgis.utils.plugins["siteampgeo"] = classFactory(iface)
    plugin.initGui()
    return plugin


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"siteamp:{name}")


def new_context():
    context = QgsProcessingContext()
    context.setProject(project)
    return context


def run(name, out, feedback=None, **values):
    values["OUT"] = os.path.join(folder, out)
    return algorithm(name).run(values, new_context(), feedback or QgsProcessingFeedback(), {}, False)[0]


def run_in_background(what, values, feedback, before_start=lambda task: None):
    """As a dialog does. Gives the results, which are empty if it failed."""
    context, loop, results = new_context(), QEventLoop(), {}
    task = QgsProcessingAlgRunnerTask(what, values, context, feedback)
    task.executed.connect(lambda _, given: (results.update(given), loop.quit()))
    before_start(task)
    if not task.isCanceled():
        QgsApplication.taskManager().addTask(task)
        loop.exec()
    QgsApplication.processEvents()
    return results


def finish(seen):
    print(json.dumps(seen), flush=True)
    # An ordinary exit can crash while QGIS shuts down.
    os._exit(0)
