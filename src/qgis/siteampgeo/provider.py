"""The provider: an algorithm for each estimator that the tool lists."""
from typing import Any, Dict, Optional

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsApplication, QgsProcessingProvider

from .algorithms import EstimatorAlgorithm, ProjectAlgorithm, SetupAlgorithm
from .spectrum_tool import SpectrumTool
from .texts import language, tr
from .tool import Tool, ToolError

TOOL_SETTING = "SITEAMP_TOOL"


class Provider(QgsProcessingProvider):
    problem = ""

    def id(self) -> str:
        return "siteamp"

    def name(self) -> str:
        return "SiteAmpGeo"

    def warningMessage(self) -> str:
        return self.problem

    def load(self) -> bool:
        ProcessingConfig.settingIcons[self.name()] = self.icon()
        ProcessingConfig.addSetting(
            Setting(self.name(), TOOL_SETTING, tr("The siteamp program"), "", valuetype=Setting.FILE)
        )
        ProcessingConfig.readSettings()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        ProcessingConfig.removeSetting(TOOL_SETTING)

    def loadAlgorithms(self) -> None:
        try:
            tool = Tool.find(ProcessingConfig.getSetting(TOOL_SETTING))
            catalogue = _catalogue(tool)
        except ToolError as error:
            self.problem = str(error)
            self.addAlgorithm(SetupAlgorithm(self.problem))
            return
        self.problem = "\n".join(catalogue["problems"])
        self.addAlgorithm(ProjectAlgorithm(tool, catalogue["settings"]))
        for estimator in catalogue["estimators"]:
            self.addAlgorithm(EstimatorAlgorithm(tool, catalogue["settings"], estimator))


def _catalogue(tool: Tool) -> Dict[str, Any]:
    catalogue = tool.catalogue("--dialogs", "--language=ja") if language() == "ja" else tool.catalogue()
    if "label" not in catalogue["settings"][0]:
        raise ToolError(tr("{0} is older than this plugin. Update it.").format(tool.path))
    return catalogue


class Plugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Optional[Any] = None
        self.spectrum_tool: Optional[SpectrumTool] = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self.iface is not None:
            self.spectrum_tool = SpectrumTool(self.iface)

    def unload(self) -> None:
        if self.spectrum_tool is not None:
            self.spectrum_tool.unload()
            self.spectrum_tool = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
