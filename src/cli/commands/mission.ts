import { countOf, InputError, rethrowAt } from '../../core/common/index.ts';
import { radians, type UnitSystem } from '../../core/math/index.ts';
import type { MissionFlight } from '../../core/simulation/index.ts';
import { LONGEST_MISSION, type Mission, type MissionReport, type Waypoint } from '../../core/flight/index.ts';
import { describeFlight, failureReasons, describeCase, flightRemarks } from '../../present/missions/wording.ts';
import { wholePercent } from '../../present/missions/findings.ts';
import { MOST_ROTORS } from '../../core/structure/index.ts';
import type { Design } from '../../core/design/index.ts';
import { readWaypoints } from '../../formats/waypoints.ts';
import { numberBetween, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, readText } from '../files.ts';
import { paragraphs, printable, warningLines } from '../table.ts';
import { caseColumns, legColumns, routeComparisonColumns } from '../../present/missions/columns.ts';
import { columnTable } from '../text/columns.ts';
import { showIn } from '../../present/wording.ts';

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
        reports.push(await assess(cli, design, flags, shared).catch(rethrowAt(place)));
      }
      const sideBySide = (): string => columnTable(routeComparisonColumns(cli.units), reports);
      cli.print(reports, () =>
        paragraphs(...reports.map((report) => describe(report, cli.units)), reports.length > 1 && sideBySide()),
      );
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

function describe(report: Flown, units: UnitSystem): string {
  const { name, durationS, lengthM, healthy, failures, legs, slowerArrivalsS, warnings, flight } = report;
  const show = showIn(units);
  const battery =
    flight?.metrics.energyJ == null
      ? ''
      : ` It used ${show(flight.metrics.energyJ, 'energy')}, and left ${wholePercent(flight.metrics.endCharge)} of the battery.`;
  return paragraphs(
    `${name}: ${describeCase(healthy, units)}\n${countOf(legs.length, 'leg')}, ${show(lengthM, 'distance')} in ${show(durationS, 'time')}.`,
    slowerArrivalsS &&
      `It fits the limits with arrivals at ${slowerArrivalsS.map((time) => Number(time.toFixed(2))).join(', ')} s.`,
    columnTable(legColumns(units), legs),
    columnTable(caseColumns(units), [healthy, ...failures]),
    failureReasons(report, units, describeCase).join('\n'),
    warningLines(warnings, units),
    flight && `In the simulator: ${describeFlight(flight, units)}${battery}`,
    flight && warningLines(flightRemarks(flight), units),
  );
}
