/** A part on one line. */
import { formatNumber, formatQuantity, type Quantity, type UnitSystem } from '../../core/math/index.ts';
import {
  BASES,
  CHEMISTRIES,
  inches,
  KINDS,
  nominalVoltage,
  ROLES,
  valueOf,
  type Figures,
  type PartKind,
} from '../../core/parts/index.ts';

type Amount = (value: number | undefined, quantity: Quantity) => string | undefined;

/** Without trailing zeros, as on a label. */
const amountIn =
  (units: UnitSystem): Amount =>
  (value, quantity) =>
    value === undefined ? undefined : formatQuantity(value, quantity, units).replace(/\.0+ |(\.\d*[1-9])0+ /, '$1 ');

/** "3–6S", "up to 6S" or "from 3S". */
function cellRange({ cellsMin, cellsMax }: { cellsMin?: number; cellsMax?: number }): string | undefined {
  if (cellsMin && cellsMax) return cellsMin === cellsMax ? `${cellsMax}S` : `${cellsMin}–${cellsMax}S`;
  return cellsMax ? `up to ${cellsMax}S` : cellsMin ? `from ${cellsMin}S` : undefined;
}

const KEY_FIGURES: { [Kind in PartKind]?: (figures: Figures<Kind>, amount: Amount) => (string | undefined)[] } = {
  motor: (motor, amount) => [
    amount(motor.kvRpmPerV, 'kv'),
    amount(motor.resistanceOhm, 'resistance'),
    amount(motor.maxCurrentA, 'current'),
    cellRange(motor),
    motor.driveMassKg ? `${amount(motor.driveMassKg, 'mass')} with ESC and propeller` : undefined,
  ],
  propeller: ({ diameterM, pitchM, blades, ct, basis = 'measured' }) => [
    `${inches(diameterM)} × ${inches(pitchM)} in`,
    blades === 1 ? '1 blade' : `${blades} blades`,
    ct === undefined ? undefined : `CT ${formatNumber(ct)} ${BASES[basis].name.toLowerCase()}`,
  ],
  esc: (esc, amount) => [
    amount(esc.continuousCurrentA, 'current'),
    cellRange(esc),
    (esc.channels ?? 1) > 1 ? `${esc.channels}-in-1` : undefined,
    esc.type && { multirotor: undefined, aio: 'with flight controller', aeroplane: 'for aeroplanes' }[esc.type],
  ],
  cell: ({ format, capacityAh, continuousCurrentA }, amount) => [
    format === 'unstated' ? undefined : format,
    amount(capacityAh, 'chargeAh'),
    amount(continuousCurrentA, 'current'),
  ],
  frame: ({ arms, wheelbaseM, maxPropellerM }, amount) => [
    `${arms} arms`,
    amount(wheelbaseM, 'offset'),
    maxPropellerM ? `up to ${inches(maxPropellerM)} in` : undefined,
  ],
  equipment: ({ role = 'other', powerW }, amount) => [ROLES[role].name, amount(powerW, 'power')],
  battery: ({ cellsInSeries, chemistry = 'lipo', capacityAh, continuousC }, amount) => [
    `${cellsInSeries}S ${CHEMISTRIES[chemistry].name}`,
    amount(capacityAh, 'chargeAh'),
    continuousC === undefined ? undefined : `${continuousC}C`,
  ],
};

/** The few figures by which a part of its kind is chosen: by default its rating. Its mass comes last. */
export function keyFigures(kind: PartKind, figures: object, units: UnitSystem = 'metric'): string {
  const amount = amountIn(units);
  const mass = KINDS[kind].given.find(({ key }) => key === 'massKg');
  const words = KEY_FIGURES[kind]?.(figures as never, amount) ?? [KINDS[kind].rating(figures)];
  return [...words, mass && amount(valueOf(figures, mass), 'mass')].filter(Boolean).join(' · ');
}

/** What a pack comes to: cells, voltage, capacity, energy, rated current and mass. */
export function packFigures(pack: Figures<'battery'>, units: UnitSystem): string {
  const { cellsInSeries, capacityAh, continuousC, massKg } = pack;
  const amounts: [number | undefined, Quantity][] = [
    [nominalVoltage(pack), 'voltage'],
    [capacityAh, 'chargeAh'],
    [3600 * capacityAh * nominalVoltage(pack), 'energy'],
    [continuousC && continuousC * capacityAh, 'current'],
    [massKg, 'mass'],
  ];
  const words = amounts.flatMap(([value, quantity]) => (value ? formatQuantity(value, quantity, units) : []));
  return [`${cellsInSeries}S`, ...words].join(' · ');
}
