"""The outputs that an estimator declares, as Processing outputs that the next step of a model can take.

Each is the file in the output folder itself, so a raster keeps its metadata and has its deviation beside it.
"""
import os
import re
from typing import Any, Dict, List, NamedTuple, Optional

from qgis.core import QgsProcessingOutputFile, QgsProcessingOutputRasterLayer, QgsProcessingOutputVectorLayer

from .record import Record, layer_source
from .texts import tr

TYPES = {"surface": QgsProcessingOutputRasterLayer, "table": QgsProcessingOutputVectorLayer}
# In a declared name, {option} stands for a value of that option, and * for any text.
PLACEHOLDER = r"\{[^}]*\}"


class Output(NamedTuple):
    key: str
    name: str
    kind: str
    description: str

    def define(self) -> Any:
        return TYPES.get(self.kind, QgsProcessingOutputFile)(self.key, self.description)


def outputs_of(estimator: Dict[str, Any]) -> List[Output]:
    """With the rasters first."""
    declared = sorted(estimator["outputs"], key=lambda output: bool(output["kind"] != "surface"))
    if any(output["kind"] == "surface" for output in declared):
        declared.append({"name": "points", "kind": "table", "help": tr("With points: the values at each.")})

    outputs: Dict[str, Output] = {}
    for output in declared:
        words = re.findall(r"[^\W_]+", output["name"].replace("*", "_first_"))
        key = "_".join(["OUTPUT", *words]).upper()
        description = "{}: {}".format(re.sub("[{}]", "", output["name"]), output["help"])
        outputs.setdefault(key, Output(key, output["name"], output["kind"], description))
    return list(outputs.values())


def outputs_of_project() -> List[Output]:
    return [
        Output("OUTPUT_RASTER", "*", "surface", tr("The last step's first raster")),
        Output("OUTPUT_LAYER", "*", "table", tr("The last step's first layer or table")),
    ]


def sources(outputs: List[Output], folder: str, record: Record) -> Dict[str, str]:
    """Where each output of the last step is. One that the run did not give is left out."""
    prefix = record["steps"][-1]["id"] + "_" if record["project"] else ""
    layers = {f"{layer['table']}.csv": layer for layer in record["layers"] if layer["table"]}
    found = {}
    for output in outputs:
        file = _first_file(output, prefix, list(record["files"]))
        if file in layers:
            found[output.key] = layer_source(folder, layers[file])
        elif file is not None:
            found[output.key] = os.path.join(folder, file)
    return found


def _first_file(output: Output, prefix: str, files: List[str]) -> Optional[str]:
    """run.json lists the files in the order in which the estimator gave them."""
    extension = ".tif" if output.kind == "surface" else ".csv"
    candidates = [file for file in files if file.startswith(prefix) and file.endswith(extension)]
    stems = [file[len(prefix):-len(extension)] for file in candidates]

    # The first raster's name is the first value's, as in {value} and {value}_sd, whatever that value is called.
    name = re.sub(PLACEHOLDER, lambda _: stems[0], output.name) if stems else output.name
    for wanted in (name, re.sub(PLACEHOLDER, "*", output.name)):
        pattern = ".*".join(map(re.escape, wanted.split("*")))
        for file, stem in zip(candidates, stems):
            if re.fullmatch(pattern, stem):
                return file
    return None
