import { linspace } from '../math/scalar.ts';
import { authorityOf, healthWithout, hoverWrench, type Health } from '../vehicle/effectiveness.ts';
import type { Vehicle } from '../vehicle/vehicle.ts';
import { acai } from './acai.ts';
import type { CaseReport } from './case-report.ts';
import { atVoltage, greatestMass, voltageRange } from './margins.ts';

interface Indices {
  acai: number;
  acaiWithoutYaw: number;
}

export interface MarginCurves {
  /** ACAI against payload added at the centre of mass. Each limit is one of the points. */
  payload: (Indices & { extraPayloadKg: number })[];
  /** ACAI against the battery's open-circuit voltage; empty with ideal propulsors. */
  voltage: (Indices & { voltageV: number })[];
}

const POINTS = 33;

export function marginCurves(vehicle: Vehicle, health: Health, limits: CaseReport['limits']): MarginCurves {
  const indicesOf = (changed: Vehicle): Indices => ({
    acai: acai(authorityOf(changed, health), hoverWrench(changed)).value,
    acaiWithoutYaw: acai(authorityOf(changed, health, 3), hoverWrench(changed, 3)).value,
  });
  /** Evenly from `below` times the least mark to `above` times the greatest, and the marks themselves. */
  const around = (marks: number[], below: number, above: number): number[] =>
    [...linspace(below * Math.min(...marks), above * Math.max(...marks), POINTS), ...marks].sort((a, b) => a - b);
  const known = (key: 'massKg' | 'voltageV'): number[] => Object.values(limits).flatMap((limit) => limit[key] ?? []);
  const pack = voltageRange(vehicle);
  return {
    payload: around([vehicle.mass, ...known('massKg')], 0.7, 1.1).map((mass) => ({
      extraPayloadKg: mass - vehicle.mass,
      ...indicesOf({ ...vehicle, mass }),
    })),
    voltage: (pack ? around([pack.empty, pack.full, ...known('voltageV')], 0.9, 1) : []).flatMap((voltageV) => {
      const drained = atVoltage(vehicle, voltageV);
      return drained ? { voltageV, ...indicesOf(drained) } : [];
    }),
  };
}

/** The corners of a staircase: the share of the single failures that leave full control, as payload is added. */
export function survivalCurve(vehicle: Vehicle): { extraPayloadKg: number; share: number }[] {
  const spareWithout = (failed: number[]): number =>
    (greatestMass(vehicle, healthWithout(vehicle, failed), 'full') ?? 0) - vehicle.mass;
  const limits = vehicle.rotors
    .map((_, rotor) => spareWithout([rotor]))
    .filter((spare) => spare > 0)
    .sort((a, b) => a - b);
  const shareAfter = (steps: number): number => (limits.length - steps) / vehicle.rotors.length;
  return [
    { extraPayloadKg: 0, share: shareAfter(0) },
    ...limits.flatMap((extraPayloadKg, step) =>
      [step, step + 1].map((steps) => ({ extraPayloadKg, share: shareAfter(steps) })),
    ),
    // It ends where even the sound vehicle can carry no more.
    { extraPayloadKg: Math.max(0, spareWithout([])), share: 0 },
  ];
}
