"""The licence of each package in a published tool, with the copyright line that the package itself gives."""
import json
import sys
from pathlib import Path
from typing import Dict, List
from xml.etree import ElementTree

TEXTS = Path(__file__).resolve().parent / "licences"


def collect(published: Path, build: Path) -> Dict[str, bytes]:
    libraries = json.loads((published / "siteamp.deps.json").read_bytes())["libraries"]
    stores = json.loads((build / "obj/SiteAmpGeo.Cli/project.assets.json").read_bytes())["packageFolders"]
    # The colour ramps are under this one.
    files = {"Apache-2.0.txt": (TEXTS / "Apache-2.0.txt").read_bytes()}
    for package, library in libraries.items():
        if library["type"] == "package":
            files[package.split("/")[0] + ".txt"] = _notice(_folder_of(package, list(stores)))
        elif library["type"] == "runtimepack":
            runtime = _folder_of(package.removeprefix("runtimepack."), list(stores))
            files["dotnet.txt"] = (runtime / "LICENSE.TXT").read_bytes()
            files["dotnet-third-party.txt"] = (runtime / "THIRD-PARTY-NOTICES.TXT").read_bytes()
    return files


def _folder_of(package: str, stores: List[str]) -> Path:
    return next(folder for folder in (Path(store, package.lower()) for store in stores) if folder.is_dir())


def _notice(folder: Path) -> bytes:
    about = ElementTree.parse(next(folder.glob("*.nuspec")))
    name = about.findtext(".//{*}id")
    licence = about.findtext(".//{*}license")
    text = TEXTS / f"{licence}.txt"
    if not text.is_file():
        sys.exit(f"error: {name} is under the licence {licence}, whose text is not in {TEXTS}. Add it there.")
    holder = about.findtext(".//{*}copyright") or about.findtext(".//{*}authors") or ""
    if not holder.startswith(("Copyright", "©")):
        holder = f"Copyright {holder}"
    return f"{name}\n{holder}\n\n".encode() + text.read_bytes()
