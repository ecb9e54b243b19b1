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
from .place import JGD2011
from .texts import tr

Option = Dict[str, Any]

# These moved in QGIS 3.36.
if hasattr(Qgis, "ProcessingSourceType"):
    ANY_TABLE = Qgis.ProcessingSourceType.Vector
    RASTER = Qgis.ProcessingSourceType.Raster
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
else:
    ANY_TABLE = QgsProcessing.SourceType.TypeVector
    RASTER = QgsProcessing.SourceType.TypeRaster
    ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced

FILES = ("profiles", "spectra", "records")
RASTERS = ("surface", "raster")
# The run's settings that have pickers of their own.
PICKERS = {"extent": "extent", "crs": "crs", "input-crs": "crs", "like": "raster"}


def key_of(name: str) -> str:
    return name.upper().replace("-", "_")


def label_of(option: Option) -> str:
    unit = f" ({option['unit']})" if option["unit"] not in (None, "ratio") else ""
    return str(option["label"]) + unit


def help_of(option: Option) -> str:
    """With the name that the tool's messages call it by."""
    parts = [option["help"]]
    if option["type"] in FILES or (option["type"] == "table" and option["many"]):
        parts.append(tr("Give a file, folder, pattern or archive, or several between semicolons."))
    if option["type"] == "column" and option["default"]:
        parts.append(tr("By default {0}.").format(_text(option["default"])))
    if _is_one_for_all(option):
        parts.append(tr("Write one of {0}, or one for each between commas.").format(", ".join(option["choices"])))
    return " ".join([*parts, f"(--{option['name']})"])


def as_settings(settings: List[Option], options: List[Option], first: List[str]) -> List[Option]:
    """The run's settings, less the output folder and any whose name the estimator uses itself."""
    taken = {"out", *(option["name"] for option in options)}
    return [_as_setting(setting, first) for setting in settings if setting["name"] not in taken]


def _as_setting(setting: Option, first: List[str]) -> Option:
    name = setting["name"]
    return {**setting, "type": PICKERS.get(name, setting["type"]), "advanced": name not in first}


def _is_one_for_all(option: Option) -> bool:
    """One choice for all, or one for each in order, which a list of ticks cannot say."""
    return bool(option["type"] == "choice" and option["many"] and isinstance(option["default"], str))


def define(option: Option) -> List[Any]:
    parameters = _raster_parameters(option) if option["type"] in RASTERS else [_parameter(option)]
    for parameter in parameters:
        parameter.setHelp(help_of(option))
        if option["advanced"]:
            parameter.setFlags(parameter.flags() | ADVANCED)
    return parameters


def _raster_parameters(option: Option) -> List[Any]:
    """A picker, and for a surface a box of text too. Either may be left empty."""
    key = key_of(option["name"])
    label = label_of(option)
    if option["many"]:
        picker = QgsProcessingParameterMultipleLayers(key, label, RASTER, optional=True)
    else:
        picker = QgsProcessingParameterRasterLayer(key, label, optional=True)
    if option["type"] != "surface":
        return [picker]
    text_label = tr("{0}: or a number, a column, or FILE#column").format(label)
    return [picker, QgsProcessingParameterString(f"{key}_TEXT", text_label, optional=True)]


def _parameter(option: Option) -> Any:
    key = key_of(option["name"])
    label = label_of(option)
    kind = option["type"]
    many = option["many"]
    default = option["default"]
    optional = not option["required"]

    if kind == "table" and not many:
        return QgsProcessingParameterFeatureSource(key, label, [ANY_TABLE], optional=optional)
    if kind in (*FILES, "table"):
        return QgsProcessingParameterFile(key, label, optional=optional)
    if kind == "column":
        table = key_of(option["column_of"])
        return QgsProcessingParameterField(
            key, label, parentLayerParameterName=table, allowMultiple=many, optional=optional
        )
    if kind == "choice" and not _is_one_for_all(option):
        may_be_empty = optional and not default
        return QgsProcessingParameterEnum(
            key, label, option["choices"], many, default or None, may_be_empty, usesStaticStrings=True
        )
    if kind == "flag":
        return QgsProcessingParameterBoolean(key, label, bool(default))
    if kind == "extent":
        return QgsProcessingParameterExtent(key, label, optional=True)
    if kind == "crs":
        return QgsProcessingParameterCrs(key, label, optional=True)
    # Numbers are text too: a spin box would round them to six decimals without a word.
    return QgsProcessingParameterString(key, label, _text(default) or None, optional=optional)


