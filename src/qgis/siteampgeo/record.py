"""An output folder's run.json."""
import json
import os
from typing import Any, Dict, Optional

Record = Dict[str, Any]


def read_record(folder: str) -> Optional[Record]:
    """None if the folder holds no run of the tool."""
    try:
        with open(os.path.join(folder, "run.json"), encoding="utf-8") as file:
            record = json.load(file)
    except (OSError, ValueError):
        return None
    is_ours = isinstance(record, dict) and "files" in record and "steps" in record
    return record if is_ours else None


def layer_source(folder: str, layer: Dict[str, Any]) -> str:
    """A layer of run.json, as QGIS names it."""
    path = os.path.join(folder, layer["file"])
    return f"{path}|layername={layer['table']}" if layer["table"] else path
