import type { Quantity } from '../../core/math/index.ts';
import { forEachKind, KINDS, type ColumnSpec, type PartKind } from '../../core/parts/index.ts';
import type { Content } from '../file-contents.ts';
import { findUnit, spelling } from './unit-names.ts';

/** Something that a column can hold. */
export interface Field extends Omit<ColumnSpec, 'headers'> {
  key: string;
  /** The patterns for the header, best first. */
  names: RegExp[];
}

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
  field('maker', 'Maker', 'maker|make|brand|mfr|mfg|company vendor type'),
  field('price', 'Price', '(unit)?(price|cost)', 'money'),
  field('source', 'Source', 'source'),
  field('reference', 'Reference', 'reference|sourceref|url|link'),
  field('note', 'Note', 'notes?|comments?|remarks?'),
  field('flags', 'Flags', 'flags'),
];

export const FIELDS: Record<Content, Field[]> = {
  ...forEachKind((kind) => [...fieldsOf(kind), ...described]),
  run: [
    field('thrustN', 'Thrust', '(static|measured)?thrust(output)? forcefz|force|pull|lift', 'force', [0.1, 300]),
    field(
      'rpm',
      'Speed',
      'optical(speed|rpm) (rotation(al)?|shaft|electrical)?(speed|rpm)|rpms|revs|revolutions',
      'rpm',
      [100, 100_000],
    ),
    field('voltageV', 'Voltage', '(input|supply|battery|dc)?(voltage|volts?)|[vu]', 'voltage', [1, 900]),
    field('currentA', 'Current', '(input|supply|battery|dc)?(current|amp|amperes?)|[ia]', 'current', [0.01, 400]),
    field('powerW', 'Electrical power', '(electric(al)?|input|dc)(power|watts?) power(input)?|watts?|[pw]', 'power'),
    field('torqueNm', 'Torque', 'torque(mz)?|q', 'torque', [0.0005, 30]),
    field('throttle', 'Throttle', 'throttle(range|setting|position)?', 'percent', [0.05, 1]),
    field('airDensityKgM3', 'Air density', '(air)?density|rho', 'density'),
    field('run', 'Name of the run', '(run|test)(id|name|no)?'),
    field('motor', 'Motor', 'motor(name|model|type|id|version)? model|type|item(no)?'),
    field('propeller', 'Propeller', 'prop(eller)?s?(name|model|type|id|size)?'),
  ],
  coefficients: [
    field('rpm', 'Speed', 'rpm|speed|n', 'rpm', [100, 100_000]),
    field('ct', 'Thrust coefficient', 'ct0?|thrustcoef(ficient)?', 'number'),
    field('cp', 'Power coefficient', 'cp0?|powercoef(ficient)?', 'number'),
    field('model', 'Propeller', '(model|name|id)?'),
    field('diameterM', 'Diameter', 'diameter|d', 'propellerSize', [0.04, 1.1]),
    field('pitchM', 'Pitch', 'pitch', 'propellerSize', [0.015, 0.8]),
    ...fieldsOf('propeller').filter(({ key }) => key === 'blades'),
  ],
};

/** Words that name the content itself, and so add nothing to a header: "Motor weight" is "weight". */
export const FILLERS: Record<Content, string[]> = {
  ...forEachKind((kind) => {
    const { name, synonyms = [] } = KINDS[kind];
    return [name.one, ...synonyms, 'product'].map((words) => words.toLowerCase().replace(/.* /, ''));
  }),
  run: ['motor', 'propeller', 'prop', 'powertrain', '1', 'a', 'b'],
  coefficients: ['propeller', 'prop', 'static'],
};

export const CONTENT_NAMES: Record<Content, string> = {
  ...forEachKind((kind) => KINDS[kind].name.many),
  run: 'thrust-stand points',
  coefficients: 'CT and CP against rpm',
};

const QUANTITIES = [
  ...new Set(Object.values(FIELDS).flatMap((fields) => fields.flatMap(({ quantity }) => quantity ?? []))),
];

/** Units of things that are never imported, which still show that a column is not what its label suggests. */
const OTHER_UNITS = /^(us|ms|wh|gf?w|ms2?|kmh|mph|deg|hp|whkg)$/;

export function isAnyUnit(text: string): boolean {
  const spelt = spelling(text);
  return OTHER_UNITS.test(spelt) || QUANTITIES.some((quantity) => findUnit(quantity, spelt));
}
