"""Finds the GDAL and the PROJ data that this QGIS uses, so that the tool reads files and places points as QGIS does."""
import ctypes
import os
import re
import sys
from typing import Dict, List

from qgis.core import QgsProjUtils

# As gdal310.dll, libgdal.so.36.3.10.3 or libgdal.36.dylib, and not as Python's _gdal or a driver's gdal_HDF5.
LIBRARY_NAME = re.compile(r"(lib)?gdal[-.\d]*\.(dll|dylib|so[.\d]*)", re.IGNORECASE)
MOST_MODULES = 4096
LONGEST_PATH = 32768


def gdal_variables() -> Dict[str, str]:
    """For the tool's environment. It passes over a library that it cannot use, and SITEAMP_GDAL comes first."""
    try:
        libraries = [path for path in _loaded_libraries() if LIBRARY_NAME.fullmatch(os.path.basename(path))]
    except OSError:
        return {}
    if not libraries:
        return {}
    return {"SITEAMP_QGIS_GDAL": libraries[0], "SITEAMP_QGIS_PROJ": os.pathsep.join(QgsProjUtils.searchPaths())}


def _loaded_libraries() -> List[str]:
    if sys.platform == "win32":
        return _on_windows(ctypes.WinDLL("kernel32"))
    if sys.platform == "darwin":
        return _on_macos(ctypes.CDLL(None))
    return _on_linux()


def _on_linux() -> List[str]:
    with open("/proc/self/maps", "rb") as maps:
        return [os.fsdecode(line[line.index(b"/"):].rstrip(b"\n")) for line in maps if b"/" in line]


def _on_macos(system: ctypes.CDLL) -> List[str]:
    system._dyld_get_image_name.restype = ctypes.c_char_p
    names = [system._dyld_get_image_name(index) for index in range(system._dyld_image_count())]
    return [os.fsdecode(name) for name in names if name]


def _on_windows(kernel: ctypes.CDLL) -> List[str]:
    this_process = ctypes.c_void_p(-1)
    modules = (ctypes.c_void_p * MOST_MODULES)()
    used_bytes = ctypes.c_uint32()
    kernel.K32EnumProcessModules(this_process, modules, ctypes.sizeof(modules), ctypes.byref(used_bytes))

    paths = []
    path = ctypes.create_unicode_buffer(LONGEST_PATH)
    for module in modules:
        if module and kernel.GetModuleFileNameW(ctypes.c_void_p(module), path, LONGEST_PATH):
            paths.append(path.value)
    return paths
