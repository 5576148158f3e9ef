import { Option } from 'commander';
import { at, InputError, parseWith } from '../../core/common/index.ts';
import { placeName, SPIN_NAMES } from '../../present/firmware/motors.ts';
import { placesOfPositions, roundTo } from '../../core/firmware/index.ts';
import { parseQuantity, toUnit, unitFor, type UnitSystem } from '../../core/math/index.ts';
import { designFileText, withMeasuredFrame, type Design } from '../../core/design/index.ts';
import { measurementSchema, solveFrame, type MeasuredFrame, type Measurement } from '../../core/structure/index.ts';
import { addMessages, warningMessage } from '../../present/warnings.ts';
import type { Cli } from '../cli.ts';
import { readDesign, writeKeepingOld } from '../files.ts';
import { paragraphs, table, warningLines } from '../table.ts';
import { agreementOf } from '../../present/firmware/measuring.ts';

interface Options {
  symmetric?: boolean;
  nose: string;
  motors?: string;
  behind?: string;
  forward?: string;
  right?: string;
  firstSpin?: string;
  coaxial?: boolean;
  tolerance: string;
  into?: string;
  name?: string;
  out?: string;
}

const EXAMPLES = `
Motors are numbered clockwise seen from above, from the front right. On a quad they may also be
called FR, RR, RL and FL. Lengths run from shaft to shaft, in mm unless they carry a unit.

  A deadcat:   rotorsmith measure FL-FR=220 RL-RR=170 FR-RR=142 FR-RL=240 --symmetric --behind 80 --out deadcat.json
  By its arms: rotorsmith measure 140@60 120@140 120@220 140@300 --out frame.json
  The balance point may also be given by its distances to motors: B-FR=135 B-RL=110 B-RR=110`;

/** Clockwise from the front right. B for "back" is as common as R for "rear". */
const QUAD_NAMES: Record<string, number> = { fr: 1, rr: 2, br: 2, rl: 3, bl: 3, fl: 4 };

export function addMeasureCommand(cli: Cli): void {
  cli.program
    .command('measure')
    .description('make a design from tape-measure distances between motors, or from arm lengths and angles')
    .argument(
      '<measurements...>',
      'distances such as 1-2=150, or arms such as 140@60 (length at degrees clockwise from the nose)',
    )
    .option('--symmetric', 'the left side mirrors the right')
    .addOption(
      new Option('--nose <where>', 'between the last motor and motor 1, or on motor 1')
        .choices(['between', 'motor'])
        .default('between'),
    )
    .option('--motors <count>', 'the number of arms, where the last motor is in no distance')
    .addOption(
      new Option('--behind <length>', 'the balance point, behind the line through the front motors').conflicts(
        'forward',
      ),
    )
    .option('--forward <length>', 'the balance point, forward of the middle of the frame')
    .option('--right <length>', 'the balance point, right of the centre line')
    .addOption(
      new Option(
        '--first-spin <spin>',
        'of motor 1, seen from above: ccw ("props in" on a quad) unless --into has its own',
      ).choices(['ccw', 'cw']),
    )
    .option('--coaxial', 'a second rotor under each')
    .option('--tolerance <length>', 'how far a reading may be out', '2 mm')
    .option('--into <design>', 'take the parts and the masses from this design file')
    .option('--name <name>', 'of the design')
    .option('--out <file>', 'write the design file')
    .addHelpText('after', EXAMPLES)
    .action((words: string[], options: Options) => {
      const measurement = measurementOf(words, options);
      const frame = solveFrame(measurement);
      const base = options.into ? readDesign(options.into) : null;
      const name = options.name ?? base?.name ?? options.out?.replace(/^.*[\\/]|\.json$/gi, '');
      const design = withMeasuredFrame(base && { ...base, name: name ?? base.name }, measurement, frame, name);
      const fault = frame.warnings.find(({ severity }) => severity === 'danger');
      if (options.out && fault)
        throw new InputError(`${options.out} was not written. ${warningMessage(fault, cli.units)}`);
      if (options.out) writeKeepingOld(options.out, designFileText(design));
      const result = {
        design,
        agree: frame.fit?.agree ?? true,
        distances: frame.fit?.readings ?? [],
        warnings: addMessages(frame.warnings),
      };
      cli.print(result, () => measureText(design, frame, cli.units, options.out));
    });
}

