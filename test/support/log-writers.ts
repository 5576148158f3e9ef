// Writes made-up flights in each log format, from the formats' descriptions and with nothing of the readers.

export interface Moment {
  timeS: number;
  flying: boolean;
  volts: number;
  amperes: number;
  northMS: number;
  climbMS: number;
  /** From 0 to 1. */
  outputs: number[];
}

/** A latitude of 47.3977419°, which every written log holds and no result may. */
export const LATITUDE = 473977419;

/** On the ground for 3 s, a hover, and 3 s on the ground. The pack has 50 mΩ. */
export function hoverFlight(
  outputsAt: (timeS: number) => number[],
  { seconds = 26, rate = 20, startS = 100 } = {},
): Moment[] {
  return Array.from({ length: seconds * rate }, (_, index) => {
    const elapsed = index / rate;
    const flying = elapsed >= 3 && elapsed < seconds - 3;
    const amperes = flying ? 20 : 0.5;
    const outputs = outputsAt(startS + elapsed).map((output) => (flying ? output : 0.1));
    return { timeS: startS + elapsed, flying, volts: 16.6 - 0.05 * amperes, amperes, northMS: 0, climbMS: 0, outputs };
  });
}

const WRITERS = {
  B: [1, 'writeUInt8'],
  H: [2, 'writeUInt16LE'],
  i: [4, 'writeInt32LE'],
  f: [4, 'writeFloatLE'],
} as const;
const TEXT_SIZES: Record<string, number> = { n: 4, N: 16, Z: 64 };

/** By DataFlash's letters for types. */
function pack(types: string, values: (number | string)[]): Buffer {
  return Buffer.concat(
    [...types].map((type, index) => {
      const value = values[index] ?? 0;
      if (type in TEXT_SIZES) return Buffer.from(String(value).padEnd(TEXT_SIZES[type], '\0'));
      if (type === 'Q') return Buffer.from(BigUint64Array.of(BigInt(Math.round(+value))).buffer);
      const [size, write] = WRITERS[(type === 'L' ? 'i' : type) as keyof typeof WRITERS];
      const bytes = Buffer.alloc(size);
      bytes[write](type === 'f' ? +value : Math.round(+value));
      return bytes;
    }),
  );
}

/** PX4 1.14. The result is the definitions, then the data. */
export function ulogOf(moments: Moment[], parameters: Record<string, number> = {}, board = 'PX4_FMU_V6X'): Buffer[] {
  const message = (type: string, ...parts: (Buffer | string)[]): Buffer => {
    const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
    return Buffer.concat([pack('HB', [body.length, type.charCodeAt(0)]), body]);
  };
  const keyed = (type: string, key: string, value: Buffer | string): Buffer =>
    message(type, pack('B', [key.length]), key, value);
  const topics: [string, string, string, (moment: Moment) => number[]][] = [
    ['battery_status', 'float voltage_v;float current_a;', 'ff', ({ volts, amperes }) => [volts, amperes]],
    [
      'actuator_motors',
      'float[12] control;uint8_t[4] _padding0;',
      'f'.repeat(12),
      ({ outputs }) => [...outputs, ...Array(12).fill(NaN)],
    ],
    ['vehicle_local_position', 'float vx;float vy;float vz;', 'fff', ({ northMS, climbMS }) => [northMS, 0, -climbMS]],
    ['vehicle_land_detected', 'bool landed;', 'B', ({ flying }) => [+!flying]],
    ['sensor_combined', 'float[3] gyro_rad;float[3] accelerometer_m_s2;', 'ffffff', () => [0, 0, 0, 0, 0, -9.8]],
    ['sensor_gps', 'int32_t lat;', 'i', () => [LATITUDE]],
  ];
  const head = [
    Buffer.from('ULog\x01\x12\x35\x01', 'latin1'),
    pack('Q', [moments[0].timeS * 1e6]),
    keyed('I', `char[${board.length}] ver_hw`, board),
    keyed('I', 'uint32_t ver_sw_release', pack('i', [0x010e00ff])),
    ...topics.map(([name, fields]) => message('F', `${name}:uint64_t timestamp;${fields}`)),
    ...Object.entries({ SIH_LOC_LAT0: LATITUDE, ...parameters }).map(([name, value]) =>
      Number.isInteger(value)
        ? keyed('P', `int32_t ${name}`, pack('i', [value]))
        : keyed('P', `float ${name}`, pack('f', [value])),
    ),
    ...topics.map(([name], id) => message('A', pack('BH', [0, id]), name)),
  ];
  const data = moments.flatMap((moment) =>
    topics.map(([, , types, valuesOf], id) =>
      message('D', pack(`HQ${types}`, [id, moment.timeS * 1e6, ...valuesOf(moment)])),
    ),
  );
  return [Buffer.concat(head), Buffer.concat(data)];
}

