/** The figures of a performance report, worded once for the tab, the comparison and the terminal. */
import {
  formatNumber,
  formatQuantity,
  NO_VALUE,
  toUnit,
  unitFor,
  type Quantity,
  type UnitSystem,
} from '../../core/math/units.ts';
import type { Estimate, Evidence } from '../../core/parts/models/constants.ts';
import { TEMPERATURE, THRUST_TO_WEIGHT } from '../../core/propulsion/limits.ts';
import type { PropulsorEvidence } from '../../core/flight/performance/evidence.ts';
import { MANOEUVRE_LOAD, MIXED_FLIGHT } from '../../core/flight/performance/flight-times.ts';
import { HIGHEST_ALTITUDE, MOST_HOVER_THROTTLE, type HoverLimit } from '../../core/flight/performance/lifting.ts';
import type {
  FlightReport,
  PerformanceReport,
  PowertrainReport,
  Range,
  RotorPoint,
  StateReport,
} from '../../core/flight/performance/report.ts';
import { namedRotors } from './warnings.ts';

const percent = (share: number): string => `${Math.round(100 * share)} %`;
const minutes = (time: number, digits = 3): string => formatQuantity(60 * time, 'flightTime', 'metric', digits);
const twoDigits = (value: number): number => Number(value.toPrecision(2));

/** Of values in the quantity's base unit. */
function likely(range: Range, quantity?: Quantity): string {
  const unit = quantity && unitFor(quantity, 'metric', range[1]);
  const ends = range.map((value) => formatNumber(twoDigits(unit ? toUnit(value, unit) : value), 2));
  return `likely ${ends.join(' to ')}${unit ? ` ${unit.symbol}` : ''}`;
}

export interface FlightFigure {
  label: string;
  help: string;
  text(flight: FlightReport, units: UnitSystem): string;
  detail?(flight: FlightReport, units: UnitSystem): string;
  /** Higher is better. */
  merit(flight: FlightReport): number | null;
  /** It rests on the drag area, or on rotor theory that no measurement here checks. */
  rough?: boolean;
}

const LIMIT_WORDS: Record<HoverLimit, string> = {
  thrust: 'thrust',
  throttle: 'throttle',
  'battery-voltage': 'battery sag',
  'battery-current': 'the C rating',
  'motor-current': 'motor current',
  'motor-power': 'motor power',
  'motor-temperature': 'motor heat',
  'esc-current': 'ESC current',
  'tip-speed': 'tip speed',
};

/** Above this [m], the standard atmosphere is colder than -17 °C, which ordinary packs do not stand. */
const FROZEN_ALTITUDE = 5000;

const MARGIN = `full thrust is still ${THRUST_TO_WEIGHT.caution} times the weight, and it hovers at no more than ${percent(MOST_HOVER_THROTTLE)} throttle on a pack at its reserve, with no part over its limit`;

