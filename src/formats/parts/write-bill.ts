import { countOf, fileStem } from '../../core/common/index.ts';
import {
  partsList,
  priceDesign,
  propulsorsInUse,
  type PartsListItem,
  type PartsListWarning,
} from '../../core/design/index.ts';
import { range, sum } from '../../core/math/index.ts';
import { inches } from '../../core/parts/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';
import { BYTE_ORDER_MARK, writeCsv, type CsvCell } from '../../present/csv.ts';
import type { Written } from '../autopilots/written.ts';

interface Line {
  item: string;
  part?: { name?: string; id?: string; price?: number; source?: string };
  specification: string;
  count: number;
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
const grams = (mass: number): number => Math.round(1e4 * mass) / 10;
const money = (price?: number | null): number | null => (price == null ? null : Number(price.toFixed(2)));

/** The parts list with its masses, which add up to the design's, at the prices that the design holds. */
export function writeBill(vehicle: Vehicle): Written {
  const { design } = vehicle;
  const unchosen = unchosenLines(vehicle);
  const lines: Line[] = [
    ...partsList(design).flatMap((item) => linesOf(item, vehicle)),
    ...unchosen,
    ...(design.payloads ?? []).map(({ name, massKg: mass }) => ({
      item: 'Payload',
      part: { name },
      specification: '',
      count: 1,
      mass,
    })),
  ];
  const unlisted = vehicle.mass - sum(lines.map(({ mass, count }) => mass * count));
  if (Math.abs(unlisted) > 1e-6 * vehicle.mass) {
    lines.push({
      item: 'Other',
      specification: "The design's stated mass, less the items above",
      count: 1,
      mass: unlisted,
    });
  }
  const rows = lines.map(({ item, part = {}, specification, count, mass, estimated }): CsvCell[] => {
    const masses =
      mass === 0 ? [null, null, null] : [grams(mass), grams(mass * count), estimated ? 'estimated' : 'stated'];
    const { name, price, id, source } = part;
    return [item, name, specification, count, ...masses, price, money(price && price * count), id, source];
  });
  const { total, unpriced } = priceDesign(design);
  const table = [
    HEADER,
    ...rows,
    ['Total', design.name, null, null, null, grams(vehicle.mass), null, null, money(total), null, null],
  ];
  const missing: PartsListWarning = {
    code: 'prices-missing',
    severity: 'note',
    figures: { unpriced, unchosen: unchosen.length },
  };
  const text = BYTE_ORDER_MARK + writeCsv(table);
  return {
    summary: 'The parts, with quantities, masses and any prices.',
    files: [{ name: `${fileStem(design.name)}-bom.csv`, description: 'For a spreadsheet', text, table }],
    motorOrder: range(vehicle.rotors.length),
    warnings: unpriced + unchosen.length > 0 ? [missing] : [],
    steps: ['Propellers are listed by their hand. Flight controller, wiring and fasteners are part of the frame line.'],
  };
}

function linesOf({ kind, part, count, rotors }: PartsListItem, vehicle: Vehicle): Line[] {
  const { powertrain, massItems } = vehicle;
  const model = powertrain.drives[rotors[0]]?.model;
  const line = { part, count, estimated: kind !== 'frame' && part.massKg === undefined };
  switch (kind) {
    case 'motor':
      return [{ ...line, item: 'Motor', specification: `${part.kvRpmPerV} rpm/V`, mass: model?.motor.mass ?? 0 }];
    case 'propeller':
      return (['cw', 'ccw'] as const)
        .map((spin) => ({
          ...line,
          item: `Propeller, ${spin.toUpperCase()}`,
          specification: `${inches(part.diameterM)} x ${inches(part.pitchM)} in, ${countOf(part.blades, 'blade')}`,
          count: rotors.filter((index) => vehicle.rotors[index].spin === spin).length,
          mass: model?.propeller.mass ?? 0,
        }))
        .filter((hand) => hand.count > 0);
    case 'esc':
      return [{ ...escLine(vehicle, rotors, part.continuousCurrentA), ...line }];
    case 'battery': {
      const specification = `${part.cellsInSeries}S ${Math.round(1000 * part.capacityAh)} mAh ${part.chemistry ?? 'lipo'}`;
      return [{ ...line, item: 'Battery', specification, mass: powertrain.batteryMass / count }];
    }
    case 'frame': {
      const mass = sum(massItems.map((item) => (item.group === 'arms' || item.group === 'body' ? item.mass : 0)));
      const estimated = part.bodyMassKg === undefined || part.armMassKgPerM === undefined;
      const frame = { name: part.template, price: part.price };
      return [{ item: 'Frame', part: frame, specification: 'Body, arms and avionics', count, mass, estimated }];
    }
  }
}

function escLine({ rotors: all, powertrain }: Vehicle, rotors: number[], currentA?: number): Line {
  const { mass, model } = powertrain.drives[rotors[0]];
  const reverses = rotors.some((index) => all[index].minThrust < 0);
  return {
    item: 'ESC',
    specification: `${currentA ? `${currentA} A` : 'None chosen'}${reverses ? ', bidirectional' : ''}`,
    count: rotors.length,
    mass: Number((mass - (model?.motor.mass ?? 0) - (model?.propeller.mass ?? 0)).toFixed(9)),
    estimated: true,
  };
}

/** What the aircraft needs and the design names no part for. */
function unchosenLines(vehicle: Vehicle): Line[] {
  const lines = propulsorsInUse(vehicle.design).flatMap(({ key, rotors }): Line[] => {
    const { propulsor, mass } = vehicle.powertrain.drives[rotors[0]];
    if (propulsor.kind !== 'ideal') return propulsor.esc ? [] : [escLine(vehicle, rotors)];
    const specification = `No parts chosen; ${propulsor.maxThrustN} N of thrust`;
    return [{ item: 'Propulsor', part: { name: key }, specification, count: rotors.length, mass }];
  });
  const servos = sum(vehicle.rotors.map(({ servo }) => (servo ? (servo.sideLimit === null ? 1 : 2) : 0)));
  if (servos > 0) lines.push({ item: 'Servo', specification: 'Its mass is part of the frame', count: servos, mass: 0 });
  return lines;
}
