import { InputError } from '../../../core/common/index.ts';
import { add, cross, dot, length, scale, unit, type Vec3 } from '../../../core/math/index.ts';
import type { Board, BoardMotor, MixerRow } from '../../../core/firmware/index.ts';
import { frameOfMixer } from '../frame-of-mixer.ts';
import { MOST_ROTORS } from '../../../core/structure/index.ts';
import { parseNumber } from '../../table/numbers.ts';
import { readTable } from '../../table/table.ts';
import { excerpt } from '../text-file.ts';
import { EFFECTIVENESS_COLUMNS, MIXER_COLUMNS } from './matrix-columns.ts';

/** Our own effectiveness or mixer matrix, with one row for each rotor. */
export function readMatrix(text: string): Board {
  const table = readTable(text);
  const header = (table.header?.cells ?? []).map((cell) => cell.toLowerCase());
  const isMixer = header.includes(MIXER_COLUMNS[0].toLowerCase());
  if (table.rows.length > 4 * MOST_ROTORS)
    throw new InputError(`the matrix has ${table.rows.length} rows, which is too many for a vehicle`);
  const columns = (isMixer ? MIXER_COLUMNS.slice(0, 4) : EFFECTIVENESS_COLUMNS).map((name) => {
    const index = header.indexOf(name.toLowerCase());
    if (index < 0) throw new InputError(`the matrix has no column "${name}"`);
    return index;
  });
  const rows = table.rows.map(({ line, cells }) => {
    if (cells.some((cell) => /leaning/i.test(cell))) {
      throw new InputError(
        `line ${line}: a rotor on a servo stands as several rows, from which it cannot be rebuilt; import the design file or the Gazebo model`,
      );
    }
    return columns.map((column) => {
      const value = parseNumber(cells[column] ?? '', table.decimalMark);
      if (value === null || !(Math.abs(value) < 1e12)) {
        throw new InputError(
          `line ${line}: "${table.header?.cells[column]}" must be a number, not ${excerpt(cells[column] ?? '')}`,
        );
      }
      return value;
    });
  });
  if (isMixer) {
    const shape = frameOfMixer(
      rows.map((row, index) => ({ number: index + 1, factors: row as MixerRow })),
      { proportions: 'even' },
    );
    return { ...shape, target: 'matrices', format: 'mixer matrix', toScale: false };
  }
  const assumptions = [
    'Heights: the matrix fixes only the line along which each rotor pushes, so each is put level with the centre of mass.',
  ];
  return {
    target: 'matrices',
    format: 'effectiveness matrix',
    motors: rows.map(motorOf),
    toScale: true,
    assumptions,
    problems: [],
  };
}

function motorOf([lift, roll, pitch, yaw, forward, right, least, most]: number[], index: number): BoardMotor {
  const force: Vec3 = [forward, right, -lift];
  if (Math.abs(length(force) - 1) > 0.01 || !(most > 0)) {
    throw new InputError(
      `rotor ${index + 1}: its three forces must make up one newton, and its greatest thrust must be above 0`,
    );
  }
  const axis = unit(force);
  const torque: Vec3 = [roll, pitch, yaw];
  const nearest = cross(axis, torque);
  const reaction = dot(axis, torque);
  return {
    number: index + 1,
    position: Math.abs(axis[2]) > 0.7 ? add(nearest, scale(axis, -nearest[2] / axis[2])) : nearest,
    axis,
    spin: Math.abs(reaction) < 1e-9 ? null : reaction < 0 ? 'ccw' : 'cw',
    maxThrust: most,
    torqueRatio: Math.abs(reaction),
    reverseThrustRatio: Math.max(0, -least / most),
  };
}
