"""Builds the QGIS plugin with the tool inside, for one system. It needs the .NET SDK, and runs on any system."""
import argparse
import hashlib
import json
import os
import shutil
import stat
import subprocess
import sys
import zipfile
from contextlib import contextmanager
from pathlib import Path
from typing import Dict, Iterator

from . import plugin_licences

SYSTEMS = ["win-x64", "linux-x64", "osx-arm64"]
MAX_MEGABYTES = 80
ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "artifacts" / "zip"

Files = Dict[str, bytes]


def check_target(target: Path) -> None:
    if target.suffix.lower() != ".zip" or target.is_dir():
        sys.exit(f"error: {target} is no name for a zip. Give a file that ends in .zip.")
    if target.exists() and not is_our_zip(target):
        sys.exit(f"error: {target} is there already, and is not this plugin. Move it, or choose another name.")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        partial(target).touch()
        partial(target).unlink()
    except OSError as error:
        sys.exit(f"error: {target} cannot be written: {error.strerror}. Choose another folder.")


def is_our_zip(path: Path) -> bool:
    """An empty file counts, as mktemp makes one."""
    if not zipfile.is_zipfile(path):
        return path.stat().st_size == 0
    with zipfile.ZipFile(path) as archive:
        return "siteampgeo/metadata.txt" in archive.namelist()


def partial(target: Path) -> Path:
    return target.with_name(f"{target.name}.{os.getpid()}.part")


@contextmanager
def build_lock() -> Iterator[None]:
    """The three systems share what is compiled, so their builds take turns."""
    BUILD.mkdir(parents=True, exist_ok=True)
    with open(BUILD / "lock", "w") as lock:
        if sys.platform != "win32":
            import fcntl
            fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def publish(system: str) -> Path:
    """Nothing is trimmed, since a third party's plugin may call any part of .NET."""
    if shutil.which("dotnet") is None:
        sys.exit("error: the .NET 10 SDK is not installed. Get it from https://dotnet.microsoft.com/download")
    folder = BUILD / system
    shutil.rmtree(folder, ignore_errors=True)
    command = [
        "dotnet", "publish", "src/SiteAmpGeo.Cli", "--runtime", system, "--self-contained",
        "--artifacts-path", str(BUILD), "--output", str(folder), "--disable-build-servers",
        "-p:UseAppHost=true", "-p:PublishReadyToRun=true", "-p:PublishReadyToRunComposite=true",
        "-p:RunAnalyzers=false",
    ]
    built = subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, capture_output=True)
    if built.returncode != 0:
        sys.stderr.buffer.write(built.stdout + built.stderr)
        sys.exit(f"error: the tool could not be built for {system}.")
    return folder


def read_all(folder: Path) -> Files:
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def under(folder: str, files: Files) -> Files:
    return {f"{folder}/{name}": content for name, content in files.items()}


def describe(system: str, tool: Files) -> bytes:
    """What the plugin's bundle.py reads. The build's name changes with any byte of the tool."""
    digest = hashlib.sha256()
    for name, content in tool.items():
        digest.update(name.encode() + content)
    return json.dumps({"format": 1, "system": system, "build": digest.hexdigest()[:12]}).encode()


def gather(system: str, published: Path) -> Files:
    tool = read_all(published)
    return {
        **read_all(published / "qgis"),
        "LICENSE": tool["LICENSE"],
        "THIRD-PARTY.md": tool["THIRD-PARTY.md"],
        "bundle.json": describe(system, tool),
        **under("licences", plugin_licences.collect(published, BUILD)),
        # The tool has a metadata.txt too, and QGIS takes the one whose path sorts first.
        **under("program", tool),
    }


def write_zip(path: Path, files: Files) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 3  # Unix, so that unzip heeds the mode.
            mode = 0o755 if name.endswith("/program/siteamp") else 0o644
            entry.external_attr = (stat.S_IFREG | mode) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/package", description=__doc__)
    parser.add_argument("system", metavar="RID", choices=SYSTEMS, help=", ".join(SYSTEMS))
    parser.add_argument("target", metavar="FILE.zip", type=Path, help="the zip to write")
    given = parser.parse_args()
    check_target(given.target)

    print(f"Building SiteAmpGeo for {given.system}...", file=sys.stderr)
    with build_lock():
        files = under("siteampgeo", gather(given.system, publish(given.system)))
    draft = partial(given.target)
    try:
        write_zip(draft, files)
        megabytes = draft.stat().st_size / 1e6
        if megabytes >= MAX_MEGABYTES:
            sys.exit(f"error: the zip comes to {megabytes:.0f} MB, and must stay under {MAX_MEGABYTES}.")
        os.replace(draft, given.target)
    except OSError as error:
        sys.exit(f"error: {given.target} cannot be written: {error.strerror}.")
    finally:
        draft.unlink(missing_ok=True)
    print(f"Wrote {given.target}, {megabytes:.0f} MB. "
          "In QGIS, choose Plugins > Manage and Install Plugins > Install from ZIP.")


if __name__ == "__main__":
    main()
