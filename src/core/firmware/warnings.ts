import type { Coupling } from './mixer.ts';
import type { Firmware, MixerId } from './settings.ts';
import type { MixerOffer, MixerScores } from '../mixers/index.ts';
import type { StockFrame } from './ardupilot/stock-frames.ts';
import type { Warning, WarningOf } from '../common/index.ts';

type None = Record<string, never>;
type Of<Figures = unknown> = { firmware: Firmware } & Figures;

/** Why a firmware cannot fly a vehicle. Rotors are numbered from 1. */
export interface RefusalFigures {
  'too-many-motors': Of<{ most: number; count: number }>;
  'no-place-for-servo': Of;
  'not-fully-actuated': None;
  'hover-needs-reverse': { rotor: number; sixAxis: boolean };
  'axis-missing': { cause: 'no-lift' | 'three-rotors' | 'spin-pattern' | 'servos' };
  'no-upright-equivalent': None;
  'torque-ratio-too-large': { rotor: number };
  'gimbal-not-mixed': Of<{ rotor: number }>;
  'canted-with-servos': Of<{ rotor: number }>;
  'too-many-tilts': { most: number; count: number };
  'no-tilt-yaws': None;
  'not-a-tricopter': Of;
  'servo-along-arm': Of<{ rotor: number }>;
  'tricopter-layout': None;
  // Of its starting gains alone
  'no-heading-hold': None;
  'mixer-makes-no-torque': Of<{ axis: Coupling['demand'] }>;
}

export interface Refusal {
  ok: false;
  why: Warning;
}

export const refuse = <Code extends keyof RefusalFigures>(code: Code, figures: RefusalFigures[Code]): Refusal => ({
  ok: false,
  why: { code, severity: 'danger', figures },
});

/** A firmware's mixing of a vehicle that it can fly. */
export interface Numbered {
  ok: true;
  /** `motorOrder[k]` is the index of the rotor that is the firmware's motor k. Both count from 0. */
  motorOrder: number[];
  warnings: ExportWarning[];
}

export type StockFrameName = Omit<StockFrame, 'motors'>;

/** What an export leaves out, or asks its user to see to. */
export interface ExportFigures extends Pick<RefusalFigures, 'axis-missing'> {
  'sideways-thrust': { firmware: Firmware; leanRad: number } | { coupling: Coupling; asksReverse: boolean };
  'reverse-unused': Of;
  'reverse-weaker': { target: Firmware | 'gazebo'; share: number };
  'uneven-throttle': Of<{ rotor: number; share: number }>;
  'hover-out-of-range': { share: number; parameter: string; least: number; most: number; written: number };
  'mixer-not-used': { mixer: MixerId; cause: NonNullable<MixerOffer['whyNot']> | 'only-one' };
  'better-mixer': { mixer: MixerId; scores: MixerScores; baseline: MixerScores };
  'servo-travel': Of<{ leastDeg: number; mostDeg: number }>;
  'thrust-curve-fitted': { parameter: string; expo: number };
  'thrust-curve-estimated': { parameter: string; expo: number };
  'no-battery': None;
  /** `share` is the thrust at the floor over that of hover on a full battery. */
  'cannot-descend': { parameter: string; value: number; share: number };
  'floor-lowered': { parameter: string; value: number; usual: number };
  /** `against` are the rotors that push against the first of these axes. */
  'weak-axis': { axes: Coupling['demand'][]; share: number; against: number[] };
  'cap-on-collective': { parameter: string; cap: number };
  'lean-out-of-range': Of<{ askedDeg: number; writtenDeg: number }>;
  'needs-version': Of<{ version: string; what: 'motors' | 'opposite-motor' }>;
  'version-not-named': Of<{ version: string }>;
  'version-unknown': Of<{ version: string; writtenFor: string }>;
  renumbered: None;
  'assumptions-open': None;
  'not-flown': None;
  // PX4
  'ct-scaled': { ctScale: number; kmScale: number };
  'axis-dropped': { axis: Coupling['demand'] };
  'servos-yaw-only': None;
  'battery-not-written': { mostCells: number; cells: number };
  'failure-detection': { stopsOpposite: boolean; delayS: number };
  'failure-undetectable':
    | { cause: 'no-currents' }
    | { cause: 'out-of-range'; fullCurrentA: number }
    | { cause: 'not-at-hover'; leastCommand: number; hoverCommand: number }
    | { cause: 'unwatched'; watched: number };
  'opposite-not-reversed': { cause: 'version' | 'rotor-count' | 'one-way' };
  'failure-not-handled': { countedOn: boolean };
  // ArduPilot. The frame is null for its tricopter.
  'stock-coupling': { frame: StockFrameName | null; coupling: Coupling };
  'nearest-stock-frame': { nearest: { frame: StockFrameName; coupling: Coupling } | null };
  'six-axis-one-way': None;
  'six-axis-possible': None;
  // Betaflight
  'motor-outputs': None;
  // Gazebo, and the matrices
  'rotor-drag-estimated': None;
  'inertia-impossible': None;
  'servo-joints': None;
  'servo-rows': None;
}

export type ExportWarning = WarningOf<ExportFigures>;
