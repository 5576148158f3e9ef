/** An autopilot parameter. `integer` matters to QGroundControl's format, which states each value's type. */
export interface Parameter {
  name: string;
  value: number;
  integer?: boolean;
}

export const floats = (values: Record<string, number>): Parameter[] =>
  Object.entries(values).map(([name, value]) => ({ name, value }));

export const integers = (values: Record<string, number>): Parameter[] =>
  floats(values).map((parameter) => ({ ...parameter, integer: true }));

const LONGEST_COMMENT_TEXT = 60;

/**
 * A user's text, reduced to characters that mean nothing in a comment or a string of any export: not to a shell, Lua,
 * XML, a CLI or a parameter reader. Accents are dropped, since flight controllers read ASCII.
 */
export function inertText(text: string): string {
  const plain = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z0-9.+_-]+/g, ' ')
    .replace(/-{2,}/g, '-');
  return plain.trim().slice(0, LONGEST_COMMENT_TEXT).trim() || 'unnamed';
}

/** Never with an exponent, which not every reader takes. */
export function plainNumber(value: number): string {
  return (value + 0).toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 9 });
}

export const joinLines = (lines: readonly string[]): string => `${lines.join('\n')}\n`;

/** Comments stand on lines of their own: Mission Planner and MAVProxy drop a line that has one after the value. */
export const commentLines = (comments: readonly string[], marker = '#'): string[] =>
  comments.map((comment) => `${marker} ${comment}`.trimEnd());

const MAVLINK_TYPE = { int32: 6, float32: 9 };

/** QGroundControl's `.params`. Pass users' text in `comments` through `inertText`. */
export function writeQgcParameters(comments: readonly string[], parameters: readonly Parameter[]): string {
  return joinLines([
    ...commentLines([...comments, '', 'Vehicle-Id Component-Id Name Value Type']),
    ...parameters.map(({ name, value, integer }) =>
      [1, 1, name, plainNumber(value), integer ? MAVLINK_TYPE.int32 : MAVLINK_TYPE.float32].join('\t'),
    ),
  ]);
}

/** ArduPilot's `.param`. Pass users' text in `comments` through `inertText`. */
export function writeArdupilotParameters(comments: readonly string[], parameters: readonly Parameter[]): string {
  return joinLines([
    ...commentLines(comments),
    ...parameters.map(({ name, value }) => `${name},${plainNumber(value)}`),
  ]);
}
