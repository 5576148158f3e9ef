import { BYTE_ORDER_MARK, writeCsv, type CsvCell } from '../../present/csv.ts';
import { range, sum } from '../../core/math/scalar.ts';
import { roundTo } from '../../core/firmware/mixer.ts';
import type { Vehicle } from '../../core/vehicle/vehicle.ts';
import type { Warning } from '../../core/common/warning.ts';
import { countOf, fileStem } from '../../core/common/words.ts';
import type { Written } from '../autopilots/written.ts';

interface Item {
  kind: string;
  part?: { name?: string; id?: string; price?: number; source?: string };
  specification: string;
  quantity: number;
  /** Of one [kg]. */
  mass: number;
  estimated?: boolean;
}

const HEADER = [
  'Item',
  'Name',
  'Specification',
  'Quantity',
  'Mass each (g)',
  'Mass (g)',
  'Mass is',
  'Price each',
  'Price',
  'Catalogue id',
  'Source',
];
const inches = (metres: number): number => roundTo(metres / 0.0254, 1);
const grams = (mass: number): number => roundTo(1000 * mass, 1);

/** The parts to buy. The masses add up to the design's. */
export function writeBill(vehicle: Vehicle): Written {
  const items = [...propulsorItems(vehicle), ...airframeItems(vehicle)];
  const unlisted = vehicle.mass - sum(items.map(({ mass, quantity }) => mass * quantity));
  if (Math.abs(unlisted) > 1e-6 * vehicle.mass) {
    items.push({
      kind: 'Other',
      specification: "The design's stated mass, less the items above",
      quantity: 1,
      mass: unlisted,
    });
  }
  const priceOf = ({ part, quantity }: Item): number | null =>
    part?.price === undefined ? null : roundTo(part.price * quantity, 2);
  const prices = items.flatMap((item) => priceOf(item) ?? []);
  const rows = items.map((item): CsvCell[] => {
    const { kind, part, specification, quantity, mass, estimated } = item;
    const masses =
      mass === 0 ? [null, null, null] : [grams(mass), grams(mass * quantity), estimated ? 'estimated' : 'stated'];
    return [kind, part?.name, specification, quantity, ...masses, part?.price, priceOf(item), part?.id, part?.source];
  });
  const total = [
    'Total',
    vehicle.design.name,
    null,
    null,
    null,
    grams(vehicle.mass),
    null,
    null,
    prices.length > 0 ? roundTo(sum(prices), 2) : null,
    null,
    null,
  ];
  const table = [HEADER, ...rows, total];
  const unpriced = items.filter(
    (item) => item.kind !== 'Other' && item.kind !== 'Payload' && priceOf(item) === null,
  ).length;
  const message = `The total price leaves out ${countOf(unpriced, 'line')} without one. Prices can be entered in the catalogue.`;
  const warnings: Warning[] = unpriced > 0 ? [{ code: 'prices-missing', severity: 'note', message }] : [];
  return {
    summary: 'The parts, with quantities, masses and any prices.',
    files: [
      {
        name: `${fileStem(vehicle.design.name)}-bom.csv`,
        description: 'For a spreadsheet',
        text: BYTE_ORDER_MARK + writeCsv(table),
        table,
      },
    ],
    motorOrder: range(vehicle.rotors.length),
    warnings,
    steps: ['Propellers are listed by their hand. Flight controller, wiring and fasteners are part of the frame line.'],
  };
}

function propulsorItems({ design, rotors, powertrain }: Vehicle): Item[] {
  return Object.entries(design.propulsors).flatMap(([key, propulsor]): Item[] => {
    const users = range(rotors.length).filter((index) => design.rotors[index].propulsor === key);
    if (users.length === 0) return [];
    const drive = powertrain.drives[users[0]];
    const quantity = users.length;
    if (propulsor.kind === 'ideal') {
      return [
        {
          kind: 'Propulsor',
          part: { name: key },
          specification: `No parts chosen; ${propulsor.maxThrustN} N of thrust`,
          quantity,
          mass: drive.mass,
        },
      ];
    }
    const { motor, propeller, esc } = propulsor;
    const [motorMass, propellerMass] = [drive.model?.motor.mass ?? 0, drive.model?.propeller.mass ?? 0];
    const size = `${inches(propeller.diameterM)} x ${inches(propeller.pitchM)} in, ${countOf(propeller.blades, 'blade')}`;
    const reverses = users.some((index) => rotors[index].minThrust < 0);
    const rating = esc?.continuousCurrentA ? `${esc.continuousCurrentA} A` : 'None chosen';
    return [
      {
        kind: 'Motor',
        part: motor,
        specification: `${motor.kvRpmPerV} rpm/V`,
        quantity,
        mass: motorMass,
        estimated: motor.massKg === undefined,
      },
      ...(['cw', 'ccw'] as const)
        .map((spin): Item => ({
          kind: `Propeller, ${spin.toUpperCase()}`,
          part: propeller,
          specification: size,
          quantity: users.filter((index) => rotors[index].spin === spin).length,
          mass: propellerMass,
          estimated: propeller.massKg === undefined,
        }))
        .filter((item) => item.quantity > 0),
      {
        kind: 'ESC',
        part: esc,
        specification: reverses ? `${rating}, bidirectional` : rating,
        quantity,
        mass: roundTo(drive.mass - motorMass - propellerMass, 9),
        estimated: esc?.massKg === undefined,
      },
    ];
  });
}

function airframeItems({ design, rotors, powertrain, massItems }: Vehicle): Item[] {
  const { battery, frame, payloads = [] } = design;
  const items: Item[] = [];
  const servos = sum(rotors.map(({ servo }) => (servo ? (servo.sideLimit === null ? 1 : 2) : 0)));
  if (servos > 0)
    items.push({ kind: 'Servo', specification: 'Its mass is part of the frame', quantity: servos, mass: 0 });
  if (battery) {
    const quantity = (battery.packsInSeries ?? 1) * (battery.packsInParallel ?? 1);
    const specification = `${battery.cellsInSeries}S ${Math.round(1000 * battery.capacityAh)} mAh ${battery.chemistry ?? 'lipo'}`;
    items.push({
      kind: 'Battery',
      part: battery,
      specification,
      quantity,
      mass: powertrain.batteryMass / quantity,
      estimated: battery.massKg === undefined,
    });
  }
  if (frame) {
    const mass = sum(massItems.map((item) => (item.group === 'arms' || item.group === 'body' ? item.mass : 0)));
    items.push({
      kind: 'Frame',
      part: { name: frame.template, price: frame.price },
      specification: 'Body, arms and avionics',
      quantity: 1,
      mass,
      estimated: frame.bodyMassKg === undefined || frame.armMassKgPerM === undefined,
    });
  }
  return [
    ...items,
    ...payloads.map(({ name, massKg }): Item => ({
      kind: 'Payload',
      part: { name },
      specification: '',
      quantity: 1,
      mass: massKg,
    })),
  ];
}
