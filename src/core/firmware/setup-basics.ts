import { clamp, degrees } from '../math/index.ts';
import type { Aircraft } from '../structure/index.ts';
import { roundTo } from './mixer.ts';
import { autopilotOf, namedVersion, type Firmware } from './settings.ts';
import { isUnknownVersion, newestRelease } from './versions.ts';
import type { ExportWarning } from './warnings.ts';

/** What the set-up of every firmware holds. */
export interface SetupBasics {
  /** One of `FIRMWARE_VERSIONS`. */
  version: string;
  /** False where the design names none. The files then suit every known version, as far as they can. */
  versionNamed: boolean;
  /** `motorOrder[k]` is the index of the rotor that is the firmware's motor k. Both count from 0. */
  motorOrder: number[];
  /** The throttle that hovers, from 0 to 1 on the firmware's own scale. */
  hoverThrottle: number;
  /** The most that it leans; null leaves the firmware's own limit. */
  maxTiltDeg: number | null;
}

export interface Resolved<S> {
  ok: true;
  setup: S;
  warnings: ExportWarning[];
}

/** `unnamed` is the version to take where the design names none. */
export function versionOf(
  design: Aircraft,
  firmware: Firmware,
  unnamed: string = newestRelease(firmware),
): Pick<SetupBasics, 'version' | 'versionNamed'> {
  const named = namedVersion(design, firmware);
  return { version: named ?? unnamed, versionNamed: named !== undefined };
}

export function versionWarnings(
  design: Aircraft,
  firmware: Firmware,
  { version, versionNamed }: SetupBasics,
): ExportWarning[] {
  if (!versionNamed) return [{ code: 'version-not-named', severity: 'note', figures: { firmware, version } }];
  const given = autopilotOf(design).version ?? version;
  if (!isUnknownVersion(firmware, given)) return [];
  return [{ code: 'version-unknown', severity: 'caution', figures: { firmware, version: given, writtenFor: version } }];
}

/** The lean limits that each firmware takes [degrees]. */
const LEAN_RANGES: Record<Firmware, [least: number, most: number]> = {
  px4: [20, 70],
  ardupilot: [10, 80],
  betaflight: [10, 80],
  inav: [15, 80],
};

export function leanLimitOf(
  { operation }: Aircraft,
  firmware: Firmware,
): Pick<SetupBasics, 'maxTiltDeg'> & { warnings: ExportWarning[] } {
  if (operation?.maxTiltRad === undefined) return { maxTiltDeg: null, warnings: [] };
  const askedDeg = roundTo(degrees(operation.maxTiltRad), 0);
  const maxTiltDeg = clamp(askedDeg, ...LEAN_RANGES[firmware]);
  if (maxTiltDeg === askedDeg) return { maxTiltDeg, warnings: [] };
  return {
    maxTiltDeg,
    warnings: [
      { code: 'lean-out-of-range', severity: 'caution', figures: { firmware, askedDeg, writtenDeg: maxTiltDeg } },
    ],
  };
}

export const NO_BATTERY: ExportWarning = { code: 'no-battery', severity: 'note', figures: {} };
