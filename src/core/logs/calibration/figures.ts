/** A calibration's factors as the figures that a designer knows. */
import { steadyFlight } from '../../flight/index.ts';
import { FITTED_KEYS, type Aircraft, type Fitted, type FittedKey } from '../../structure/index.ts';
import { dragArea, levelDamping, type Vehicle } from '../../vehicle/index.ts';
import { vehicleWith } from './flights.ts';

const inHover = (vehicle: Vehicle) => steadyFlight(vehicle)?.({ velocity: [0, 0, 0] });

/** The speed of `cruisePowerW` [m/s]. */
export const CRUISE_SPEED = 8;

const FIGURES = {
  power: ['hoverPowerW', (vehicle) => inHover(vehicle)?.powerW],
  freshAir: ['cruisePowerW', (vehicle) => steadyFlight(vehicle)?.({ velocity: [CRUISE_SPEED, 0, 0] }).powerW],
  command: ['hoverThrottle', (vehicle) => inHover(vehicle)?.throttle],
  dragArea: ['dragAreaM2', dragArea],
  rotorDrag: ['rotorDragPerS', levelDamping],
  packResistance: ['packResistanceOhm', ({ powertrain }) => powertrain.battery?.resistance],
  packCapacity: ['capacityAh', ({ powertrain: { battery } }) => battery && battery.capacity / 3600],
  centreForward: ['centreForwardM', ({ centreOfMass }) => centreOfMass[0]],
  centreRight: ['centreRightM', ({ centreOfMass }) => centreOfMass[1]],
} as const satisfies Record<FittedKey, readonly [string, (vehicle: Vehicle) => number | null | undefined]>;

export type FigureKey = (typeof FIGURES)[FittedKey][0];
export const figureKeyOf = (key: FittedKey): FigureKey => FIGURES[key][0];

/** At the design's own mass and air, on a half-full pack. Null where the design then cannot hover. */
export interface FittedFigure {
  key: FigureKey;
  /** From the parts' figures alone. */
  before: number | null;
  after: number | null;
  /** Two standard deviations of `after`. */
  spread: number | null;
}

export function fittedFigures(design: Aircraft, fitted: Fitted): FittedFigure[] {
  const [plain, calibrated] = [vehicleWith(design), vehicleWith(design, fitted)];
  return FITTED_KEYS.flatMap((name) => {
    const entry = fitted[name];
    if (!entry) return [];
    const [key, figureOf] = FIGURES[name];
    const [before, after] = [plain, calibrated].map((vehicle) => figureOf(vehicle) ?? null);
    if (name === 'freshAir') {
      // It is as sure as the power of the drives, and the fall with speed adds its own doubt.
      const edge = figureOf(
        vehicleWith(design, { ...fitted, freshAir: { ...entry, value: entry.value + entry.spread } }),
      );
      const ofDrives = fitted.power ? fitted.power.spread / fitted.power.value : 0;
      return { key, before, after, spread: after && Math.hypot((edge ?? after) - after, ofDrives * after) };
    }
    // An ideal rotor's throttle is its share of thrust, which goes with the square of the command.
    const power = name === 'command' && !plain.powertrain.drives[0].model ? 2 : 1;
    const spread = name.startsWith('centre') ? entry.spread : after && (power * after * entry.spread) / entry.value;
    return { key, before, after, spread };
  });
}
