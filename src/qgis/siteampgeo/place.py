"""Where the user clicked."""
from typing import Any, NamedTuple, Optional

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject

JGD2011 = "EPSG:6668"


class Place(NamedTuple):
    point: QgsPointXY
    # The canvas's.
    crs: QgsCoordinateReferenceSystem
    # How near a site has to be, in the canvas's units.
    reach: float

    def within(self, crs: QgsCoordinateReferenceSystem) -> Optional[Any]:
        """None where that system does not reach."""
        return _transformed(self.point, self.crs, crs)

    def on_canvas(self, longitude: float, latitude: float) -> Optional[Any]:
        return _transformed(QgsPointXY(longitude, latitude), QgsCoordinateReferenceSystem(JGD2011), self.crs)

    def in_degrees(self) -> Optional[Any]:
        return self.within(QgsCoordinateReferenceSystem(JGD2011))


def _transformed(point: QgsPointXY, source: Any, target: Any) -> Optional[Any]:
    try:
        return QgsCoordinateTransform(source, target, QgsProject.instance()).transform(point)
    except QgsCsException:
        return None
