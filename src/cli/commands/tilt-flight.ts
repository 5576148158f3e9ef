import { InputError } from '../../core/common/errors.ts';
import { radians } from '../../core/math/scalar.ts';
import type { TiltFlights } from '../../core/flight/least-energy/tilt-flight.ts';
import { describeTiltFlights, TILT_NAMES } from '../../present/missions/wording.ts';
import { formatQuantity, NO_VALUE } from '../../core/math/units.ts';
import { numberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign } from '../files.ts';
import { paragraphs, table } from '../table.ts';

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
      const result = await cli.call('mission.compareTilts', { design, options }).catch((error) => {
        throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
      });
      cli.print(result, () => describe(design.name, result));
    });
}

function describe(name: string, result: TiltFlights): string {
  const { cases } = result;
  return paragraphs(
    `${name}: ${describeTiltFlights(result)}`,
    table([
      ['Rotors', 'Least energy', 'Over flat', 'On a plain path', 'Busiest rotor', 'Top speed'],
      ...cases.map(({ tilt: kind, flight }) => [
        TILT_NAMES[kind],
        formatQuantity(flight?.energyJ, 'energy', 'metric', 4),
        flight?.extraOverFlat == null ? NO_VALUE : `${(100 * flight.extraOverFlat).toFixed(1)} %`,
        formatQuantity(flight?.plainEnergyJ, 'energy', 'metric', 4),
        formatQuantity(flight?.peakThrustShare, 'percent', 'metric', 2),
        formatQuantity(flight?.peakSpeedMS, 'speed'),
      ]),
    ]),
    cases.flatMap(({ tilt: kind, reason }) => (reason ? `${TILT_NAMES[kind]}: ${reason}` : [])).join('\n'),
  );
}
