/** What a vehicle can do, worded once for the page and the terminal. */
import {
  HIGHEST_ALTITUDE,
  MANOEUVRE_LOAD,
  MIXED_FLIGHT,
  type FlightReport,
  type PerformanceReport,
  type Range,
} from '../../core/flight/index.ts';
import {
  formatNumber,
  formatQuantity,
  toUnit,
  unitFor,
  type Quantity,
  type UnitSystem,
} from '../../core/math/index.ts';
import { THRUST_TO_WEIGHT } from '../../core/propulsion/index.ts';
import { MOST_HOVER_THROTTLE, type HoverLimit } from '../../core/vehicle/index.ts';
import { formatLimit, formatSpare, SPARE_PAYLOAD_RULE } from '../limits.ts';
import { FLIGHT_LIMIT_WORDS } from './at-speeds.ts';

export const percent = (share: number): string => `${Math.round(100 * share)} %`;
const minutes = (time: number, digits = 3): string => formatQuantity(60 * time, 'flightTime', 'metric', digits);
export const twoDigits = (value: number): number => Number(value.toPrecision(2));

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
  /** It rests on the drag, which differs from one airframe to the next, or on theory alone. */
  rough?: boolean;
}

export const LIMIT_WORDS: Record<HoverLimit, string> = {
  thrust: 'thrust',
  balance: 'balance',
  throttle: 'throttle',
  'battery-voltage': 'battery sag',
  'battery-current': 'the C rating',
  'motor-current': 'motor current',
  'motor-power': 'motor power',
  'motor-temperature': 'motor heat',
  'esc-current': 'ESC current',
  'tip-speed': 'tip speed',
  'propeller-overspeed': 'propeller speed',
};

/** Above this [m], the standard atmosphere is colder than -17 °C, which ordinary packs do not stand. */
const FROZEN_ALTITUDE = 5000;

const MARGIN = `full thrust is still ${THRUST_TO_WEIGHT.caution} times the weight, and it hovers at no more than ${percent(MOST_HOVER_THROTTLE)} throttle on a pack at its reserve, with no part over its limit`;