export const FLIGHT_FIGURES = {
  hoverTime: {
    label: 'Hover time',
    help: "From a full pack down to the reserve, in still air. The likely range covers nine in ten of the model's errors on thrust stands, widened by each estimated figure. Wind, a frame in the downwash and an old or cold pack all take off more.",
    text: (flight) => minutes(flight.hoverMin),
    detail: ({ ranges }) => likely([60 * ranges.hoverMin[0], 60 * ranges.hoverMin[1]], 'flightTime'),
    merit: (flight) => flight.hoverMin,
  },
  mixedTime: {
    label: 'Mixed flight',
    help: `${percent(MIXED_FLIGHT.hover)} of the time in hover, ${percent(MIXED_FLIGHT.manoeuvre)} at ${MANOEUVRE_LOAD} times the weight and ${percent(MIXED_FLIGHT.fullThrottle)} at full throttle.`,
    text: (flight) => minutes(flight.mixedMin),
    merit: (flight) => flight.mixedMin,
  },
  minimumTime: {
    label: 'Minimum time',
    help: 'At full throttle from a full pack down to the reserve, were nothing to overheat first.',
    text: (flight) => minutes(flight.minimumMin, 2),
    merit: (flight) => flight.minimumMin,
  },
  hoverPower: {
    label: 'Hover power',
    help: 'From a half-full pack, accessories included.',
    text: (flight) => formatQuantity(flight.hoverPowerW, 'power'),
    detail: ({ ranges }) => likely(ranges.hoverPowerW, 'power'),
    merit: (flight) => -flight.hoverPowerW,
  },
  sparePayload: {
    label: 'Spare payload',
    help: `The mass that can be added at the centre of mass while ${MARGIN}. A negative figure has to come off. The frame's strength is not checked.`,
    text: (flight, units) => formatQuantity(flight.sparePayloadKg, 'mass', units, 2),
    detail: ({ payloadLimitedBy, sparePayloadKg, ladenHoverMin }) =>
      `limited by ${LIMIT_WORDS[payloadLimitedBy]}${sparePayloadKg > 0 ? `; then hovers ${minutes(ladenHoverMin, 2)}` : ''}`,
    merit: (flight) => flight.sparePayloadKg,
  },
  ceiling: {
    label: 'Ceiling',
    help: `The greatest altitude above sea level at which ${MARGIN}. It leaves out the cold's effect on the pack, and that blades work less well in thin air, so expect less.`,
    text: ({ ceilingM }, units) => formatQuantity(ceilingM && 100 * Math.floor(ceilingM / 100), 'altitude', units),
    detail({ ceilingM }) {
      if (ceilingM === null) return '';
      if (ceilingM === HIGHEST_ALTITUDE) return 'or more, in theory';
      return ceilingM > FROZEN_ALTITUDE ? 'in theory only' : 'with a warm pack';
    },
    merit: (flight) => flight.ceilingM,
    rough: true,
  },
  tilt: {
    label: 'Greatest tilt',
    help: 'The steepest lean at which full throttle still holds the height, on a half-full pack. Autopilots usually stop well short of it.',
    text: (flight) => formatQuantity(flight.maxTiltRad, 'angle', 'metric', 2),
    merit: (flight) => flight.maxTiltRad,
  },
  speed: {
    label: 'Top speed',
    help: 'In level flight at full throttle, on a half-full pack, with the drag assumed and no limit on lean.',
    text: (flight, units) => formatQuantity(flight.maxSpeedMS, 'speed', units, 2),
    merit: (flight) => flight.maxSpeedMS,
    rough: true,
  },
  climb: {
    label: 'Climb rate',
    help: 'Straight up at full throttle, on a half-full pack, with the drag assumed.',
    text: (flight, units) => formatQuantity(flight.maxClimbMS, 'speed', units, 2),
    merit: (flight) => flight.maxClimbMS,
    rough: true,
  },
  range: {
    label: 'Range',
    help: 'One way in still air, at the best speed, down to the reserve, with the drag assumed.',
    text: ({ bestRange }, units) => formatQuantity(bestRange.rangeM, 'distance', units, 2),
    detail: ({ bestRange }, units) => `at ${formatQuantity(bestRange.speedMS, 'speed', units, 2)}`,
    merit: ({ bestRange }) => bestRange.rangeM,
    rough: true,
  },
  longestFlight: {
    label: 'Longest flight',
    help: 'A rotor needs less power in slow forward flight than in hover, until drag takes over. This is the most that theory allows: rotors in one another’s wake gain less, so plan on the hover time.',
    text: ({ bestEndurance }) => minutes(bestEndurance.timeMin, 2),
    detail: ({ bestEndurance }, units) => `at best, at ${formatQuantity(bestEndurance.speedMS, 'speed', units, 2)}`,
    merit: ({ bestEndurance }) => bestEndurance.timeMin,
    rough: true,
  },
} satisfies Record<string, FlightFigure>;

export const liftRange = ({ ranges }: FlightReport): string => likely(ranges.thrustToWeight);

export interface StateRow {
  label: string;
  help?: string;
  text(state: StateReport, rotor: RotorPoint, units: UnitSystem): string;
}

