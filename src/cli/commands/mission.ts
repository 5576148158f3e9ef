import { InputError } from '../../core/common/errors.ts';
import { radians } from '../../core/math/scalar.ts';
import type { MissionFlight } from '../../core/simulation/missions/flight.ts';
import type { MissionReport } from '../../core/flight/routes/report.ts';
import { LONGEST_MISSION, type Mission, type Waypoint } from '../../core/flight/routes/settings.ts';
import {
  caseName,
  describeFlight,
  failureReasons,
  FEASIBILITY_WORDS,
  tallyFailures,
  wholePercent,
} from '../../present/missions/wording.ts';
import { formatNumber, formatQuantity, NO_VALUE } from '../../core/math/units.ts';
import { MOST_ROTORS } from '../../core/structure/schema.ts';
import type { Design } from '../../core/design/schema.ts';
import { countOf } from '../../core/common/words.ts';
import { readWaypoints } from '../../formats/waypoints.ts';
import { numberBetween, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, readText } from '../files.ts';
import { paragraphs, printable, table, warningLines } from '../table.ts';

interface MissionFlags {
  waypoints?: string;
  speed?: number;
  climbSpeed?: number;
  tiltLimit?: number;
  thrustBand?: number;
  fly?: boolean;
  failRotor?: number;
  failAt?: number;
}

type Flown = MissionReport & { flight?: MissionFlight };

export function addMissionCommand(cli: Cli): void {
  cli.program
    .command('mission')
    .description('check whether designs can fly a route, healthy and with a rotor out')
    .argument('<design...>', 'design files')
    .option(
      '--waypoints <file>',
      "a CSV of north, east and up, with optional time and hold (default: each design's own mission)",
    )
    .option('--speed <m/s>', 'on legs without a time (default: 5)', numberBetween(0.05, 100))
    .option('--climb-speed <m/s>', 'up and down (default: 2)', numberBetween(0.05, 50))
    .option('--tilt-limit <degrees>', "for the path's accelerations (default: 15)", numberBetween(1, 45))
    .option(
      '--thrust-band <share>',
      "how far the path's thrust may be from the weight (default: 0.15)",
      numberBetween(0.01, 0.8),
    )
    .option('--fly', 'also fly it in the simulator')
    .option('--fail-rotor <number>', 'fly it, and stop this rotor on the way', wholeNumberBetween(1, MOST_ROTORS))
    .option('--fail-at <s>', 'when that rotor stops (default: 5)', numberBetween(0, LONGEST_MISSION))
    .action(async (files: string[], flags: MissionFlags) => {
      if (flags.failAt !== undefined && !flags.failRotor) throw new InputError('--fail-at needs --fail-rotor');
      const shared = flags.waypoints === undefined ? undefined : readRoute(flags.waypoints);
      const reports: Flown[] = [];
      for (const file of files) {
        const design = readDesign(file);
        const place = shared ? `${file} on ${flags.waypoints}` : file;
        reports.push(
          await assess(cli, design, flags, shared).catch((error) => {
            throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
          }),
        );
      }
      cli.print(reports, () => paragraphs(...reports.map(describe), reports.length > 1 && sideBySide(reports)));
    });
}

function readRoute(file: string): Waypoint[] {
  const { waypoints, notes } = readText(file, readWaypoints);
  for (const note of notes) process.stderr.write(`${file}: ${printable(note)}\n`);
  return waypoints;
}

async function assess(cli: Cli, design: Design, flags: MissionFlags, shared?: Waypoint[]): Promise<Flown> {
  // A route that designs share takes none of their own limits, so that all fly the same path.
  const base = shared ? { waypoints: shared } : design.mission;
  if (!base) throw new InputError('has no mission; give --waypoints FILE');
  const mission: Mission = {
    ...base,
    ...(flags.speed && { speedMS: flags.speed }),
    ...(flags.climbSpeed && { climbSpeedMS: flags.climbSpeed }),
    ...(flags.tiltLimit && { tiltLimitRad: radians(flags.tiltLimit) }),
    ...(flags.thrustBand && { thrustBandFraction: flags.thrustBand }),
  };
  const { report } = await cli.call('mission.check', { design, mission });
  if (!flags.fly && !flags.failRotor) return report;
  const loss = flags.failRotor ? { rotor: flags.failRotor, timeS: flags.failAt ?? 5 } : undefined;
  const onProgress = (fraction: number): void => cli.progress(`Flying ${design.name}: ${Math.round(100 * fraction)} %`);
  const { flight } = await cli.call('mission.fly', { design, mission, loss }, { onProgress });
  return { ...report, flight };
}

function sideBySide(reports: MissionReport[]): string {
  return table([
    ['Design', 'Verdict', 'Thrust margin', 'Energy', 'Battery left', 'With a rotor out'],
    ...reports.map((report) => [
      report.name,
      FEASIBILITY_WORDS[report.healthy.verdict],
      wholePercent(report.healthy.thrustMargin),
      formatQuantity(report.healthy.energyJ, 'energy'),
      wholePercent(report.healthy.chargeLeft),
      tallyFailures(report),
    ]),
  ]);
}

function describe(report: Flown): string {
  const { name, durationS, lengthM, healthy, failures, legs, slowerArrivalsS, warnings, flight } = report;
  const cases = [healthy, ...failures];
  return paragraphs(
    `${name}: ${healthy.summary}\n${countOf(legs.length, 'leg')}, ${formatQuantity(lengthM, 'distance')} in ${formatQuantity(durationS, 'time')}.`,
    slowerArrivalsS &&
      `It fits the limits with arrivals at ${slowerArrivalsS.map((time) => Number(time.toFixed(2))).join(', ')} s.`,
    table([
      ['Leg', 'Arrival (s)', 'Length (m)', 'Speed (m/s)', 'Tilt (°)', 'Thrust / weight', 'Off the line (m)', 'Energy'],
      ...legs.map((leg) => [
        leg.leg,
        ...[leg.arrivalS, leg.lengthM, leg.peakSpeedMS, leg.peakTiltDeg].map((value) => value.toFixed(1)),
        leg.peakThrustRatio.toFixed(2),
        leg.strayM.toFixed(1),
        formatQuantity(leg.energyJ, 'energy'),
      ]),
    ]),
    table([
      ['Case', 'Verdict', 'Thrust margin', 'Tilt margin (°)', 'Room (m/s²)', 'Battery left'],
      ...cases.map((one) => [
        caseName(one),
        FEASIBILITY_WORDS[one.verdict],
        wholePercent(one.thrustMargin),
        one.tiltMarginDeg?.toFixed(1) ?? NO_VALUE,
        formatNumber(one.correctionRoomMS2, 2),
        wholePercent(one.chargeLeft),
      ]),
    ]),
    failureReasons(report).join('\n'),
    warningLines(warnings),
    flight && describeFlown(flight),
  );
}

function describeFlown(flight: MissionFlight): string {
  const { metrics, warnings } = flight;
  const battery =
    metrics.energyJ == null
      ? ''
      : ` It used ${formatQuantity(metrics.energyJ, 'energy')}, and left ${wholePercent(metrics.endCharge)} of the battery.`;
  return paragraphs(
    `In the simulator: ${describeFlight(flight, (metres) => formatQuantity(metres, 'length'))}${battery}`,
    warningLines(warnings),
  );
}
