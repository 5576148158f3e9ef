import { radians } from '../../core/math/index.ts';
import { describeTiltFlights, TILT_NAMES, tiltFlightColumns } from '../../present/missions/tilt-flights.ts';
import { numberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign } from '../files.ts';
import { paragraphs } from '../table.ts';
import { columnTable } from '../text/columns.ts';
import { showIn } from '../../present/wording.ts';
import { rethrowAt } from '../../core/common/index.ts';

type Flags = Partial<
  Record<'north' | 'east' | 'up' | 'heading' | 'duration' | 'transition' | 'cant' | 'dihedral', number>
>;

const inRadians = (angleDeg?: number): number | undefined => (angleDeg === undefined ? undefined : radians(angleDeg));

export function addTiltFlightCommand(cli: Cli): void {
  cli.program
    .command('tilt-flight')
    .description('compare the least energy of a flight from rest to rest, with flat, fixed and variable tilt')
    .argument('<design>', 'a design file with electric propulsors')
    .option('--north <m>', 'of the destination (default: 4)', numberBetween(-5000, 5000))
    .option('--east <m>', 'of the destination (default: 6)', numberBetween(-5000, 5000))
    .option('--up <m>', 'of the destination (default: 8)', numberBetween(-5000, 5000))
    .option('--heading <degrees>', 'on arrival, from north (default: 45)', numberBetween(-180, 180))
    .option('--duration <s>', 'of the flight (default: 15)', numberBetween(1, 600))
    .option('--cant <degrees>', "with the spin (default: the design's own tilt, or 20)", numberBetween(-80, 80))
    .option('--dihedral <degrees>', 'inwards', numberBetween(-80, 80))
    .option('--transition <s>', 'from tilted to flat, and back (default: 2)', numberBetween(0.2, 60))
    .action(async (file: string, flags: Flags) => {
      const design = readDesign(file);
      const options = {
        northM: flags.north,
        eastM: flags.east,
        upM: flags.up,
        headingRad: inRadians(flags.heading),
        durationS: flags.duration,
        transitionS: flags.transition,
        cantRad: inRadians(flags.cant),
        dihedralRad: inRadians(flags.dihedral),
      };
      const result = await cli.call('mission.compareTilts', { design, options }).catch(rethrowAt(file));
      cli.print(result, () =>
        paragraphs(
          `${design.name}: ${describeTiltFlights(result)}`,
          columnTable(tiltFlightColumns(showIn(cli.units)), result.cases),
          result.cases.flatMap(({ tilt, reason }) => (reason ? `${TILT_NAMES[tilt]}: ${reason}` : [])).join('\n'),
        ),
      );
    });
}
