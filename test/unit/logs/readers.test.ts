import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/core/common/errors.ts';
import { flightLogSchema } from '../../../src/core/logs/schema.ts';
import { seededRandom } from '../../../src/core/math/random.ts';
import { reportLog } from '../../../src/formats/logs/flown-design.ts';
import { readLog } from '../../../src/formats/logs/read.ts';
import { bytesSource } from '../../../src/formats/logs/source.ts';
import { addMessages } from '../../../src/present/warnings.ts';
import { dataflashOf, dataflashTextOf, hoverFlight, inavOf, ulogOf } from '../../support/log-writers.ts';
import { csvOf, readLogOf } from '../../support/logs.ts';

const OUTPUTS = [0.5, 0.51, 0.52, 0.53, 0.54, 0.55];
const flight = hoverFlight(() => OUTPUTS, { seconds: 16, rate: 10 });
const csv = csvOf(
  flight.map(({ timeS, volts, amperes, outputs }) => [timeS, volts, amperes, 47.3977419, ...outputs]),
  `time (s),voltage (V),current (A),latitude,${OUTPUTS.map((_, index) => `motor ${index + 1} (0 to 1)`)}`,
);
const FILES = {
  ULog: ulogOf(flight, { SYS_AUTOSTART: 6001, MAV_TYPE: 13 }),
  'DataFlash binary': dataflashOf(flight, { FRAME_CLASS: 2, FRAME_TYPE: 1 }),
  'DataFlash text': dataflashTextOf(flight, { FRAME_CLASS: 2, FRAME_TYPE: 1 }),
  Blackbox: inavOf(flight),
  CSV: [Buffer.from(csv.slice(0, csv.indexOf('\n') + 1)), Buffer.from(csv.slice(csv.indexOf('\n') + 1))],
};
const codesOf = ({ notes }) => notes.map(({ code }) => code);

describe.each(Object.entries(FILES))('%s', (format, [head, data]) => {
  const whole = Buffer.concat([head, data]);

  test("gives a hexacopter's flight, and nothing of where it was", () => {
    const log = readLogOf(whole);
    expect(log).toMatchObject({ format, motorCount: 6, simulated: false, startS: 100, notes: [] });
    const { hover, airborneS, usedAh, pack } = reportLog(log);
    expect(airborneS).toBeCloseTo(10, 0);
    expect(usedAh).toBeCloseTo(203 / 3600, 4);
    expect(hover).toMatchObject({ voltageV: expect.closeTo(15.6), powerW: expect.closeTo(312) });
    expect(hover.motors.map(({ output }) => output)).toEqual(OUTPUTS.map((output) => expect.closeTo(output, 4)));
    expect(pack.resistanceOhm).toBeCloseTo(0.05, 3);
    expect(JSON.stringify(log)).not.toMatch(/47\.?39/);
  });

  test('cut off, gives all that came before', () => {
    const log = readLogOf(Buffer.concat([head, data.subarray(0, (data.length >> 1) - 23)]));
    expect(Math.abs(log.durationS - 8)).toBeLessThan(0.5);
    expect(codesOf(log)).toEqual(['log-cut-off']);
  });

  test.each([0x00, 0xff, 0x5a])('with a block overwritten by %i, gives the rest and says so', (filler) => {
    const damaged = Buffer.from(whole);
    const from = head.length + (data.length >> 1);
    const log = readLogOf(damaged.fill(filler, from, from + 301));
    expect(log.durationS).toBeCloseTo(15.9);
    expect(log.usedAh).toBeCloseTo(203 / 3600, 3);
    expect(codesOf(log)).toEqual(['log-damaged']);
  });

  test('fuzzed, gives a sound result or a refusal', () => {
    const random = seededRandom(format.length);
    const below = (count) => Math.floor(random() * count);
    let read = 0;
    for (let trial = 0; trial < 40; trial++) {
      let bytes = Buffer.from(whole.subarray(0, head.length + (data.length >> 1)));
      // Every other trial aims at the definitions.
      const reach = trial % 2 ? head.length : bytes.length;
      for (let hits = 1 + below(6); hits > 0; hits--) {
        const [at, size] = [below(reach), below(40)];
        const harm = below(4);
        if (harm < 2) bytes[at] = below(256);
        else
          bytes = Buffer.concat([
            bytes.subarray(0, at),
            bytes.subarray(harm === 2 ? at + size : Math.max(0, at - size)),
          ]);
      }
      try {
        const log = flightLogSchema.parse(readLogOf(bytes));
        JSON.stringify(addMessages(reportLog(log)), (key, value) => {
          if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
          return value;
        });
        read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw new Error(`trial ${trial}`, { cause: error });
      }
    }
    // A blackbox session cannot be read without its header, which is a third of this one.
    expect(read).toBeGreaterThan(format === 'Blackbox' ? 10 : 20);
  });
});

