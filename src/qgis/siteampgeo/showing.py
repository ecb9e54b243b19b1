"""The layers that a project shows of an output folder. All of this belongs on the main thread."""
import os
from typing import Any, Dict, List, Optional

from qgis.core import (QgsDataProvider, QgsLayerTree, QgsMapLayer, QgsProcessingException, QgsProject,
                       QgsReadWriteContext, QgsVectorLayer)
from qgis.PyQt.QtXml import QDomDocument

from .layers import file_of
from .record import read_record
from .texts import tr

# On a layer that we added, it holds the layer's id. A user's duplicate has the property too, but another id.
OWN_LAYER = "siteamp/layer"
OWN_GROUP = "siteamp/results"


class Showing:
    def __init__(self, project: Any, folder: str) -> None:
        self.project = project
        self.folder = folder
        # The source of each released layer, by its id.
        self.released: Dict[str, str] = {}

    def release(self, feedback: Any) -> None:
        """Has our layers close their files, which Windows would not let the run replace. They keep all else."""
        layers = self._layers_of_earlier_run()
        edited = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isModified()]
        if edited:
            text = tr(
                "This run would replace the files of layers that have unsaved edits: {0}. "
                "Save or discard the edits, or choose another output folder."
            )
            raise QgsProcessingException(text.format(_names(edited)))

        others = [layer for layer in layers if not _is_own(layer)]
        if others:
            text = tr(
                "This run replaces the files of layers that it did not add, and leaves open: {0}. "
                "Remove them and add them again, or choose another output folder."
            )
            feedback.pushWarning(text.format(_names(others)))

        for layer in filter(_is_own, layers):
            if layer.isEditable():
                layer.rollBack()
            self.released[layer.id()] = layer.source()
            _keep_for_saving(layer)
            _point_at(layer, "")

    def put_back(self) -> None:
        for layer in self._released_layers():
            _point_at(layer, self.released[layer.id()])
        self.released.clear()

    def show_results(self) -> None:
        """Adds map.qgz's layers as one group, with their styles, order and visibility, in place of the earlier."""
        earlier = self._released_layers()
        group = self._group_of(earlier)
        self.project.removeMapLayers([layer.id() for layer in earlier])
        self.released.clear()
        if group is not None:
            group.removeChildrenGroupWithoutLayers()

        made = QgsProject()
        path = os.path.join(self.folder, "map.qgz")
        if os.path.isfile(path) and made.read(path):
            if group is None:
                group = self.project.layerTreeRoot().insertGroup(0, "")
                group.setCustomProperty(OWN_GROUP, True)
            group.setName(made.title())
            group.setExpanded(False)
            self._copy_tree(made.layerTreeRoot(), group)
            # The panel opens a group only when this changes.
            group.setExpanded(True)
        elif group is not None and not group.children():
            group.parent().removeChildNode(group)
        made.clear()

    def _layers_of_earlier_run(self) -> List[Any]:
        record = read_record(self.folder)
        files = {_real(os.path.join(self.folder, name)) for name in record["files"]} if record else set()
        return [layer for layer in self.project.mapLayers().values() if _real(file_of(layer)) in files]

    def _released_layers(self) -> List[Any]:
        """Less any that the user has removed since."""
        layers = map(self.project.mapLayer, self.released)
        return [layer for layer in layers if layer is not None]

    def _group_of(self, layers: List[Any]) -> Optional[Any]:
        for layer in layers:
            node = self.project.layerTreeRoot().findLayer(layer)
            while node is not None:
                if node.customProperty(OWN_GROUP):
                    return node
                node = node.parent()
        return None

    def _copy_tree(self, source: Any, target: Any) -> None:
        for node in source.children():
            if QgsLayerTree.isGroup(node):
                twin = target.addGroup(node.name())
                self._copy_tree(node, twin)
            else:
                layer = node.layer().clone()
                layer.setCustomProperty(OWN_LAYER, layer.id())
                twin = target.addLayer(self.project.addMapLayer(layer, False))
            twin.setItemVisibilityChecked(node.itemVisibilityChecked())
            twin.setExpanded(node.isExpanded())


def _is_own(layer: QgsMapLayer) -> bool:
    return bool(layer.customProperty(OWN_LAYER) == layer.id())


def _keep_for_saving(layer: Any) -> None:
    """A project that is saved while the layer is released then has it as it was."""
    document = QDomDocument()
    element = document.createElement("maplayer")
    document.appendChild(element)
    layer.writeLayerXml(element, document, QgsReadWriteContext())
    layer.setOriginalXmlProperties(document.toString())


def _point_at(layer: QgsMapLayer, source: str) -> None:
    layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())


def _real(path: str) -> str:
    return os.path.normcase(os.path.realpath(path))


def _names(layers: List[Any]) -> str:
    return ", ".join(sorted(layer.name() for layer in layers))
