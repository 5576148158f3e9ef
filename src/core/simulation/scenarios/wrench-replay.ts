import { choiceOption, InputError } from '../../common/index.ts';
import { linspace } from '../../math/index.ts';
import { weightOf, WRENCH_AXES, type Vehicle } from '../../vehicle/index.ts';
import { torqueAuthority } from '../../control/index.ts';
import { LONGEST_DURATION } from './common-options.ts';
import type { Scenario, ScenarioTable } from './scenario.ts';
import { plainWarning } from '../results/warnings.ts';

const UNITS = ['N', 'N m', 'N m', 'N m', 'N', 'N'];

export const wrenchReplay: Scenario = {
  id: 'wrench-replay',
  name: 'Replay demands (bench)',
  summary: 'Sends a table of wrench demands, such as a flight log, through the allocator alone.',
  rankBy: 'allocationError',
  charts: ['thrust', 'rollTorque', 'pitchTorque', 'yawTorque'],
  options: [
    choiceOption(
      'rotors',
      'Rotors',
      { instant: 'Follow at once', dynamic: 'Move with their lag' },
      'Whether motors and servos take time to follow the allocator.',
    ),
  ],
  table: {
    label: 'Wrench demands',
    help: 'A CSV of time, thrust, roll, pitch and yaw, and optionally forward and right, in s, N and N m.',
    columns: [{ key: 'time', unit: 's' }, ...WRENCH_AXES.map((key, axis) => ({ key, unit: UNITS[axis] }))],
  },
  plan(vehicle, options, table) {
    const rows = table ?? exampleDemands(vehicle);
    checkRows(rows);
    const last = rows.length - 1;
    const start = rows[0][0];
    // The last row is held for as long as the one before it.
    const duration = 2 * rows[last][0] - rows[last - 1][0] - start;
    let row = 0;
    return {
      kind: 'bench',
      duration,
      hasDynamics: options.rotors === 'dynamic',
      warnings: table ? [] : [plainWarning('example-demands', 'note')],
      demand(time, wrench) {
        if (time === 0) row = 0;
        while (row < last && rows[row + 1][0] - start <= time + 1e-9) row++;
        for (let axis = 0; axis < 6; axis++) wrench[axis] = axis + 1 < rows[row].length ? rows[row][axis + 1] : 0;
      },
    };
  },
};

/** Far beyond any vehicle, and small enough to be squared and summed [N or N m]. */
const GREATEST_DEMAND = 1e9;

function checkRows(rows: ScenarioTable): void {
  if (rows.length < 2) throw new InputError('the table needs at least two rows');
  rows.forEach((row, index) => {
    const refuse = (cause: string): InputError => new InputError(`row ${index + 1} of the table: ${cause}`);
    if (row.length < 5 || row.length > 7) throw refuse('needs a time and four to six wrench entries');
    if (index > 0 && !(row[0] > rows[index - 1][0])) throw refuse('its time must be later than that of the row before');
    if (row.some((entry, k) => k > 0 && !(Math.abs(entry) <= GREATEST_DEMAND))) throw refuse('a demand is too large');
  });
  const span = rows[rows.length - 1][0] - rows[0][0];
  if (span > LONGEST_DURATION) {
    throw new InputError(
      `the table spans ${Math.round(span)} s, and the limit is ${LONGEST_DURATION} s; are its times in seconds?`,
    );
  }
}

function exampleDemands(vehicle: Vehicle): number[][] {
  const [roll, pitch, yaw] = [0, 1, 2].map((axis) => torqueAuthority(vehicle, axis));
  return linspace(0, 8, 401).map((time) => {
    const size = (1.1 * time) / 8;
    const angle = Math.PI * time;
    return [time, weightOf(vehicle), size * roll * Math.cos(angle), size * pitch * Math.sin(angle), 0.2 * size * yaw];
  });
}
