import { range, type Quantity } from '../../core/math/index.ts';
import { forEachKind, KINDS, type ColumnSpec, type PartKind } from '../../core/parts/index.ts';
import { CONTENTS, type Content } from '../file-contents.ts';
import { findUnit, spelling } from './unit-names.ts';

/** Something that a column can hold. */
export interface Field extends Omit<ColumnSpec, 'headers'> {
  key: string;
  /** The patterns for the header, best first. */
  names: RegExp[];
  /** Of a flight's column that states no unit: the symbols to try, in order. */
  unstated?: string[];
}

/** What a table's headers are matched against. A flight's telemetry is mapped like parts, but is no import. */
export type Vocabulary = Content | 'flight';

function field(key: string, label: string, headers: string, quantity?: Quantity, typical?: Field['typical']): Field {
  return { key, label, names: headers.split(' ').map((name) => new RegExp(`^(${name})$`)), quantity, typical };
}

/** A kind's figures and choices. One of its other columns with the same key stands in for a figure. */
function fieldsOf(kind: PartKind): Field[] {
  const { given, choices, otherColumns } = KINDS[kind];
  const specs: Record<string, ColumnSpec> = {
    ...Object.fromEntries([...given, ...choices].map((spec) => [spec.key, spec])),
    ...otherColumns,
  };
  return Object.entries(specs).map(([key, { label, headers = spelling(label), quantity, typical }]) =>
    field(key, label, headers, quantity, typical),
  );
}

const described = [
  // The empty pattern is a header of filler alone, such as "Motor".
  field('model', 'Model', '(model|part)(name|no|number)? name| designation|title|(test)?item(no)? description|id|sku'),
  field('maker', 'Maker', '(maker|make|brand|mfr|mfg|company)(name)? vendor|supplier type'),
  field('price', 'Price', '(unit)?(price|cost)', 'money'),
  field('source', 'Source', 'source'),
  field('reference', 'Reference', 'reference|sourceref|url|link'),
  field('note', 'Note', 'notes?|comments?|remarks?'),
  field('flags', 'Flags', 'flags'),
];

export const MOST_LOGGED_MOTORS = 12;

const flightField = (unstated: string, ...rest: Parameters<typeof field>): Field => ({
  ...field(...rest),
  unstated: unstated.split(','),
});
const speedField = (key: string, label: string, headers: string): Field => field(key, label, headers, 'speed');
const angleField = (key: string, label: string, headers: string): Field =>
  flightField('°', key, label, headers, 'angle');
const SPEED = '(speed|vel(ocity)?)';

const flightFields = [
  flightField('s,ms,µs', 'timeS', 'Time', '(elapsed|flight)?time(stamp)?|t|seconds', 'time', [0.0005, 5]),
  flightField('V,mV', 'voltageV', 'Voltage', 'voltage|volts?|vbat(latest)? vfas|rxbt|[vu]', 'voltage', [1, 900]),
  flightField('A,mA', 'currentA', 'Current', 'current|curr|amperage(latest)?|currentlatest i', 'current', [0, 900]),
  field('powerW', 'Power', '(electric(al)?)?power|watts', 'power'),
  speedField('northMS', 'North speed', `north${SPEED}?|${SPEED}n(orth)?|vn vx|x${SPEED}|${SPEED}x`),
  speedField('eastMS', 'East speed', `east${SPEED}?|${SPEED}e(ast)?|ve vy|y${SPEED}|${SPEED}y`),
  speedField('climbMS', 'Climb', `climb(rate)?|rateofclimb|(vertical|up)${SPEED}|vspd|vario`),
  speedField('downMS', 'Down speed', `down${SPEED}|${SPEED}d(own)?|vd|sink(rate)?`),
  speedField('speedMS', 'Ground speed', '(ground|gps|horizontal)?speed|gspd'),
  speedField('airspeedMS', 'Airspeed', 'airspeed'),
  field('heightM', 'Height', 'height(abovetakeoff)? (baro|relative)?alt(itude)?', 'altitude'),
  angleField('courseRad', 'Course', '(gps)?(ground)?course|track'),
  angleField('rollRad', 'Roll', 'roll'),
  angleField('pitchRad', 'Pitch', 'pitch|ptch'),
  angleField('headingRad', 'Heading', 'heading|yaw|hdg'),
  field('temperatureC', 'Air temperature', '(air|ambient|outside)temp(erature)?', 'temperatureC'),
  field('airDensityKgM3', 'Air density', '(air)?density|rho', 'density'),
  ...range(MOST_LOGGED_MOTORS).flatMap((index) => {
    const k = index + 1;
    return [
      flightField('0 to 1,%', `output${k}`, `Motor ${k}`, `(motor|output|throttle)${k}(output)?`, 'percent', [0, 1]),
      field(`rpm${k}`, `Rpm ${k}`, `(motor)?rpm${k}|(motor|esc)${k}(rpm|speed)`, 'rpm'),
    ];
  }),
];

