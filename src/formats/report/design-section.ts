import { evaluateVehicle, priceDesign, type Design } from '../../core/design/index.ts';
import { partRows } from '../../present/parts/parts-list.ts';
import { formatPrice, leftOutOfTotal } from '../../present/parts/price.ts';
import { failureReport } from '../../core/authority/index.ts';
import { VERDICT_LABELS } from '../../present/failures/wording.ts';
import { performanceReport, type PowertrainReport } from '../../core/flight/index.ts';
import { basisLines } from '../../present/performance/evidence.ts';
import { statesTable } from '../../present/performance/operating-points.ts';
import { massGroups } from '../../present/design/mass-groups.ts';
import { summaryTone, VERDICT_TONES } from '../../present/design/tones.ts';
import { formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';
import { markup, type Markup } from '../../present/markup.ts';
import { topView } from './top-view.ts';
import { SEVERITY_WORDS, warningMessage } from '../../present/warnings.ts';
import { summaryOf } from '../../present/design/summary.ts';
import { caseColumns, firmnessOf } from '../../present/failures/tables.ts';
import { reasonsOf } from '../../present/failures/diagnosis.ts';

type Text = Markup | string;

function table(header: Text[], rows: Text[][], kind = ''): Markup {
  return markup`<table class="${kind}"><thead><tr>${header.map((text) => markup`<th scope="col">${text}</th>`)}</tr></thead><tbody>
${rows.map(([first, ...rest]) => markup`<tr><th scope="row">${first}</th>${rest.map((text) => markup`<td>${text}</td>`)}</tr>\n`)}</tbody></table>`;
}

function partsTable(design: Design, units: UnitSystem): Markup {
  const { total, unpriced } = priceDesign(design);
  const rows = partRows(design, units).map(({ title, name, figures, price }) => [
    title,
    markup`${name}<div class="muted">${figures}</div>`,
    ...(total === null ? [] : [price]),
  ]);
  if (total === null) return table(['Part', 'Name and figures'], rows, 'words');
  const totalRow = ['Total', unpriced > 0 ? leftOutOfTotal(unpriced) : '', formatPrice(total)];
  return table(['Part', 'Name and figures', 'Price'], [...rows, totalRow], 'words');
}

/** The drawing, the verdict, the parts and every warning. */
export function designOverview(vehicle: Vehicle, ink: string, units: UnitSystem): Markup {
  const report = evaluateVehicle(vehicle);
  const { notes, assumptions = [] } = vehicle.design;
  const remarks = [
    ...report.warnings.map(
      (warning) =>
        markup`<li><b class="${warning.severity}">${SEVERITY_WORDS[warning.severity]}:</b> ${warningMessage(warning, units)}</li>`,
    ),
    ...assumptions.map((assumption) => markup`<li><b>Assumed:</b> ${assumption}</li>`),
  ];
  return markup`<div class="design">${topView(vehicle, ink, units)}<div>
<p class="verdict ${summaryTone(report)}">${summaryOf(report)}.</p>
${notes && markup`<p class="notes">${notes}</p>`}
${partsTable(vehicle.design, units)}</div></div>
${remarks.length > 0 && markup`<ul>${remarks}</ul>`}`;
}

function failureSection(vehicle: Vehicle, units: UnitSystem): Markup {
  const { cases, groups } = failureReport(vehicle);
  const named = [...cases.map((entry) => ({ ...entry, name: `Rotor ${entry.rotors.join('+')}` })), ...groups];
  const columns = caseColumns(named, units);
  const rows = named.map((entry) => [
    entry.name,
    markup`<span class="${VERDICT_TONES[entry.verdict]}">${VERDICT_LABELS[entry.verdict]}</span> ${firmnessOf(entry)}`,
    ...columns.map(({ value }) => value(entry)),
  ]);
  const { reasons, remarks } = reasonsOf(named);
  return markup`<h2>When a rotor stops</h2>
${table(['Stopped', 'Verdict', ...columns.map(({ header }) => header)], rows)}
${reasons.map(({ names, explanation }) => markup`<p><b>${names}:</b> ${explanation}</p>`)}
${remarks.map((remark) => markup`<p>${remark}</p>`)}`;
}

function powertrainSection(powertrain: PowertrainReport, units: UnitSystem): Markup {
  const [header, ...rows] = statesTable(powertrain, units);
  return markup`<h2>Motors and battery</h2>${table(header, rows)}
${basisLines(powertrain, units).map((line) => markup`<p>${line}</p>`)}`;
}

function buildSection(vehicle: Vehicle, units: UnitSystem): Markup {
  const offset = (value: number): string => formatQuantity(Math.abs(value) < 1e-9 ? 0 : value, 'offset', units);
  const rotors = vehicle.rotors.map(({ position_B, spin }, index) => [
    `${index + 1}`,
    ...position_B.map(offset),
    spin.toUpperCase(),
  ]);
  const masses = massGroups(vehicle).map(({ name, mass, estimated }) => [
    estimated ? `${name} (estimate)` : name,
    formatQuantity(mass, 'mass', units),
  ]);
  return markup`<h2>Layout and mass</h2><div class="pair">
<div>${table(['Rotor', 'Forward', 'Right', 'Down', 'Spin'], rotors)}<p class="muted">From the centre of mass.</p></div>
${table(['Item', 'Mass'], [...masses, ['All up', formatQuantity(vehicle.mass, 'mass', units)]])}</div>`;
}

/** What only a report on one design has room for. */
export function designDetails(vehicle: Vehicle, units: UnitSystem): Markup {
  const { powertrain } = performanceReport(vehicle);
  return markup`${failureSection(vehicle, units)}${powertrain && powertrainSection(powertrain, units)}${buildSection(vehicle, units)}`;
}