const lengthOf = (text: string): number => parseQuantity(text, 'offset', unitFor('offset', 'metric'));

function motorOf(name: string): number {
  const motor = /^\d+$/.test(name) ? Number(name) : Object.hasOwn(QUAD_NAMES, name) ? QUAD_NAMES[name] : undefined;
  if (motor === undefined) throw new InputError(`"${name}" is no motor: give its number, or FR, RR, RL or FL`);
  return motor;
}

function measurementOf(words: readonly string[], options: Options): Measurement {
  const arms: { lengthM: number; angleDeg: number }[] = [];
  const distances: { between: number[]; lengthM: number }[] = [];
  const toBalance: { motor: number; lengthM: number }[] = [];
  for (const word of words) {
    at(word, () => {
      const arm = /^([^@]+)@([^@]+)$/.exec(word);
      const distance = /^(\w+)-(\w+)=(.+)$/.exec(word.toLowerCase());
      if (arm)
        arms.push({
          lengthM: lengthOf(arm[1]),
          angleDeg: parseQuantity(arm[2].replace(/°$/, ''), 'number', unitFor('number', 'metric')),
        });
      else if (!distance) throw new InputError('write a distance as 1-2=150, or an arm as 140@60');
      else {
        const [ends, lengthM] = [
          [distance[1], distance[2]].filter((end) => end !== 'b').map(motorOf),
          lengthOf(distance[3]),
        ];
        if (ends.length === 2) distances.push({ between: ends, lengthM });
        else toBalance.push({ motor: ends[0], lengthM });
      }
    });
  }
  if (arms.length > 0 && distances.length > 0)
    throw new InputError('give either arms or distances between motors, not both');
  const common = { balance: balanceOf(options, toBalance), firstSpin: options.firstSpin, coaxial: options.coaxial };
  if (arms.length > 0) return parseWith(measurementSchema, { method: 'arms', arms, ...common });
  const named = words.some((word) => /(^|-)[frb][rl][-=]/i.test(word));
  return parseWith(measurementSchema, {
    method: 'distances',
    motors: options.motors
      ? Number(options.motors)
      : Math.max(named ? 4 : 3, ...distances.flatMap(({ between }) => between)),
    distances,
    nose: options.nose,
    symmetric: options.symmetric,
    toleranceM: at('--tolerance', () => lengthOf(options.tolerance)),
    ...common,
  });
}

function balanceOf({ behind, forward, right }: Options, distances: readonly unknown[]): unknown {
  const flag = (name: string, text = '0'): number => at(name, () => lengthOf(text));
  if ((behind ?? forward ?? right) === undefined)
    return distances.length > 0 ? { from: 'motors', distances } : undefined;
  if (distances.length > 0)
    throw new InputError('give the balance point either by its distances to motors or by flags, not both');
  const rightM = flag('--right', right);
  return behind === undefined
    ? { from: 'middle', forwardM: flag('--forward', forward), rightM }
    : { from: 'front', behindM: flag('--behind', behind), rightM };
}

function measureText({ rotors }: Design, frame: MeasuredFrame, units: UnitSystem, out?: string): string {
  const { balance, warnings } = frame;
  const unit = unitFor('offset', units);
  const decimals = units === 'metric' ? 1 : 2;
  const shown = (length: number): string => roundTo(toUnit(length, unit), decimals).toFixed(decimals);
  const places = placesOfPositions(rotors.map(({ positionM }) => positionM));
  return paragraphs(
    agreementOf(frame, units),
    warningLines(warnings, units),
    table([
      ['Rotor', 'Place', `Forward (${unit.symbol})`, `Right (${unit.symbol})`, 'Spin'],
      ...rotors.map(({ positionM: [x, y], spin }, index) => [
        index + 1,
        placeName(places[index]),
        shown(x),
        shown(y),
        SPIN_NAMES[spin],
      ]),
    ]),
    balance
      ? `Balance point: ${shown(balance[0])} ${unit.symbol} forward and ${shown(balance[1])} ${unit.symbol} right of the middle of the frame.`
      : 'The balance point was not measured. Give --behind for a mixer that allows for it.',
    out
      ? `Wrote ${out}. Next, for example: rotorsmith export ${out} --to betaflight`
      : 'Nothing was written: give --out FILE to keep the design.',
  );
}
