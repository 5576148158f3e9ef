import { InputError } from '../../../core/common/index.ts';
import { MMIX_TABLES, type MmixFirmware, type MmixRow } from '../../../core/firmware/index.ts';
import { decimal, excerpt, linesOf, type Line } from '../text-file.ts';

/** What a run of Betaflight or INAV CLI lines leaves set, as far as the mixer goes. Absent where no line sets it. */
export interface CliState {
  /** Null when nothing tells the two apart. */
  firmware: MmixFirmware | null;
  /** Whether it is all that a board printed, under its banner, and not just a few lines. */
  isDump: boolean;
  /** Betaflight's `mixer`, in capitals. */
  mixer?: string;
  /** INAV's `platform_type`, in capitals. */
  platform?: string;
  yawReversed?: boolean;
  /** By index, possibly with gaps. */
  rows: Map<number, MmixRow>;
  /** Betaflight's `motor_output_reordering`. */
  reordering?: number[];
  /** The other settings that hold one number, by their names in small letters. */
  numbers: Record<string, number>;
  airmode?: boolean;
  /** The `smix` rules by index. Sources 0, 1 and 2 are the stabilised roll, pitch and yaw. */
  servoRules: Map<number, { servo: number; source: number; rate: number }>;
  /** Betaflight's pins, as in "MOTOR 1" to "B00" or "NONE". */
  resources: Map<string, string>;
  /** From our own comment: the command in hover, and then each motor's curve. */
  hover?: number[];
  problems: string[];
}

export const HOVER_COMMENT = 'Weighed for hover. Its command, then the back EMF share of each motor:';

const MOST_ROWS = 32;
const BANNER = /^#\s*(Betaflight|Cleanflight|EmuFlight|INAV)\s*\//i;

export const builtInTable = (name: string): MmixRow[] | undefined =>
  Object.entries(MMIX_TABLES).find(([known]) => known === name)?.[1];

/** A line that was quoted in a forum, or that the board printed in answer to `get` or `mixer`, as its command. Baseflight's `cmix` is `mmix`, counted from 1. */
const asCommand = (text: string): string =>
  text
    .replace(/^[>\s]+/, '')
    .replace(/^cmix\b(?:\s+(\d+))?/i, (_, motor?: string) => (motor ? `mmix ${Number(motor) - 1}` : 'mmix'))
    .replace(/^mixer\s*[:=]/i, 'mixer ')
    .replace(/^(?=\w+\s*=)/, 'set ');

