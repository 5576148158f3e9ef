import { InputError, rethrowAt } from '../../core/common/index.ts';
import type { Design } from '../../core/design/index.ts';
import {
  LONGEST_MISSION,
  parseProfile,
  profileIn,
  STRONGEST_WIND,
  type Mission,
  type Outing,
} from '../../core/flight/index.ts';
import { radians } from '../../core/math/index.ts';
import { MOST_ROTORS } from '../../core/structure/index.ts';
import { readWaypoints } from '../../formats/routes/waypoints.ts';
import { numberBetween, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, readJson, readText } from '../files.ts';
import { printable } from '../table.ts';
import { describeMissions, type MissionResult } from '../text/missions.ts';

interface MissionFlags {
  waypoints?: string;
  profile?: string;
  wind?: number;
  windFrom?: number;
  reserve?: number;
  reserveMinutes?: number;
  speed?: number;
  climbSpeed?: number;
  tiltLimit?: number;
  thrustBand?: number;
  legs?: string;
  fly?: boolean;
  failRotor?: number;
  failAt?: number;
}

export function addMissionCommand(cli: Cli): void {
  cli.program
    .command('mission')
    .description('check whether designs can fly a route or a profile, healthy and with a rotor out')
    .argument('<design...>', 'design files')
    .option('--waypoints <file>', "a route: .plan, .waypoints or CSV (default: each design's own mission)")
    .option('--profile <file>', 'a profile of segments, in JSON')
    .option('--wind <m/s>', "a steady wind, in place of the mission's", numberBetween(0, STRONGEST_WIND))
    .option('--wind-from <degrees>', 'clockwise from north (default: 0)', numberBetween(-360, 360))
    .option('--reserve <share>', "of the charge, to land with (default: the design's)", numberBetween(0, 0.9))
    .option('--reserve-minutes <min>', 'of hover, to land with', numberBetween(0, LONGEST_MISSION / 60))
    .option('--speed <m/s>', 'on legs without a time or a speed (default: 5)', numberBetween(0.05, 100))
    .option('--climb-speed <m/s>', 'up and down (default: 2)', numberBetween(0.05, 50))
    .option('--tilt-limit <degrees>', "for the path's accelerations (default: 15)", numberBetween(1, 45))
    .option(
      '--thrust-band <share>',
      "how far the path's thrust may be from the weight (default: 0.15)",
      numberBetween(0.01, 0.8),
    )
    .option('--legs <straight|smooth>', "(default: straight for a ground station's route)")
    .option('--fly', 'also fly it in the simulator')
    .option('--fail-rotor <number>', 'fly it, and stop this rotor on the way', wholeNumberBetween(1, MOST_ROTORS))
    .option('--fail-at <s>', 'when that rotor stops (default: 5)', numberBetween(0, LONGEST_MISSION))
    .action(async (files: string[], flags: MissionFlags) => {
      if (flags.failAt !== undefined && !flags.failRotor) throw new InputError('--fail-at needs --fail-rotor');
      const shared = sharedMission(flags);
      const results: MissionResult[] = [];
      for (const file of files) {
        const design = readDesign(file);
        const place = shared ? `${file} on ${flags.waypoints ?? flags.profile}` : file;
        results.push(await assess(cli, design, flags, shared).catch(rethrowAt(place)));
      }
      cli.print(results, () => describeMissions(results, cli.units));
    });
}

interface SharedMission {
  mission: Mission;
  notes: string[];
}

/** A mission that designs share takes none of their own settings, so that all fly the same one. */
function sharedMission({ waypoints: routeFile, profile: profileFile }: MissionFlags): SharedMission | undefined {
  if (routeFile !== undefined && profileFile !== undefined)
    throw new InputError('give --waypoints or --profile, not both');
  if (profileFile !== undefined)
    return { mission: { waypoints: [], profile: readJson(profileFile, parseProfile) }, notes: [] };
  if (routeFile === undefined) return undefined;
  const { notes, ...mission } = readText(routeFile, readWaypoints);
  for (const note of notes) process.stderr.write(`${routeFile}: ${printable(note)}\n`);
  return { mission, notes };
}

function withFlags(mission: Mission, flags: MissionFlags): Mission {
  const { wind, windFrom, reserve, reserveMinutes, speed, climbSpeed, tiltLimit, thrustBand, legs } = flags;
  if (legs !== undefined && legs !== 'straight' && legs !== 'smooth')
    throw new InputError('--legs must be straight or smooth');
  const outing: Outing = {
    ...(wind !== undefined && { windMS: wind }),
    ...(windFrom !== undefined && { windFromDeg: windFrom }),
    ...((reserve ?? reserveMinutes) !== undefined && {
      reserveFraction: reserve,
      reserveS: reserveMinutes && 60 * reserveMinutes,
    }),
  };
  const path: Partial<Mission> = {
    ...(speed && { speedMS: speed }),
    ...(climbSpeed && { climbSpeedMS: climbSpeed }),
    ...(tiltLimit && { tiltLimitRad: radians(tiltLimit) }),
    ...(thrustBand && { thrustBandFraction: thrustBand }),
    ...(legs && { legs }),
  };
  const profile = profileIn(mission);
  if (!profile) return { ...mission, ...outing, ...path };
  if (Object.keys(path).length === 0) return { ...mission, profile: { ...profile, ...outing } };
  throw new InputError(
    "--speed, --climb-speed, --tilt-limit, --thrust-band and --legs shape a route; a profile's segments have their own speeds",
  );
}

async function check(cli: Cli, design: Design, mission: Mission, notes: string[]): Promise<MissionResult> {
  const profile = profileIn(mission);
  if (profile) {
    const { report } = await cli.call('profile.check', { design, profile });
    return { ...report, ...(await cli.call('profile.answers', { design, profile })) };
  }
  const { report } = await cli.call('mission.check', { design, mission });
  return { ...report, ...(await cli.call('mission.answers', { design, mission })), notes };
}

async function assess(cli: Cli, design: Design, flags: MissionFlags, shared?: SharedMission): Promise<MissionResult> {
  const base = shared?.mission ?? design.mission;
  if (!base) throw new InputError('has no mission; give --waypoints FILE or --profile FILE');
  const mission = withFlags(base, flags);
  const result = await check(cli, design, mission, shared?.notes ?? []);
  if (!flags.fly && !flags.failRotor) return result;
  const loss = flags.failRotor ? { rotor: flags.failRotor, timeS: flags.failAt ?? 5 } : undefined;
  const onProgress = (fraction: number): void => cli.progress(`Flying ${design.name}: ${Math.round(100 * fraction)} %`);
  const { flight } = await cli.call('mission.fly', { design, mission, loss }, { onProgress });
  return { ...result, flight };
}