const DATAFLASH_FORMATS: Record<string, [types: string, fields: string]> = {
  FMT: ['BBnNZ', 'Type,Length,Name,Format,Columns'],
  PARM: ['QNf', 'TimeUS,Name,Value'],
  MSG: ['QZ', 'TimeUS,Message'],
  BAT: ['QBff', 'TimeUS,Inst,Volt,Curr'],
  RCOU: ['QHHHHHHHH', 'TimeUS,C1,C2,C3,C4,C5,C6,C7,C8'],
  XKF1: ['QBfff', 'TimeUS,C,VN,VE,VD'],
  IMU: ['QBffffff', 'TimeUS,I,GyrX,GyrY,GyrZ,AccX,AccY,AccZ'],
  POS: ['QL', 'TimeUS,Lat'],
  EV: ['QB', 'TimeUS,Id'],
};
type DataflashRecord = [name: string, ...values: (number | string)[]];

/** ArduCopter 4.6, whose outputs are those of the moments in order. */
function dataflashRecords(moments: Moment[], parameters: Record<string, number>): DataflashRecord[][] {
  const places = { BCN_LATITUDE: LATITUDE / 1e7, SCR_USER1: LATITUDE / 1e7 };
  const head: DataflashRecord[] = [
    ...Object.entries(DATAFLASH_FORMATS).map(([name, [types, fields]], index): DataflashRecord => {
      return ['FMT', 128 + index, 3 + pack(types, []).length, name, types, fields];
    }),
    ['MSG', 0, 'ArduCopter V4.6.0 (abcdef12)'],
    ...Object.entries({ ...places, MOT_PWM_MIN: 1000, MOT_PWM_MAX: 2000, ...parameters }).map(
      (entry): DataflashRecord => ['PARM', 0, ...entry],
    ),
  ];
  const data = moments.flatMap(
    ({ timeS, flying, volts, amperes, northMS, climbMS, outputs }, index): DataflashRecord[] => {
      const time = Math.round(timeS * 1e6);
      const pulses = Array.from({ length: 8 }, (_, output) => (output in outputs ? 1000 + 1000 * outputs[output] : 0));
      return [
        ['BAT', time, 0, volts, amperes],
        ['RCOU', time, ...pulses],
        ['XKF1', time, 0, northMS, 0, -climbMS],
        ['XKF1', time, 1, 50, 50, 50],
        ['IMU', time, 0, 0, 0, 0, 0, 0, -9.8],
        ['POS', time, LATITUDE],
        ...(index > 0 && flying !== moments[index - 1].flying
          ? [['EV', time, flying ? 28 : 18] as DataflashRecord]
          : []),
      ];
    },
  );
  return [head, data];
}

