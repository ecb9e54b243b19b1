"""The equivalent-linear response of 1,000 synthetic columns of 30 layers to a synthetic motion of 8,192 samples."""
import numpy as np

from harness import HERE, WORK, agreement, row, save, siteamp, timed

COLUMNS = 1000
LAYERS = 30
SAMPLES = 8192
INTERVAL = 0.01
PEAK_CM_S2 = 200
PEER_TAKES_EVERY = 10

# The peer's allocator keeps its large arrays, and so spends no time in the kernel on fresh pages.
PEER_ENVIRONMENT = {"OPENBLAS_NUM_THREADS": "1", "MALLOC_MMAP_THRESHOLD_": "33554432",
                    "MALLOC_TRIM_THRESHOLD_": "1073741824"}


def write_profiles(random: np.random.Generator) -> None:
    lines = ["site,thickness_m,vs,density,damping,curve"]
    for site in range(COLUMNS):
        speeds = np.linspace(random.uniform(110, 220), 380, LAYERS) * random.lognormal(0, 0.12, LAYERS)
        for thickness, vs, curve in zip(random.uniform(1, 2, LAYERS), speeds, random.choice(["sand", "clay"], LAYERS)):
            lines.append(f"S{site},{thickness:.2f},{vs:.0f},1.8,0.02,{curve}")
        lines.append(f"S{site},0,600,2.1,0.01,")
    (WORK / "columns.csv").write_text("\n".join(lines) + "\n")


def write_curves() -> None:
    lines = ["curve,strain,modulus_ratio,damping"]
    for name, reference_strain, most_damping in ("sand", 0.001, 0.2), ("clay", 0.0018, 0.16):
        for strain in np.geomspace(1e-6, 0.1, 21):
            ratio = 1 / (1 + strain / reference_strain)
            lines.append(f"{name},{strain:.6g},{ratio:.6f},{0.01 + most_damping * (1 - ratio):.6f}")
    (WORK / "curves.csv").write_text("\n".join(lines) + "\n")


def write_motion(random: np.random.Generator) -> None:
    times = np.arange(SAMPLES) * INTERVAL
    f = np.fft.rfftfreq(SAMPLES, INTERVAL)
    noise = random.normal(size=SAMPLES) * (times / 8) ** 2 * np.exp(-times / 4)
    samples = np.fft.irfft(np.fft.rfft(noise) * f ** 2 / (f ** 2 + 0.25) * np.exp(-0.12 * f))
    save("motion.csv", "time,ns (cm/s2)", times, samples * PEAK_CM_S2 / np.abs(samples).max())


def equivalent_linear() -> None:
    random = np.random.default_rng(17)
    write_profiles(random)
    write_curves()
    write_motion(random)

    peer = timed("/usr/bin/python3", "-B", HERE / "numpy_response.py", "columns.csv", "curves.csv", "motion.csv",
                 PEER_TAKES_EVERY, env=PEER_ENVIRONMENT)
    *lines, seconds = peer.output.splitlines()
    theirs = np.array([line.split() for line in lines], float)

    command = "equivalent-linear", "--profiles", "columns.csv", "--curves", "curves.csv", "--motion", "motion.csv"
    for label, environment in ("", {}), (", without AVX-512", {"DOTNET_EnableAVX512": "0"}):
        timing = siteamp(*command, env=environment)
        runs = np.genfromtxt(WORK / "out/runs.csv", delimiter=",", names=True)
        ours = np.column_stack([runs["pga"], runs["max_strain"]])[::PEER_TAKES_EVERY]
        row(f"equivalent-linear, 1,000 columns of 30 layers{label}", timing, "NumPy on all cores, from 10 % of them,",
            float(seconds) * PEER_TAKES_EVERY, agreement(np.log(ours), np.log(theirs), 3e-3))
