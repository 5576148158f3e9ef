// Writes the example designs from the built-in catalogue: `npm run examples`.
import { writeFileSync } from 'node:fs';
import { benchRunOf, partOf, type Entry, type Esc, type Operation, type PartOfKind } from '../src/core/parts/index.ts';
import { buildDesign, designFileText, parseDesign, type Design } from '../src/core/design/index.ts';
import { loadBuiltInCatalogue } from '../src/store/catalogue-files.ts';

interface Example {
  file: string;
  name: string;
  notes: string;
  frame: string;
  radiusM: number;
  /** Catalogue ids. The catalogue has no 4-in-1 ESC, so one is given by its figures. */
  parts: { motor: string; propeller: string; esc: string | Esc; battery: string };
  packs?: { packsInSeries?: number; packsInParallel?: number };
  payload?: { name: string; massKg: number; positionM: [number, number, number] };
  operation: Operation;
  autopilot: Design['autopilot'];
}

const EXAMPLES: Example[] = [
  {
    file: '1-racer',
    autopilot: { firmware: 'betaflight', version: '4.5' },
    name: '5-inch racer',
    notes: 'Quick and short-lived. Like every quadcopter, it falls when a rotor stops.',
    frame: 'quad-x',
    radiusM: 0.112,
    parts: {
      motor: 't-motor-velox-v2207-v3-kv1750',
      propeller: 'fpv-t5143s-3-5.1x4.3x3',
      esc: { name: 'A quarter of a 45 A 4-in-1', continuousCurrentA: 45, cellsMax: 6, massKg: 0.004 },
      battery: 'cnhl-black-series-1300mah-6s-100c',
    },
    operation: { accessoryPowerW: 6, dragAreaM2: 0.014 },
  },
  {
    file: '2-survey-quad',
    autopilot: { firmware: 'ardupilot', version: '4.6' },
    name: 'Survey quad',
    notes: 'A 500 mm developer frame with a small mapping camera.',
    frame: 'quad-x',
    radiusM: 0.25,
    parts: {
      motor: 'holybro-air2216ii-kv920',
      propeller: 'holybro-t1045ii',
      esc: 'yge-30',
      battery: 'thunder-power-prolitex-tp5000-4spx25',
    },
    payload: { name: 'Mapping camera', massKg: 0.25, positionM: [0, 0, 0.05] },
    operation: { accessoryPowerW: 8 },
  },
  {
    file: '3-camera-hexa',
    autopilot: { firmware: 'ardupilot', version: '4.6' },
    name: 'Camera hexa',
    notes:
      'The usual alternating hexacopter. It has thrust to spare, yet loses yaw when any rotor stops. Try the PPNNPN frame.',
    frame: 'hexa-x',
    radiusM: 0.37,
    parts: {
      motor: 'kde-direct-kde3510xf-kv475',
      propeller: 'kde-direct-12.5x4.3-2-blade',
      esc: 'yge-40',
      battery: 'thunder-power-prolitex-tp6800-6spx25',
    },
    payload: { name: 'Camera and gimbal', massKg: 0.7, positionM: [0, 0, 0.09] },
    operation: { accessoryPowerW: 12 },
  },
  {
    file: '4-inspection-y6',
    autopilot: { firmware: 'px4', version: '1.16', px4RemovesFailedMotor: true },
    name: 'Inspection Y6',
    notes: 'Six rotors on three arms: compact, at the cost of the coaxial loss.',
    frame: 'y6',
    radiusM: 0.33,
    parts: {
      motor: 'kde-direct-kde4012xf-kv400',
      propeller: 'kde-direct-15.5x5.3-2-blade',
      esc: 'yge-40',
      battery: 'gens-ace-6200mah-6s-60c',
    },
    packs: { packsInParallel: 2 },
    payload: { name: 'Thermal camera', massKg: 0.9, positionM: [0, 0, 0.1] },
    operation: { accessoryPowerW: 15 },
  },
  {
    file: '5-cinema-octo',
    autopilot: { firmware: 'px4', version: '1.16' },
    name: 'Cinema octo',
    notes: 'A flat octocopter under a cinema camera.',
    frame: 'octo-x',
    radiusM: 0.56,
    parts: {
      motor: 'kde-direct-kde4012xf-kv400',
      propeller: 'kde-direct-15.5x5.3-2-blade',
      esc: 'yge-40',
      battery: 'gens-ace-6200mah-6s-60c',
    },
    packs: { packsInParallel: 3 },
    payload: { name: 'Camera and gimbal', massKg: 2.2, positionM: [0, 0, 0.16] },
    operation: { accessoryPowerW: 25 },
  },
  {
    file: '6-lifter-x8',
    autopilot: { firmware: 'ardupilot', version: '4.6' },
    name: '20 kg lifter',
    notes: 'An X8 on 12 cells, for a 6 kg load.',
    frame: 'x8',
    radiusM: 0.5,
    parts: {
      motor: 'kde-direct-kde6213xf-kv185',
      propeller: 'kde-direct-21.5x7.3-2-blade',
      esc: 't-motor-flame-60a',
      battery: 'gens-ace-6200mah-6s-60c',
    },
    packs: { packsInSeries: 2, packsInParallel: 3 },
    payload: { name: 'Cargo', massKg: 6, positionM: [0, 0, 0.2] },
    operation: { accessoryPowerW: 25 },
  },
];

const catalogue = loadBuiltInCatalogue();

function part<Of extends Entry>(entries: Of[], id: string): PartOfKind[Of['kind']] {
  const entry = entries.find((candidate) => candidate.id === id);
  if (!entry) throw new Error(`The catalogue has no part ${id}.`);
  return partOf(entry);
}

function designOf({ name, notes, frame, radiusM, parts, packs, payload, operation, autopilot }: Example): Design {
  const design = buildDesign({
    name,
    frame,
    radiusM,
    propulsor: {
      kind: 'electric',
      motor: part(catalogue.motors, parts.motor),
      propeller: part(catalogue.propellers, parts.propeller),
      esc: typeof parts.esc === 'string' ? part(catalogue.escs, parts.esc) : parts.esc,
      benchRun: benchRunOf(catalogue.benchRuns, parts.motor, parts.propeller),
    },
    battery: { ...part(catalogue.batteries, parts.battery), ...packs },
  });
  return parseDesign({ ...design, notes, payloads: payload && [payload], operation, autopilot });
}

for (const example of EXAMPLES) {
  writeFileSync(new URL(`../examples/${example.file}.json`, import.meta.url), designFileText(designOf(example)));
}
