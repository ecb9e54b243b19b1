"""Drills the true ground, and writes the borings as a site investigation delivers them."""
from pathlib import Path
from typing import NamedTuple

import numpy as np

from city.ground import GRAVEL, Column

REFUSAL = 50
DRIVE_CM = 30
# The deviation of ln N between tests of the same ground.
TEST_SD = 0.25
STRATUM = "工学的地質区分名現場土質名"


class Test(NamedTuple):
    depth: float
    soil: str
    blows: int
    drive_cm: int

    @property
    def n_value(self) -> str:
        return f"{self.blows}/{self.drive_cm}" if self.drive_cm < DRIVE_CM else str(self.blows)


def drill(random: np.random.Generator, column: Column) -> list[Test]:
    """A test at each metre, until three in a row are refusals. So a hole on a terrace is short."""
    tests: list[Test] = []
    while sum(test.blows == REFUSAL for test in tests[-3:]) < 3:
        depth = len(tests) + 1.15
        soil = column.soil_at(depth + 0.15)
        usual = (soil.n_value + soil.n_per_metre * depth) * column.stiffness ** 2
        blows = round(usual * random.lognormal(0, TEST_SD))
        drive_cm = DRIVE_CM if blows <= REFUSAL else round(DRIVE_CM * REFUSAL / blows)
        tests.append(Test(depth, soil.name, min(blows, REFUSAL), drive_cm))
    return tests


def element(tag: str, *children: object) -> str:
    return f"<{tag}>{''.join(map(str, children))}</{tag}>"


def record(tag: str, fields: dict[str, object]) -> str:
    return element(tag, *(element(f"{tag}_{name}", value) for name, value in fields.items())) + "\n"


def angle(axis: str, degrees: float) -> str:
    minutes, seconds = divmod(degrees * 3600, 60)
    parts = {"度": int(minutes // 60), "分": int(minutes % 60), "秒": f"{seconds:.4f}"}
    return "".join(element(f"{axis}_{unit}", value) for unit, value in parts.items())


def write_xml(path: Path, name: str, place: tuple[float, float], column: Column, tests: list[Test]) -> None:
    """The part of MLIT's exchange format, version 4.00, that holds the place, the strata and the tests."""
    heading = element(
        "標題情報",
        element("調査基本情報", element("調査名", "SYNTHETIC (架空のデータ)"), element("ボーリング名", name)),
        element("経度緯度情報", angle("経度", place[0]), angle("緯度", place[1]), element("測地系", "02")),
    )
    strata = [*column.strata, (GRAVEL, tests[-1].depth + 0.3)]
    core = [record(STRATUM, {"下端深度": f"{base:.2f}", STRATUM: soil.name}) for soil, base in strata]
    for test in tests:
        fields: dict[str, object] = {"開始深度": f"{test.depth:.2f}", "合計打撃回数": test.blows}
        core.append(record("標準貫入試験", fields | {"合計貫入量": 10 * test.drive_cm}))
    lines = [
        '<?xml version="1.0" encoding="Shift_JIS"?>',
        '<!DOCTYPE ボーリング情報 SYSTEM "BED0400.DTD">',
        '<ボーリング情報 DTD_version="4.00">',
        heading,
        element("コア情報", "\n", *core),
        "</ボーリング情報>\n",
    ]
    path.write_bytes("\n".join(lines).encode("cp932"))
