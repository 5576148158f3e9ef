import { FIGURES } from '../../core/parts/figures.ts';
import type { PartKind } from '../../core/parts/entry.ts';
import type { Content } from '../file-contents.ts';
import type { Dimension } from './units.ts';

/** Something that a column can hold. */
export interface Field {
  key: string;
  label: string;
  /**
   * Patterns for the header, best first. They meet it in lower case, without its unit, remarks in brackets, spaces or
   * filler words, and with the synonyms of `headers.ts` replaced.
   */
  names: RegExp[];
  /** Absent on text. */
  dimension?: Dimension;
  /** The range of real parts, in the field's unit. It tells grams from kilograms where a header does not. */
  typical?: [least: number, most: number];
}

const patterns = (names: string): RegExp[] => names.split(' ').map((name) => new RegExp(`^(${name})$`));

const field = (
  key: string,
  label: string,
  names: string,
  dimension?: Dimension,
  typical?: Field['typical'],
): Field => ({
  key,
  label,
  names: patterns(names),
  dimension,
  typical,
});

/** Declares the fields that are figures of a kind of part, under the labels that the catalogue gives them. */
const figuresOf =
  (kind: PartKind) =>
  (key: string, names: string, dimension: Dimension, typical?: Field['typical']): Field =>
    field(key, FIGURES[kind].find((figure) => figure.key === key)?.label ?? key, names, dimension, typical);

const [motor, propeller, esc, battery] = (['motor', 'propeller', 'esc', 'battery'] as const).map(figuresOf);

const MASS = '(total|net)?mass|m';
const RESISTANCE =
  '(internal|winding|wind|phase|terminal|interphase|phasetophase|phasephase|armature|dc|on)?resistance(phasetophase)?|r[mia]?|ir|res';
const CELLS = '(lipo|series)?cells?(count|series|range)?|(number|no|num|n)(cells|s)(series)?|lipo|s|series';
const BLADES = '(number|no|num|n)?blades?(count|number)?';
const MOST_CELLS = '(max|most)(lipo)?(cells?|s)|(cells?|s)max';
const FEWEST_CELLS = '(min|fewest)(lipo)?(cells?|s)|(cells?|s)min';

const described = [
  // The empty pattern is a header of filler alone, such as "Motor".
  field('model', 'Model', '(model|part)(name|no|number)? name| designation|title|(test)?item(no)? description|id|sku'),
  field('maker', 'Maker', 'maker|make|brand|mfr|mfg|company vendor type'),
  field('price', 'Price', '(unit)?(price|cost)', 'money'),
  field('source', 'Source', 'source'),
  field('reference', 'Reference', 'reference|sourceref|url|link'),
  field('note', 'Note', 'notes?|comments?|remarks?'),
  field('flags', 'Flags', 'flags'),
];

const cellRange = field(
  'cells',
  'Cells, such as 3-6S',
  `${CELLS} (rated|input|operating|nominal)?voltage(range)?|input`,
);

