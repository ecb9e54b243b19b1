"""The spectra that an output folder's maps of several periods give in one cell."""
import json
import math
import os
import re
from typing import Any, Dict, List, NamedTuple, Optional, Tuple

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from .place import Place
from .record import Record
from .spectra import NoSpectrum, Row, Spectrum, positive
from .texts import tr

Z95 = 1.959963984540054
LN10 = math.log(10)
# A deviation about an amplitude near zero gives an interval that no number could hold.
LARGEST_EXPONENT = 100
# The maps of site-spectrum state their frequency in their names alone.
SITE_SPECTRUM = r"(?:^|_)amp_([\d.]+)hz\.tif$"


class PeriodMap(NamedTuple):
    path: str
    # The tool's metadata: of the whole band, and of its place in a spectrum.
    band: Dict[str, Any]
    ordinate: Dict[str, Any]


def curves_in(folder: str, record: Record) -> Dict[str, List[PeriodMap]]:
    """The sets of two or more maps that are one spectrum, by a name for each."""
    steps = [step["id"] for step in record["steps"]] if record["project"] else []
    curves: Dict[Tuple[str, str], List[PeriodMap]] = {}
    for file in record["files"]:
        period_map = _read(os.path.join(folder, file)) if file.endswith(".tif") else None
        if period_map is not None:
            step = max((step for step in steps if file.startswith(f"{step}_")), key=len, default="")
            curves.setdefault((step, period_map.ordinate["curve"]), []).append(period_map)
    return {" ".join(key).strip() or "spectra": maps for key, maps in curves.items() if len(maps) > 1}


def spectrum_at(place: Place, name: str, maps: List[PeriodMap], synthetic: bool) -> Spectrum:
    if any(period_map.ordinate["scale"] == "unstated" for period_map in maps):
        text = tr(
            "The maps of {0} do not say whether they hold amplitudes or logarithms. "
            "Run again with the unit log10, ln or ratio."
        )
        raise NoSpectrum(text.format(name))
    kinds = {(each.ordinate["curve_kind"], each.band.get("span"), each.band["unit"]) for each in maps}
    if len(kinds) > 1 or len({each.ordinate["frequency_hz"] for each in maps}) < len(maps):
        raise NoSpectrum(tr("The maps of {0} differ in kind or unit, or repeat a period.").format(name))

    rising = sorted(maps, key=lambda each: float(each.ordinate["frequency_hz"]))
    rows = [_row(place, each, synthetic) for each in rising]
    filled = [row for row in rows if row is not None]
    if len(filled) < 2:
        raise NoSpectrum(tr("The maps have no spectrum here. Click where they have colour."))
    return Spectrum(name, filled, maps[0].band["unit"] if maps[0].ordinate["scale"] == "linear" else None)


def _open(path: str) -> Any:
    """It is closed again after each click, so that a run can replace it."""
    try:
        return gdal.OpenEx(path, gdal.OF_RASTER, ["GTiff"]) if os.path.isfile(path) else None
    except RuntimeError:
        return None


def _read(path: str) -> Optional[PeriodMap]:
    raster = _open(path)
    if raster is None:
        return None
    text = raster.GetMetadataItem("SITEAMP_BAND") or raster.GetRasterBand(1).GetMetadataItem("SITEAMP_BAND")
    band = json.loads(text or "{}")
    if band.get("role") != "estimate":
        return None
    if "ordinate" in band:
        return PeriodMap(path, band, band["ordinate"])

    named = re.search(SITE_SPECTRUM, os.path.basename(path))
    if named is None or band["measure"] != "fourier amplification":
        return None
    # Release 0.1 stated no span, and its deviations are those of Alf and Ra alone.
    if "span" not in band:
        band["omitted_error"] = "shape error"
    ordinate = {"frequency_hz": float(named[1]), "curve": "amp", "curve_kind": "unstated", "scale": "linear"}
    return PeriodMap(path, band, ordinate)


def _cell(path: str, place: Place) -> Optional[float]:
    raster = _open(path)
    if raster is None:
        return None
    point = place.within(QgsCoordinateReferenceSystem.fromWkt(raster.GetProjection()))
    if point is None:
        return None
    to_cells = gdal.InvGeoTransform(raster.GetGeoTransform())
    column, row = [math.floor(index) for index in gdal.ApplyGeoTransform(to_cells, point.x(), point.y())]
    if not (0 <= column < raster.RasterXSize and 0 <= row < raster.RasterYSize):
        return None

    band = raster.GetRasterBand(1)
    value = memoryview(band.ReadRaster(column, row, 1, 1, buf_type=gdal.GDT_Float64)).cast("d")[0]
    return value if math.isfinite(value) and value != band.GetNoDataValue() else None


def _amplitude(value: float, period_map: PeriodMap) -> float:
    base = {"log10": 10, "ln": math.e}.get(period_map.ordinate["scale"])
    return value if base is None else math.pow(base, value)


def _log_deviation(place: Place, period_map: PeriodMap, amplitude: float) -> Optional[float]:
    """In log10. One in the amplitude's own unit is converted to first order, as the tool does at points."""
    name = period_map.band["uncertainty"]
    deviation = _cell(os.path.join(os.path.dirname(period_map.path), f"{name}.tif"), place) if name else None
    if deviation is None:
        return None
    if period_map.ordinate["scale"] == "ln":
        return deviation / LN10
    if period_map.ordinate["scale"] == "linear" and period_map.band["scale"] == "linear":
        return deviation / (amplitude * LN10)
    return deviation


def _row(place: Place, period_map: PeriodMap, synthetic: bool) -> Optional[Row]:
    value = _cell(period_map.path, place)
    amplitude = None if value is None else positive(_amplitude(value, period_map))
    where = place.in_degrees()
    if amplitude is None or where is None:
        return None

    deviation = _log_deviation(place, period_map, amplitude)
    factor = None if deviation is None else 10 ** min(Z95 * deviation, LARGEST_EXPONENT)
    kind = period_map.ordinate["curve_kind"]
    return {
        "site": f"{where.x():.5f} {where.y():.5f}",
        "frequency_hz": period_map.ordinate["frequency_hz"],
        "amplitude": amplitude,
        "sd_log10": deviation,
        "lower_95": None if factor is None else amplitude / factor,
        "upper_95": None if factor is None else amplitude * factor,
        "span": period_map.band.get("span") if kind == "unstated" else "other",
        "lon": where.x(),
        "lat": where.y(),
        "sd_omits": period_map.band.get("omitted_error"),
        "curve_kind": None if kind == "unstated" else kind,
        "period_s": period_map.ordinate.get("period_s") if kind == "response" else None,
        "synthetic": "yes" if synthetic else None,
    }
