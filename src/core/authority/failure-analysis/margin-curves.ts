import { linspace } from '../../math/index.ts';
import { healthWithout, type Health, type Vehicle } from '../../vehicle/index.ts';
import { hoverAcai } from '../acai.ts';
import type { CaseReport } from './case-report.ts';
import { atVoltage, voltageRange } from '../margins.ts';
import { greatestExtraPayload, spareWithin, withExtraPayload } from './payload.ts';

interface Indices {
  acai: number;
  acaiWithoutYaw: number;
}

export interface MarginCurves {
  /** ACAI against added payload. Each limit is one of the points. */
  payload: (Indices & { extraPayloadKg: number })[];
  /** ACAI against the battery's open-circuit voltage; empty with ideal propulsors. */
  voltage: (Indices & { voltageV: number })[];
}

const POINTS = 33;

export function marginCurves(vehicle: Vehicle, health: Health, limits: CaseReport['limits']): MarginCurves {
  const indicesOf = (changed: Vehicle): Indices => ({
    acai: hoverAcai(changed, health).value,
    acaiWithoutYaw: hoverAcai(changed, health, 3).value,
  });
  const known = (key: 'extraPayloadKg' | 'voltageV'): number[] =>
    Object.values(limits).flatMap((limit) => limit[key] ?? []);
  /** Evenly from a little below the least mark to a little above the greatest, and the marks themselves. */
  const around = (marks: number[], below: number, above: number): number[] =>
    [...linspace(Math.min(...marks) - below, Math.max(...marks) + above, POINTS), ...marks].sort((a, b) => a - b);
  const pack = voltageRange(vehicle);
  const voltages = pack ? around([pack.empty, pack.full, ...known('voltageV')], 0.05 * pack.full, 0) : [];
  return {
    payload: around([0, ...known('extraPayloadKg')], 0.1 * vehicle.mass, 0.1 * vehicle.mass).flatMap(
      (extraPayloadKg) => {
        const loaded = withExtraPayload(vehicle, extraPayloadKg);
        return loaded.mass > 0 ? { extraPayloadKg, ...indicesOf(loaded) } : [];
      },
    ),
    voltage: voltages.flatMap((voltageV) => {
      const drained = atVoltage(vehicle, voltageV);
      return drained ? { voltageV, ...indicesOf(drained) } : [];
    }),
  };
}

/** The corners of a staircase: the share of the single failures that leave full control, up to the spare payload. */
export function survivalCurve(vehicle: Vehicle): { extraPayloadKg: number; share: number }[] {
  const spareWithout = (failed: number[]): number =>
    spareWithin(vehicle, greatestExtraPayload(vehicle, healthWithout(vehicle, failed), 'full')) ?? 0;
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
