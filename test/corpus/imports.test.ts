/** Every real file in the reference folder, against figures read from it in another way or tabulated by others. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { reconcile } from '../../src/core/parts/reconcile.ts';
import { InputError } from '../../src/core/common/errors.ts';
import { readImport } from '../../src/formats/import.ts';
import { sizeInName } from '../../src/formats/parts/names.ts';
import { propellerOfUiucName } from '../../src/formats/parts/uiuc.ts';
import { hasShared, needShared, sharedPath } from '../support/shared.ts';

const INCH = 0.0254;
const bytesOf = (path) => readFileSync(sharedPath(`data/${path}`));
const rowsOf = (path, delimiter = ',') =>
  parse(bytesOf(path), { columns: true, bom: true, delimiter, relax_column_count: true });
const read = (file) => readImport({ name: basename(file), bytes: bytesOf(`raw/${file}`) });
const linesOf = (file) => bytesOf(`raw/${file}`).toString().split(/\r?\n/);
const numbersIn = (line) => line.trim().split(/\s+/).map(Number);
const near = (value, share = 1e-6) => ({
  asymmetricMatch: (actual) => Math.abs(actual - value) <= share * Math.abs(value),
  toString: () => `near ${value}`,
});
const tabulated = (list, file) =>
  rowsOf(`catalog/${list}.csv`).filter((row) => row.source_ref.includes(basename(file)));

const refused = (cause) => (file) => {
  expect(() => read(file)).toThrow(InputError);
  expect(() => read(file)).toThrow(cause);
};

function uiucSweep(file) {
  const [{ figures }] = read(file).parts;
  const rows = linesOf(file)
    .slice(1)
    .filter((line) => line.trim())
    .map(numbersIn);
  expect(figures.points).toEqual(rows.map(([rpm, ct, cp]) => ({ rpm, ct, cp })).sort((a, b) => a.rpm - b.rpm));
  const [row] = tabulated('propellers', file);
  expect(figures).toMatchObject({
    diameterM: near(row.diameter_in * INCH, 1e-3),
    blades: +row.blades,
    ct: near(+row.ct, 0.01),
    cp: near(+row.cp, 0.01),
  });
}

function apcFile(file) {
  const {
    parts: [{ model, figures }],
    problems,
  } = read(file);
  const lines = linesOf(file);
  const blocks = lines.flatMap((line, index) =>
    line.includes('PROP RPM') ? [[+line.split('=')[1], ...numbersIn(lines[index + 4])]] : [],
  );
  const whole = blocks.filter((block) => block[4] > 0).map(([rpm, , , , ct, cp]) => ({ rpm, ct, cp }));
  expect(figures.points).toEqual(whole);
  expect(problems).toHaveLength(blocks.length - whole.length);
  const [, title, diameter, pitch, blades = 2] = /^\s*(([\d.]+)x([\d.]+)\S*?(?:-(\d))?)\s/.exec(lines[0]);
  expect({ model, ...figures }).toMatchObject({
    model: title,
    diameterM: near(diameter * INCH),
    pitchM: near(pitch * INCH),
    blades: +blades,
    basis: 'computed',
  });
}

function qpropMotor(file) {
  const [name, ...values] = linesOf(file).filter((line) => line.trim());
  const [, resistanceOhm, noLoadCurrentA, kvRpmPerV] = values.map(parseFloat);
  expect(read(file).parts).toMatchObject([
    { model: name.trim().replace(/ +/g, ' '), figures: { resistanceOhm, noLoadCurrentA, kvRpmPerV } },
  ]);
}

const NEWTONS = { 'Thrust (gf)': 9.80665e-3, 'Thrust (kgf)': 9.80665, 'Thrust (N)': 1 };

function standLog(file) {
  const { runs, problems } = read(file);
  const rows = rowsOf(`raw/${file}`).map((row, index) => {
    const thrustHeader = Object.keys(NEWTONS).find((header) => header in row);
    const speeds = Object.keys(row)
      .filter((header) => /speed \(rpm\)/i.test(header))
      .map((header) => +row[header]);
    return { line: index + 2, row, thrustN: row[thrustHeader] * NEWTONS[thrustHeader], rpm: Math.max(...speeds) };
  });
  // One stand was pushed, and one had no tachometer.
  const [sign, hasSpeed] = [file.includes('m7_11') ? -1 : 1, !file.includes('StepsTest2023')];
  const least = hasSpeed ? 0 : 0.02 * Math.max(...rows.map(({ thrustN }) => thrustN));
  const turning = rows.filter(
    ({ line, thrustN, rpm }) =>
      sign * thrustN > least && (rpm > 0 || !hasSpeed) && !problems.some((problem) => problem.line === line),
  );
  expect(problems.length).toBeLessThanOrEqual(file.includes('Polar') ? 1 : 0);
  expect(runs).toHaveLength(1);
  expect(runs[0].points).toMatchObject(
    turning.map(({ row, thrustN, rpm }) => ({
      ...{ thrustN: near(sign * thrustN), voltageV: near(+row['Voltage (V)']), currentA: near(+row['Current (A)']) },
      ...(hasSpeed ? { rpm: near(rpm) } : {}),
    })),
  );
}

function logAtRest(file) {
  expect(rowsOf(`raw/${file}`).every((row) => row['Motor Optical Speed (RPM)'] === '0')).toBe(true);
  expect(() => read(file)).toThrow('rotor turning');
}

function kdeSheet(file) {
  const [row] = tabulated('motors', file);
  expect(read(file).parts.map(({ figures }) => figures)).toEqual([
    {
      ...{ kvRpmPerV: +row.kv_rpm_per_v, resistanceOhm: +row.resistance_ohm, magnetPoles: +row.magnet_poles },
      ...{ noLoadCurrentA: +row.no_load_current_a, noLoadVoltageV: +row.no_load_voltage_v },
      ...{
        maxCurrentA: +row.max_current_a,
        maxPowerW: +row.max_power_w,
        cellsMin: +row.cells_min,
        cellsMax: +row.cells_max,
      },
      ...{
        massKg: near(row.mass_g / 1000),
        diameterM: near(row.diameter_mm / 1000),
        rotorInertiaKgM2: near(+row.rotor_inertia_kg_m2),
      },
    },
  ]);
}

const semicolonList = (kind, figuresOf) => (file) => {
  const { parts, problems } = read(file);
  expect(problems).toEqual([]);
  expect(parts).toMatchObject(rowsOf(`raw/${file}`, ';').map((row) => ({ kind, figures: figuresOf(row) })));
};

async function productList(file) {
  const workbook = await new ExcelJS.Workbook().xlsx.load(bytesOf(`raw/${file}`));
  const rows = workbook
    .getWorksheet('PRODUCT LIST')
    .getSheetValues()
    .slice(2)
    .filter((cells) => cells?.[1])
    .map((cells) => cells.map((cell) => cell?.result ?? cell));
  const propellers = rows.filter((cells) => !cells[1].startsWith('ADAPTER'));
  const { parts, problems } = read(file);
  expect(problems).toHaveLength(rows.length - propellers.length);
  expect(parts).toMatchObject(
    propellers.map((cells) => ({
      kind: 'propeller',
      // In ounces stands the mass of one propeller, and in grams that of the whole bundle.
      figures: {
        diameterM: near(cells[12] * INCH),
        pitchM: near(cells[14] * INCH),
        ...(cells[11] > 0 ? { massKg: near(cells[11] * 0.02834952) } : {}),
      },
    })),
  );
}

function markdownTests(file) {
  const { runs } = read(file);
  const rows = linesOf(file)
    .filter((line) => /^\| *\d/.test(line))
    .map((line) => line.split('|').slice(1).map(Number));
  expect(runs).toHaveLength(linesOf(file).filter((line) => line.startsWith('### Propeller')).length);
  expect(runs[4].name).toBe('Tarot 4114 320KV with Tarot 1555 carbon fiber propeller');
  expect(runs.flatMap(({ points }) => points)).toEqual(
    rows.map(([grams, rpm, voltageV, currentA]) => ({ thrustN: near(grams * 9.80665e-3), rpm, voltageV, currentA })),
  );
}

const CHECKS = [
  [/\.pdf$/, refused('a PDF document')],
  [/_geom\.txt$/, refused('blade geometry, not a static sweep')],
  [/kt0836_4014/, refused('advance ratio, not a static sweep')],
  [/^qprop\/t80$/, refused("QPROP's output")],
  [/^uiuc/, uiucSweep],
  [/^apc-per3/, apcFile],
  [/^qprop/, qpropMotor],
  [/Startup_/, logAtRest],
  [/^(rcbenchmark|tyto)/, standLog],
  [/KDE.*-table/, kdeSheet],
  [
    /Motors_Data/,
    semicolonList('motor', (row) => ({
      kvRpmPerV: near(+row.Kv_rpm_v),
      resistanceOhm: near(+row.R_ohm),
      noLoadCurrentA: near(+row.Io_A),
      massKg: near(row.Mass_g / 1000),
      maxCurrentA: near(+row.Imax_A),
    })),
  ],
  [
    /Batteries_Data/,
    semicolonList('battery', (row) => ({
      cellsInSeries: Math.round(row.Voltage_V / 3.7),
      capacityAh: near(row.Capacity_mAh / 1000),
      continuousC: +row.Discharge_Rate_C,
      massKg: near(row.Weight_g / 1000),
    })),
  ],
  [/ESC_data/, semicolonList('esc', (row) => ({ continuousCurrentA: +row.I_max_A, massKg: near(row.Mass_g / 1000) }))],
  [/\.xlsx$/, productList],
  [/\.md$/, markdownTests],
];

const FILES = hasShared
  ? readdirSync(sharedPath('data/raw'), { recursive: true })
      .map((path) => path.replaceAll('\\', '/'))
      .filter((path) => path.includes('/'))
  : ['the real files'];

test.for(FILES)('%s', async (file, context) => {
  needShared(context);
  await CHECKS.find(([pattern]) => pattern.test(file))[1](file);
});

test('a second import of any real list adds nothing', (context) => {
  needShared(context);
  for (const file of FILES.filter((path) => /_data\.csv$|\.xlsx$/i.test(path))) {
    const { parts } = read(file);
    expect(reconcile(parts, reconcile(parts, []).changed).changed, file).toEqual([]);
  }
});

test('the name of every UIUC and APC file, not only those at hand, gives the tabulated size', (context) => {
  needShared(context);
  const rows = rowsOf('catalog/propellers.csv').filter(({ source }) => source === 'uiuc' || source === 'apc-2022');
  expect(rows.length).toBeGreaterThan(600);
  for (const row of rows) {
    const {
      diameterM,
      pitchM,
      blades = 2,
    } = row.source === 'uiuc' ? propellerOfUiucName(row.source_ref) : sizeInName(row.model);
    const wanted = [
      near(row.diameter_in * INCH, 1e-3),
      row.pitch_in ? near(row.pitch_in * INCH, 1e-3) : undefined,
      +row.blades,
    ];
    expect([diameterM, pitchM, blades], row.source_ref).toEqual(wanted);
  }
});
