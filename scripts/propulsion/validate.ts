/** Prints the model's errors on data held out of its fit: `npm run validate -- FOLDER`. Exits with 1 on a missed target of the stand. */
import { AERODYNAMICS } from '../../src/core/aero/index.ts';
import { acrossMasses, ACROSS_MASSES_TARGET } from '../flight/across-masses.ts';
import { readFlightData } from '../flight/data.ts';
import { allWith, flightErrors, heldOut } from '../flight/held-out.ts';
import { flightScores, inUnit, isMet } from '../flight/targets.ts';
import {
  byMotor,
  crossValidate,
  summarise,
  summariseErrors,
  TARGETS,
  type Case,
  type ErrorSummary,
  type Quantity,
  type Trial,
} from './cross-validation.ts';
import { dataFolder, readTables } from './data.ts';
import { fitComputedBias } from './fit-propellers.ts';
import { CASES, QUANTITIES } from './wording.ts';
import { ductTable, pairTable } from './pairs-and-ducts.ts';
import { smallDriveTable } from './small-drives.ts';
import { cellTable } from './cells.ts';
import { percent, signed } from './measured.ts';

const cells = ({ median, ninetieth, bias }: ErrorSummary): string[] => [
  percent(median),
  percent(ninetieth),
  signed(bias),
];
const ERROR_HEADINGS = ['Median', '90th percentile', 'Bias'];

/** As Markdown, which reads well in a terminal too. */
function printTable(title: string, [heading, ...rows]: string[][]): void {
  const widths = heading.map((text, column) => Math.max(text.length, ...rows.map((row) => row[column].length)));
  const line = (row: string[]): string => `| ${row.map((text, column) => text.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n${title}\n\n${[heading, rule, ...rows].map(line).join('\n')}`);
}

function errorRows(trials: Trial[], wanted: { given: Case; quantity: Quantity }[]): string[][] {
  return wanted.flatMap(({ given, quantity }) => {
    const summary = summarise(trials, given, quantity);
    if (summary.rows === 0) return [];
    return [[QUANTITIES[quantity], CASES[given], `${summary.rows}`, `${summary.motors}`, ...cells(summary)]];
  });
}

const tables = readTables(dataFolder());
const bias = fitComputedBias(tables.propellers);
const trials = crossValidate(tables, bias, byMotor);
const heading = ['Predicted', 'From', 'Rows', 'Motors', ...ERROR_HEADINGS];
const everyCase = (Object.keys(QUANTITIES) as Quantity[]).flatMap((quantity) =>
  (Object.keys(CASES) as Case[]).map((given) => ({ given, quantity })),
);

printTable('Each motor held out in turn', [heading, ...errorRows(trials, everyCase)]);
printTable('The same trials, by source', [
  ['Source', ...heading],
  ...[...Map.groupBy(trials, ({ row }) => row.source)].flatMap(([source, own]) =>
    errorRows(own, [...TARGETS, { given: 'kv-and-mass', quantity: 'power' }]).map((row) => [source, ...row]),
  ),
]);
printTable('Each source held out in turn', [
  heading,
  ...errorRows(
    crossValidate(tables, bias, (row) => row.source),
    TARGETS,
  ),
]);
printTable(`Shaft power at a thrust from APC's computed coefficients, on ${bias.rawErrors.length} wind-tunnel tests`, [
  ['Coefficients', ...ERROR_HEADINGS],
  ['As published', ...cells(summariseErrors(bias.rawErrors))],
  ['Corrected, each held out', ...cells(summariseErrors(bias.correctedErrors))],
]);
const flights = readFlightData(dataFolder(), tables);
const folds = heldOut(flights);
const [unseen, shipped] = [folds, allWith(AERODYNAMICS)].map((each) => flightErrors(flights, each));
printTable('Hover power of whole aircraft', [
  ['Aircraft', 'Measured', 'Predicted', 'Error'],
  ...shipped.hovers.map(({ name, measuredW, predictedW }) => [
    name,
    `${measuredW.toFixed(0)} W`,
    `${predictedW.toFixed(0)} W`,
    signed(predictedW / measuredW - 1),
  ]),
]);
printTable("Makers' claims, each family held out", [
  ['Aircraft', 'Longest flight', 'Range', 'Top speed'],
  ...unseen.claims.map(({ name, longestFlight, range, topSpeed }) => [
    name,
    ...[longestFlight, range, topSpeed].map((error) => (error === null ? '' : signed(error))),
  ]),
]);
const unseenScores = flightScores(unseen);
printTable('Targets in flight', [
  ['What', 'As shipped', 'Held out', 'Target', 'Met'],
  ...flightScores(shipped).map((score, row) => {
    const { what, found, target, unit } = score;
    const met = isMet(score) ? (isMet(unseenScores[row]) ? 'yes' : 'as shipped only') : 'NO';
    const aim = target === null ? ['', ''] : [inUnit(target, unit).replace('.0', ''), met];
    return [what, inUnit(found, unit), inUnit(unseenScores[row].found, unit), ...aim];
  }),
]);
printTable('The Matrice 100 calibrated at one mass: mean error in power at the other, on constants that never saw it', [
  ['Calibrated at', 'Predicted at', 'Before', 'Calibrated', 'Target', 'Met'],
  ...acrossMasses(flights.matrice, folds.aircraft('Matrice 100')).map(({ fromKg, toKg, before, after }) => [
    ...[`${fromKg} kg`, `${toKg} kg`],
    ...[before, after, ACROSS_MASSES_TARGET].map((share) => percent(share)),
    after <= ACROSS_MASSES_TARGET ? 'yes' : 'NO',
  ]),
]);
for (const table of [pairTable, smallDriveTable, cellTable, ductTable]) printTable(...table(dataFolder()));
printTable('Targets on the stand', [
  ['Predicted', 'From', 'Median', 'Target', '90th percentile', 'Target', 'Met'],
  ...TARGETS.map(({ given, quantity, median, ninetieth }) => {
    const found = summarise(trials, given, quantity);
    const met = found.median <= median && found.ninetieth <= (ninetieth ?? Infinity);
    if (!met) process.exitCode = 1;
    return [
      QUANTITIES[quantity],
      CASES[given],
      percent(found.median),
      percent(median),
      percent(found.ninetieth),
      ninetieth ? percent(ninetieth) : '',
      met ? 'yes' : 'NO',
    ];
  }),
]);
await import('../mass/validate.ts');
