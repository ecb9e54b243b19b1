"""Each option of `siteamp list --json` as Processing parameters, and their values as the tool's arguments."""
from typing import Any, Dict, List

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from .layers import raster_path, table_path

Option = Dict[str, Any]

# These moved in QGIS 3.36.
if hasattr(Qgis, "ProcessingSourceType"):
    ANY_TABLE, RASTER = Qgis.ProcessingSourceType.Vector, Qgis.ProcessingSourceType.Raster
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
else:
    ANY_TABLE, RASTER = QgsProcessing.SourceType.TypeVector, QgsProcessing.SourceType.TypeRaster
    ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced

FILES = ("profiles", "spectra", "records")
# The run's settings that have pickers of their own, and those that are shown without opening "Advanced".
PICKERS = {"extent": "extent", "crs": "crs", "input-crs": "crs", "like": "raster"}
EVERYDAY = ("cell", "extent", "region", "at", "crs")


def key_of(name: str) -> str:
    return name.upper().replace("-", "_")


def label_of(option: Option) -> str:
    unit = f" ({option['unit']})" if option["unit"] not in (None, "ratio") else ""
    return str(option["name"]).replace("-", " ").capitalize() + unit


def as_settings(settings: List[Option], options: List[Option]) -> List[Option]:
    """The run's settings, less the output folder and any whose name the estimator uses itself."""
    taken = {"out", *(option["name"] for option in options)}
    return [
        {**setting, "type": PICKERS.get(setting["name"], setting["type"]), "advanced": setting["name"] not in EVERYDAY}
        for setting in settings
        if setting["name"] not in taken
    ]


def define(option: Option) -> List[Any]:
    key, label, kind, many, optional = (
        key_of(option["name"]),
        label_of(option),
        option["type"],
        option["many"],
        not option["required"],
    )
    if kind == "table" and not many:
        found = [QgsProcessingParameterFeatureSource(key, label, [ANY_TABLE], optional=optional)]
    elif kind in ("surface", "raster"):
        found = [
            QgsProcessingParameterMultipleLayers(key, label, RASTER, optional=True)
            if many
            else QgsProcessingParameterRasterLayer(key, f"{label}: a raster", optional=True)
        ]
        if kind == "surface":
            found.append(
                QgsProcessingParameterString(
                    f"{key}_TEXT", f"{label}: or a number, a column, or FILE#column", optional=True
                )
            )
    elif kind in (*FILES, "table"):
        found = [
            QgsProcessingParameterFile(
                key, f"{label}: a file, folder or pattern, or several between semicolons", optional=optional
            )
        ]
    elif kind == "column":
        found = [
            QgsProcessingParameterField(
                key,
                label + (f" (by default {_text(option['default'])})" if option["default"] else ""),
                parentLayerParameterName=key_of(option["column_of"]),
                allowMultiple=many,
                optional=optional,
            )
        ]
    elif kind == "choice":
        found = [
            QgsProcessingParameterEnum(
                key,
                label,
                option["choices"],
                many,
                option["default"] or None,
                optional and not option["default"],
                usesStaticStrings=True,
            )
        ]
    elif kind == "flag":
        found = [QgsProcessingParameterBoolean(key, label, bool(option["default"]))]
    elif kind == "extent":
        found = [QgsProcessingParameterExtent(key, label, optional=True)]
    elif kind == "crs":
        found = [
            QgsProcessingParameterCrs(key, label.replace("Crs", "Output CRS").replace("crs", "CRS"), optional=True)
        ]
    else:
        # Numbers are text too: a spin box would round them to six decimals without a word.
        found = [QgsProcessingParameterString(key, label, _text(option["default"]) or None, optional=optional)]
    for parameter in found:
        parameter.setHelp(option["help"])
        if option.get("advanced"):
            parameter.setFlags(parameter.flags() | ADVANCED)
    return found


def arguments(algorithm: Any, option: Option, values: Dict[str, Any], context: Any) -> List[str]:
    """Nothing for an option that is left at its default."""
    items = _items(algorithm, option, values, context)
    if not items and option["required"]:
        raise QgsProcessingException(f"{label_of(option)} is needed. {option['help']}")
    return [] if ",".join(items) == _text(option["default"]) else [f"--{option['name']}={item}" for item in items]


def _text(value: Any) -> str:
    if isinstance(value, list):
        return ",".join(map(_text, value))
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _items(algorithm: Any, option: Option, values: Dict[str, Any], context: Any) -> List[str]:
    key, kind, many = key_of(option["name"]), option["type"], option["many"]

    def listed(name: str) -> List[str]:
        return [item.strip() for item in algorithm.parameterAsString(values, name, context).split(";") if item.strip()]

    given = values.get(key) not in (None, "", [])
    if kind in ("surface", "raster"):
        layers = (
            []
            if not given
            else algorithm.parameterAsLayerList(values, key, context)
            if many
            else [algorithm.parameterAsRasterLayer(values, key, context)]
        )
        return [raster_path(layer) for layer in layers] + (listed(f"{key}_TEXT") if kind == "surface" else [])
    if not given:
        return []
    if kind == "table" and not many:
        return [table_path(algorithm, values, key, context)]
    if kind in (*FILES, "table"):
        return listed(key)
    if kind == "column":
        # Renamed in QGIS 3.32.
        read = algorithm.parameterAsStrings if hasattr(algorithm, "parameterAsStrings") else algorithm.parameterAsFields
        return list(read(values, key, context))
    if kind == "flag":
        return [_text(algorithm.parameterAsBoolean(values, key, context))]
    if kind == "crs":
        crs = algorithm.parameterAsCrs(values, key, context)
        return [] if not crs.isValid() else [crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt()]
    if kind == "extent":
        crs = algorithm.parameterAsCrs(values, "CRS", context) if values.get("CRS") else QgsCoordinateReferenceSystem()
        box = algorithm.parameterAsExtent(
            values, key, context, crs if crs.isValid() else QgsCoordinateReferenceSystem("EPSG:6668")
        )
        return [] if box.isNull() else [f"{box.xMinimum()!r},{box.yMinimum()!r},{box.xMaximum()!r},{box.yMaximum()!r}"]
    return [
        _text(values[key])
        if isinstance(values[key], (list, int, float))
        else algorithm.parameterAsString(values, key, context)
    ]
