import type { Quantity } from '../math/units.ts';
import type { Entry, Figures, PartKind } from './entry.ts';

/** One number of a part: a column of the table, a field of the form, a column of the exported file. */
export interface Figure {
  key: string;
  label: string;
  /** For a narrow column. */
  short: string;
  quantity: Quantity;
  help: string;
  required?: true;
  whole?: true;
  /** Worked out from the others, so never typed, stored or imported. */
  derive?: (entry: Entry) => number | undefined;
}

const figure = (
  key: string,
  [label, short = label]: string[],
  quantity: Quantity,
  help: string,
  more: Pick<Figure, 'required' | 'whole' | 'derive'> = {},
): Figure => ({ key, label, short, quantity, help, ...more });

const [required, whole] = [true, true] as const;
const cellRange = [
  figure('cellsMin', ['Fewest cells', 'Min S'], 'number', 'The fewest cells in series that it is rated for.', {
    whole,
  }),
  figure('cellsMax', ['Most cells', 'Max S'], 'number', 'The most cells in series that it is rated for.', { whole }),
];

export const CHEMISTRIES = {
  lipo: { name: 'LiPo', nominalCellV: 3.7 },
  lihv: { name: 'LiHV', nominalCellV: 3.8 },
  'li-ion': { name: 'Li-ion', nominalCellV: 3.6 },
};

export const BASES = { measured: 'Measured', computed: 'Computed', 'bench-fit': 'Fitted to runs' };

export const nominalVoltage = ({ chemistry = 'lipo', cellsInSeries }: Figures<'battery'>): number =>
  CHEMISTRIES[chemistry].nominalCellV * cellsInSeries;

const ofBattery = (derive: (pack: Figures<'battery'>) => number | undefined): Pick<Figure, 'derive'> => ({
  derive: (entry) => (entry.kind === 'battery' ? derive(entry.figures) : undefined),
});

function figureOfMerit(entry: Entry): number | undefined {
  if (entry.kind !== 'propeller' || !entry.figures.ct || !entry.figures.cp) return undefined;
  return (Math.sqrt(2 / Math.PI) * entry.figures.ct ** 1.5) / entry.figures.cp;
}

