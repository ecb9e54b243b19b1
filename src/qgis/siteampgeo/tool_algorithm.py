"""What all the algorithms share: one call of the tool, and what the project shows of its output folder."""
import html
import json
import os
from typing import Any, Dict, List, Optional

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputHtml,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFolderDestination,
    QgsProcessingUtils,
)

from . import main_thread
from .outputs import Output, sources
from .parameters import ADVANCED, Option, arguments, define, help_of, label_of
from .record import layer_source, read_record
from .showing import Showing
from .texts import language, tr
from .tool import Tool, ToolError

Values = Dict[str, Any]


def paragraph(text: str, heading: str = "") -> str:
    lead = f"<b>{html.escape(heading)}:</b> " if heading else ""
    body = html.escape(text).replace("\n", "<br>")
    return f"<p>{lead}{body}</p>"


def _is_intermediate(values: Values, context: Any) -> bool:
    """Whether it is a step of a model, and its folder is no output of the model, but one that QGIS made up."""
    folder = values.get("OUT")
    is_in_model = context.expressionContext().indexOfScope("algorithm_inputs") >= 0
    # From QGIS 3.32 a run may have a temporary folder of its own.
    temporary = getattr(context, "temporaryFolder", str)() or QgsProcessingUtils.tempFolder()
    return bool(is_in_model and isinstance(folder, str) and folder.startswith(temporary))


class ToolAlgorithm(QgsProcessingAlgorithm):
    """One call of the tool, into an output folder."""

    def __init__(self, tool: Tool, settings: List[Option], options: List[Option], outputs: List[Output]) -> None:
        super().__init__()
        self.tool = tool
        self.settings = settings
        self.options = options
        self.outputs = outputs
        self.command: List[str] = []
        self.results: Values = {}
        self.folder = ""
        self.loads = False
        self.has_begun = False
        self.showing: Optional[Showing] = None

    def subcommand(self, values: Values, context: Any) -> List[str]:
        return [self.name()]

    def initAlgorithm(self, config: Optional[Values] = None) -> None:
        for option in self.options:
            for parameter in define(option):
                self.addParameter(parameter)
        for output in self.outputs:
            self.addOutput(output.define())

        loads = QgsProcessingParameterBoolean("LOAD_RESULTS", tr("Add the results to this project"), True)
        loads.setFlags(loads.flags() | ADVANCED)
        self.addParameter(loads)
        self.addParameter(QgsProcessingParameterFolderDestination("OUT", tr("Output folder")))
        self.addOutput(QgsProcessingOutputHtml("REPORT", tr("Report")))
        self.addOutput(QgsProcessingOutputMultipleLayers("LAYERS", tr("All the layers")))
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("The last step's summary, as JSON")))

    def prepareAlgorithm(self, values: Values, context: Any, feedback: Any) -> bool:
        # The project's layers may be read only here, on the main thread.
        self.folder = self.parameterAsString(values, "OUT", context)
        self.loads = self.parameterAsBoolean(values, "LOAD_RESULTS", context) and not _is_intermediate(values, context)
        self.command = [*self.subcommand(values, context), f"--out={self.folder}", f"--language={language()}"]
        for option in self.options:
            self.command += arguments(self, option, values, context)
        if context.project() is not None:
            self._release(Showing(context.project(), self.folder), feedback)
        return True

    def processAlgorithm(self, values: Values, context: Any, feedback: Any) -> Values:
        self.has_begun = True
        try:
            self.results = self._run(feedback)
        finally:
            # QGIS calls nothing more of an algorithm that failed, or that was cancelled just as it ended.
            # A model opens our GeoPackage next, and QGIS can deadlock if two threads open one at once.
            main_thread.post_and_wait(self._show)
        return self.results

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> Values:
        main_thread.catch_up()
        return self.results

    def help_on_options(self) -> str:
        sections = {tr("Options"): False, tr("Advanced options"): True}
        parts = []
        for heading, is_advanced in sections.items():
            options = [option for option in self.options if option["advanced"] == is_advanced]
            parts += [f"<h3>{heading}</h3>", *(paragraph(help_of(option), label_of(option)) for option in options)]
        return "".join(parts)

    def _release(self, showing: Showing, feedback: Any) -> None:
        def put_back_unless_begun() -> None:
            """A task that is cancelled while it waits its turn is never run."""
            if not self.has_begun:
                main_thread.post(showing.put_back)

        self.showing = showing
        if read_record(self.folder) is not None:
            main_thread.call(lambda: showing.release(feedback), feedback)
            feedback.canceled.connect(put_back_unless_begun)

    def _run(self, feedback: Any) -> Values:
        feedback.pushCommandInfo(" ".join(["siteamp", *self.command]))
        try:
            self.tool.run(self.command, feedback)
        except ToolError as error:
            raise QgsProcessingException(str(error)) from None
        record = read_record(self.folder)
        if record is None:
            raise QgsProcessingException(tr("The run left no results in {0}.").format(self.folder))
        layers = [layer_source(self.folder, layer) for layer in record["layers"]]
        return {
            **sources(self.outputs, self.folder, record),
            "OUT": self.folder,
            "REPORT": os.path.join(self.folder, "report.html"),
            "LAYERS": list(dict.fromkeys(layers)),
            "SUMMARY": json.dumps(record["steps"][-1]["summary"], ensure_ascii=False),
        }

    def _show(self) -> None:
        """Layers that were shown are replaced in any case, since their legends would not fit the new files."""
        if self.showing is None:
            return
        if not self.results:
            self.showing.put_back()
        elif self.loads or self.showing.released:
            self.showing.show_results()
