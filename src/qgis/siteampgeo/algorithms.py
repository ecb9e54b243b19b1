"""The algorithms: one estimator, a project file, and what stands in for them when the tool is missing."""
import html
import json
import os
from typing import Any, Dict, List, Optional

from qgis.core import (
    Qgis,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputHtml,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
)

from .layers import load_results
from .parameters import Option, arguments, as_settings, define, label_of
from .tool import Tool, ToolError

Values = Dict[str, Any]

DATA_HELP = "The folder that {data} stands for in the project's paths, such as a download."

# This moved in QGIS 3.36.
if hasattr(Qgis, "ProcessingFileParameterBehavior"):
    FOLDER = Qgis.ProcessingFileParameterBehavior.Folder
else:
    FOLDER = QgsProcessingParameterFile.Behavior.Folder


def _paragraph(text: str, heading: str = "") -> str:
    lead = f"<b>{html.escape(heading)}.</b> " if heading else ""
    body = html.escape(text).replace("\n", "<br>")
    return f"<p>{lead}{body}</p>"


def _layer_source(folder: str, layer: Dict[str, Any]) -> str:
    """A layer of run.json, as QGIS names it."""
    path = os.path.join(folder, layer["file"])
    return f"{path}|layername={layer['table']}" if layer["table"] else path


class ToolAlgorithm(QgsProcessingAlgorithm):
    """One call of the tool, into an output folder."""

    def __init__(self, tool: Tool, settings: List[Option], options: List[Option]) -> None:
        super().__init__()
        self.tool = tool
        self.settings = settings
        self.options = options + as_settings(settings, options)
        self.command: List[str] = []
        self.results: Values = {}
        self.folder = ""
        self.loads = False

    def subcommand(self, values: Values, context: Any) -> List[str]:
        return [self.name()]

    def initAlgorithm(self, config: Optional[Values] = None) -> None:
        for option in self.options:
            for parameter in define(option):
                self.addParameter(parameter)
        self.addParameter(QgsProcessingParameterBoolean("LOAD_RESULTS", "Add the results to this project", True))
        self.addParameter(QgsProcessingParameterFolderDestination("OUT", "Output folder"))
        self.addOutput(QgsProcessingOutputHtml("REPORT", "Report"))
        self.addOutput(QgsProcessingOutputMultipleLayers("LAYERS", "Layers"))
        self.addOutput(QgsProcessingOutputString("SUMMARY", "The last step's summary, as JSON"))

    def prepareAlgorithm(self, values: Values, context: Any, feedback: Any) -> bool:
        # The project's layers may be read only here, on the main thread.
        self.folder = self.parameterAsString(values, "OUT", context)
        self.loads = self.parameterAsBoolean(values, "LOAD_RESULTS", context)
        self.command = [*self.subcommand(values, context), f"--out={self.folder}"]
        for option in self.options:
            self.command += arguments(self, option, values, context)
        return True

    def processAlgorithm(self, values: Values, context: Any, feedback: Any) -> Values:
        feedback.pushCommandInfo(" ".join(["siteamp", *self.command]))
        try:
            self.tool.run(self.command, feedback)
        except ToolError as error:
            raise QgsProcessingException(str(error)) from None
        with open(os.path.join(self.folder, "run.json"), encoding="utf-8") as file:
            record = json.load(file)
        layers = [_layer_source(self.folder, layer) for layer in record["layers"]]
        self.results = {
            "OUT": self.folder,
            "REPORT": os.path.join(self.folder, "report.html"),
            "LAYERS": list(dict.fromkeys(layers)),
            "SUMMARY": json.dumps(record["steps"][-1]["summary"], ensure_ascii=False),
        }
        return self.results

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> Values:
        if self.loads and self.results.get("LAYERS") and context.project() is not None:
            load_results(self.folder, context.project())
        return self.results

    def help_on_options(self) -> str:
        return "".join(_paragraph(option["help"], label_of(option)) for option in self.options)


class EstimatorAlgorithm(ToolAlgorithm):
    def __init__(self, tool: Tool, settings: List[Option], estimator: Dict[str, Any]) -> None:
        super().__init__(tool, settings, estimator["options"])
        self.estimator = estimator

    def createInstance(self) -> "EstimatorAlgorithm":
        return EstimatorAlgorithm(self.tool, self.settings, self.estimator)

    def name(self) -> str:
        return str(self.estimator["name"])

    def displayName(self) -> str:
        return self.name()

    def shortDescription(self) -> str:
        return str(self.estimator["summary"])

    def shortHelpString(self) -> str:
        source = _paragraph(self.estimator["source"], "Source") if self.estimator["source"] else ""
        outputs = "".join(_paragraph(output["help"], output["name"]) for output in self.estimator["outputs"])
        about = _paragraph(self.shortDescription()) + source
        return f"{about}<h3>Options</h3>{self.help_on_options()}<h3>Outputs</h3>{outputs}"


class ProjectAlgorithm(ToolAlgorithm):
    def __init__(self, tool: Tool, settings: List[Option]) -> None:
        super().__init__(tool, settings, [])

    def createInstance(self) -> "ProjectAlgorithm":
        return ProjectAlgorithm(self.tool, self.settings)

    def name(self) -> str:
        return "run"

    def displayName(self) -> str:
        return "Run a project file"

    def shortHelpString(self) -> str:
        about = _paragraph("Runs a study of several steps. What is set here replaces the file's own setting.")
        return about + _paragraph(DATA_HELP, "Data folder") + self.help_on_options()

    def initAlgorithm(self, config: Optional[Values] = None) -> None:
        self.addParameter(QgsProcessingParameterFile("PROJECT", "Project file", extension="toml"))
        data = QgsProcessingParameterFile("DATA", "Data folder", FOLDER, optional=True)
        data.setHelp(DATA_HELP)
        self.addParameter(data)
        super().initAlgorithm(config)

    def subcommand(self, values: Values, context: Any) -> List[str]:
        command = ["run", os.path.abspath(self.parameterAsFile(values, "PROJECT", context))]
        data = self.parameterAsFile(values, "DATA", context)
        return [*command, f"--data={os.path.abspath(data)}"] if data else command


class SetupAlgorithm(QgsProcessingAlgorithm):
    def __init__(self, problem: str) -> None:
        super().__init__()
        self.problem = problem

    def createInstance(self) -> "SetupAlgorithm":
        return SetupAlgorithm(self.problem)

    def name(self) -> str:
        return "setup"

    def displayName(self) -> str:
        return "How to get the siteamp program"

    def shortHelpString(self) -> str:
        return _paragraph(self.problem)

    def initAlgorithm(self, config: Optional[Values] = None) -> None:
        """It has no parameters."""

    def processAlgorithm(self, values: Values, context: Any, feedback: Any) -> Values:
        raise QgsProcessingException(self.problem)