export const FIGURES: Record<PartKind, Figure[]> = {
  motor: [
    figure('kvRpmPerV', ['Kv'], 'kv', 'Speed without load for each volt.', { required }),
    figure('resistanceOhm', ['Resistance', 'R'], 'resistance', 'Of the windings, as the maker prints it.'),
    figure('noLoadCurrentA', ['No-load current', 'I₀'], 'current', 'What the motor draws without a propeller.'),
    figure('noLoadVoltageV', ['No-load voltage'], 'voltage', 'The voltage at which the no-load current was taken.'),
    figure('maxCurrentA', ['Current limit', 'Max I'], 'current', "The maker's limit, often for a minute or three."),
    figure('maxPowerW', ['Power limit', 'Max P'], 'power', "The maker's limit on electrical power."),
    ...cellRange,
    figure('massKg', ['Mass'], 'mass', 'With cables where the source gives that.'),
    figure('diameterM', ['Diameter'], 'length', 'Across the bell.'),
    figure('magnetPoles', ['Magnet poles'], 'number', 'The number of magnets in the bell.', { whole }),
    figure('rotorInertiaKgM2', ['Rotor inertia'], 'inertia', 'Of the bell and shaft, about their axis.'),
  ],
  propeller: [
    figure('diameterM', ['Diameter'], 'propellerSize', 'Nominal, from tip to tip.', { required }),
    figure('pitchM', ['Pitch'], 'propellerSize', 'Nominal advance in one turn.', { required }),
    figure('blades', ['Blades'], 'number', 'The number of blades.', { required, whole }),
    figure('ct', ['Thrust coefficient', 'CT'], 'number', 'Static thrust is CT ρ n² D⁴, with n in rev/s.'),
    figure('cp', ['Power coefficient', 'CP'], 'number', 'Static shaft power is CP ρ n³ D⁵, with n in rev/s.'),
    figure('merit', ['Figure of merit', 'Merit'], 'number', 'Ideal hover power over shaft power: higher is better.', {
      derive: figureOfMerit,
    }),
    figure('massKg', ['Mass'], 'mass', 'Of one propeller.'),
    figure('inertiaKgM2', ['Inertia'], 'inertia', 'About the shaft.'),
  ],
  esc: [
    figure(
      'continuousCurrentA',
      ['Continuous current', 'Continuous'],
      'current',
      'What it carries for a whole flight.',
    ),
    figure('burstCurrentA', ['Burst current', 'Burst'], 'current', 'What it carries for some seconds.'),
    ...cellRange,
    figure('maxVoltageV', ['Voltage limit', 'Max V'], 'voltage', 'The highest supply voltage that it stands.'),
    figure('resistanceOhm', ['Resistance', 'R'], 'resistance', 'Of its transistors and leads.'),
    figure('massKg', ['Mass'], 'mass', 'For one motor: a quarter of a 4-in-1 board.'),
  ],
  battery: [
    figure('cellsInSeries', ['Cells in series', 'Cells'], 'number', 'The S of 6S.', { required, whole }),
    figure('capacityAh', ['Capacity'], 'chargeAh', 'As on the label.', { required }),
    figure('continuousC', ['Continuous C', 'C'], 'number', 'Rated current over capacity. Labels tend to flatter.'),
    figure('burstC', ['Burst C'], 'number', 'The same, for some seconds.'),
    figure('resistanceOhm', ['Resistance', 'R'], 'resistance', 'Internal, of the whole pack.'),
    figure('massKg', ['Mass'], 'mass', 'Of one pack.'),
    figure('energyJ', ['Energy'], 'energy', 'Capacity times nominal voltage.', {
      ...ofBattery((pack) => 3600 * pack.capacityAh * nominalVoltage(pack)),
    }),
    figure('whPerKg', ['Wh per kg', 'Wh/kg'], 'number', 'Energy over mass: higher flies longer.', {
      ...ofBattery((pack) => pack.massKg && (pack.capacityAh * nominalVoltage(pack)) / pack.massKg),
    }),
  ],
};

export const KIND_NAMES: Record<PartKind, { one: string; many: string }> = {
  motor: { one: 'motor', many: 'motors' },
  propeller: { one: 'propeller', many: 'propellers' },
  esc: { one: 'ESC', many: 'ESCs' },
  battery: { one: 'battery', many: 'batteries' },
};

export function valueOf(entry: Entry, { key, derive }: Figure): number | undefined {
  return derive ? derive(entry) : (entry.figures as Record<string, number | undefined>)[key];
}

export const inches = (metres: number): number => Number((metres / 0.0254).toFixed(2));

/** How people name such a part by its figures: "400KV", "10x4.5", "40A 6S", "5000mAh 6S 25C". */
export function rating({
  kind,
  figures,
}: { [Kind in PartKind]: { kind: Kind; figures: Figures<Kind> } }[PartKind]): string {
  const words = (...pairs: [number | undefined, string][]): string =>
    pairs.flatMap(([value, unit]) => (value === undefined ? [] : `${Number(value.toPrecision(6))}${unit}`)).join(' ');
  switch (kind) {
    case 'motor':
      return words([figures.kvRpmPerV, 'KV']);
    case 'propeller':
      return `${inches(figures.diameterM)}x${inches(figures.pitchM)}${figures.blades === 2 ? '' : `x${figures.blades}`}`;
    case 'esc':
      return words([figures.continuousCurrentA, 'A'], [figures.cellsMax, 'S']);
    case 'battery':
      return words([1000 * figures.capacityAh, 'mAh'], [figures.cellsInSeries, 'S'], [figures.continuousC, 'C']);
  }
}