export const FLIGHT_FIGURES = {
  hoverTime: {
    label: 'Hover time',
    help: "From a full pack down to the reserve, in still air. It allows for the arms in the wash, the wiring and the autopilot's corrections. The likely range covers nine in ten of the model's errors on thrust stands and on built aircraft, widened by each estimated figure.",
    text: (flight) => minutes(flight.hoverMin),
    detail: ({ ranges }) => likely([60 * ranges.hoverMin[0], 60 * ranges.hoverMin[1]], 'flightTime'),
  },
  mixedTime: {
    label: 'Mixed flight',
    help: `${percent(MIXED_FLIGHT.hover)} of the time in hover, ${percent(MIXED_FLIGHT.manoeuvre)} at ${MANOEUVRE_LOAD} times the weight and ${percent(MIXED_FLIGHT.fullThrottle)} at full throttle.`,
    text: (flight) => minutes(flight.mixedMin),
  },
  minimumTime: {
    label: 'Minimum time',
    help: 'At full throttle from a full pack down to the reserve, were nothing to overheat first.',
    text: (flight) => minutes(flight.minimumMin, 2),
  },
  hoverPower: {
    label: 'Hover power',
    help: 'From a half-full pack, accessories included.',
    text: (flight) => formatQuantity(flight.hoverPowerW, 'power'),
    detail: ({ ranges }) => likely(ranges.hoverPowerW, 'power'),
  },
  sparePayload: {
    label: 'Spare payload',
    help: `The mass that can be added while ${MARGIN}. ${SPARE_PAYLOAD_RULE} The frame's strength is not checked.`,
    text: (flight, units) => formatSpare(flight.sparePayloadKg, units),
    detail: ({ payloadLimitedBy, sparePayloadKg, ladenHoverMin }) =>
      `limited by ${LIMIT_WORDS[payloadLimitedBy]}${sparePayloadKg > 0 ? `; then hovers ${minutes(ladenHoverMin, 2)}` : ''}`,
  },
  rotorOutPayload: {
    label: 'With a rotor out',
    help: 'The spare payload at which it also keeps control whichever one rotor stops.',
    text: ({ rotorOutSpareKg: { full } }, units) => (full === null ? 'never' : formatSpare(full, units)),
    detail({ rotorOutSpareKg: { full, 'no-yaw': upright }, payloadKg }, units) {
      if (full === null) return upright === null ? 'it falls' : `${formatSpare(upright, units)} if it may lose yaw`;
      const inAll = formatLimit('most', payloadKg + full, 'mass', units);
      return payloadKg + full > 0 ? `${inAll} of payload in all` : 'not even when empty';
    },
  },
  ceiling: {
    label: 'Ceiling',
    help: `The greatest altitude above sea level at which ${MARGIN}. The pack is taken to stay as warm as at take-off, and blades work less well in thin air, so expect less.`,
    text: ({ ceilingM }, units) => formatQuantity(ceilingM && 100 * Math.floor(ceilingM / 100), 'altitude', units),
    detail({ ceilingM }) {
      if (ceilingM === null) return '';
      if (ceilingM === HIGHEST_ALTITUDE) return 'or more, in theory';
      return ceilingM > FROZEN_ALTITUDE ? 'in theory only' : 'with a warm pack';
    },
    rough: true,
  },
  tilt: {
    label: 'Greatest lean',
    help: 'The steepest lean at which full throttle still holds the height, on a half-full pack. Autopilots usually stop well short of it.',
    text: (flight) => formatQuantity(flight.maxTiltRad, 'angle', 'metric', 2),
  },
  speed: {
    label: 'Top speed',
    help: 'In level flight on a half-full pack, up to the lean limit or 95 % throttle (the rest is for steering), with the drag assumed.',
    detail: ({ speedLimitedBy }) => `at ${FLIGHT_LIMIT_WORDS[speedLimitedBy]}`,
    text: (flight, units) => formatQuantity(flight.maxSpeedMS, 'speed', units, 2),
    rough: true,
  },
  climb: {
    label: 'Climb rate',
    help: 'Straight up at 95 % throttle, on a half-full pack, with the drag assumed. Straight down, any faster than the second figure takes it into its rotors’ own wake.',
    detail: ({ safeDescentMS }, units) => `down, ${formatQuantity(safeDescentMS, 'speed', units, 2)} at most`,
    text: (flight, units) => formatQuantity(flight.maxClimbMS, 'speed', units, 2),
    rough: true,
  },
  range: {
    label: 'Range',
    help: 'One way in still air, at the best speed, down to the reserve, with the drag assumed.',
    text: ({ bestRange }, units) => formatQuantity(bestRange.rangeM, 'distance', units, 2),
    detail: ({ bestRange }, units) => `at ${formatQuantity(bestRange.speedMS, 'speed', units, 2)}`,
    rough: true,
  },
  longestFlight: {
    label: 'Longest flight',
    help: 'A rotor needs less power in slow forward flight than in hover, until drag takes over.',
    text: ({ bestEndurance }) => minutes(bestEndurance.timeMin, 2),
    detail: ({ bestEndurance }, units) => `at ${formatQuantity(bestEndurance.speedMS, 'speed', units, 2)}`,
    rough: true,
  },
} satisfies Record<string, FlightFigure>;

export const liftRange = ({ ranges }: FlightReport): string => likely(ranges.thrustToWeight);

/** The report in a sentence. */
export function performanceVerdict({ powertrain, flight, thrustToWeight, warnings }: PerformanceReport): string {
  const lift = `${formatNumber(thrustToWeight, 2)} times its weight`;
  if (powertrain ? !flight : warnings.some(({ code }) => code === 'cannot-hover')) return 'Cannot hover.';
  const dangers = warnings.filter(({ severity }) => severity === 'danger').length;
  const flaw = dangers === 0 ? '' : `, but ${dangers === 1 ? 'one problem needs' : `${dangers} problems need`} mending`;
  return `${flight ? `Hovers for about ${minutes(flight.hoverMin, 2)} and lifts` : 'Lifts'} ${lift}${flaw}.`;
}
