"""The map tool that shows the spectrum where the user clicks."""
import os
from pathlib import Path
from typing import Any, Dict, List, Optional, Tuple

from qgis.core import QgsProject
from qgis.gui import QgsMapToolEmitPoint, QgsVertexMarker
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from .layers import file_of
from .map_spectra import curves_in, spectrum_at
from .place import Place
from .record import Record, read_record
from .site_spectra import spectra_near, tables_in
from .spectra import NoSpectrum, Spectrum
from .spectrum_dock import SpectrumDock
from .texts import tr

MENU = "SiteAmpGeo"
REACH_PIXELS = 10


class SpectrumTool:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.canvas = iface.mapCanvas()
        self.dock = SpectrumDock(iface.mainWindow())
        self.marker: Optional[Any] = None

        icon = QIcon(str(Path(__file__).with_name("spectrum.svg")))
        self.action = QAction(icon, tr("Show the spectrum at a click"), iface.mainWindow())
        self.action.setObjectName("SiteAmpGeoSpectrumTool")
        self.action.setCheckable(True)
        self.action.triggered.connect(self._start)

        self.tool = QgsMapToolEmitPoint(self.canvas)
        self.tool.setAction(self.action)
        self.tool.canvasClicked.connect(self._click)
        self.tool.deactivated.connect(self._unmark)

        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        iface.addToolBarIcon(self.action)
        iface.addPluginToMenu(MENU, self.action)

    def unload(self) -> None:
        self.canvas.unsetMapTool(self.tool)
        self.iface.removePluginMenu(MENU, self.action)
        self.iface.removeToolBarIcon(self.action)
        self.iface.removeDockWidget(self.dock)
        for part in (self.dock, self.action, self.tool):
            part.deleteLater()

    def _start(self) -> None:
        self.canvas.setMapTool(self.tool)
        self.action.setChecked(True)
        self.dock.show()
        self.dock.raise_()

    def _click(self, point: Any) -> None:
        self._unmark()
        self.marker = QgsVertexMarker(self.canvas)
        self.marker.setPenWidth(2)
        self.marker.setCenter(point)

        place = Place(point, self.canvas.mapSettings().destinationCrs(), REACH_PIXELS * self.canvas.mapUnitsPerPixel())
        if place.crs.isValid():
            self.dock.show_spectra(*_spectra_at(place, self._runs()))
        else:
            self.dock.show_spectra([], tr("The project has no coordinate system. Give it one, and click again."))
        self.dock.show()

    def _unmark(self) -> None:
        if self.marker is not None:
            self.canvas.scene().removeItem(self.marker)
            self.marker = None

    def _runs(self) -> Dict[str, Record]:
        """The output folders that the project shows: the active layer's first, and then from the top down."""
        layers = [self.iface.activeLayer(), *QgsProject.instance().layerTreeRoot().layerOrder()]
        files = [file_of(layer) for layer in layers if layer is not None]
        folders = dict.fromkeys(os.path.dirname(file) for file in files if file)
        records = {folder: read_record(folder) for folder in folders}
        return {folder: record for folder, record in records.items() if record is not None}


def _spectra_at(place: Place, runs: Dict[str, Record]) -> Tuple[List[Spectrum], str]:
    """And what to say if there are none."""
    spectra: List[Spectrum] = []
    reasons: List[str] = []
    for folder, record in runs.items():
        try:
            found = _spectra_of_run(place, folder, record, reasons)
        except (OSError, ValueError, KeyError, OverflowError):
            reasons.append(tr("The files in {0} have been changed, and cannot be read. Run again.").format(folder))
            continue
        label = os.path.basename(folder) if len(runs) == 1 else os.path.join(*Path(folder).parts[-2:])
        spectra += [spectrum._replace(name=f"{spectrum.name} ({label})") for spectrum in found]

    nothing = tr(
        "The project shows no results that have spectra. "
        "Run site-spectrum, or kriging or ground-motion for several periods."
    )
    return spectra, "\n".join(dict.fromkeys(reasons)) or nothing


def _spectra_of_run(place: Place, folder: str, record: Record, reasons: List[str]) -> List[Spectrum]:
    """Those of sites come first, since they have every frequency. Adds a reason for each source that has none."""
    found: List[Spectrum] = []
    for name, sites in tables_in(folder, record).items():
        found += spectra_near(place, name, sites)
        reasons.append(tr("No site with a spectrum is here. Click on one."))
    for name, maps in curves_in(folder, record).items():
        try:
            found.append(spectrum_at(place, name, maps, record["synthetic"]))
        except NoSpectrum as reason:
            reasons.append(str(reason))
    return found