export const FIELDS: Record<Content, Field[]> = {
  motor: [
    motor('kvRpmPerV', 'kv(rating|value|const)?|(velocity|speed)const|rpm(per)?v(olt)?', 'kv', [10, 50_000]),
    motor('resistanceOhm', RESISTANCE, 'resistance', [0.002, 3]),
    motor('noLoadCurrentA', '(noload|idle)(current|amp)|currenta?noload|i[o0]|inl|idle|noload', 'current', [0.02, 20]),
    motor('noLoadVoltageV', '(noload|idle|i[o0])(test)?voltage|[vu][o0]', 'voltage', [1, 100]),
    motor(
      'maxCurrentA',
      '(max)?cont(current|amp)|currentcont max(current|amp)|(current|i)(max|limit)|maxi (peak|rated|nominal)current burstcurrent|current',
      'current',
      [0.5, 500],
    ),
    motor('maxPowerW', '(max)?cont(power|watts?) max(power|watts?)|(power|p)(max|limit) (peak|rated)?power', 'power'),
    motor('cellsMin', FEWEST_CELLS, 'count'),
    motor('cellsMax', MOST_CELLS, 'count'),
    cellRange,
    motor('massKg', MASS, 'mass', [0.001, 5]),
    motor('diameterM', '(outer|bell|can|outside)?diameter|od dimensions?', 'length', [0.008, 0.4]),
    motor('magnetPoles', '(magnet(ic|s)?|rotor)?poles?(number|count)?|(number|no)(poles|magnets)|magnets', 'count'),
    motor('rotorInertiaKgM2', '(rotor)?(moment)?inertia', 'inertia'),
    ...described,
  ],
  propeller: [
    propeller('diameterM', 'diameter|d size', 'propellerSize', [0.04, 1.1]),
    propeller('pitchM', 'pitch|p', 'propellerSize', [0.015, 0.8]),
    field('size', 'Size, such as 10x4.5', 'size|dimensions?|diameterx?pitch'),
    propeller('blades', BLADES, 'count'),
    propeller('ct', 'ct0?|(static)?thrustcoef(ficient)?', 'count'),
    propeller('cp', 'cp0?|(static)?powercoef(ficient)?', 'count'),
    field('basis', 'Basis of CT and CP', '(coefficient)?basis'),
    propeller('massKg', MASS, 'mass', [0.0002, 1]),
    propeller('inertiaKgM2', '(moment)?inertia', 'inertia'),
    ...described,
  ],
  esc: [
    esc(
      'continuousCurrentA',
      '(max)?(cont|const)(current|amp)?|(current|i)cont (rated)?current(rating)?|amp maxcurrent|(current|i)max',
      'current',
      [1, 1000],
    ),
    esc('burstCurrentA', '(max)?(burst|peak)(current|amp)?|(current|i)(burst|peak) maxcurrent', 'current', [1, 2000]),
    esc('cellsMin', FEWEST_CELLS, 'count'),
    esc('cellsMax', MOST_CELLS, 'count'),
    esc('maxVoltageV', 'max(input)?(voltage|v)|(voltage|[vu])(max|limit)', 'voltage', [3, 900]),
    cellRange,
    esc('resistanceOhm', RESISTANCE, 'resistance', [0.0002, 0.1]),
    esc('massKg', MASS, 'mass', [0.0005, 1.5]),
    ...described,
  ],
  battery: [
    battery('capacityAh', '(nominal|rated|typical)?capacity|cap min(imum)?capacity|m?ah', 'charge', [0.1, 99]),
    field('cellsInSeries', 'Cells in series', `${CELLS} config(uration)?`),
    field('voltage', 'Nominal voltage', '(nominal|rated)?voltage(nominal)?|[vu](nom)?|volts'),
    battery(
      'continuousC',
      '(max)?(cont|const)?(discharge)?(c|crating|crate|rate)(cont)?|(max)?(cont|const)(discharge)?|discharge',
      'cRating',
    ),
    battery('burstC', '(max)?(burst|peak)(discharge)?(c|crating|crate|rate)?|c(burst|peak|max)', 'cRating'),
    field(
      'continuousCurrentA',
      'Continuous current',
      '(max)?(cont|const)?(discharge(current)?|current)|(max)?cont',
      'current',
      [1, 3000],
    ),
    battery('resistanceOhm', RESISTANCE, 'resistance', [0.0005, 0.45]),
    field(
      'cellResistanceOhm',
      'Resistance of one cell',
      'cell(internal)?(resistance|ir)|((internal)?resistance|ir)(per)?cell',
      'resistance',
      [0.0002, 0.15],
    ),
    battery('massKg', MASS, 'mass', [0.005, 30]),
    field('chemistry', 'Chemistry', 'chemistry|celltype|technology type'),
    ...described,
  ],
  run: [
    field('thrustN', 'Thrust', '(static|measured)?thrust(output)? forcefz|force|pull|lift', 'force', [0.1, 300]),
    field(
      'rpm',
      'Speed',
      'optical(speed|rpm) (rotation(al)?|shaft|electrical)?(speed|rpm)|rpms|revs|revolutions',
      'speed',
      [100, 100_000],
    ),
    field('voltageV', 'Voltage', '(input|supply|battery|dc)?(voltage|volts?)|[vu]', 'voltage', [1, 900]),
    field('currentA', 'Current', '(input|supply|battery|dc)?(current|amp|amperes?)|[ia]', 'current', [0.01, 400]),
    field('powerW', 'Electrical power', '(electric(al)?|input|dc)(power|watts?) power(input)?|watts?|[pw]', 'power'),
    field('torqueNm', 'Torque', 'torque(mz)?|q', 'torque', [0.0005, 30]),
    field('throttle', 'Throttle', 'throttle(range|setting|position)?', 'throttle', [0.05, 1]),
    field('airDensityKgM3', 'Air density', '(air)?density|rho', 'density'),
    field('run', 'Name of the run', '(run|test)(id|name|no)?'),
    field('motor', 'Motor', 'motor(name|model|type|id|version)? model|type|item(no)?'),
    field('propeller', 'Propeller', 'prop(eller)?s?(name|model|type|id|size)?'),
  ],
  coefficients: [
    field('rpm', 'Speed', 'rpm|speed|n', 'speed', [100, 100_000]),
    field('ct', 'Thrust coefficient', 'ct0?|thrustcoef(ficient)?', 'count'),
    field('cp', 'Power coefficient', 'cp0?|powercoef(ficient)?', 'count'),
    field('model', 'Propeller', '(model|name|id)?'),
    propeller('diameterM', 'diameter|d', 'propellerSize', [0.04, 1.1]),
    propeller('pitchM', 'pitch', 'propellerSize', [0.015, 0.8]),
    propeller('blades', BLADES, 'count'),
  ],
};

/** Words that name the content itself, and so add nothing to a header: "Motor weight" is "weight". */
export const FILLERS: Record<Content, string[]> = {
  motor: ['motor', 'product'],
  propeller: ['propeller', 'prop', 'product'],
  esc: ['esc', 'controller', 'product'],
  battery: ['battery', 'pack', 'product'],
  run: ['motor', 'propeller', 'prop', 'powertrain', '1', 'a', 'b'],
  coefficients: ['propeller', 'prop', 'static'],
};

export const CONTENT_NAMES: Record<Content, string> = {
  motor: 'motors',
  propeller: 'propellers',
  esc: 'ESCs',
  battery: 'batteries',
  run: 'thrust-stand points',
  coefficients: 'CT and CP against rpm',
};
