"""Runs the cases that are named, or all. The data are synthetic and seeded, but for a few files of ../shared/data."""
import os
import shutil
import sys
from pathlib import Path

import ground_cases
import hazard_cases
import intensity_cases
import kriging_cases
import national_cases
import projection_cases
import record_cases
import response_cases
import stop_cases
import study_cases
import zoning_cases
from harness import WORK, Skipped

CASES = {
    "local": kriging_cases.local, "global-small": kriging_cases.global_small, "global": kriging_cases.global_large,
    "global-huge": kriging_cases.global_huge, "projection": projection_cases.projection, "zoning": zoning_cases.memory,
    "portable": kriging_cases.portable, "scaling": kriging_cases.scaling, "start-up": kriging_cases.start_up,
    "japan": national_cases.zones, "mesh": national_cases.mesh, "spectra": ground_cases.spectra,
    "mixed": record_cases.mixed, "inversion": record_cases.inversion,
    "jma-crossed": intensity_cases.crossed, "jma-sectors": intensity_cases.sectors,
    "jma-all": intensity_cases.all_years, "stop": stop_cases.stop, "hazard": hazard_cases.hazard,
    "site-terms": study_cases.site_terms, "equivalent-linear": response_cases.equivalent_linear,
}

if not set(sys.argv[1:]) <= set(CASES):
    sys.exit(f"The cases are: {', '.join(CASES)}")
WORK.mkdir(parents=True, exist_ok=True)
processor = [line.split(": ")[1] for line in Path("/proc/cpuinfo").read_text().splitlines() if "model name" in line]
print(f"{len(os.sched_getaffinity(0))} cores of {processor[0] if processor else os.uname().machine}\n")
print("| case | time | memory | peer | times faster | greatest difference |\n|---|---|---|---|---|---|")
for name in sys.argv[1:] or CASES:
    shutil.rmtree(WORK / "out", ignore_errors=True)
    try:
        CASES[name]()
    except Skipped as reason:
        print(f"| {name} | skipped: {reason} | | | | |")
