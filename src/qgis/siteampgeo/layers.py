"""QGIS's layers as files that the tool reads, and the tool's results as layers."""
import os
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
LAYERED = (".gpkg", ".xlsx", ".xlsm", ".topojson")
READABLE = (*TEXT, *LAYERED, ".shp", ".dbf", ".geojson", ".json", ".fgb")


def raster_path(layer: Any) -> str:
    if layer is None or not os.path.isfile(layer.source()):
        raise QgsProcessingException("A raster has to be a file. Export it as a GeoTIFF first.")
    if layer.crs() != layer.dataProvider().crs():
        raise QgsProcessingException(
            f"{layer.name()} has another CRS in QGIS than in its file. Export it as a GeoTIFF first."
        )
    return str(layer.source())


def table_path(algorithm: Any, values: Dict[str, Any], key: str, context: Any) -> str:
    """The layer's own file if QGIS shows just that, so that the run records its hash. Otherwise a copy."""
    value = values[key]
    if isinstance(value, str) and value.lower().endswith(TEXT) and os.path.isfile(value):
        return value
    narrowed = isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
    )
    whole = value.source.staticValue() if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
    layer = algorithm.parameterAsVectorLayer({key: whole}, key, context)
    uri = (
        QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        if layer is not None and layer.providerType() == "ogr"
        else {}
    )
    path, name = uri.get("path") or "", uri.get("layerName") or ""
    if (
        not narrowed
        and path.lower().endswith(READABLE)
        and os.path.isfile(path)
        and not uri.get("layerId")
        and not layer.isModified()
        and not layer.subsetString()
        and layer.crs() == layer.dataProvider().crs()
        and layer.fields() == layer.dataProvider().fields()
    ):
        return f"{path}#{name}" if name and path.lower().endswith(LAYERED) else path
    copy = _export(algorithm.parameterAsSource(values, key, context), key)
    if path.lower().endswith(".gpkg"):
        _copy_meaning(path, name, copy)
    return copy


def _export(source: Any, key: str) -> str:
    if source is None:
        raise QgsProcessingException(f"The layer given as {key} cannot be opened.")
    path = str(QgsProcessingUtils.generateTempFilename(f"{key.lower()}.gpkg"))
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding, options.layerOptions = "GPKG", "UTF-8", ["FID=siteamp_row"]
    writer = QgsVectorFileWriter.create(
        path, source.fields(), source.wkbType(), source.sourceCrs(), QgsCoordinateTransformContext(), options
    )
    written = (
        all(writer.addFeature(feature) for feature in source.getFeatures(QgsFeatureRequest())) and writer.flushBuffer()
    )
    if not written:
        raise QgsProcessingException(f"{source.sourceName()} could not be copied to {path}: {writer.errorMessage()}")
    return path


def _copy_meaning(path: str, name: str, copy: str) -> None:
    """A layer that the tool wrote keeps its units and its mark as synthetic in metadata, which an export drops."""
    original, target = gdal.OpenEx(path, gdal.OF_VECTOR), gdal.OpenEx(copy, gdal.OF_VECTOR | gdal.OF_UPDATE)
    for tag, text in (original.GetLayerByName(name) if name else original.GetLayer(0)).GetMetadata().items():
        if tag.startswith("SITEAMP_"):
            target.GetLayer(0).SetMetadataItem(tag, text)


def load_results(folder: str, project: Any) -> None:
    """Adds the layers of a run's map.qgz to a project as one group, with their styles, order and visibility."""
    made = QgsProject()
    if not made.read(os.path.join(folder, "map.qgz")):
        return

    def copy(source: Any, target: Any) -> None:
        for node in source.children():
            if QgsLayerTree.isGroup(node):
                twin = target.addGroup(node.name())
                copy(node, twin)
            else:
                twin = target.addLayer(project.addMapLayer(node.layer().clone(), False))
            twin.setItemVisibilityChecked(node.itemVisibilityChecked())
            twin.setExpanded(node.isExpanded())

    copy(made.layerTreeRoot(), project.layerTreeRoot().insertGroup(0, made.title()))