export function readCliState(text: string): CliState {
  const lines = linesOf(text).map((line) => ({ ...line, text: asCommand(line.text) }));
  const state: CliState = {
    firmware: firmwareOf(lines),
    isDump: lines.some((line) => BANNER.test(line.text)),
    rows: new Map(),
    numbers: {},
    servoRules: new Map(),
    resources: new Map(),
    problems: [],
  };
  let profile = 1;
  let otherProfiles = false;
  let optional = false;
  for (const line of lines) {
    // A preset's options apply only when ticked, and the file says which are ticked at first.
    if (/^#\$ OPTION (BEGIN|END)/i.test(line.text)) optional = /BEGIN \(UNCHECKED\)/i.test(line.text);
    if (optional) {
      if (/^(mixer\s|mmix\s|set\s+yaw_motors_reversed)/i.test(line.text))
        state.problems.push(
          `Line ${line.number}: ${excerpt(line.text)} is in an option that is off by default, and is left out.`,
        );
      continue;
    }
    if (line.text.startsWith(`# ${HOVER_COMMENT}`)) {
      const figures = line.text
        .slice(HOVER_COMMENT.length + 3)
        .split(' ')
        .map(Number);
      if (figures.length > 1 && figures[0] > 0 && figures.every((figure) => figure >= 0 && figure <= 1))
        state.hover = figures;
    }
    const code = line.text.split('#')[0].trim();
    const [command, ...words] = code.toUpperCase().split(/[\s=]+/);
    if (command === 'MIXER_PROFILE' && words.length > 0) profile = Number(words[0]);
    else if (command === 'MIXER' && words.length > 0 && words[0] !== 'LIST') state.mixer = words[0];
    else if (command === 'RESOURCE' && words.length === 3) state.resources.set(`${words[0]} ${words[1]}`, words[2]);
    else if (command === 'FEATURE' && /^-?AIRMODE$/.test(words[0])) state.airmode = words[0] === 'AIRMODE';
    else if (command === 'SET' && OUTSIDE_MIXER_PROFILE.test(words[0])) readNumber(state, words);
    else if (profile !== 1) otherProfiles ||= command === 'MMIX' && words[0] !== 'RESET';
    else if (command === 'MMIX') readMmix(state, words, line);
    else if (command === 'SMIX') readSmix(state, words);
    else if (command === 'SET') readSetting(state, words, line);
  }
  if (otherProfiles) state.problems.push('Only mixer profile 1 is read. Another profile has a motor mixer too.');
  return state;
}

function firmwareOf(lines: readonly Line[]): MmixFirmware | null {
  const says = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line.text));
  if (says(/^#\s*INAV\s*\//i)) return 'inav';
  if (says(BANNER)) return 'betaflight';
  if (says(/^(mixer_profile\s|set\s+(platform_type|motor_direction_inverted)\b)/i)) return 'inav';
  return says(/^(mixer\s|resource\s|set\s+(yaw_motors_reversed|motor_output_reordering)\b)/i) ? 'betaflight' : null;
}

function readMmix(state: CliState, words: string[], line: Line): void {
  if (words.length === 0) return;
  if (words[0] === 'RESET') return state.rows.clear();
  const fault = (cause: string): InputError =>
    new InputError(`line ${line.number}: ${cause}, in ${excerpt(line.text)}`);
  if (words[0] === 'LOAD') {
    const table = builtInTable(words[1]);
    if (!table) throw fault('this is no multirotor table that can be read');
    state.rows = new Map(table.entries());
    return;
  }
  if (words.some((word) => /\d,\d/.test(word))) {
    throw fault('a number has a decimal comma, at which the firmware would silently cut it short; use points');
  }
  const values = words.map((word) => decimal(word.replace(/,$/, '')));
  if (values.length !== 5 || !values.every((value) => value !== null)) {
    throw fault('mmix takes an index and four numbers: throttle, roll, pitch and yaw');
  }
  const [index, ...row] = values;
  if (!Number.isInteger(index) || index < 0 || index >= MOST_ROWS) throw fault(`there is no motor index ${index}`);
  if (state.rows.has(index))
    state.problems.push(`Line ${line.number}: mmix ${index} is set again; the later row counts.`);
  state.rows.set(index, row as MmixRow);
}

const OUTSIDE_MIXER_PROFILE =
  /^(MOTOR_IDLE|DSHOT_IDLE_VALUE|THROTTLE_IDLE|NAV_MC_HOVER_THR|ANGLE_LIMIT|LEVEL_LIMIT|MAX_ANGLE_INCLINATION_RLL|MOTOR_OUTPUT_LIMIT|THROTTLE_SCALE)$/;

/** Of several profiles, the first counts. */
function readNumber(state: CliState, [name, text = '']: string[]): void {
  const value = decimal(text);
  if (value !== null) state.numbers[name.toLowerCase()] ??= value;
}

function readSmix({ servoRules }: CliState, words: string[]): void {
  if (words[0] === 'RESET' || words[0] === 'LOAD') servoRules.clear();
  if (words[0] === 'LOAD' && words[1] === 'TRI') servoRules.set(0, { servo: 5, source: 2, rate: 100 });
  const [index, servo, source, rate] = words.map(Number);
  if ([index, servo, source, rate].every(Number.isInteger)) servoRules.set(index, { servo, source, rate });
}

function readSetting(state: CliState, [name, value = '']: string[], line: Line): void {
  const choose = (off: string, on: string): boolean => {
    if (value === on || value === off) return value === on;
    throw new InputError(`line ${line.number}: ${name.toLowerCase()} must be ${off} or ${on}, not ${excerpt(value)}`);
  };
  if (name === 'YAW_MOTORS_REVERSED' || name === 'MOTOR_DIRECTION_INVERTED') state.yawReversed = choose('OFF', 'ON');
  else if (name === 'YAW_MOTOR_DIRECTION') state.yawReversed = choose('1', '-1');
  else if (name === 'PLATFORM_TYPE') state.platform = value;
  else if (name === 'MOTOR_OUTPUT_REORDERING') state.reordering = value.split(',').map(Number);
}
