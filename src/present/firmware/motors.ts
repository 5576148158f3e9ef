import type { BoardMotor, Coupling, Place, Spin } from '../../core/firmware/index.ts';
import { listOf } from '../../core/common/index.ts';
import { radians } from '../../core/math/index.ts';

export const SPIN_NAMES: Record<Spin, string> = { cw: 'clockwise', ccw: 'anticlockwise' };

/** "motor 3", "motors 3 and 4", "motors 1, 3 and 4". */
export const motorList = (numbers: readonly number[]): string =>
  `motor${numbers.length === 1 ? '' : 's'} ${listOf(numbers)}`;

/** "front right", "left", "rear, bottom". */
export function placeName({ x, y, layer }: Place): string {
  const margin = Math.tan(radians(10));
  const along = Math.abs(x) > margin * Math.abs(y) + 1e-9 ? [x > 0 ? 'front' : 'rear'] : [];
  const across = Math.abs(y) > margin * Math.abs(x) + 1e-9 ? [y > 0 ? 'right' : 'left'] : [];
  return `${[...along, ...across].join(' ') || 'centre'}${layer ? `, ${layer}` : ''}`;
}

/** ArduPilot's motor test goes by letters. The others' go by the motors' numbers. */
export const testLabel = (testOrder: number, target: string): string =>
  target === 'ardupilot' ? String.fromCharCode(64 + testOrder) : String(testOrder);

export const wiringText = (motors: readonly Pick<BoardMotor, 'number' | 'output'>[]): string =>
  motors.flatMap(({ output, number }) => (output ? `${output} drives motor ${number}` : [])).join(', ');

export function describeCoupling({ share, demand, into }: Coupling): string {
  if (share < 0.0005) return 'no coupling between the axes';
  return `${(100 * share).toFixed(share < 0.1 ? 1 : 0)} % of a ${demand} demand in ${into === 'throttle' ? 'thrust' : into}`;
}

export const wholePercent = (share: number | null): string => `${(100 * (share ?? 0)).toFixed(0)} %`;
