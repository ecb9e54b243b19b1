"""Finds the siteamp program and runs it. No shell is involved, so users' text stays text."""
import errno
import json
import math
import os
import queue
import re
import shutil
import subprocess
import threading
import time
from pathlib import Path
from typing import IO, Any, Dict, List, Optional

from qgis.core import QgsApplication

from .bundle import Bundle, behind_launcher
from .own_gdal import gdal_variables
from .texts import tr

CATALOGUE_FORMAT = 1
NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)
# What starting a program for another processor fails with. The second is macOS's.
WRONG_PROCESSOR = (errno.ENOEXEC, getattr(errno, "EBADARCH", errno.ENOEXEC))
CANCEL_CHECK_SECONDS = 0.1
STAGE_SECONDS = 1
# A tool that does not stop at the end of its input, such as an older one, is terminated after this long.
PATIENCE_SECONDS = 2
# The plugin's own tool does stop, and on Windows terminating it would cut its cleaning short.
OWN_PATIENCE_SECONDS = 15


class ToolError(Exception):
    """Its text is for the user."""


class Tool:
    def __init__(self, path: str, bundle: Optional[Bundle] = None) -> None:
        self.path = path
        self.bundle = bundle

    @staticmethod
    def find(setting: Optional[str]) -> "Tool":
        """The program that the user names, or else the plugin's own, or else one that is installed."""
        named = setting or os.environ.get("SITEAMP_TOOL")
        bundle = Bundle.own()
        if bundle is not None and not named:
            return Tool._from_bundle(bundle)

        program = named or "siteamp"
        # QGIS is seldom started from a shell, so its PATH may lack the folder of .NET's tools.
        folders = os.pathsep.join([os.environ.get("PATH", ""), os.path.expanduser("~/.dotnet/tools")])
        found = shutil.which(program, path=folders)
        path = behind_launcher(Path(found)) if found else None
        if path is None:
            raise ToolError(tr("The program {0} was not found. {1}").format(program, _how_to_get()))
        return Tool(str(path))

    @staticmethod
    def _from_bundle(bundle: Bundle) -> "Tool":
        if not bundle.suits_platform():
            raise ToolError(bundle.wrong_system())
        home = Path(QgsApplication.qgisSettingsDirPath(), "siteampgeo")
        try:
            return Tool(str(bundle.set_up(home)), bundle)
        except OSError as error:
            text = tr(
                "The siteamp program could not be copied to {0}. "
                "Check that the disk has room and the folder can be written, and then restart QGIS."
            )
            raise ToolError(text.format(home)) from error

    def catalogue(self, *flags: str) -> Dict[str, Any]:
        process = self._start(["list", "--json", *flags])
        output, errors = process.communicate()
        try:
            catalogue: Dict[str, Any] = json.loads(output)
        except ValueError as error:
            text = tr("{0} did not list its estimators. {1}\n{2}")
            raise ToolError(text.format(self.path, errors.strip(), _how_to_get())) from error
        if catalogue["format"] > CATALOGUE_FORMAT:
            text = tr("{0} is newer than this plugin. Install the zip that 'siteamp plugin qgis' writes.")
            raise ToolError(text.format(self.path))
        return catalogue

    def run(self, arguments: List[str], feedback: Any) -> None:
        """Passes on progress, findings and warnings until the tool ends. Cancelling lets it clean up first."""
        process = self._start(arguments, SITEAMP_PROGRESS="1", SITEAMP_STOP="stdin")
        lines: "queue.Queue[Optional[str]]" = queue.Queue()
        streams = (process.stdout, process.stderr)
        for stream in streams:
            threading.Thread(target=_pump, args=(stream, lines), daemon=True).start()

        errors: List[str] = []
        open_streams = len(streams)
        stopper = _Stopper(process, OWN_PATIENCE_SECONDS if self.bundle else PATIENCE_SECONDS)
        relay = _Relay(feedback)
        while open_streams:
            if feedback.isCanceled():
                stopper.press()
            relay.name_stage()
            try:
                line = lines.get(timeout=CANCEL_CHECK_SECONDS)
            except queue.Empty:
                continue
            if line is None:
                open_streams -= 1
            elif errors or line.startswith("error: "):
                errors.append(re.sub("^error: ", "", line))
            else:
                relay.pass_on(line)
        process.wait()
        stopper.close_input()
        if process.returncode != 0:
            raise ToolError("\n".join(errors) or tr("{0} ended with code {1}.").format(self.path, process.returncode))

    def _start(self, arguments: List[str], **variables: str) -> "subprocess.Popen[str]":
        try:
            return subprocess.Popen(
                [self.path, *arguments],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                encoding="utf-8",
                errors="replace",
                env={**os.environ, **gdal_variables(), **variables},
                creationflags=NO_WINDOW,
            )
        except OSError as error:
            if self.bundle is not None and error.errno in WRONG_PROCESSOR:
                raise ToolError(self.bundle.wrong_system()) from error
            text = tr("{0} could not be started: {1}. {2}")
            raise ToolError(text.format(self.path, error.strerror, _how_to_get())) from error


def _how_to_get() -> str:
    return tr(
        "Install the zip of SiteAmpGeo for your system, which has the program inside.\n"
        "Or install the .NET 10 SDK, and in a copy of SiteAmpGeo run:\n"
        "dotnet pack src/SiteAmpGeo.Cli -o packages\n"
        "dotnet tool install --global SiteAmpGeo --source packages\n"
        "Then restart QGIS. If the program is elsewhere, name it under "
        "Settings > Options > Processing > Providers > SiteAmpGeo."
    )


def _pump(stream: IO[str], lines: "queue.Queue[Optional[str]]") -> None:
    """Queues each line of a stream, and then None for its end."""
    with stream:
        for line in stream:
            lines.put(line.rstrip())
    lines.put(None)


class _Stopper:
    """Stops the tool by ending its input. On Windows, terminating it would give it no time to clean up."""

    def __init__(self, process: "subprocess.Popen[str]", patience_seconds: float) -> None:
        self.process = process
        self.patience_seconds = patience_seconds
        self.deadline: Optional[float] = None

    def press(self) -> None:
        if self.deadline is None:
            self.deadline = time.monotonic() + self.patience_seconds
            self.close_input()
        elif time.monotonic() > self.deadline:
            self.deadline = math.inf
            self.process.terminate()

    def close_input(self) -> None:
        if self.process.stdin is not None:
            self.process.stdin.close()


class _Relay:
    """Shows the tool's lines in QGIS."""

    def __init__(self, feedback: Any) -> None:
        self.feedback = feedback
        self.stage = ""
        self.shown_stage = ""
        self.shown_at = time.monotonic()

    def pass_on(self, line: str) -> None:
        progress = re.fullmatch(r"progress: (\d+) (.*)", line)
        if progress:
            self.feedback.setProgress(int(progress[1]))
            self.stage = progress[2]
        elif line.startswith("warning: "):
            self.feedback.pushWarning(line)
        else:
            self.feedback.pushInfo(line)

    def name_stage(self) -> None:
        """QGIS also logs each name, so they are spaced out."""
        if self.stage != self.shown_stage and time.monotonic() > self.shown_at + STAGE_SECONDS:
            self.feedback.setProgressText(self.stage)
            self.shown_stage = self.stage
            self.shown_at = time.monotonic()