def arguments(algorithm: Any, option: Option, values: Dict[str, Any], context: Any) -> List[str]:
    """Nothing for an option that is left at its default."""
    items = _Form(algorithm, values, context).items(option)
    if not items and option["required"]:
        raise QgsProcessingException(tr("{0} is needed. {1}").format(label_of(option), option["help"]))
    if ",".join(items) == _text(option["default"]):
        return []
    return [f"--{option['name']}={item}" for item in items]


def _text(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, list):
        return ",".join(map(_text, value))
    if isinstance(value, bool):
        return str(value).lower()
    return str(value)


class _Form:
    """What the user gave an algorithm, as the text that the tool takes."""

    def __init__(self, algorithm: Any, values: Dict[str, Any], context: Any) -> None:
        self.algorithm = algorithm
        self.values = values
        self.context = context

    def items(self, option: Option) -> List[str]:
        key = key_of(option["name"])
        kind = option["type"]
        many = option["many"]

        if kind == "surface":
            return self._rasters(key, many) + self._listed(f"{key}_TEXT")
        if kind == "raster":
            return self._rasters(key, many)
        if not self._is_given(key):
            return []
        if kind == "table" and not many:
            return [table_path(self.algorithm, self.values, key, self.context)]
        if kind in (*FILES, "table"):
            return self._listed(key)
        if kind == "column":
            return self._columns(key)
        if kind == "flag":
            return [_text(self.algorithm.parameterAsBoolean(self.values, key, self.context))]
        if kind == "crs":
            return self._crs(key)
        if kind == "extent":
            return self._extent(key)
        if isinstance(self.values[key], (list, int, float)):
            return [_text(self.values[key])]
        return [self.algorithm.parameterAsString(self.values, key, self.context)]

    def _is_given(self, key: str) -> bool:
        return self.values.get(key) not in (None, "", [])

    def _listed(self, key: str) -> List[str]:
        text = self.algorithm.parameterAsString(self.values, key, self.context)
        return [item.strip() for item in text.split(";") if item.strip()]

    def _rasters(self, key: str, many: bool) -> List[str]:
        if not self._is_given(key):
            return []
        if many:
            layers = self.algorithm.parameterAsLayerList(self.values, key, self.context)
        else:
            layers = [self.algorithm.parameterAsRasterLayer(self.values, key, self.context)]
        return [raster_path(layer) for layer in layers]

    def _columns(self, key: str) -> List[str]:
        # Renamed in QGIS 3.32.
        if hasattr(self.algorithm, "parameterAsStrings"):
            return list(self.algorithm.parameterAsStrings(self.values, key, self.context))
        return list(self.algorithm.parameterAsFields(self.values, key, self.context))

    def _crs(self, key: str) -> List[str]:
        crs = self.algorithm.parameterAsCrs(self.values, key, self.context)
        if not crs.isValid():
            return []
        if crs.authid().startswith("EPSG:"):
            return [crs.authid()]
        return [crs.toWkt()]

    def _extent(self, key: str) -> List[str]:
        box = self.algorithm.parameterAsExtent(self.values, key, self.context, self._crs_of_extent())
        if box.isNull():
            return []
        edges = [box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()]
        return [",".join(map(repr, edges))]

    def _crs_of_extent(self) -> Any:
        """The output's if one is given, and otherwise longitude and latitude."""
        if self.values.get("CRS"):
            crs = self.algorithm.parameterAsCrs(self.values, "CRS", self.context)
            if crs.isValid():
                return crs
        return QgsCoordinateReferenceSystem(JGD2011)
