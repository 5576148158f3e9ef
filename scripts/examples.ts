// Writes the example designs from the built-in catalogue: `npm run examples`.
import { writeFileSync } from 'node:fs';
import {
  benchRunOf,
  packOfCells,
  partOf,
  type Entry,
  type Operation,
  type PartOfKind,
} from '../src/core/parts/index.ts';
import { buildDesign, designFileText, holdFrame, parseDesign, type Design } from '../src/core/design/index.ts';
import { profileFor, type Profile } from '../src/core/flight/index.ts';
import { loadBuiltInCatalogue } from '../src/store/catalogue-files.ts';

interface Example {
  file: string;
  name: string;
  notes: string;
  frame: string;
  radiusM: number;
  /** Catalogue ids. `battery` names a cell where there are `cells`. */
  parts: { motor: string; propeller: string; esc: string; battery: string };
  cells?: [inSeries: number, inParallel: number];
  equipment?: string[];
  profile?: Profile;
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
      esc: 'iflight-blitz-e55-4in1',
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
      esc: 't-motor-air-20a',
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
      esc: 'hobbywing-xrotor-pro-40a',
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
      esc: 'hobbywing-xrotor-pro-40a',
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
      esc: 'hobbywing-xrotor-pro-40a',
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
      battery: 'tattu-plus-22000mah-6s-25c',
    },
    packs: { packsInSeries: 2 },
    payload: { name: 'Cargo', massKg: 6, positionM: [0, 0, 0.2] },
    operation: { accessoryPowerW: 25 },
  },
  {
    file: '7-long-range',
    autopilot: { firmware: 'inav' },
    name: 'Long-range 7-inch',
    notes: 'Twelve Li-ion cells under a seven-inch quad. The throttle is capped to keep within their rating.',
    frame: 'quad-x',
    radiusM: 0.16,
    parts: {
      motor: 'hobbywing-xrotor-2807-kv1300',
      propeller: 'fpv-hqprop-7x3.5x3-7.0x3.5x3',
      esc: 'iflight-blitz-e55-4in1',
      battery: 'molicel-inr21700-p50b',
    },
    cells: [6, 2],
    equipment: ['holybro-kakute-h7-v2', 'radiomaster-rp3-v2', 'speedybee-bz-251', 'caddx-ratel-2', 'rushfpv-tank-solo'],
    operation: { accessoryPowerW: 8, maxThrottle: 0.85 },
  },
  {
    file: '8-sprayer',
    autopilot: { firmware: 'ardupilot', version: '4.6' },
    name: '10 litre sprayer',
    notes: 'Four 30-inch rotors on 12 cells. Its mission empties the tank over a field.',
    frame: 'quad-x',
    radiusM: 0.65,
    parts: {
      motor: 't-motor-u12ii-kv120',
      propeller: 't-motor-g30x10.5',
      esc: 't-motor-flame-100a',
      battery: 'tattu-plus-22000mah-12s-25c',
    },
    payload: { name: 'Tank, pump and 10 litres', massKg: 12, positionM: [0, 0, 0.15] },
    profile: profileFor({ id: 'spraying', cargoKg: 10, lengthM: 200, widthM: 50 }),
    operation: { accessoryPowerW: 80, maxThrottle: 0.95 },
  },
];

const catalogue = loadBuiltInCatalogue();

function part<Of extends Entry>(entries: Of[], id: string): PartOfKind[Of['kind']] {
  const entry = entries.find((candidate) => candidate.id === id);
  if (!entry) throw new Error(`The catalogue has no part ${id}.`);
  return partOf(entry);
}

function designOf(example: Example): Design {
  const { name, notes, frame, radiusM, parts, packs, cells, payload, profile, operation, autopilot } = example;
  const design = buildDesign({
    name,
    frame,
    radiusM,
    propulsor: {
      kind: 'electric',
      motor: part(catalogue.motors, parts.motor),
      propeller: part(catalogue.propellers, parts.propeller),
      esc: part(catalogue.escs, parts.esc),
      benchRun: benchRunOf(catalogue.benchRuns, parts.motor, parts.propeller),
    },
    battery: cells
      ? packOfCells(part(catalogue.cells, parts.battery), ...cells)
      : { ...part(catalogue.batteries, parts.battery), ...packs },
  });
  const equipment = example.equipment?.map((id) => part(catalogue.equipment, id));
  const mission = profile && { profile };
  return parseDesign({ ...design, notes, equipment, payloads: payload && [payload], mission, operation, autopilot });
}

for (const example of EXAMPLES) {
  writeFileSync(
    new URL(`../examples/${example.file}.json`, import.meta.url),
    designFileText(holdFrame(designOf(example))),
  );
}
