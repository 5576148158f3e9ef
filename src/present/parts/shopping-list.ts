/** All that it takes to build a vehicle, as it is sold. The masses are those of the mass budget, and add up like them. */
import { countOf } from '../../core/common/index.ts';
import { massBudget, partsList, sizingOf, type BudgetLine, type PartsListItem } from '../../core/design/index.ts';
import { formatQuantity, length, sum, type UnitSystem } from '../../core/math/index.ts';
import { connectorFor, inches, KINDS, propellersInSet, ROLES } from '../../core/parts/index.ts';
import { partsOf } from '../../core/propulsion/index.ts';
import { listedRoles, missingAvionics, provenanceOf, type Provenance } from '../../core/structure/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';
import { itemName } from '../design/mass-groups.ts';

export interface ShoppingLine {
  item: string;
  /** `part`: the design names it. `stock`: the frame's price covers it. `unchosen`: it is still to be chosen. */
  status: 'part' | 'stock' | 'unchosen' | 'not-bought';
  part?: { name?: string; id?: string; price?: number; source?: string };
  specification: string;
  count: number;
  soldAs?: string;
  /** Of them all, as far as they fly [kg]. */
  mass: number;
  provenance: Provenance;
}

export function shoppingList(vehicle: Vehicle, units: UnitSystem = 'metric'): ShoppingLine[] {
  const items = partsList(vehicle.design);
  const lines = massBudget(vehicle).flatMap((line) => {
    const item = items.find(
      ({ part, rotors }) =>
        (part === line.part && rotors[0] === line.rotors?.[0]) ||
        (line.item === 'battery' && part === vehicle.design.battery?.cell),
    );
    return item ? partLines(item, line, vehicle) : otherLines(line, vehicle, units);
  });
  const { frame } = vehicle.design;
  if (frame && !frame.bought) {
    const part = { name: frame.template, price: frame.price };
    const specification = 'Its price covers the materials below';
    const first = lines.findIndex(({ status }) => status === 'stock');
    const whole = { item: 'Frame', part, specification, count: 1, mass: 0 };
    lines.splice(first < 0 ? lines.length : first, 0, { ...whole, status: 'part', provenance: 'estimated' });
  }
  const count = sum(vehicle.rotors.map(({ servo }) => (servo ? (servo.sideLimit === null ? 1 : 2) : 0)));
  const servos = { item: 'Servo', specification: 'Its mass is part of the frame', count, mass: 0 };
  return count > 0 ? [...lines, { ...servos, status: 'unchosen', provenance: 'estimated' }] : lines;
}

const reversing = ({ rotors }: Vehicle, indices: number[] = []): string =>
  indices.some((index) => rotors[index].minThrust < 0) ? ', bidirectional' : '';

function partLines({ kind, part, count, rotors }: PartsListItem, budget: BudgetLine, vehicle: Vehicle): ShoppingLine[] {
  const { mass, provenance } = budget;
  const line = (item: string, specification: string, more: Partial<ShoppingLine> = {}): ShoppingLine => ({
    ...{ item, status: 'part', part, specification, count, mass, provenance },
    ...more,
  });
  switch (kind) {
    case 'motor': {
      if (budget.item !== 'drive') return [line('Motor', `${part.kvRpmPerV} rpm/V`)];
      const cw = rotors.filter((index) => vehicle.rotors[index].spin === 'cw').length;
      const { propeller } = partsOf(vehicle.powertrain.drives[rotors[0]].propulsor);
      const specification = `${part.kvRpmPerV} rpm/V, with ESC and ${inches(propeller?.diameterM ?? 0)} in propeller`;
      return [line('Integrated drive', specification, { soldAs: `by hand: ${cw} CW, ${count - cw} CCW` })];
    }
    case 'propeller': {
      const size = `${inches(part.diameterM)} x ${inches(part.pitchM)} in, ${countOf(part.blades, 'blade')}`;
      const inSet = propellersInSet(part);
      const soldAs = `${countOf(count / inSet, inSet === 2 ? 'pair' : 'set')}${inSet === 2 ? '' : ` of ${inSet}`} in all`;
      const hands = (['cw', 'ccw'] as const).map((spin) => {
        const used = rotors.filter((index) => vehicle.rotors[index].spin === spin).length;
        return line(`Propeller, ${spin.toUpperCase()}`, size, {
          count: used,
          soldAs,
          mass: (mass * used) / rotors.length,
        });
      });
      const spare = line('Propeller, spare', size, { count: count - rotors.length, soldAs, mass: 0 });
      return [...hands, spare].filter((one) => one.count > 0);
    }
    case 'esc': {
      const soldAs = (part.channels ?? 1) > 1 ? `${part.channels}-in-1 board` : undefined;
      const current = part.continuousCurrentA ? `${part.continuousCurrentA} A` : 'Current not stated';
      return [line('ESC', `${current}${reversing(vehicle, rotors)}`, { soldAs })];
    }
    case 'battery':
      return [
        line('Battery', `${part.cellsInSeries}S ${Math.round(1000 * part.capacityAh)} mAh ${part.chemistry ?? 'lipo'}`),
      ];
    case 'cell': {
      const { cellsInSeries, cellsInParallel = 1 } = vehicle.design.battery ?? {};
      const cells = count * part.massKg;
      const wrapping = { item: 'Strips, wrapping, lead and plug', specification: 'To make the pack', count: 1 };
      return [
        line('Cell', `${KINDS.cell.rating(part)}, wired ${cellsInSeries}S${cellsInParallel}P`, {
          mass: cells,
          provenance: provenanceOf(part),
        }),
        { ...wrapping, status: 'unchosen', mass: mass - cells, provenance },
      ];
    }
    case 'frame':
      return [line('Frame', KINDS.frame.rating(part))];
    case 'equipment':
      return [line(ROLES[part.role ?? 'other'].name, part.powerW ? `${part.powerW} W` : '')];
  }
}

