import type { Severity, Warning, WarningOf } from '../../common/index.ts';
import type { FlightLimit } from '../../flight/index.ts';
import type { RotationAxis } from '../../control/index.ts';
import type { Firmware } from '../../firmware/index.ts';

/** The warnings that need no figures. */
type PlainCode =
  | 'uncontrollable'
  | 'no-yaw'
  | 'upright-by-chance'
  | 'not-own-setup'
  | 'not-six-axis'
  | 'not-settled'
  | 'no-electrical-model'
  | 'battery-empty'
  | 'side-force-ignored'
  | 'conditions-ignored'
  | 'example-demands';

/**
 * Why a flight ends worse than its airframe could. `coupled`: the mixer lets one axis leak into another. `not-told`:
 * the dead rotor stays in the mixer. `weak-axis`: it has too little authority on `axis`. `saturated`: the rotors ran into
 * their limits. `slow`: its loops did not finish in time.
 */
export interface Shortfall {
  cause: 'coupled' | 'not-told' | 'weak-axis' | 'saturated' | 'slow';
  /** The weakest axis, and the acceleration that it has both ways at hover [rad/s², or m/s² vertically]. */
  axis: RotationAxis | 'vertical';
  acceleration: number;
}

export interface SimulationFigures extends Record<PlainCode, object> {
  'lost-in-recovery': Shortfall;
  'heading-not-held': Shortfall;
  /** `named` is the design's firmware, and `refusal` why that cannot fly it. */
  'not-the-board': { named: Firmware | null; refusal: Warning | null };
  'stand-in-loops': { firmware: Firmware };
  /** What a real firmware reported during the scenario, in its own words. */
  'firmware-said': { firmware: Firmware; texts: string[] };
  'packets-ignored': { count: number };
  'stock-gains': { firmware: Firmware };
  'yaw-one-way': { side: 'left' | 'right'; canStop: boolean };
  'beyond-gyro-range': { rangeRadS: number };
  'allocator-not-told': { reason: Warning };
  'speed-out-of-reach': { limitedBy: FlightLimit };
  'no-step': { hasUpset: boolean };
}

export type SimulationWarning = WarningOf<SimulationFigures>;

export const plainWarning = (code: PlainCode, severity: Severity): SimulationWarning => ({
  code,
  severity,
  figures: {},
});
