/** What a study can vary. An input is a path in the design file, or one of the named ones here, which move several. */
import { InputError, nullIfInvalid } from '../../common/index.ts';
import { frameRadius, resized, type Design } from '../../design/index.ts';
import { sum, type Quantity } from '../../math/index.ts';
import { revisePart, type ElectricPropulsor } from '../../parts/index.ts';
import { DEFAULT_RESERVE, partsOf } from '../../propulsion/index.ts';
import { dragArea, resolveVehicle, type Vehicle } from '../../vehicle/index.ts';
import { valueAt, withValueAt } from './design-keys.ts';

export interface NamedInput {
  name: string;
  quantity: Quantity;
  /** The value in use, stated or not; undefined where the input does not apply. */
  present(vehicle: Vehicle): number | undefined;
  /** Absent where the input's key is a path, which is simply written. */
  write?(design: Design, value: number): Design;
}

const carriedMass = (design: Design): number => {
  const { powertrain } = resolveVehicle(design);
  return powertrain.batteryMass + sum(powertrain.drives.map(({ mass }) => mass)) + payloadMass(design);
};
const payloadMass = ({ payloads = [] }: Design): number => sum(payloads.map(({ massKg }) => massKg));

/** Where the design states its all-up mass, that follows what `after` carries more or less than `before`. */
export function reweighed(before: Design, after: Design): Design {
  const { massKg } = before;
  if (massKg === undefined) return after;
  return { ...after, massKg: massKg + (nullIfInvalid(() => carriedMass(after) - carriedMass(before)) ?? 0) };
}

function withPayload(design: Design, massKg: number): Design {
  const [first = { name: 'Payload' }, ...others] = design.payloads ?? [];
  return reweighed(design, { ...design, payloads: [{ ...first, massKg }, ...others] });
}

/** More or less of the same cells: mass goes with the capacity, and resistance against it. */
function withBatterySize(design: Design, capacityAh: number): Design {
  const { battery } = design;
  if (!battery) return design;
  const factor = capacityAh / (battery.capacityAh * (battery.packsInParallel ?? 1));
  if (Math.abs(factor - 1) < 1e-12) return design;
  const scaled = {
    ...revisePart('battery', battery, { ...battery, capacityAh: factor * battery.capacityAh }),
    massKg: battery.massKg && factor * battery.massKg,
    resistanceOhm: battery.resistanceOhm && battery.resistanceOhm / factor,
  };
  return reweighed(design, { ...design, battery: scaled });
}

/** The difference goes into the body. */
function withEmptyMass(design: Design, massKg: number): Design {
  const allUp = massKg + payloadMass(design);
  if (design.massKg !== undefined) return { ...design, massKg: allUp };
  const body = allUp - resolveVehicle(withValueAt(design, 'frame.bodyMassKg', 0)).mass;
  if (body < 0) throw new InputError('is less than the parts weigh without a body');
  return withValueAt(design, 'frame.bodyMassKg', body);
}

/** One figure of every electric propulsor, as in the Editor: another part, whose other figures are then estimated. */
function partFigure(name: string, quantity: Quantity, kind: 'motor' | 'propeller', field: string): NamedInput {
  const figureOf = (part: object | undefined): number | undefined => (part as Record<string, number>)?.[field];
  const revised = (propulsor: ElectricPropulsor, value: number): ElectricPropulsor => {
    const part = propulsor[kind];
    if (figureOf(part) === value) return propulsor;
    return { ...propulsor, [kind]: revisePart(kind, part, { ...part, [field]: value }), benchRun: undefined };
  };
  return {
    name,
    quantity,
    present: ({ design }) => figureOf(partsOf(design.propulsors[design.rotors[0].propulsor])[kind]),
    write(design, value) {
      const entries = Object.entries(design.propulsors).map(([key, propulsor]) => [
        key,
        propulsor.kind === 'electric' ? revised(propulsor, value) : propulsor,
      ]);
      return reweighed(design, { ...design, propulsors: Object.fromEntries(entries) });
    },
  };
}

/** In the order offered. */
export const NAMED_INPUTS: Record<string, NamedInput> = {
  payloadKg: {
    name: 'Payload',
    quantity: 'mass',
    present: ({ design }) => design.payloads?.[0]?.massKg ?? 0,
    write: withPayload,
  },
  batteryAh: {
    name: 'Battery size',
    quantity: 'chargeAh',
    present: ({ design: { battery } }) => battery && battery.capacityAh * (battery.packsInParallel ?? 1),
    write: withBatterySize,
  },
  emptyMassKg: {
    name: 'Mass without payload',
    quantity: 'mass',
    present: ({ design, mass }) => mass - payloadMass(design),
    write: withEmptyMass,
  },
  wheelbaseM: {
    name: 'Wheelbase',
    quantity: 'offset',
    present: ({ design }) => 2 * frameRadius(design.rotors),
    write(design, wheelbase) {
      if (wheelbase <= 0) throw new InputError('must be more than 0');
      return { ...design, rotors: resized(design.rotors, wheelbase / 2) };
    },
  },
  propellerDiameterM: partFigure('Propeller diameter', 'propellerSize', 'propeller', 'diameterM'),
  propellerPitchM: partFigure('Propeller pitch', 'propellerSize', 'propeller', 'pitchM'),
  motorKvRpmPerV: partFigure('Motor Kv', 'kv', 'motor', 'kvRpmPerV'),
  'environment.altitudeM': {
    name: 'Altitude',
    quantity: 'altitude',
    present: ({ design }) => design.environment?.altitudeM ?? 0,
  },
  'environment.temperatureC': {
    name: 'Air temperature',
    quantity: 'temperatureC',
    present: ({ air }) => air.temperatureC,
  },
  'battery.packsInParallel': {
    name: 'Packs in parallel',
    quantity: 'number',
    present: ({ design: { battery } }) => battery && (battery.packsInParallel ?? 1),
  },
  'operation.reserveFraction': {
    name: 'Reserve',
    quantity: 'percent',
    present: ({ design }) => design.battery && (design.operation?.reserveFraction ?? DEFAULT_RESERVE),
  },
  'operation.accessoryPowerW': {
    name: 'Accessory power',
    quantity: 'power',
    present: ({ design }) => design.battery && (design.operation?.accessoryPowerW ?? 0),
  },
  'operation.dragAreaM2': { name: 'Drag area', quantity: 'area', present: (vehicle) => dragArea(vehicle) },
};

export const namedInput = (key: string): NamedInput | undefined =>
  Object.hasOwn(NAMED_INPUTS, key) ? NAMED_INPUTS[key] : undefined;

export const withInput = (design: Design, key: string, value: number): Design =>
  namedInput(key)?.write?.(design, value) ?? withValueAt(design, key, value);

export const presentValue = (vehicle: Vehicle, key: string): number | undefined =>
  namedInput(key)?.present(vehicle) ?? (valueAt(vehicle.design, key) as number | undefined);
