"""QGIS's layers as files that the tool reads, and the tool's results as layers."""
import os
import re
from typing import Any, Dict

from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsLayerTree,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

TEXT = (".csv", ".tsv", ".txt", ".dat")
ARCHIVES = (".zip", ".gz", ".tgz", ".tar")
LAYERED = (".gpkg", ".xlsx", ".xlsm", ".topojson")
READABLE = (*TEXT, *LAYERED, ".shp", ".dbf", ".geojson", ".json", ".fgb")


def raster_path(layer: Any) -> str:
    source = "" if layer is None else str(layer.source())
    # QGIS names one of a GeoPackage's several rasters as GPKG:path:table.
    packaged = re.fullmatch(r"GPKG:(.+\.gpkg):(.+)", source, re.IGNORECASE)
    if not os.path.isfile(packaged[1] if packaged else source):
        raise QgsProcessingException("A raster has to be a file. Export it as a GeoTIFF first.")
    if layer.crs() != layer.dataProvider().crs():
        raise QgsProcessingException(
            f"{layer.name()} has another CRS in QGIS than in its file. Export it as a GeoTIFF first."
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
        raise QgsProcessingException(f"The layer given as {key} cannot be opened.")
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
        raise QgsProcessingException(f"{source.sourceName()} could not be copied to {path}: {writer.errorMessage()}")
    return path


def _copy_meaning(path: str, name: str, copy: str) -> None:
    """A layer that the tool wrote keeps its units and its mark as synthetic in metadata, which an export drops."""
    original = gdal.OpenEx(path, gdal.OF_VECTOR)
    target = gdal.OpenEx(copy, gdal.OF_VECTOR | gdal.OF_UPDATE)
    layer = original.GetLayerByName(name) if name else original.GetLayer(0)
    for tag, text in layer.GetMetadata().items():
        if tag.startswith("SITEAMP_"):
            target.GetLayer(0).SetMetadataItem(tag, text)


def load_results(folder: str, project: Any) -> None:
    """Adds the layers of a run's map.qgz to a project as one group, with their styles, order and visibility."""
    made = QgsProject()
    if not made.read(os.path.join(folder, "map.qgz")):
        return
    group = project.layerTreeRoot().insertGroup(0, made.title())
    _copy_tree(made.layerTreeRoot(), group, project)


def _copy_tree(source: Any, target: Any, project: Any) -> None:
    for node in source.children():
        if QgsLayerTree.isGroup(node):
            twin = target.addGroup(node.name())
            _copy_tree(node, twin, project)
        else:
            layer = project.addMapLayer(node.layer().clone(), False)
            twin = target.addLayer(layer)
        twin.setItemVisibilityChecked(node.itemVisibilityChecked())
        twin.setExpanded(node.isExpanded())
