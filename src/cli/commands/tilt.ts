import { InvalidArgumentError, Option } from 'commander';
import { at } from '../../core/common/index.ts';
import { radians, type Vec3 } from '../../core/math/index.ts';
import type { Favoured } from '../../core/authority/index.ts';
import { CANT_PATTERNS, withSharedTilt, type CantPattern, type Tilt } from '../../core/structure/index.ts';
import { designFileText } from '../../core/design/index.ts';
import { numberBetween, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readDesign, writeFile } from '../files.ts';
import { gimbalsText, tiltText } from '../text/tilt.ts';

const angleBetween = (least: number, most: number) => (text: string) => radians(numberBetween(least, most)(text));

function accelerations(text: string): Vec3 {
  const parts = text.split(',');
  if (parts.length !== 3) throw new InvalidArgumentError('Give three numbers: roll,pitch,yaw.');
  return parts.map(numberBetween(-1e6, 1e6)) as Vec3;
}

interface TiltFlags extends Partial<Tilt> {
  pattern?: CantPattern;
  sweep?: keyof Tilt;
  span?: number;
  points: number;
  out?: string;
}

export function addTiltCommands(cli: Cli): void {
  cli.program
    .command('tilt')
    .description('say what tilted rotors give and cost: six-axis scores, side force, and a sweep with singular angles')
    .argument('<design>', 'a design file')
    .option('--cant <degrees>', 'first cant every rotor about its arm', angleBetween(-89, 89))
    .option('--dihedral <degrees>', 'first lean every rotor inwards', angleBetween(-89, 89))
    .addOption(new Option('--pattern <name>', 'which way each rotor’s cant goes').choices(CANT_PATTERNS))
    .addOption(new Option('--sweep <angle>', 'the angle to sweep (default: cant)').choices(['cant', 'dihedral']))
    .option('--span <degrees>', 'sweep this far to either side of 0 (default: 45)', angleBetween(1, 89))
    .option('--points <count>', 'evenly spaced angles in the sweep', wholeNumberBetween(3, 361), 19)
    .option('--out <file>', 'save the design with that cant and dihedral')
    .action(async (path: string, { cant, dihedral, pattern, sweep, span, points, out }: TiltFlags) => {
      const given = readDesign(path);
      const isChanged = cant !== undefined || dihedral !== undefined;
      const design = isChanged
        ? { ...given, rotors: withSharedTilt(given.rotors, { cant, dihedral }, pattern) }
        : given;
      const report = {
        ...(await cli.call('tilt.report', { design })),
        sweep: await cli.call('tilt.sweep', { design, angle: sweep, pattern, span, points }),
      };
      if (out) writeFile(out, designFileText(design));
      cli.print(report, () => tiltText(report, cli.units));
    });

  cli.program
    .command('gimbals')
    .description('say how much of what gimballed rotors can do a weighted mixer reaches, with and without augmentation')
    .argument('<design>', 'a design file with servos on two axes')
    .addOption(
      new Option('--favour <axes>', 'the axes that set the weights (default: all)').choices(['all', 'pitch-yaw']),
    )
    .option('--command <roll,pitch,yaw>', 'angular accelerations in rad/s² to share out', accelerations)
    .action(async (path: string, { favour, command }: { favour?: Favoured; command?: Vec3 }) => {
      const design = readDesign(path);
      const report = await cli.call('tilt.gimbals', { design, favoured: favour, command }).catch((error: unknown) =>
        at(path, () => {
          throw error;
        }),
      );
      cli.print(report, () => gimbalsText(report));
    });
}
