import { InputError } from '../../core/common/index.ts';
import { decimal, excerpt, linesOf, type Line } from './text-file.ts';

interface Entry {
  /** Null when the line names the parameter but its value cannot be read. */
  value: number | null;
  line: Line;
  /** Set by `param set`, which a later `param set-default` does not undo. */
  forced?: boolean;
}

type Loader = (path: string) => string | undefined;

const LEAST_CAPACITY_MAH = 100;
const NAME = '([A-Za-z][A-Za-z0-9_]{1,19})';
/** A spreadsheet may write 1 as 1.0. */
const WHOLE = '\\d+(?:\\.0)?';
/** System, component, name, value, type. */
const QGC_LINE = new RegExp(`^${WHOLE}([\\s,;]+)(${WHOLE})[\\s,;]+${NAME}[\\s,;]+(\\S+?)[\\s,;]+${WHOLE}[\\s,;]*$`);
/** What PX4's `param show` prints. */
const SHOWN_LINE = new RegExp(`^[x+*\\s]*${NAME} \\[[-\\d,]+\\] : (\\S+)`);
const SCRIPT_LINE = new RegExp(`^param\\s+(set|set-default)\\s+${NAME}\\s+(\\S+)$`, 'i');
const PLAIN_LINE = new RegExp(`^${NAME}\\s*([\\s,;=|])\\s*(.*)$`);

/** The parameters of a PX4 or ArduPilot file in any of their dialects. A script is read as text, and never run. */
export class ParameterFile {
  readonly problems: string[] = [];
  readonly comments: string[] = [];
  /** The paths that a start-up script sources, and that are not at hand. */
  readonly sourced: string[] = [];
  readonly isScript: boolean;
  private readonly load: Loader;
  private readonly entries = new Map<string, Entry>();

  /** `load` gives the text of a script that this one sources, if it is at hand. */
  constructor(text: string, load: Loader = () => undefined) {
    this.isScript = linesOf(text).some((line) => /^param\s+set|^(\.|sh|source)\s+\S*\/airframes\//i.test(line.text));
    this.load = load;
    this.readText(text);
  }

  private readText(text: string): void {
    const lines = linesOf(text);
    let depth = 0;
    for (const line of lines) {
      if (/^"?#/.test(line.text)) this.comments.push(line.text.replace(/^"?#/, '').trim());
      const code = line.text.split('#')[0].replaceAll('"', '').trim();
      if (/^[\s,;]*$/.test(code)) continue;
      if (!this.isScript) this.readLine(code, line);
      else if (/^(if|while|until|case|for)\b/.test(code)) {
        this.problems.push(
          `Line ${line.number}: conditions are not evaluated, so ${excerpt(code)} and what it holds are left out.`,
        );
        if (!/\b(fi|done|esac)$/.test(code)) depth++;
      } else if (/^(fi|done|esac)$/.test(code)) depth = Math.max(0, depth - 1);
      else if (depth === 0) this.readScriptLine(code, line);
    }
  }

  names(): string[] {
    return [...this.entries.keys()];
  }

  /** Every value that can be read, by name. */
  numbers(): Record<string, number> {
    return Object.fromEntries(
      [...this.entries].flatMap(([name, { value }]) => (value === null ? [] : [[name, value]])),
    );
  }

  has(pattern: RegExp): boolean {
    return this.names().some((name) => pattern.test(name));
  }

  /** Undefined when it is absent. A value that matters and cannot be read is never passed over. */
  get(name: string): number | undefined {
    const entry = this.entries.get(name);
    if (entry?.value !== null) return entry?.value;
    throw new InputError(
      `line ${entry.line.number}: the value of ${name} is not one number, in ${excerpt(entry.line.text)}`,
    );
  }

  /** As `get`, for a count or a code. Dumps may write these as floats. */
  integer(name: string): number | undefined {
    const value = this.get(name);
    if (value === undefined || Number.isInteger(value)) return value;
    throw new InputError(`line ${this.entries.get(name)?.line.number}: ${name} must be a whole number, not ${value}`);
  }

  /** A battery's capacity [mAh]; 0 where it is absent or unknown. "10,000" would pass for 10, which no battery has. */
  capacity(name: string, problems: string[]): number {
    const value = this.get(name) ?? 0;
    if (value <= 0 || value >= LEAST_CAPACITY_MAH) return Math.max(0, value);
    problems.push(
      `Line ${this.entries.get(name)?.line.number}: ${name} reads as ${value} mAh, so the battery is left out. Write it without a separator between the thousands.`,
    );
    return 0;
  }

  private readLine(code: string, line: Line): void {
    const qgc = QGC_LINE.exec(code);
    // Components from 100 up are cameras, gimbals and the like, whose names may clash with the autopilot's.
    if (qgc)
      return Number(qgc[2]) < 100 ? this.set(qgc[3], { value: numberOf(qgc[4], qgc[1] !== ','), line }) : undefined;
    const shown = SHOWN_LINE.exec(code);
    if (shown) return this.set(shown[1], { value: numberOf(shown[2], false), line });
    const plain = PLAIN_LINE.exec(code);
    if (plain) {
      // "1,5" is a decimal where a comma is not the separator. After a comma it could be a third field, so it is refused.
      const text = plain[3].replace(/[\s,;]*@\w+$/, '').replace(/[\s,;]+$/, '');
      const value = numberOf(text, plain[2] !== ',' || line.text.includes(`"${text}"`));
      if (value === null) this.notUnderstood(line);
      return this.set(plain[1], { value, line });
    }
    this.notUnderstood(line);
    const damaged = /^\d+\s+\d+\s+(\w+)/.exec(code);
    if (damaged) this.set(damaged[1], { value: null, line });
  }

  private readScriptLine(code: string, line: Line): void {
    const setting = SCRIPT_LINE.exec(code);
    if (setting) {
      const forced = setting[1].toLowerCase() === 'set';
      if (!forced && this.entries.get(setting[2].toUpperCase())?.forced) return;
      return this.set(setting[2], { value: numberOf(setting[3], false), line, forced });
    }
    const source = /^(?:\.|sh|source)\s+(\S+)$/.exec(code);
    const loaded = source ? this.load(source[1]) : undefined;
    if (loaded !== undefined) this.readText(loaded);
    else if (source) this.sourced.push(source[1]);
    // A shell variable, such as the simulator's name, sets no parameter.
    else if (!/^(?:export\s+)?[A-Za-z_]\w*=\S*$|^set\s+\w+\s+\S+$/.test(code)) this.notUnderstood(line);
  }

  private set(name: string, entry: Entry): void {
    const earlier = this.entries.get(name.toUpperCase());
    if (earlier && earlier.value !== entry.value && !this.isScript) {
      this.problems.push(
        `Line ${entry.line.number}: ${name} was already set on line ${earlier.line.number}; the later value counts.`,
      );
    }
    this.entries.set(name.toUpperCase(), entry);
  }

  private notUnderstood(line: Line): void {
    this.problems.push(`Line ${line.number} is not understood and is left out: ${excerpt(line.text)}`);
  }
}

function numberOf(text: string, decimalComma: boolean): number | null {
  if (/^0x[\da-f]{1,8}$/i.test(text)) return Number(text);
  return decimal(decimalComma ? text.replace(',', '.') : text);
}