function otherLines(
  { item, part, rotors, mass, provenance }: BudgetLine,
  vehicle: Vehicle,
  units: UnitSystem,
): ShoppingLine[] {
  const line = (
    status: ShoppingLine['status'],
    specification = '',
    count = 1,
    name = itemName(item),
  ): ShoppingLine => ({
    ...{ item: name, status, part, specification, count, mass, provenance },
  });
  const sized = sizingOf(vehicle);
  const arms = vehicle.massItems.flatMap(({ group, edges }) => (group === 'arms' ? length(edges[0]) : []));
  const show = (value: number): string => formatQuantity(value, 'length', units, 2);
  if (item === 'esc') return [line('unchosen', `None chosen${reversing(vehicle, rotors)}`, rotors?.length, 'ESC')];
  if (item === 'shroud') return [line('stock', 'One for each propeller', rotors?.length)];
  if (item === 'propulsor') {
    const { propulsor } = vehicle.powertrain.drives[rotors?.[0] ?? 0];
    const thrust = propulsor.kind === 'ideal' ? propulsor.maxThrustN : 0;
    return [line('unchosen', `No parts chosen; ${thrust} N of thrust`, rotors?.length, 'Propulsor')];
  }
  if (item === 'rest') return [line('not-bought', "The design's stated mass, less the items above", 1, 'Other')];
  if (item === 'payload') return [line('not-bought')];
  if (!sized || provenance !== 'estimated') return [line('stock')];
  const { tubeM, currentA, leadAwg, armAwg } = sized;
  switch (item) {
    case 'arms': {
      const tube = tubeM?.map((size) => Number((1000 * size).toPrecision(3))).join(' x ');
      return [
        line(
          'stock',
          `${tube ? `Carbon tube ${tube} mm` : 'Carbon plate'}, up to ${show(Math.max(0, ...arms))} long`,
          arms.length || 1,
        ),
      ];
    }
    case 'mounts':
      return [line('stock', 'A motor mount and a root clamp for each arm', arms.length || 1)];
    case 'wiring': {
      const along =
        armAwg === undefined
          ? ''
          : `; ${show(2 * sum(arms) * (vehicle.rotors.length / arms.length || 0))} of ${armAwg} AWG for the arms`;
      return [line('stock', `Silicone wire: ${leadAwg} AWG for the battery${along}`)];
    }
    case 'connectors': {
      const { name, count } = connectorFor(currentA);
      return [line('stock', `${name}, for ${formatQuantity(currentA, 'current', units, 2)} in a climb`, count)];
    }
    case 'avionics': {
      const missing = missingAvionics(sized, listedRoles(vehicle.design));
      return missing.map(([role, share]) => ({
        ...line('unchosen', 'None chosen', 1, ROLES[role].name),
        mass: share * sized.avionicsKg,
      }));
    }
    case 'growth':
      return [line('stock', 'Screws, straps and solder: the growth allowance', 1, 'Sundries')];
    default:
      return [line('stock')];
  }
}
