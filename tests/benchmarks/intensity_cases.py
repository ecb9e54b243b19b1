"""Mixed models of JMA's intensity reports, beside lme4."""
import csv
import gzip
import json
import math

from harness import HERE, WORK, agreement, row, shared, siteamp, timed

TABLE = "intensities.csv"
CROSSED = "event,station"
WITH_SECTORS = "event,station,event:sector"
EARTH_RADIUS_KM = 6371
RING_KM = 50

Answers = dict[str, tuple[float, float]]


def crossed() -> None:
    beside_lme4("event and station terms", CROSSED)


def sectors() -> None:
    beside_lme4("event, station and sector terms", WITH_SECTORS)


def all_years() -> None:
    count = write_reports(last_year=2017)
    row(f"event, station and sector terms, {count:,} JMA reports", siteamp(*job(WITH_SECTORS), runs=1))


def job(groups: str) -> list[str]:
    return f"mixed-model --table {TABLE} --response y --fixed mag,log_r,r,depth --groups {groups}".split()


def beside_lme4(title: str, groups: str) -> None:
    """Our whole process against lme4's fit alone. The difference shown is the greatest among the terms."""
    count = write_reports(last_year=2007)
    timing = siteamp(*job(groups))
    peer = timed("Rscript", HERE / "lme4_fit.R", TABLE, groups, "lme4.csv")
    seconds, criterion, *sigmas = map(float, peer.output.split())

    summary = json.loads(timing.output)
    agreement(summary["criterion"], criterion, 1e-3)
    agreement([summary[f"sigma_{name}"] for name in [*groups.split(","), "residual"]], sigmas, 1e-4)
    row(f"{title}, {count:,} JMA reports", timing, "lme4's fit alone", seconds, compare(our_answers(), their_answers()))


def compare(ours: Answers, theirs: Answers) -> str:
    if ours.keys() != theirs.keys():
        raise RuntimeError("The levels differ.")
    with_deviation = [name for name in theirs if not math.isnan(theirs[name][1])]
    agreement([ours[name][1] for name in with_deviation], [theirs[name][1] for name in with_deviation], 1e-4)
    return agreement([ours[name][0] for name in theirs], [theirs[name][0] for name in theirs], 1e-4)


def our_answers() -> Answers:
    answers = {}
    for number, line in enumerate(read("out/coefficients.csv"), start=1):
        answers[f"fixed {number}"] = (float(line["coefficient"]), float(line["standard_error"]))
    for line in read("out/terms.csv"):
        answers[f"{line['group']} {line['level']}"] = (float(line["term"]), float(line["term_sd"]))
    return answers


def their_answers() -> Answers:
    return {line["name"]: (float(line["value"]), float(line["deviation"] or "nan")) for line in read("lme4.csv")}


def read(name: str) -> list[dict[str, str]]:
    with open(WORK / name, encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def write_reports(last_year: int) -> int:
    with gzip.open(shared("jma/intensity-2003-2017.csv.gz"), "rt") as file:
        lines = [line_of(report) for report in csv.DictReader(file) if int(report["year"]) <= last_year]
    (WORK / TABLE).write_text("y,mag,log_r,r,depth,event,station,sector\n" + "".join(lines))
    return len(lines)


def line_of(report: dict[str, str]) -> str:
    """Sectors are Fujikawa and Sugito's: ring k has 4k."""
    km, turns = path_of(report)
    ring = max(1, math.ceil(km / RING_KM))
    r = math.hypot(km, float(report["depth_km"]))
    return (f"{report['intensity']},{report['mj']},{math.log10(r):.6f},{r:.3f},{report['depth_km']},"
            f"{report['event']},{report['station']},{ring}-{1 + int(turns * 4 * ring)}\n")


def path_of(report: dict[str, str]) -> tuple[float, float]:
    """The epicentral distance in km, and the azimuth in turns."""
    start = math.radians(float(report["event_lat"]))
    end = math.radians(float(report["lat"]))
    across = math.radians(float(report["lon"]) - float(report["event_lon"]))
    haversine = math.sin((end - start) / 2) ** 2 + math.cos(start) * math.cos(end) * math.sin(across / 2) ** 2
    east = math.sin(across) * math.cos(end)
    north = math.cos(start) * math.sin(end) - math.sin(start) * math.cos(end) * math.cos(across)
    return 2 * EARTH_RADIUS_KM * math.asin(math.sqrt(haversine)), math.atan2(east, north) / math.tau % 1
