"""SiteAmpGeo in QGIS's Processing Toolbox. All the work is done by the siteamp tool."""
from typing import Any

from .provider import Plugin


def classFactory(iface: Any) -> Plugin:
    return Plugin(iface)