function temperature({ motorTemperatureC, overheatsAfterS }: RotorPoint, units: UnitSystem): string {
  const degrees = (value: number): string => formatQuantity(value, 'temperatureC', units, 2);
  if (overheatsAfterS === null) return `≈ ${degrees(motorTemperatureC)}`;
  return `${degrees(TEMPERATURE.danger)} in ${formatNumber(overheatsAfterS, 2)} s`;
}

const ofRotor = (label: string, key: keyof OperatingFigures, quantity: Quantity, help?: string): StateRow => ({
  label,
  help,
  text: (_, rotor, units) => formatQuantity(rotor[key], quantity, units),
});
type OperatingFigures = Omit<RotorPoint, 'overheatsAfterS'>;

export const ROTOR_ROWS: StateRow[] = [
  {
    label: 'Throttle',
    help: "The ESC's duty cycle: the share of the battery's voltage that reaches the motor. It is not the stick's position, nor the share of full thrust.",
    text: (_, { throttle }) => percent(throttle),
  },
  ofRotor('Thrust', 'thrustN', 'force'),
  { label: 'Speed', text: (_, { rpm }) => formatQuantity(10 * Math.round(rpm / 10), 'rpm') },
  ofRotor('ESC input current', 'currentA', 'current'),
  ofRotor(
    'Motor current',
    'motorCurrentA',
    'current',
    "In the motor's leads. At part throttle it is more than the ESC draws, and it is what heats both.",
  ),
  ofRotor('ESC input power', 'powerW', 'power'),
  {
    label: 'Motor temperature',
    help: 'A rough estimate for the windings, once settled in the air that Conditions gives. Where they would pass 120 °C, which harms the magnets, the time that takes from cold.',
    text: (_, rotor, units) => temperature(rotor, units),
  },
];

export const VEHICLE_ROWS: StateRow[] = [
  { label: 'Battery voltage', help: 'Under this load.', text: (state) => formatQuantity(state.voltageV, 'voltage') },
  { label: 'Battery current', text: (state) => formatQuantity(state.currentA, 'current') },
  { label: 'Battery power', help: 'Accessories included.', text: (state) => formatQuantity(state.powerW, 'power') },
  {
    label: 'C load',
    help: "Current over capacity, to hold against the pack's C rating.",
    text: (state) => `${formatNumber(state.cLoad, 2)} C`,
  },
  {
    label: 'Drive efficiency',
    help: 'Shaft power over the power that the ESCs take.',
    text: (state) => percent(state.efficiency),
  },
  {
    label: 'Thrust per watt',
    help: 'Grams of thrust for each watt that the ESCs take.',
    text: (state) => `${formatNumber(state.gramsPerWatt)} g/W`,
  },
  { label: 'Thrust to weight', text: (state) => state.thrustToWeight.toFixed(2) },
];

/** Hover on a full and on a nearly empty pack, then full throttle on the same. */
export function stateColumns({
  hover,
  fullThrottle,
  battery,
}: PowertrainReport): { over: string; header: string; state: StateReport | null }[] {
  return Object.entries({ Hover: hover, 'Full throttle': fullThrottle }).flatMap(([over, { full, empty }]) => [
    { over, header: 'Full pack', state: full },
    { over, header: `${percent(battery.reserveFraction)} left`, state: empty },
  ]);
}

export const stateText = (row: StateRow, state: StateReport | null, rotor: number, units: UnitSystem): string =>
  state ? row.text(state, state.rotors[rotor], units) : NO_VALUE;

/** The index of the first rotor that hovers at the highest throttle. */
export function hardestRotor({ hover }: PowertrainReport): number {
  const throttles = hover.full?.rotors.map(({ throttle }) => Math.abs(throttle)) ?? [0];
  return throttles.findIndex((throttle) => throttle > Math.max(...throttles) - 1e-9);
}

export const EVIDENCE_NAMES: Record<Evidence, string> = {
  'bench-run': 'Thrust-stand run',
  measured: 'Measured CT and CP',
  computed: 'Computed CT and CP',
  size: 'Propeller size',
  'du-quan': "Du and Quan's formula",
};