export const dataflashOf = (moments: Moment[], parameters: Record<string, number> = {}): Buffer[] =>
  dataflashRecords(moments, parameters).map((records) =>
    Buffer.concat(
      records.map(([name, ...values]) =>
        pack(`BBB${DATAFLASH_FORMATS[name][0]}`, [
          0xa3,
          0x95,
          128 + Object.keys(DATAFLASH_FORMATS).indexOf(name),
          ...values,
        ]),
      ),
    ),
  );

export const dataflashTextOf = (moments: Moment[], parameters: Record<string, number> = {}): Buffer[] =>
  dataflashRecords(moments, parameters).map((records) =>
    Buffer.from(records.map((record) => `${record.join(', ')}\r\n`).join('')),
  );

const unsigned = (value: number): number[] =>
  value >>> 7 ? [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)] : [value];
const signed = (value: number): number[] => unsigned((value << 1) ^ (value >> 31));

/** One session of INAV 7, with a key frame in eight. */
export function inavOf(moments: Moment[]): Buffer[] {
  const motors = moments[0].outputs.map((_, index) => `motor[${index}]`);
  const each = (first: number, others = first): string => motors.map((_, index) => (index ? others : first)).join();
  const header = [
    'Product:Blackbox flight data recorder by Nicholas Sherlock',
    'Data version:2',
    `Field I name:loopIteration,time,vbat,amperage,attitude[0],attitude[1],attitude[2],navVel[0],navVel[1],navVel[2],${motors.join()}`,
    `Field I predictor:0,0,9,0,0,0,0,0,0,0,${each(4, 5)}`,
    `Field I encoding:1,1,3,0,0,0,0,0,0,0,${each(1, 0)}`,
    `Field P predictor:6,2,1,1,1,1,1,3,3,3,${each(3)}`,
    `Field P encoding:9,0,6,6,0,0,0,0,0,0,${each(0)}`,
    'Field G name:GPS_numSat,GPS_coord[0]',
    'Field G predictor:0,0',
    'Field G encoding:1,0',
    'Firmware revision:INAV 7.1.2 (4e1e59eb) MATEKF722',
    ...['minthrottle:1050', 'maxthrottle:2000', 'motorOutput:1050,2000', 'vbatcellvoltage:33,35,42', 'vbatref:1660'],
  ];
  let [last, earlier]: number[][] = [];
  const frames = moments.flatMap(({ timeS, volts, amperes, northMS, climbMS, outputs }, index) => {
    // 5° nose down.
    const scaled = [timeS * 1e6, volts * 100, amperes * 100, 0, 50, 0, northMS * 100, 0, climbMS * 100];
    const now = [...scaled, ...outputs.map((output) => 1000 + 1000 * output)].map(Math.round);
    const [time, vbat, ...rest] = now;
    const isKey = index % 8 === 0;
    const power = isKey ? [] : [1, 2].map((field) => now[field] - last[field]);
    const bytes = isKey
      ? [
          ...[0x49, ...unsigned(index), ...unsigned(time >>> 0), ...unsigned((1660 - vbat) & 0x3fff)],
          ...[...rest.slice(0, 7).flatMap(signed), ...unsigned(now[9] - 1050)],
          ...now.slice(10).flatMap((output) => signed(output - now[9])),
          ...[0x47, 12, ...signed(LATITUDE)],
        ]
      : [
          ...[
            0x50,
            ...signed(time - 2 * last[0] + earlier[0]),
            +!!power[0] + 2 * +!!power[1],
            ...power.filter(Boolean).flatMap(signed),
          ],
          ...now
            .slice(3)
            .flatMap((value, k) =>
              signed(value - (k < 3 ? last[k + 3] : Math.trunc((last[k + 3] + earlier[k + 3]) / 2))),
            ),
        ];
    [last, earlier] = [now, isKey ? now : last];
    return bytes;
  });
  const end = Buffer.from('E\xffEnd of log (disarm reason:4)\0', 'latin1');
  return [Buffer.from(header.map((line) => `H ${line}\n`).join('')), Buffer.concat([Buffer.from(frames), end])];
}
