"""The motions, and the true ground's response to them, by an equivalent-linear solver of the generator's own."""
import numpy as np

from city.ground import BEDROCK_VS, GRAVEL, Column
from synthetic import Array, Spectrum, shaking

RATE = 50
COUNT = 1000
PADDED = 2048
ITERATIONS = 12
STRAIN_RATIO = 0.65
LEAST_DAMPING = 0.02
MOST_DAMPING = 0.19
OMEGA = 2 * np.pi * np.maximum(np.fft.rfftfreq(PADDED, 1 / RATE), 1e-6)


def motion(random: np.random.Generator, corner_hz: float) -> Array:
    """A burst of noise with an omega-squared spectrum, in cm/s2. Its peak is 100."""
    frequencies = np.fft.rfftfreq(COUNT, 1 / RATE)
    shape = frequencies ** 2 / (frequencies ** 2 + corner_hz ** 2) * np.exp(-np.pi * 0.05 * frequencies)
    series = np.fft.irfft(shaking(random, COUNT, RATE, onset=1.5, rise=2.0) * shape)
    scaled: Array = np.round(100 * series / np.abs(series).max(), 2)
    return scaled


def peaks(spectra: Spectrum) -> Array:
    largest: Array = np.abs(np.fft.irfft(spectra)).max(axis=-1)
    return largest


def waves(thickness: float, speed: Spectrum, density: Array) -> tuple[Spectrum, Spectrum]:
    """By Haskell's matrices: the surface's velocity, and each layer's strain, for 1 m/s at the bedrock's outcrop."""
    velocity = np.ones(len(OMEGA), complex)
    stress = np.zeros(len(OMEGA), complex)
    strains = []
    for c, rho in zip(speed, density):
        cos = np.cos(OMEGA * thickness / 2 / c)
        sin = np.sin(OMEGA * thickness / 2 / c)
        for half in ("upper", "lower"):
            velocity, stress = velocity * cos + stress * sin / (rho * c), stress * cos - velocity * sin * rho * c
            if half == "upper":
                strains.append(-1j * stress / (rho * c ** 2))
    outcrop = velocity - 1j * stress / (GRAVEL.density * BEDROCK_VS)
    return 1 / outcrop, np.array(strains) / outcrop


def pgv_factor(column: Column, acceleration: Array, pgv_cm_s: float) -> float:
    """Surface over outcrop, when the motion is scaled to a PGV."""
    count = int(np.ceil(column.depth))
    thickness = column.depth / count
    middles = thickness * (np.arange(count) + 0.5)
    vs = np.array([column.vs_at(depth) for depth in middles])
    density = np.array([column.soil_at(depth).density for depth in middles])
    reference_strain = np.array([column.soil_at(depth).reference_strain for depth in middles])

    velocity = np.fft.rfft(acceleration, PADDED) / (1j * OMEGA)
    velocity[0] = 0
    velocity /= peaks(velocity)
    modulus_ratio = np.ones(count)
    for _ in range(ITERATIONS):
        damping = np.maximum(LEAST_DAMPING, MOST_DAMPING * (1 - modulus_ratio))
        surface, strains = waves(thickness, vs * np.sqrt(modulus_ratio * (1 + 2j * damping)), density)
        strain = STRAIN_RATIO * pgv_cm_s / 100 * peaks(strains * velocity)
        modulus_ratio = 1 / (1 + strain / reference_strain)
    return float(peaks(surface * velocity))
