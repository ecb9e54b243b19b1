namespace SiteAmpGeo.Host;

/// <summary>How report.html looks, on screen and in print.</summary>
internal static class ReportStyle
{
    public const string Css =
        "body { font: 15px/1.5 system-ui, \"Hiragino Sans\", \"Yu Gothic UI\", \"Noto Sans CJK JP\", sans-serif; "
        + "color: #1c1c1c; max-width: 62rem; margin: 2rem auto; padding: 0 1rem }\n"
        + "h1 { font-size: 1.6rem; margin-bottom: .2rem } "
        + "h2 { margin: 2.2rem 0 .2rem; border-bottom: 1px solid #bbb } "
        + "h3 { font-size: 1rem; margin: 1.2rem 0 .3rem }\n"
        + ".quiet { color: #555; margin: .2rem 0 } "
        + ".warnings { background: #fff6e0; border-left: 5px solid #e69f00; padding: .5rem 1rem .5rem 2rem }\n"
        + ".synthetic { border: 2px solid #b2182b; color: #b2182b; font-weight: bold; padding: .4rem .8rem }\n"
        + ".pictures, .pair { display: grid; grid-template-columns: 1fr 1fr; gap: .5rem 1.5rem; "
        + "align-items: start }\n"
        + "figure { margin: .5rem 0; min-width: 0 } "
        + "figure svg { width: 100%; height: auto; max-height: 92vh; font-family: inherit }\n"
        + ".wide { overflow-x: auto } table { border-collapse: collapse; font-size: .86rem } "
        + "td, li { overflow-wrap: anywhere } .wide td { overflow-wrap: normal } "
        + ".pair td:first-child { white-space: nowrap }\n"
        + "th, td { text-align: left; vertical-align: top; padding: .12rem .8rem .12rem 0; "
        + "border-bottom: 1px solid #e4e4e4 }\n"
        + "@media screen and (max-width: 44rem) { .pictures, .pair { grid-template-columns: 1fr } }\n"
        + "@media print { body { font-size: 10pt; margin: 0; max-width: none } "
        + "figure, tr, .pair { break-inside: avoid } h2, h3 { break-after: avoid } figure svg { max-height: 17cm } "
        + "* { print-color-adjust: exact }\n"
        + "    table { font-size: 8pt } .wide { overflow: visible } }";
}
