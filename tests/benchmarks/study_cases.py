"""The national study of site terms, from JMA's reports to zones."""
from harness import ROOT, row, shared, siteamp


def site_terms() -> None:
    reports = shared("jma/intensity-2003-2017.csv.gz")
    study = siteamp("run", ROOT / "tests/studies/jma-2018.toml", runs=1)
    row("site terms of 452,605 JMA reports, tested on 2018, to zones at 1 km", study)
    alone = siteamp("site-terms", "--flatfile", reports, "--measure", "intensity", runs=1)
    row("the same with no options, which fits twice and does not zone", alone)