const EVIDENCE_WORDS: Record<Evidence, string> = {
  'bench-run': 'Calibrated on a thrust-stand run of this motor and propeller.',
  measured: "From the motor's data sheet and the propeller's measured CT and CP.",
  computed: "From the motor's data sheet and the propeller's computed CT and CP, corrected for their known bias.",
  size: "From the motor's data sheet, with CT or CP estimated from the propeller's size.",
  'du-quan': "From the motor's data sheet and Du and Quan's propeller formula.",
};

export const evidenceText = ({ basis, calibrated, source }: PropulsorEvidence): string =>
  EVIDENCE_WORDS[basis] +
  (calibrated && basis !== 'bench-run' ? ' A thrust-stand run without power adjusts them.' : '') +
  (source ? ` Source: ${source.replace(/\.$/, '')}.` : '');

const FIELDS: Record<string, [string, Quantity]> = {
  massKg: ['mass', 'mass'],
  resistanceOhm: ['resistance', 'resistance'],
  noLoadCurrentA: ['no-load current', 'current'],
  maxCurrentA: ['current limit', 'current'],
  rotorInertiaKgM2: ['inertia', 'inertia'],
  inertiaKgM2: ['inertia', 'inertia'],
  bodyMassKg: ['body mass', 'mass'],
  coaxialThrustFactor: ['coaxial thrust', 'percent'],
};

const OWNERS = { motor: 'motor ', propeller: 'propeller ', esc: 'ESC ', battery: 'battery ', frame: '', design: '' };

function estimateText({ part, field, value }: Estimate, units: UnitSystem): string {
  const [name, quantity] = FIELDS[field];
  return `${OWNERS[part]}${name} ${formatQuantity(twoDigits(value), quantity, units, 2)}`;
}

/** What the propulsor at `index` of the evidence leaves to estimates. The last also takes the rest of the vehicle's. */
export function estimatesText(powertrain: PowertrainReport, index: number, units: UnitSystem): string {
  const { evidence, battery, airframeEstimates } = powertrain;
  const shared = index === evidence.length - 1 ? [...battery.estimates, ...airframeEstimates] : [];
  const texts = [...evidence[index].estimates, ...shared].map((estimate) => estimateText(estimate, units));
  return texts.length > 0 ? `Estimated: ${texts.join(', ')}.` : '';
}

export const rotorsText = (numbers: readonly number[]): string => namedRotors(numbers, 'Rotor');

/** What each propulsor's figures rest on, a sentence or two to a line. */
export const basisLines = (powertrain: PowertrainReport, units: UnitSystem): string[] =>
  powertrain.evidence
    .flatMap((one, index) => [
      `${rotorsText(one.rotors)}: ${evidenceText(one)}`,
      estimatesText(powertrain, index, units),
    ])
    .filter(Boolean);

/** The four states of the hardest-worked rotor and of the vehicle, under a row of headings. */
export function statesTable(powertrain: PowertrainReport, units: UnitSystem): string[][] {
  const rotor = hardestRotor(powertrain);
  const columns = stateColumns(powertrain);
  return [
    [`Rotor ${rotor + 1} and vehicle`, ...columns.map(({ over, header }) => `${over}, ${header.toLowerCase()}`)],
    ...[...ROTOR_ROWS, ...VEHICLE_ROWS].map((row) => [
      row.label,
      ...columns.map(({ state }) => stateText(row, state, rotor, units)),
    ]),
  ];
}

/** The report in a sentence. */
export function performanceVerdict({ powertrain, flight, thrustToWeight, warnings }: PerformanceReport): string {
  const lift = `${formatNumber(thrustToWeight, 2)} times its weight`;
  if (powertrain ? !flight : warnings.some(({ code }) => code === 'cannot-hover')) return 'Cannot hover.';
  const dangers = warnings.filter(({ severity }) => severity === 'danger').length;
  const flaw = dangers === 0 ? '' : `, but ${dangers === 1 ? 'one problem needs' : `${dangers} problems need`} mending`;
  return `${flight ? `Hovers for about ${minutes(flight.hoverMin, 2)} and lifts` : 'Lifts'} ${lift}${flaw}.`;
}