export const FIELDS: Record<Vocabulary, Field[]> = {
  flight: flightFields,
  ...forEachKind((kind) => [...fieldsOf(kind), ...described]),
  run: [
    field(
      'thrustN',
      'Thrust',
      '(static|measured)?thrust(output)? forcefz|force|pull|lift|thrustforce [tf]|fz',
      'force',
      [0.1, 300],
    ),
    field(
      'rpm',
      'Speed',
      'optical(speed|rpm) (rotation(al)?|shaft|electrical)?(speed|rpm)|rpms|revs|revolutions|rotorspeed n|omega',
      'rpm',
      [100, 100_000],
    ),
    field(
      'voltageV',
      'Voltage',
      '(input|supply|battery|batt?|pack|dc)?(voltage|volts?)|[vu](batt?|in)?',
      'voltage',
      [1, 900],
    ),
    field(
      'currentA',
      'Current',
      '(input|supply|battery|batt?|pack|dc)?(current|amp|amperes?)|[ia]|i(batt?|in)',
      'current',
      [0.01, 400],
    ),
    field('powerW', 'Electrical power', '(electric(al)?|input|dc)(power|watts?) power(input)?|watts?|[pw]', 'power'),
    field('torqueNm', 'Torque', 'torque(mz)?|q m', 'torque', [0.0005, 30]),
    field('throttle', 'Throttle', 'throttle(range|setting|position)? duty(cycle)?', 'percent', [0.05, 1]),
    field('pulse', 'Throttle in microseconds', '(esc|pwm|throttle|pulse|signal){1,3}(width|command|input)?(us)?'),
    field('airDensityKgM3', 'Air density', '(air)?density|rho', 'density'),
    field('run', 'Name of the run', '(run|test)(id|name|no)?'),
    field('motor', 'Motor', 'motor(name|model|type|id|version)? model|type|item(no)?'),
    field('propeller', 'Propeller', 'prop(eller)?s?(name|model|type|id|size)?'),
  ],
  coefficients: [
    field('rpm', 'Speed', 'rpm|speed|n', 'rpm', [100, 100_000]),
    field('ct', 'Thrust coefficient', 'ct0?|thrustcoef(f|ficient)?', 'number'),
    field('cp', 'Power coefficient', 'cp0?|powercoef(f|ficient)?', 'number'),
    field('model', 'Propeller', '(model|name|id)?'),
    ...described.filter(({ key }) => key === 'maker'),
    field('diameterM', 'Diameter', 'diameter|d', 'propellerSize', [0.04, 1.1]),
    field('pitchM', 'Pitch', 'pitch', 'propellerSize', [0.015, 0.8]),
    ...fieldsOf('propeller').filter(({ key }) => key === 'blades'),
  ],
};

/** Words that name the content itself, and so add nothing to a header: "Motor weight" is "weight". */
export const FILLERS: Record<Vocabulary, string[]> = {
  flight: ['battery', 'batt', 'bat', 'pack', 'total'],
  ...forEachKind((kind) => {
    const { name, synonyms = [] } = KINDS[kind];
    return [name.one, ...synonyms, 'product'].map((words) => words.toLowerCase().replace(/.* /, ''));
  }),
  run: ['motor', 'propeller', 'prop', 'powertrain', '1', 'a', 'b'],
  coefficients: ['propeller', 'prop', 'static'],
};

export const CONTENT_NAMES: Record<Vocabulary, string> = {
  flight: 'a flight',
  ...forEachKind((kind) => KINDS[kind].name.many),
  run: 'thrust-stand points',
  coefficients: 'CT and CP against rpm',
};

const quantitiesOf = (fields: Field[]): Quantity[] => [...new Set(fields.flatMap(({ quantity }) => quantity ?? []))];
const FLIGHT_QUANTITIES = quantitiesOf(flightFields);
const PART_QUANTITIES = quantitiesOf(CONTENTS.flatMap((content) => FIELDS[content]));

/** Units of things that are never imported, which still show that a column is not what its label suggests. */
const OTHER_UNITS = /^(us|ms|wh|gf?w|ms2?|kmh|mph|deg|hp|whkg)$/;

export function isAnyUnit(text: string, vocabulary?: Vocabulary): boolean {
  const spelt = spelling(text);
  const quantities = vocabulary === 'flight' ? FLIGHT_QUANTITIES : PART_QUANTITIES;
  return OTHER_UNITS.test(spelt) || quantities.some((quantity) => findUnit(quantity, spelt));
}
