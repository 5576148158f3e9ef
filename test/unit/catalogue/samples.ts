import ExcelJS from 'exceljs';
import { readImport } from '../../../src/formats/import.ts';

export const read = (content, name = 'parts.csv', choices = {}) =>
  readImport({ name, bytes: Buffer.from(content) }, choices);

export const figuresIn = (...words) => read(...words).parts.map(({ figures }) => figures);

/** Made-up parts, in the layouts of real files. */
export const MOTOR_ROWS = [
  ['Maker', 'Model', 'Kv (rpm/V)', 'Resistance (mΩ)', 'No-load current (A)', 'Mass (g)'],
  ['Müller', 'M2207', 1750, 65.5, 1.1, 32.4],
  ['Müller', 'M4014', 400, 1200, 0.85, 1171],
];

export const MOTOR_FIGURES = [
  { kvRpmPerV: 1750, resistanceOhm: 0.0655, noLoadCurrentA: 1.1, massKg: 0.0324 },
  { kvRpmPerV: 400, resistanceOhm: 1.2, noLoadCurrentA: 0.85, massKg: 1.171 },
];

export const textOf = (rows, separator = ',') => `${rows.map((cells) => cells.join(separator)).join('\n')}\n`;

export const MOTOR_LIST = textOf(MOTOR_ROWS);

export const DATA_SHEET = `Kv (Velocity Constant),410 RPM/V
Maximum Continuous Current*,33 A (180 s)
Voltage Range,14.8 V (4S LiPo) - 26.1 V (6S LiHV)
Io (@10V),0.6 A
Rm (Wind Resistance),0.081 Ω
Stator Poles,18 (18S24P)
Magnetic Poles,24 (18S24P)
Shaft Diameter,ф4 mm
Motor Diameter,ф46.5 mm
Motor Rotor Inertia,0.2 kg*cm^2
Motor Weight,150 g (190 g with Wires/Bullets)
`;

export const STAND_LOG = `\uFEFFTime (s),ESC signal (µs),Torque (N·m),Thrust (gf),Voltage (V),Current (A),Motor Electrical Speed (RPM),Motor Optical Speed (RPM),App message,
0,1000,0,0.4,22.4,0.05,0,0,,
1,1300,-0.05,300,22.3,1.3,3800,0,,
2,1500,-0.1,600,22.2,3.4,5350,0,,
3,1700,-0.15,900,22.1,6.2,6550,0,,
4,1900,-0.2,1200,22,9.7,7550,0,,
`;

export const UIUC_SWEEP =
  'RPM    CT       CP\n2000   0.1000   0.0420\n3000   0.1060   0.0430\n4000   0.1100   0.0440\n';

export const QPROP_MOTOR =
  '\nBench motor 5\n\n 1     ! motor type\n\n 0.25  ! R (Ohms)\n 0.70  ! Io (Amps)\n 2500. ! Kv\n';

const apcBlock = (rpm, staticRow) => `
         PROP RPM =       ${rpm}

         V          J           Pe         Ct          Cp          PWR
       (mph)     (Adv Ratio)                                       (Hp)
${staticRow}
         0.5        0.02      0.0600      0.0900      0.0400       0.003
`;

export const APC_FILE = `         9.5x4.5E-3               (95x45E-3.dat)\n${[
  apcBlock(6000, '         0.0        0.00      0.0000      0.1200      0.0500       0.003'),
  apcBlock(7000, '         0.0        0.00-NaN        -NaN'),
  apcBlock(9000, '         0.0        0.00      0.0000      0.1220      0.0480       0.003'),
  apcBlock(10000, '         0.0        0.00'),
].join('')}`;

export const WEB_TABLE = `<h2>Test data</h2><table>
<tr><th>Motor<th>Propeller<th>Throttle<th>Voltage (V)<th>Current (A)<th>Thrust (g)<th>RPM
<tr><td rowspan=3>M4014<td rowspan="2">15&times;5<td>50%<td>22.2<td>3<td>700<td>3600
<tr><td>100%<td>22<td>15<td>2000<td>6100
<tr><td>16&times;5.4<td>50%<td>22.2<td>4<td>850<td>3500
</table>`;

/** Written by a library that shares no code with our reader. */
export async function workbookOf(sheets) {
  const workbook = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) workbook.addWorksheet(name).addRows(rows);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}
