"""How long large runs take to stop: SIGTERM is sent in each stage that they announce."""
import gzip
import os
import queue
import shutil
import signal
import subprocess
import threading
import time
from typing import IO, Dict, List, Optional, Sequence, Tuple

import numpy as np

from harness import ROOT, WORK, shared
from kriging_cases import MODEL, SIDE, SOUTH, WEST, stations
from national_cases import code_1km

TOOL = [str(ROOT / "siteamp")]
LONGEST_DELAY = 1.0
# How long after a stage begins the signal is sent.
WAITS = (0.05, 0.5)
PLANE = ["--input-crs", "EPSG:6690", "--crs", "EPSG:6690", "--extent", f"{WEST},{SOUTH},{WEST + SIDE},{SOUTH + SIDE}"]

Command = Sequence[object]


def queue_stages(stream: IO[str], stages: "queue.Queue[Optional[str]]") -> None:
    for line in stream:
        if line.startswith("progress: "):
            stages.put(line.rstrip().split(" ", 2)[2])
    stages.put(None)


def stop_in(command: Command, stage: str, wait: float) -> Optional[float]:
    """The seconds from the signal to the exit, or None if the run ended first. It must leave nothing behind."""
    scratch, out = WORK / "stop-tmp", WORK / "stop-out"
    for folder in (scratch, out):
        shutil.rmtree(folder, ignore_errors=True)
    scratch.mkdir()
    stages: "queue.Queue[Optional[str]]" = queue.Queue()
    with subprocess.Popen([*TOOL, *map(str, command), "--out", str(out)], cwd=WORK, text=True,
                          stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                          env={**os.environ, "SITEAMP_PROGRESS": "1", "TMPDIR": str(scratch)}) as process:
        threading.Thread(target=queue_stages, args=(process.stderr, stages)).start()
        if not any(stage in begun for begun in iter(stages.get, None)):
            raise RuntimeError(f"{command} never came to the stage '{stage}'.")
        time.sleep(wait)
        sent = time.perf_counter()
        process.terminate()
        code = process.wait()
        delay = time.perf_counter() - sent
        while stages.get() is not None:
            pass
    # A run that has written all and is leaving takes the signal as any program does.
    if code == 0 or (code == -signal.SIGTERM and (out / "run.json").exists()):
        return None
    if code != 1 or out.exists() or any(scratch.iterdir()):
        raise RuntimeError(f"{command}, stopped in '{stage}', ended with code {code} or left files behind.")
    return delay


def report(case: str, command: Command, *stages: str) -> None:
    delays: Dict[Tuple[str, float], float] = {}
    for stage in stages:
        for wait in WAITS:
            delay = stop_in(command, stage, wait)
            if delay is not None:
                delays[stage, wait] = delay
    (stage, _), longest = max(delays.items(), key=lambda item: item[1])
    note = f"the longest of {len(delays)}, in '{stage}'"
    print(f"| SIGTERM to exit: {case} | {longest:.2f} s | | {note} | | |", flush=True)
    if longest > LONGEST_DELAY:
        raise RuntimeError(f"{case} took {longest:.2f} s to stop.")


def kriging() -> None:
    command = ["kriging", "--stations", stations(6000), "--value", "z", "--neighbors", "all", "--cell", "2km", *PLANE]
    report("kriging with all of 6,000 stations", command, "kriging", "cross-validating", "mapping")


def zoning() -> None:
    options: List[str] = [f"{name[2:]} = '{value}'" for name, value in zip(map(str, MODEL[::2]), MODEL[1::2])]
    kriged = ["[[step]]", "estimator = 'kriging'", f"stations = '{stations(1700)}'", "value = 'z'", "neighbors = 8"]
    zoned = ["[[step]]", "estimator = 'zoning'", "surface = '@kriging.z'"]
    (WORK / "stop.toml").write_text("\n".join(["version = 1", *kriged, *options, *zoned]))
    report("4,000,000 cells, zoned and written", ["run", "stop.toml", "--cell", "500m", *PLANE],
           "kriging: writing the rasters", "zoning", "writing: the layers")


def mesh() -> None:
    north, east = np.divmod(np.arange(1_000_000), 1000)
    quarters = (100 * code_1km(130 * 80 + east, 32 * 120 + north)[:, None] + [11, 12, 13, 14]).ravel()
    with open(WORK / "stop-mesh.csv", "w") as file:
        file.write("# SYNTHETIC\n# CODE, JCODE, AVS, ARV\n")
        file.writelines(f"{code}, 11, {200 + code % 397}.0, 1.0\n" for code in quarters.tolist())
    report("reading a mesh of 4,000,000 rows", ["zoning", "--surface", "stop-mesh.csv#AVS"], "reading: stop-mesh")


def reports() -> None:
    with gzip.open(shared("jma/intensity-2003-2017.csv.gz")) as packed, open(WORK / "stop-jma.csv", "wb") as file:
        shutil.copyfileobj(packed, file)
    fit = "mixed-model --table stop-jma.csv --response intensity --fixed mj,depth_km --groups event,station"
    report("a mixed model of JMA's 452,605 reports", fit.split(), "reading: stop-jma", "mixed-model")
    terms = "site-terms --flatfile stop-jma.csv --measure intensity"
    report("site terms of the same", terms.split(), "site-terms", "cross-validating", "mapping")


def stop() -> None:
    kriging()
    zoning()
    mesh()
    reports()
