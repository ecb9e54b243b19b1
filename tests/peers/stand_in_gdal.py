"""Makes QGIS folders as on Windows, each with a DLL that poses as GDAL: stand_in_gdal.py PROGRAM_FILES

A stand-in gives its version and answers every other call with a constant. That takes a run as far as its first step,
and no file is read or written by it. Only binutils is needed.
"""
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import List, Optional

BINDING = Path(__file__).resolve().parents[2] / "src/SiteAmpGeo.IO/Gdal/Native.cs"
BOUND = re.findall(r"public static partial \S+ (\w+)\(", BINDING.read_text(encoding="utf-8"))
FUNCTIONS = [*BOUND, "CPLQuietErrorHandler"]

# These give a handle, or yes. The others give 0, which is success or nothing.
GIVE_ONE = {
    "OSRNewSpatialReference", "OSRClone", "OSRIsProjected", "OSRIsSameEx",
    "GDALGetDriverByName", "GDALCreate", "GDALGetRasterBand",
}
ONE_METRE = "movabs $0x3ff0000000000000, %rax; movq %rax, %xmm0; ret"


def link(path: Path, code: str, exports: List[str], needs: Optional[Path] = None) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "a.s").write_text(f".globl {','.join(exports)}\n{code}\n")
        Path(scratch, "a.def").write_text("\n".join(["EXPORTS", *exports, ""]))
        imports = ["-u", "proj_info", str(needs)] if needs else []
        subprocess.run(["as", "a.s", "-o", "a.o"], cwd=scratch, check=True)
        subprocess.run(["objcopy", "-O", "pe-x86-64", "a.o"], cwd=scratch, check=True)
        command = ["ld", "-m", "i386pep", "--dll", "-e", "0", "a.o", "a.def", *imports, "-o", str(path)]
        subprocess.run(command, cwd=scratch, check=True)


def gdal(folder: Path, minor: int, lacks: str = "") -> Path:
    """GDAL 3.minor.3, which needs a library beside it as the real one does. Gives that library."""
    bodies = {name: f"mov ${int(name in GIVE_ONE)}, %eax; ret" for name in FUNCTIONS if name != lacks}
    bodies["OSRGetLinearUnits"] = ONE_METRE
    # The request is VERSION_NUM or RELEASE_NAME.
    bodies["GDALVersionInfo"] = f"""
        lea 1f(%rip), %rax; lea 2f(%rip), %rdx; cmpb $'V', (%rcx); cmovne %rdx, %rax; ret
        1: .asciz "3{minor:02}0300"
        2: .asciz "3.{minor}.3" """

    proj = folder / "bin" / "proj_9.dll"
    link(proj, "proj_info: ret", ["proj_info"])
    code = "\n".join(f"{name}: {body}" for name, body in bodies.items())
    link(proj.with_name(f"gdal3{minor:02}.dll"), code, list(bodies), needs=proj)
    return proj


def main(programs: Path) -> None:
    gdal(programs / "QGIS 3.20", 3)
    gdal(programs / "QGIS 3.38", 9)
    gdal(programs / "QGIS 3.40.9", 10)
    gdal(programs / "QGIS 3.40.10", 10)
    gdal(programs / "QGIS 3.44", 11).unlink()
    gdal(programs / "QGIS 4.0", 12).with_name("gdal312.dll").write_text("damaged")
    gdal(programs / "QGIS 4.2", 13, lacks="GDALOpenEx")


main(Path(sys.argv[1]).resolve())
