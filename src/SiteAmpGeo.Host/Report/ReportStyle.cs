namespace SiteAmpGeo.Host;

/// <summary>How report.html looks, on screen and on A4. It is XML text, so it may hold no angle bracket.</summary>
internal static class ReportStyle
{
    private const string OnScreen = """
        html { font-family: system-ui, "Hiragino Sans", "Yu Gothic UI", "Noto Sans CJK JP", sans-serif }
        html:lang(ja) { line-break: strict;
            font-family: "Hiragino Sans", "Yu Gothic UI", Meiryo, "Noto Sans CJK JP", IPAexGothic, sans-serif }
        body { font-size: 15px; line-height: 1.5; color: #1c1c1c; background: #fff; overflow-wrap: break-word;
            max-width: 62rem; margin: 2rem auto; padding: 0 1rem }
        h1 { font-size: 1.7em; line-height: 1.25; margin: 0 0 .3em }
        h2 { font-size: 1.3em; margin: 1.3em 0 .3em; border-bottom: 1px solid #bbb }
        h3 { font-size: 1em; margin: 1.1em 0 .3em }
        ul { margin: .4em 0; padding-left: 1.6em }
        a { color: #0b5394 }
        nav ul { columns: 16em; list-style: none; padding: 0 }
        .quiet { color: #555; margin: .1em 0 }
        .synthetic { border: 2px solid #b2182b; color: #b2182b; font-weight: bold; padding: .3em .8em; margin: .6em 0 }
        #warnings ul, #caveats ul { padding: .5em 1em .5em 2em }
        #warnings ul { background: #fff6e0; border-left: 5px solid #e69f00 }
        #caveats ul { background: #f1f5f9; border-left: 5px solid #7f9db9 }
        .pictures, .pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: .5em 1.5em;
            align-items: start }
        figure { margin: .5em 0 }
        figure svg { display: block; width: 100%; height: auto; max-height: 92vh; font-family: inherit }
        .cover svg { max-height: max(60vh, 26rem) }
        table { border-collapse: collapse; font-size: .9em }
        caption { text-align: left; color: #555; padding: .2em 0 }
        th, td { text-align: left; vertical-align: top; padding: .12em .9em .12em 0; border-bottom: 1px solid #e4e4e4 }
        td { overflow-wrap: anywhere }
        td.word { white-space: nowrap }
        .pair td:first-child { min-width: 9em }
        .wide { overflow-x: auto }
        #zones table { font-size: 1em; min-width: min(100%, 30em); margin-bottom: .6em }
        #zones td + td, #zones th + th { text-align: right }
        @media screen and (max-width: 44rem) { .pictures, .pair { grid-template-columns: minmax(0, 1fr) } }
        """;

    private const string InPrint = """
        @page { size: A4; margin: 15mm 15mm 17mm;
            @bottom-center { content: counter(page) " / " counter(pages); font: 8pt sans-serif; color: #555 } }
        @media print {
            * { print-color-adjust: exact; -webkit-print-color-adjust: exact }
            body { font-size: 9.5pt; line-height: 1.4; margin: 0; padding: 0; max-width: none }
            h1 { font-size: 14pt }
            a { color: inherit; text-decoration: none }
            h2, h3, h2 + p, caption { break-after: avoid }
            figure, p, tr, li, nav, .wide, #zones { break-inside: avoid }
            figure svg { max-height: 11cm }
            .cover svg { max-height: 10.5cm }
            table { font-size: 8pt }
            .wide { overflow: visible }
            .wide table { font-size: 7pt }
            .wide th { max-width: 9em }
        }
        """;

    public static string Css => $"{OnScreen}\n{InPrint}";
}
