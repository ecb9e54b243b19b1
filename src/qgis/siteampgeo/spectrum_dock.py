"""The panel that shows the spectra of the place that was clicked."""
from typing import Any, List, Optional

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QDockWidget,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from .spectra import Spectrum
from .spectrum_plot import SpectrumPlot
from .texts import tr


class SpectrumDock(QDockWidget):
    def __init__(self, parent: Any) -> None:
        super().__init__(tr("Spectrum"), parent)
        self.setObjectName("SiteAmpGeoSpectrum")
        self.spectra: List[Spectrum] = []
        # The one that the user picked, which is picked again at the next click.
        self.preferred = ""

        self.chooser = QComboBox()
        self.chooser.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.chooser.activated.connect(self._pick)
        self.plot = SpectrumPlot()
        self.caption = QLabel()
        self.caption.setTextFormat(Qt.TextFormat.PlainText)
        self.caption.setWordWrap(True)
        self.buttons = [QPushButton(tr("Copy")), QPushButton(tr("Save as CSV..."))]
        self.buttons[0].clicked.connect(self.copy)
        self.buttons[1].clicked.connect(self._ask_and_save)
        self._lay_out()
        self.show_spectra([], tr("Click on the map."))

    def show_spectra(self, spectra: List[Spectrum], why_none: str) -> None:
        self.spectra = spectra
        self.chooser.clear()
        self.chooser.addItems([spectrum.name for spectrum in spectra])
        self.chooser.setCurrentIndex(max(self.chooser.findText(self.preferred), 0))
        for widget in (self.chooser, *self.buttons):
            widget.setEnabled(bool(spectra))
        self.caption.setText(why_none)
        self._draw()

    def current(self) -> Optional[Spectrum]:
        return self.spectra[int(self.chooser.currentIndex())] if self.spectra else None

    def copy(self) -> None:
        """With tabs, which a spreadsheet splits into columns."""
        spectrum = self.current()
        if spectrum is not None:
            QApplication.clipboard().setText(spectrum.as_text("\t"))

    def save(self, path: str) -> None:
        spectrum = self.current()
        if spectrum is None:
            return
        try:
            # Excel needs the mark to read Japanese names.
            with open(path, "w", encoding="utf-8-sig", newline="") as file:
                file.write(spectrum.as_text(","))
        except OSError as error:
            self.caption.setText(tr("{0} could not be written: {1}").format(path, error.strerror))

    def _lay_out(self) -> None:
        row = QHBoxLayout()
        for button in self.buttons:
            row.addWidget(button)
        column = QVBoxLayout()
        column.addWidget(self.chooser)
        column.addWidget(self.caption)
        column.addWidget(self.plot, 1)
        column.addLayout(row)
        self.setWidget(QWidget())
        self.widget().setLayout(column)

    def _pick(self) -> None:
        self.preferred = self.chooser.currentText()
        self._draw()

    def _draw(self) -> None:
        spectrum = self.current()
        self.plot.show_spectrum(spectrum)
        if spectrum is not None:
            self.caption.setText("\n".join(_caption(spectrum)))

    def _ask_and_save(self) -> None:
        path, _ = QFileDialog.getSaveFileName(self, tr("Save as CSV..."), "spectrum.csv", "CSV (*.csv)")
        if path:
            self.save(path)


def _caption(spectrum: Spectrum) -> List[str]:
    spans = {
        "seismic-bedrock-to-surface": tr("From seismic bedrock to the surface."),
        "seismic-bedrock-to-engineering-bedrock": tr("From seismic bedrock to engineering bedrock."),
        "engineering-bedrock-to-surface": tr("From engineering bedrock to the surface."),
    }
    place = [f"{float(spectrum.rows[0][column]):.4f}" for column in ("lon", "lat")]
    lines = [
        tr("Longitude {0}, latitude {1}.").format(*place),
        spans.get(spectrum.label("span"), ""),
        _about_interval(spectrum),
        tr("Synthetic data: not for design.") if spectrum.label("synthetic") else "",
    ]
    return [line for line in lines if line]


def _about_interval(spectrum: Spectrum) -> str:
    omitted = spectrum.label("sd_omits")
    if not any(ordinate.upper for ordinate in spectrum.ordinates()):
        return tr("It has no interval, since the run gave no deviation.")
    if not omitted:
        return tr("The band is the 95 % interval.")
    error = tr("shape error") if omitted == "shape error" else omitted
    return tr("The band is the 95 % interval, but too narrow: it omits {0}.").format(error)