describe('what differs between formats', () => {
  test("ArduPilot's motors are found on the outputs that they are wired to", () => {
    const wiring = Object.fromEntries([36, 35, 0, 34, 33].map((code, index) => [`SERVO${index + 1}_FUNCTION`, code]));
    const { series } = readLogOf(Buffer.concat(dataflashOf(flight, { FRAME_CLASS: 1, ...wiring })));
    expect(series.motors.map(({ output }) => output[80])).toEqual([0.54, 0.53, 0.51, 0.5]);
  });

  test("PX4's demands go through its thrust model and its range of pulses", () => {
    const parameters = { THR_MDL_FAC: 1, PWM_MAIN_FUNC3: 101, PWM_MAIN_MIN3: 1100, PWM_MAIN_MAX3: 1900 };
    const { series } = readLogOf(Buffer.concat(ulogOf(flight, parameters)));
    expect(series.motors[0].output[80]).toBeCloseTo(0.1 + 0.8 * Math.SQRT1_2, 4);
  });

  test("INAV's speeds and its nose-down pitch are read, across the end of its 32-bit clock", () => {
    const late = flight.map((moment) => ({ ...moment, timeS: moment.timeS + 4190, northMS: 7, climbMS: 1 }));
    const log = readLogOf(Buffer.concat(inavOf(late)));
    expect(log).toMatchObject({ firmware: 'INAV 7.1.2', autopilot: 'inav', durationS: expect.closeTo(15.9) });
    expect(log.series.channels.pitchRad[80]).toBeCloseTo((-5 * Math.PI) / 180);
    expect(reportLog(log).stretches).toMatchObject([{ kind: 'climb', speedMS: 7, climbMS: 1 }]);
  });

  test('of several sessions the longest is read, or the one asked for', () => {
    const padding = Buffer.alloc(50_000, 0xff);
    const file = Buffer.concat([
      ...inavOf(flight.slice(0, 30)),
      ...inavOf(flight),
      ...inavOf(flight.slice(0, 50)),
      padding,
    ]);
    expect(readLogOf(file)).toMatchObject({ session: 2, sessions: 3 });
    expect(readLogOf(file, { session: 3 }).durationS).toBeCloseTo(4.9);
    expect(() => readLogOf(file, { session: 4 })).toThrow('there is no session 4: the file has 3');
  });

  test("a simulator's log is known for one", () => {
    const files = [
      ulogOf(flight, {}, 'PX4_SITL'),
      ulogOf(flight, { SYS_HITL: 1 }),
      dataflashOf(flight, { SIM_RATE_HZ: 1200 }),
    ];
    for (const file of [...files.map((parts) => Buffer.concat(parts)), `# Simulated by Rotorsmith\n${csv}`]) {
      expect(readLogOf(file).simulated).toBe(true);
    }
  });

  test('a long file is read a piece at a time, with progress', () => {
    const [head, data] = FILES.ULog;
    const bytes = bytesSource(Buffer.concat([head, ...Array(100).fill(data)]));
    const [pieces, shares] = [[], []];
    const source = { size: bytes.size, read: (into, offset) => (pieces.push(into.length), bytes.read(into, offset)) };
    expect(readLog(source, {}, (share) => shares.push(share)).notes).toEqual([]);
    expect(Math.max(...pieces)).toBeLessThan(bytes.size / 2);
    expect(shares.length).toBeGreaterThan(2);
    expect(shares.at(-1)).toBe(1);
  });

  test('a file past the limit is refused unread, and so is one that is no log', () => {
    expect(() => readLog({ size: 3e9, read: () => expect.unreachable() })).toThrow('the limit is 2 GB');
    expect(() => readLogOf(Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 1]))).toThrow('this is no flight log');
  });
});
