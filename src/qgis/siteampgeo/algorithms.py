"""The algorithms: one estimator, a project file, and what stands in for them when the tool is missing."""
import os
from typing import Any, Dict, List, Optional

from qgis.core import Qgis, QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingParameterFile

from .outputs import outputs_of, outputs_of_project
from .parameters import Option, as_settings
from .texts import tr
from .tool import Tool
from .tool_algorithm import ToolAlgorithm, Values, paragraph

# This moved in QGIS 3.36.
if hasattr(Qgis, "ProcessingFileParameterBehavior"):
    FOLDER = Qgis.ProcessingFileParameterBehavior.Folder
else:
    FOLDER = QgsProcessingParameterFile.Behavior.Folder


class EstimatorAlgorithm(ToolAlgorithm):
    def __init__(self, tool: Tool, settings: List[Option], estimator: Dict[str, Any]) -> None:
        own = estimator["options"]
        options = own + as_settings(settings, own, estimator["first_settings"])
        super().__init__(tool, settings, options, outputs_of(estimator))
        self.estimator = estimator

    def createInstance(self) -> "EstimatorAlgorithm":
        return EstimatorAlgorithm(self.tool, self.settings, self.estimator)

    def name(self) -> str:
        return str(self.estimator["name"])

    def displayName(self) -> str:
        """With the name that the manual calls it by, unless the title says as much."""
        title = str(self.estimator["title"])
        return title if title.lower().replace(" ", "-") == self.name() else f"{title} ({self.name()})"

    def group(self) -> str:
        return str(self.estimator["task_title"])

    def groupId(self) -> str:
        return str(self.estimator["task"])

    def tags(self) -> List[str]:
        return [self.name()]

    def shortDescription(self) -> str:
        return str(self.estimator["summary"])

    def shortHelpString(self) -> str:
        source = paragraph(self.estimator["source"], tr("Source")) if self.estimator["source"] else ""
        outputs = "".join(paragraph(output["help"], output["name"]) for output in self.estimator["outputs"])
        heading = tr("Outputs")
        return f"{paragraph(self.shortDescription())}{source}{self.help_on_options()}<h3>{heading}</h3>{outputs}"


class ProjectAlgorithm(ToolAlgorithm):
    def __init__(self, tool: Tool, settings: List[Option]) -> None:
        super().__init__(tool, settings, as_settings(settings, [], first=["cell"]), outputs_of_project())

    def createInstance(self) -> "ProjectAlgorithm":
        return ProjectAlgorithm(self.tool, self.settings)

    def name(self) -> str:
        return "run"

    def displayName(self) -> str:
        return tr("Run a project file")

    def shortHelpString(self) -> str:
        about = paragraph(tr("Runs a study of several steps. What is set here replaces the file's own setting."))
        return about + paragraph(_data_help(), tr("Data folder")) + self.help_on_options()

    def initAlgorithm(self, config: Optional[Values] = None) -> None:
        self.addParameter(QgsProcessingParameterFile("PROJECT", tr("Project file"), extension="toml"))
        data = QgsProcessingParameterFile("DATA", tr("Data folder"), FOLDER, optional=True)
        data.setHelp(_data_help())
        self.addParameter(data)
        super().initAlgorithm(config)

    def subcommand(self, values: Values, context: Any) -> List[str]:
        command = ["run", os.path.abspath(self.parameterAsFile(values, "PROJECT", context))]
        data = self.parameterAsFile(values, "DATA", context)
        return [*command, f"--data={os.path.abspath(data)}"] if data else command


def _data_help() -> str:
    return tr("The folder that {data} stands for in the project's paths, such as a download.")


class SetupAlgorithm(QgsProcessingAlgorithm):
    def __init__(self, problem: str) -> None:
        super().__init__()
        self.problem = problem

    def createInstance(self) -> "SetupAlgorithm":
        return SetupAlgorithm(self.problem)

    def name(self) -> str:
        return "setup"

    def displayName(self) -> str:
        return tr("How to get the siteamp program")

    def shortHelpString(self) -> str:
        return paragraph(self.problem)

    def initAlgorithm(self, config: Optional[Values] = None) -> None:
        """It has no parameters."""

    def processAlgorithm(self, values: Values, context: Any, feedback: Any) -> Values:
        raise QgsProcessingException(self.problem)
