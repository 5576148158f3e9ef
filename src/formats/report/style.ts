import { Markup } from '../../present/markup.ts';
import type { Palette } from '../../present/studies/picture.ts';

/** The app's light palette, in the same order. A report is always light, as paper is. */
const SERIES = ['#1f6fd0', '#d2600a', '#0c8a76', '#a23fb5', '#8c7a00', '#cf3468', '#55627a', '#5a4fd6'];

export const inkOf = (colour: number): string => SERIES[colour % SERIES.length];

export const PAPER: Palette = {
  surface: '#fff',
  text: '#1a202a',
  muted: '#55627a',
  grid: '#e1e4e9',
  bad: '#c22f2f',
  series: inkOf,
};

export const STYLE = new Markup(`
@page { margin: 14mm }
* { box-sizing: border-box; print-color-adjust: exact }
body { max-width: 62rem; margin: 2rem auto; padding: 0 1rem; color: #1a202a; background: #fff;
  font: 13px/1.45 Inter, system-ui, sans-serif; overflow-wrap: break-word }
@media print { body { margin: 0; padding: 0; font-size: 9pt } }
h1 { margin: 0; font-size: 1.8em; line-height: 1.2 }
h2 { margin: 1.8em 0 .6em; padding-bottom: .2em; border-bottom: 1.5px solid #1a202a; font-size: 1.25em }
h3 { margin: 1.2em 0 .3em; font-size: 1em }
h2, h3, thead, .group { break-after: avoid }
tr, figure, li, dl > div, .design { break-inside: avoid }
p, ul { margin: .4em 0 }
ul { padding-left: 1.2em }
table { width: 100%; margin: .5em 0; border-collapse: collapse }
th, td { padding: .22em .6em; border-bottom: 1px solid #e1e4e9; font-weight: 400; text-align: right; vertical-align: top }
td { font-variant-numeric: tabular-nums }
thead th { border-color: #c2c8d1; font-weight: 600; vertical-align: bottom }
th:first-child, .words :is(th, td) { text-align: left }
.scores { table-layout: fixed }
table:not(.scores) { break-inside: avoid }
@media print { .scores:has(td:nth-of-type(5)) { font-size: 7.5pt } .scores td { padding-left: .2em } }
.scores thead th:first-child { width: 15.5em }
.group th { background: #f3f4f6; font-weight: 600 }
.blocks { columns: 2; column-gap: 2em }
.blocks table { margin: 0 0 .8em; break-inside: avoid }
.best { font-weight: 650 }
.star { color: #16703f }
.muted, figcaption p, dd { color: #596373 }
.good { color: #16703f } .warn, .caution { color: #8a5300 } .bad, .danger { color: #b3261e }
.design { display: grid; grid-template-columns: 17em minmax(0, 1fr); gap: 1.5em; align-items: start }
.verdict { font-size: 1.15em; font-weight: 600 }
.notes { white-space: pre-wrap }
.charts { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: .8em 2em }
figure { margin: 0 }
figcaption h3 { margin: 0 }
figure > p { margin: 0; font-size: .9em }
svg { display: block; width: 100%; height: auto; overflow: visible }
svg text { fill: #596373; font-size: 11.5px }
.legend { display: flex; flex-wrap: wrap; gap: .2em 1.4em; margin-bottom: .8em; break-after: avoid }
.legend svg { display: inline; width: 28px; margin-right: .4em; vertical-align: middle }
dl { margin: 0; columns: 2; column-gap: 2em; font-size: .9em }
dl > div { margin-bottom: .35em }
dt, dd { display: inline; margin: 0 }
dt { font-weight: 600 }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(20em, 1fr)); gap: 0 2em; align-items: start }
`);
