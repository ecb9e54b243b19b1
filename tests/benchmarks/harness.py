"""Times whole processes, and prints one row of a table for each."""
import os
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal

gdal.UseExceptions()
HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
WORK = ROOT / "artifacts" / "benchmarks"
SHARED = ROOT.parent / "shared" / "data"


class Skipped(Exception):
    pass


@dataclass
class Timing:
    seconds: float
    megabytes: float
    output: str


def shared(name):
    if not (SHARED / name).exists():
        raise Skipped(f"../shared/data/{name} is absent")
    return SHARED / name


def timed(*command, runs=1, env=None):
    """The median wall time, and the greatest resident memory."""
    seconds, peak = [], 0
    for _ in range(runs):
        start = time.perf_counter()
        done = subprocess.run(["/usr/bin/time", "-f", "%M", "-o", WORK / "peak", *map(str, command)], cwd=WORK,
                              capture_output=True, text=True, env={**os.environ, **(env or {})})
        seconds.append(time.perf_counter() - start)
        if done.returncode != 0:
            raise RuntimeError(f"{command} failed:\n{done.stdout}{done.stderr}")
        peak = max(peak, int((WORK / "peak").read_text()) / 1024)
    return Timing(statistics.median(seconds), peak, done.stdout)


def siteamp(*arguments, runs=3, env=None):
    return timed(ROOT / "siteamp", *arguments, "--out", "out", "--json", runs=runs, env=env)


def step_seconds(*arguments):
    """From the start of a run's one step to its findings, by when those lines arrive."""
    command = [ROOT / "siteamp", *arguments, "--out", "out"]
    with subprocess.Popen(command, cwd=WORK, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                          env={**os.environ, "SITEAMP_PROGRESS": "1"}) as process:
        lines = [(time.perf_counter(), line.split()) for line in process.stdout]
    start = next(at for at, words in lines if words[:1] == ["progress:"] and not words[2].startswith("reading"))
    return next(at for at, words in lines if at > start and words[:1] != ["progress:"]) - start


def python(script, *arguments, runs=3):
    return timed("/usr/bin/python3", "-B", HERE / script, *arguments, runs=runs)


def raster(name):
    dataset = gdal.Open(str(WORK / name))
    band = dataset.GetRasterBand(1)
    values = band.ReadAsArray().astype(float)
    return np.where(values == band.GetNoDataValue(), np.nan, values)


def agreement(ours, theirs, within):
    """The greatest difference, which stops the benchmark if it is too large."""
    gap = float(np.max(np.abs(np.asarray(ours) - np.asarray(theirs))))
    if not gap <= within:
        raise RuntimeError(f"The answers differ by {gap}, and may by {within}.")
    return f"{gap:.0e}" if gap else "0"


def row(case, ours, peer="", seconds=None, differ="", note=""):
    versus = f"{peer} {seconds:.3g} s | {seconds / ours.seconds:.3g}" if peer else f"{note} | "
    print(f"| {case} | {ours.seconds:.3g} s | {ours.megabytes:.0f} MB | {versus} | {differ} |", flush=True)


def save(name, header, *columns, digits="%.10g"):
    np.savetxt(WORK / name, np.column_stack(columns), digits, ",", header=header, comments="")
    return name
