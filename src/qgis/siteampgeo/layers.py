"""QGIS's layers as files that the tool reads."""
import os
import re
from typing import Any, Dict

from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from .texts import tr

TEXT = (".csv", ".tsv", ".txt", ".dat")
ARCHIVES = (".zip", ".gz", ".tgz", ".tar")
LAYERED = (".gpkg", ".xlsx", ".xlsm", ".topojson")
READABLE = (*TEXT, *LAYERED, ".shp", ".dbf", ".geojson", ".json", ".fgb")


def file_of(layer: Any) -> str:
    """Empty for a layer that is no file."""
    return str(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or "")


def raster_path(layer: Any) -> str:
    source = "" if layer is None else str(layer.source())
    # QGIS names one of a GeoPackage's several rasters as GPKG:path:table.
    packaged = re.fullmatch(r"GPKG:(.+\.gpkg):(.+)", source, re.IGNORECASE)
    if not os.path.isfile(packaged[1] if packaged else source):
        raise QgsProcessingException(tr("A raster has to be a file. Export it as a GeoTIFF first."))
    if layer.crs() != layer.dataProvider().crs():
        raise QgsProcessingException(
            tr("{0} has another CRS in QGIS than in its file. Export it as a GeoTIFF first.").format(layer.name())
        )
    return f"{packaged[1]}#{packaged[2]}" if packaged else source


def table_path(algorithm: Any, values: Dict[str, Any], key: str, context: Any) -> str:
    """The layer's own file if QGIS shows just that, so that the run records its hash. Otherwise a copy."""
    value = values[key]
    if isinstance(value, str) and value.lower().endswith((*TEXT, *ARCHIVES)) and os.path.isfile(value):
        return value
    is_definition = isinstance(value, QgsProcessingFeatureSourceDefinition)
    is_narrowed = is_definition and _takes_only_some(value)
    whole = value.source.staticValue() if is_definition else value
    layer = algorithm.parameterAsVectorLayer({key: whole}, key, context)
    uri = _file_uri(layer)
    path = uri.get("path") or ""
    name = uri.get("layerName") or ""

    is_readable = path.lower().endswith(READABLE) and os.path.isfile(path) and not uri.get("layerId")
    if not is_narrowed and is_readable and _is_as_stored(layer):
        return f"{path}#{name}" if name and path.lower().endswith(LAYERED) else path

    copy = _export(algorithm.parameterAsSource(values, key, context), key)
    if path.lower().endswith(".gpkg"):
        _copy_meaning(path, name, copy)
    return copy


def _takes_only_some(definition: Any) -> bool:
    # Older versions of QGIS have no filter here.
    has_filter = getattr(definition, "filterExpression", "")
    return bool(definition.selectedFeaturesOnly or definition.featureLimit >= 0 or has_filter)


def _file_uri(layer: Any) -> Dict[str, Any]:
    """The parts of a layer's source. Empty unless GDAL reads it."""
    if layer is None or layer.providerType() != "ogr":
        return {}
    return dict(QgsProviderRegistry.instance().decodeUri("ogr", layer.source()))


def _is_as_stored(layer: Any) -> bool:
    """It has no unsaved edits and no filter, and its file's CRS and fields."""
    stored = layer.dataProvider()
    if layer.isModified() or layer.subsetString():
        return False
    return bool(layer.crs() == stored.crs() and layer.fields() == stored.fields())


def _export(source: Any, key: str) -> str:
    if source is None:
        raise QgsProcessingException(tr("The layer given as {0} cannot be opened.").format(key))
    path = str(QgsProcessingUtils.generateTempFilename(f"{key.lower()}.gpkg"))
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.fileEncoding = "UTF-8"
    options.layerOptions = ["FID=siteamp_row"]
    writer = QgsVectorFileWriter.create(
        path, source.fields(), source.wkbType(), source.sourceCrs(), QgsCoordinateTransformContext(), options
    )
    features = source.getFeatures(QgsFeatureRequest())
    all_added = all(writer.addFeature(feature) for feature in features)
    if not all_added or not writer.flushBuffer():
        text = tr("{0} could not be copied to {1}: {2}")
        raise QgsProcessingException(text.format(source.sourceName(), path, writer.errorMessage()))
    return path


def _copy_meaning(path: str, name: str, copy: str) -> None:
    """A layer that the tool wrote keeps its units and its mark as synthetic in metadata, which an export drops."""
    original = gdal.OpenEx(path, gdal.OF_VECTOR)
    target = gdal.OpenEx(copy, gdal.OF_VECTOR | gdal.OF_UPDATE)
    layer = original.GetLayerByName(name) if name else original.GetLayer(0)
    for tag, text in layer.GetMetadata().items():
        if tag.startswith("SITEAMP_"):
            target.GetLayer(0).SetMetadataItem(tag, text)
