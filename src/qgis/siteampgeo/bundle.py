"""The tool that tools/package puts inside the plugin.

It is run from a copy beside the profile's plugins. QGIS upgrades a plugin by writing over its files, which no system
allows of a running program.
"""
import json
import os
import re
import shutil
import subprocess
import sys
import time
import uuid
from contextlib import suppress
from pathlib import Path
from typing import Optional

from .texts import tr

PLUGIN = Path(__file__).resolve().parent
SYSTEM_NAMES = {"win-x64": "Windows (x64)", "linux-x64": "Linux (x64)", "osx-arm64": "macOS (Apple silicon)"}
PLATFORMS = {"win-x64": "win32", "linux-x64": "linux", "osx-arm64": "darwin"}
# A run of the version before may go on after an upgrade, so its files stay this long.
GRACE_SECONDS = 24 * 3600
# A folder of any other name is the user's.
BUILD_NAME = re.compile("[0-9a-f]{12}")


class Bundle:
    def __init__(self, system: str, build: str) -> None:
        self.system = system
        self.build = build
        self.program = "siteamp.exe" if system.startswith("win") else "siteamp"

    @staticmethod
    def own() -> Optional["Bundle"]:
        """None in the zip that 'siteamp plugin qgis' writes."""
        path = PLUGIN / "bundle.json"
        if not path.is_file():
            return None
        about = json.loads(path.read_bytes())
        return Bundle(about["system"], about["build"])

    def suits_platform(self) -> bool:
        """The processor is left to the system to judge, since it may emulate one, or QGIS may be emulated."""
        return sys.platform == PLATFORMS[self.system]

    def wrong_system(self) -> str:
        return tr(
            "This zip of SiteAmpGeo is for {0}, and cannot run on this computer. "
            "Install the zip for your system: win-x64, linux-x64 or osx-arm64."
        ).format(SYSTEM_NAMES[self.system])

    def set_up(self, home: Path) -> Path:
        """Copies the tool into that folder, unless it is there already, and gives the program."""
        shipped = PLUGIN / "program"
        # QGIS's unzip drops the right to execute.
        with suppress(OSError):
            (shipped / self.program).chmod(0o755)

        copy = home / self.build
        if not (copy / self.program).is_file():
            self._copy_whole(shipped, copy)
        with suppress(OSError):
            self._write_launcher(home)
            _remove_others(copy)
        return copy / self.program

    def _copy_whole(self, shipped: Path, copy: Path) -> None:
        # Not by mkdtemp: on Windows, what an elevated QGIS makes that way is closed to its user afterwards.
        draft = copy.parent / f"tmp{uuid.uuid4().hex[:8]}" / "program"
        try:
            shutil.copytree(shipped, draft, copy_function=shutil.copyfile)
            (draft / self.program).chmod(0o755)
            _lift_quarantine(draft)
            # Another QGIS may have been quicker.
            if not (copy / self.program).is_file():
                shutil.rmtree(copy, ignore_errors=True)
                _rename(draft, copy)
        except OSError:
            if not (copy / self.program).is_file():
                raise
        finally:
            shutil.rmtree(draft.parent, ignore_errors=True)

    def _write_launcher(self, home: Path) -> None:
        """A command for the terminal, whose path stays the same from one version to the next."""
        if self.program.endswith(".exe"):
            launcher = home / "siteamp.cmd"
            script = f'@"%~dp0{self.build}\\{self.program}" %*\r\n'.encode()
            if not launcher.is_file() or launcher.read_bytes() != script:
                launcher.write_bytes(script)
            return

        link = home / self.program
        target = Path(self.build, self.program)
        if link.resolve() != (home / target).resolve():
            with suppress(FileNotFoundError):
                link.unlink()
            link.symlink_to(target)


def behind_launcher(path: Path) -> Optional[Path]:
    """The program itself, since cmd.exe would act on the & or > in an argument. None for another's batch file."""
    if path.suffix.lower() not in (".cmd", ".bat"):
        return path
    ours = re.fullmatch(rb'@"%~dp0(\w+)\\(siteamp\.exe)" %\*\s*', path.read_bytes())
    return path.parent / ours[1].decode() / ours[2].decode() if ours else None


def _rename(draft: Path, copy: Path) -> None:
    """Windows renames no folder in which a virus scanner is still reading."""
    for _ in range(20):
        with suppress(PermissionError):
            draft.rename(copy)
            os.utime(copy)
            return
        time.sleep(0.5)
    draft.rename(copy)


def _lift_quarantine(folder: Path) -> None:
    """The user chose to install this program, but macOS may pass the download's mark on to our copy."""
    if sys.platform == "darwin":
        with suppress(OSError):
            subprocess.run(["/usr/bin/xattr", "-dr", "com.apple.quarantine", str(folder)], capture_output=True)


def _remove_others(current: Path) -> None:
    if time.time() - current.stat().st_mtime < GRACE_SECONDS:
        return
    for other in current.parent.iterdir():
        if other != current and BUILD_NAME.fullmatch(other.name) and (other / "siteamp.deps.json").is_file():
            shutil.rmtree(other, ignore_errors=True)
