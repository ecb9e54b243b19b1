"""Draws a spectrum and its interval on log axes."""
import math
from typing import Any, List, Optional

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from .spectra import Spectrum
from .texts import tr

LINE = QColor("#1f5fa8")
INTERVAL = QColor(31, 95, 168, 55)
GRID = QColor("#e0e0e0")
INK = QColor("#222222")
PAPER = QColor("white")
CENTRED = Qt.AlignmentFlag.AlignCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
# Up to this many ordinates each get a dot, since the line between them is no result.
MOST_DOTS = 40
DOT_RADIUS = 3
MOST_TICKS = 9


class LogAxis:
    """It runs between round numbers: 1, 2 or 5 times a power of ten."""

    def __init__(self, values: List[float]) -> None:
        decades = range(math.floor(math.log10(min(values))) - 1, math.ceil(math.log10(max(values))) + 2)
        steps = [float(f"{digit}e{decade}") for decade in decades for digit in (1, 2, 5)]
        self.low = max(step for step in steps if step <= min(values))
        self.high = min(step for step in steps if step >= max(values) and step > self.low)
        self.ticks = [step for step in steps if self.low <= step <= self.high]
        if len(self.ticks) > MOST_TICKS:
            powers = [step for step in steps[::3] if step in self.ticks]
            self.ticks = powers[::math.ceil(len(powers) / MOST_TICKS)]

    def share(self, value: float) -> float:
        return math.log(value / self.low) / math.log(self.high / self.low)


class SpectrumPlot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.spectrum: Optional[Spectrum] = None
        self.setMinimumSize(280, 220)

    def show_spectrum(self, spectrum: Optional[Spectrum]) -> None:
        self.spectrum = spectrum
        self.update()

    def paintEvent(self, event: Any) -> None:
        if self.spectrum is None:
            return
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.rect(), PAPER)
        drawing = _Drawing(painter, QRectF(self.rect()), self.spectrum)
        drawing.grid()
        drawing.titles()
        drawing.curve()
        painter.end()


class _Drawing:
    def __init__(self, painter: QPainter, whole: QRectF, spectrum: Spectrum) -> None:
        self.painter = painter
        self.spectrum = spectrum
        self.ordinates = spectrum.ordinates()
        self.by_period = spectrum.label("curve_kind") == "response"
        self.x = LogAxis([self._abscissa(ordinate.frequency) for ordinate in self.ordinates])
        self.y = LogAxis([value for ordinate in self.ordinates for value in ordinate[1:] if value is not None])
        self.line = painter.fontMetrics().height()
        self.frame = whole.adjusted(4 * self.line, self.line, -self.line, -3 * self.line)

    def grid(self) -> None:
        frame = self.frame
        for tick in self.x.ticks:
            x = frame.left() + self.x.share(tick) * frame.width()
            self._rule(QPointF(x, frame.top()), QPointF(x, frame.bottom()))
            self.painter.drawText(QRectF(x - 50, frame.bottom(), 100, 1.4 * self.line), CENTRED, f"{tick:g}")
        for tick in self.y.ticks:
            y = frame.bottom() - self.y.share(tick) * frame.height()
            self._rule(QPointF(frame.left(), y), QPointF(frame.right(), y))
            self.painter.drawText(QRectF(0, y - self.line, frame.left() - 4, 2 * self.line), RIGHT, f"{tick:g}")
        self.painter.drawRect(frame)

    def titles(self) -> None:
        frame = self.frame
        below = QRectF(frame.left(), frame.bottom() + 1.4 * self.line, frame.width(), 1.4 * self.line)
        self.painter.drawText(below, CENTRED, tr("Period (s)") if self.by_period else tr("Frequency (Hz)"))

        unit = "" if self.spectrum.unit in (None, "ratio") else f" ({self.spectrum.unit})"
        is_amplification = self.spectrum.label("span") not in ("", "other")
        self.painter.save()
        self.painter.rotate(-90)
        beside = QRectF(-frame.bottom(), 0, frame.height(), 1.4 * self.line)
        self.painter.drawText(beside, CENTRED, (tr("Amplification") if is_amplification else tr("Amplitude")) + unit)
        self.painter.restore()

    def curve(self) -> None:
        uppers = [self._point(each.frequency, each.upper) for each in self.ordinates if each.upper and each.lower]
        lowers = [self._point(each.frequency, each.lower) for each in self.ordinates if each.upper and each.lower]
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(INTERVAL)
        self.painter.drawPolygon(QPolygonF(uppers + lowers[::-1]))

        points = [self._point(each.frequency, each.amplitude) for each in self.ordinates]
        self.painter.setPen(QPen(LINE, 2))
        self.painter.setBrush(LINE)
        self.painter.drawPolyline(QPolygonF(points))
        for point in points if len(points) <= MOST_DOTS else []:
            self.painter.drawEllipse(point, DOT_RADIUS, DOT_RADIUS)

    def _abscissa(self, frequency: float) -> float:
        return float(f"{1 / frequency:.12g}") if self.by_period else frequency

    def _point(self, frequency: float, amplitude: float) -> QPointF:
        x = self.frame.left() + self.x.share(self._abscissa(frequency)) * self.frame.width()
        return QPointF(x, self.frame.bottom() - self.y.share(amplitude) * self.frame.height())

    def _rule(self, start: QPointF, end: QPointF) -> None:
        self.painter.setPen(GRID)
        self.painter.drawLine(start, end)
        self.painter.setPen(INK)
