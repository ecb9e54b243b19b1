"""Fits to many records."""
import json

import numpy as np

from harness import HERE, WORK, Timing, agreement, row, save, shared, siteamp, step_seconds, timed


def mixed():
    with open(WORK / "knet.csv", "w") as file:
        file.write("y,mag,log_r,r,depth,event,station\n")
        for cells in map(str.split, shared("flatfiles/knet-pga.dat").read_text().splitlines()[1:]):
            r = np.hypot(float(cells[4]), float(cells[10]))
            file.write(f"{cells[0]},{cells[8]},{np.log10(r)},{r},{cells[10]},{cells[7]},{cells[1]}\n")
    job = "mixed-model --table knet.csv --response y --fixed mag,log_r,r,depth --groups event,station".split()
    timing = siteamp(*job, runs=5)
    peer = timed("Rscript", HERE / "lme4_fit.R", "knet.csv", "event,station", runs=3)
    fit, _, *theirs = map(float, peer.output.split())
    ours = [json.loads(timing.output)[key] for key in ("sigma_event", "sigma_station", "sigma_residual")]
    row("crossed mixed model, 8,156 K-NET records", timing, "lme4", peer.seconds, agreement(ours, theirs, 1e-4))
    step = Timing(np.median([step_seconds(*job) for _ in range(5)]), timing.megabytes, "")
    row("the same fit alone, with each program started and its table read", step, "lme4", fit)


def inversion():
    random = np.random.default_rng(2500)
    event = np.repeat(np.arange(1000), 100)
    station = np.concatenate([random.choice(2500, 100, replace=False) for _ in range(1000)])
    f, km = np.round(np.geomspace(0.2, 20, 100), 4), random.uniform(20, 200, (100_000, 1))
    site = random.normal(0.3, 0.25, (2500, 100))
    site[0] = 0
    logs = random.normal(2, 0.5, (1000, 100))[event] + site[station] - np.log10(km) - (
        np.pi * f * km / (3.5 * 100 * f ** 0.7) * np.log10(np.e)) + random.normal(0, 0.1, (100_000, 100))
    save("spectra.csv", "event,station,distance_km," + ",".join(f"{one:g}Hz" for one in f), event, station, km,
         10 ** logs, digits="%.6g")
    timing = siteamp("inversion", "--s-horizontal", "spectra.csv", "--reference", 0, "--path-vs", 3.5, "--synthetic",
                     runs=1)
    found = np.loadtxt(WORK / "out" / "s_hsaf.csv", delimiter=",", skiprows=1, usecols=(0, 2))
    miss = np.log10(found[:, 1]).reshape(2500, 100) - site[found[::100, 0].astype(int)]
    row("inversion: 2,500 stations, 1,000 events, 100,000 records, 100 frequencies", timing,
        note=f"site terms within {np.sqrt(np.mean(miss ** 2)):.3f} RMS of the true log10")
