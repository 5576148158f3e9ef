import type { Layer, Place } from '../layout.ts';

/** As in an `mmix` line: positive roll is a motor on the left, pitch one at the rear, yaw an anticlockwise one. */
export type MmixRow = [throttle: number, roll: number, pitch: number, yaw: number];

const table = (...rows: [roll: number, pitch: number, yaw: number][]): MmixRow[] => rows.map((row) => [1, ...row]);
/** The same motors again underneath, turning the other way. */
const doubled = (top: MmixRow[]): MmixRow[] => [...top, ...top.map(([t, r, p, y]): MmixRow => [t, r, p, -y])];

const SIN_60 = 0.866025;
const SIN_45 = 0.707107;
const TAN_22_5 = 0.414178;
const QUADX = table([-1, 1, -1], [-1, -1, 1], [1, 1, 1], [1, -1, -1]);
const QUADP = table([0, 1, -1], [-1, 0, 1], [1, 0, 1], [0, -1, -1]);

/** Betaflight's built-in multirotor mixers by name. INAV's presets of the same shapes have the same numbers. */
// prettier-ignore
export const MMIX_TABLES = {
  QUADX,
  QUADP,
  QUADX1234: table([1, -1, -1], [-1, -1, 1], [-1, 1, -1], [1, 1, 1]),
  TRI: table([0, 1.333333, 0], [-1, -0.666667, 0], [1, -0.666667, 0]),
  Y4: table([0, 1, -1], [-1, -1, 0], [0, 1, 1], [1, -1, 0]),
  Y6: doubled(table([0, 1.333333, 1], [-1, -0.666667, -1], [1, -0.666667, -1])),
  HEX6X: table([-0.5, SIN_60, 1], [-0.5, -SIN_60, 1], [0.5, SIN_60, -1], [0.5, -SIN_60, -1], [-1, 0, -1], [1, 0, 1]),
  HEX6: table([-SIN_60, 0.5, 1], [-SIN_60, -0.5, -1], [SIN_60, 0.5, 1], [SIN_60, -0.5, -1], [0, -1, 1], [0, 1, -1]),
  HEX6H: [...QUADX, ...table([0, 0, 0], [0, 0, 0])],
  OCTOX8: doubled(QUADX),
  OCTOX8P: doubled(QUADP),
  OCTOFLATP: table(
    [SIN_45, -SIN_45, 1], [-SIN_45, -SIN_45, 1], [-SIN_45, SIN_45, 1], [SIN_45, SIN_45, 1],
    [0, -1, -1], [-1, 0, -1], [0, 1, -1], [1, 0, -1],
  ),
  OCTOFLATX: table(
    [1, -TAN_22_5, 1], [-TAN_22_5, -1, 1], [-1, TAN_22_5, 1], [TAN_22_5, 1, 1],
    [TAN_22_5, -1, -1], [-1, -TAN_22_5, -1], [-TAN_22_5, 1, -1], [1, TAN_22_5, -1],
  ),
} satisfies Record<string, MmixRow[]>;

/** Where the weights put each motor. Of two in one place, the first is on top. */
function layoutOf(rows: readonly MmixRow[]): Place[] {
  return rows.map(([, roll, pitch], motor) => {
    const twin = rows.findIndex((row, other) => other !== motor && row[1] === roll && row[2] === pitch);
    const layer: Layer = twin < 0 ? null : twin > motor ? 'top' : 'bottom';
    return { x: -pitch, y: -roll, layer };
  });
}

/** The numbering that boards and four-in-one ESCs are wired for. */
export const MMIX_LAYOUTS: readonly (readonly Place[])[] = Object.entries(MMIX_TABLES)
  .filter(([name]) => name !== 'QUADX1234' && name !== 'HEX6H')
  .map(([, rows]) => layoutOf(rows));
