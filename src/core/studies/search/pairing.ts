/** Builders' conventions about which parts go together, which the physics alone does not know. */
import { groupBy } from '../../common/index.ts';
import { isIntegrated, isOwn, nameOf, type Catalogue, type Entry, type RunEntry } from '../../parts/index.ts';
import { clamp } from '../../math/index.ts';
import type { Brief } from './brief.ts';

const MULTIROTOR_PROPELLER_MAKERS =
  /^(azure power|dal|dji|emax|gemfan|generic|hobbywing|holybro|hqprop|kde direct|lumenier|mad|t-motor)$/i;
const AEROPLANE_AND_HELICOPTER_MOTORS = /^(axi |scorpion |t-motor a[mstx]\d|kde direct .*-g3 )/i;

export function isForMultirotors(entry: Entry): boolean {
  if (isOwn(entry)) return true;
  if (entry.kind === 'motor') return !AEROPLANE_AND_HELICOPTER_MOTORS.test(nameOf(entry));
  if (entry.kind === 'esc') return entry.figures.type !== 'aeroplane';
  if (entry.kind !== 'propeller') return true;
  // The catalogue lists a propeller without a maker only when it was run on a multirotor's motor.
  if (entry.maker === '') return !entry.model.startsWith('Unnamed');
  return MULTIROTOR_PROPELLER_MAKERS.test(entry.maker) || /\dMR\b|^MR /.test(entry.model);
}

/** A motor's name without its winding, such as "t-motor mn4014". */
export const motorLine = (motor: Entry<'motor'>): string =>
  nameOf(motor)
    .toLowerCase()
    .replace(/\d+\s*kv\b|\bkv\s*\d+/g, '')
    .trim();

/**
 * A propeller that draws less than this share of a motor's rated current at full throttle leaves the motor as dead
 * weight. DOC would favour it, since a large motor changes the speed of a small propeller quickly. Other rankings
 * count the dead weight against it, and a long-range build does run its motors gently.
 */
export const LEAST_MOTOR_LOAD = { forControl: 0.5, otherwise: 0.3 };

/**
 * DOC would put a heavy aircraft on small propellers, which are loud and run hot. Above `fromKg`, those of up to `diameterM`
 * carry no more than this [kg/m²]: about what a laden cinelifter's do.
 */
const DISC_LOADING = { most: 18, fromKg: 2.5, diameterM: 0.34 };

/** The heaviest aircraft [kg] that builders put on so many propellers of this diameter [m], unless it must be compact. */
export function heaviestOn(brief: Brief, count: number, diameterM: number): number {
  const isFree = brief.includeUnusualPairings || brief.maxPropellerM !== undefined || brief.propellers?.ids;
  if (isFree || diameterM > DISC_LOADING.diameterM) return Infinity;
  return Math.max(DISC_LOADING.fromKg, (DISC_LOADING.most * count * Math.PI * diameterM ** 2) / 4);
}

/** A central pair is there to lift, so its propellers have at least this share of the others' diameter. */
export const LEAST_CENTRAL_SIZE = 0.75;

/** Whether one of these runs was made within about a cell in six of this voltage. */
export const wasRunAt = (runs: readonly RunEntry[] | undefined, voltage: number): boolean =>
  !!runs?.some(({ points }) => Math.abs((points.at(-1)?.voltageV ?? 0) / voltage - 1) < 0.15);

/** Makers test a motor with the propellers that its shaft and bearings suit; this much past them is allowed. */
const PAST_TESTED = 1.15;

/** A 7.1 in propeller suits a motor that is advised for 7 in. */
const PAST_ADVISED = 1.03;

/** The least and the greatest diameter of propeller for a motor [m]. */
export type PropellerRange = [least: number, greatest: number];

/** Of a motor that is named by it, as a 2810 is 28 mm across and 10 mm tall. */
export const statorOf = (motor: Entry<'motor'>): string | undefined => /(?<!\d)\d{4}(?!\d)/.exec(motorLine(motor))?.[0];

/** Larger motors are flatter, and turn more. */
function rangeByStator(motor: Entry<'motor'>): PropellerRange | undefined {
  const statorMm = Number(statorOf(motor)?.slice(0, 2) ?? 0);
  return statorMm > 0 ? [(clamp(statorMm / 5, 3, 7.5) * statorMm) / 1000, (10 * statorMm) / 1000] : undefined;
}

/**
 * By motor id, where something says. The electrical limits alone would let a racing motor turn a huge propeller on two
 * cells. The user's own motors have no range, and their own runs widen that of any other.
 */
export function usualPropellers({ motors, propellers, benchRuns }: Catalogue): Record<string, PropellerRange> {
  const builtIn = motors.filter((motor) => !isOwn(motor));
  const lines = new Map<string | null, string>(builtIn.map((motor) => [motor.id, motorLine(motor)]));
  const diameters = new Map<string | null, number>(propellers.map(({ id, figures }) => [id, figures.diameterM]));
  const runsByLine = groupBy(benchRuns, ({ motorId }) => lines.get(motorId));
  const ranges: Record<string, PropellerRange> = {};
  for (const motor of builtIn) {
    const line = motorLine(motor);
    const runs = runsByLine.get(line) ?? [];
    const tested = runs.flatMap(({ propellerId }) => diameters.get(propellerId) ?? []);
    const byMaker = runs.some((run) => !isOwn(run) && diameters.has(run.propellerId));
    const { propellerMinM, propellerMaxM } = motor.figures;
    if (propellerMinM && propellerMaxM && !runs.some(isOwn)) {
      const room = isIntegrated(motor.figures) ? 1 + 1e-9 : PAST_ADVISED;
      ranges[motor.id] = [Math.min(propellerMinM / room, ...tested), Math.max(propellerMaxM * room, ...tested)];
      continue;
    }
    const known = byMaker ? [] : rangeByStator(motor);
    if (!known) continue;
    const ends = [...known, ...tested.flatMap((diameter) => [diameter / PAST_TESTED, diameter * PAST_TESTED])];
    ranges[motor.id] = [Math.min(...ends), Math.max(...ends)];
  }
  return ranges;
}
