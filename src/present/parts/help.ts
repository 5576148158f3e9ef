import { KINDS, type PartKind } from '../../core/parts/index.ts';

interface KindHelp {
  /** By the key of a figure or a choice. */
  fields: Record<string, string>;
  searchExample: string;
  /** What changing a figure that defines the part does. */
  anotherPart?: string;
}

const CELL_RANGE = {
  cellsMin: 'The fewest cells in series that it is rated for.',
  cellsMax: 'The most cells in series that it is rated for.',
};

/** Explanations beyond a descriptor's labels. A kind works without. */
export const KIND_HELP: { [Kind in PartKind]?: KindHelp } = {
  motor: {
    fields: {
      kvRpmPerV: 'Speed without load for each volt.',
      resistanceOhm: 'Of the windings, as the maker prints it.',
      noLoadCurrentA: 'What the motor draws without a propeller.',
      noLoadVoltageV: 'The voltage at which the no-load current was taken.',
      maxCurrentA: "The maker's limit, often for a minute or three.",
      maxPowerW: "The maker's limit on electrical power.",
      ...CELL_RANGE,
      propellerMinM: 'The smallest that the maker advises or tests it with.',
      propellerMaxM: 'The largest that the maker advises or tests it with.',
      massKg: 'With cables where the source gives that.',
      driveMassKg: 'Only of a motor sold as one unit with its ESC, mount and propeller: the mass of them all.',
      diameterM: 'Across the bell.',
      magnetPoles: 'The number of magnets in the bell.',
      rotorInertiaKgM2: 'Of the bell and shaft, about their axis.',
    },
    searchExample: 't-motor 400kv',
    anotherPart: 'Another Kv makes it another winding, whose resistance and no-load current are estimated anew.',
  },
  propeller: {
    fields: {
      diameterM: 'Nominal, from tip to tip.',
      pitchM: 'Nominal advance in one turn.',
      blades: 'The number of blades.',
      ct: 'Static thrust is CT ρ n² D⁴, with n in rev/s.',
      cp: 'Static shaft power is CP ρ n³ D⁵, with n in rev/s.',
      basis: "Where CT and CP come from. Computed means by APC's program, whose known bias is corrected.",
      merit: 'Ideal hover power over shaft power: higher is better.',
      massKg: 'Of one propeller.',
      inertiaKgM2: 'About the shaft.',
    },
    searchExample: 'apc 10x4.5',
    anotherPart: 'Another size makes it another propeller, whose coefficients and mass are estimated anew.',
  },
  esc: {
    fields: {
      channels: 'The motors that it drives: 4 on a 4-in-1 board, and 1 if left out.',
      continuousCurrentA: 'What one channel carries for a whole flight.',
      burstCurrentA: 'What it carries for some seconds.',
      ...CELL_RANGE,
      maxVoltageV: 'The highest supply voltage that it stands.',
      resistanceOhm: 'Of its transistors and leads.',
      massKg: 'Of the whole board.',
    },
    searchExample: '60a 6s',
  },
  battery: {
    fields: {
      cellsInSeries: 'The S of 6S.',
      capacityAh: 'As on the label.',
      continuousC: 'Rated current over capacity. Labels tend to flatter.',
      burstC: 'The same, for some seconds.',
      resistanceOhm: 'Internal, of the whole pack.',
      massKg: 'Of one pack.',
      energyJ: 'Capacity times nominal voltage.',
      whPerKg: 'Energy over mass: higher flies longer.',
    },
    searchExample: '6s 5000mah',
    anotherPart: 'Other cells or another capacity make it another pack, whose mass and resistance are estimated anew.',
  },
  cell: {
    fields: {
      continuousCurrentA: "The lowest of the maker's continuous ratings.",
      resistanceOhm: 'Under a steady load.',
      acResistanceOhm: 'At 1 kHz, as most data sheets give it. Where the DC one is missing, it is estimated from this.',
      whPerKg: 'Energy over mass, before wrapping and leads.',
    },
    searchExample: 'molicel 21700',
  },
  frame: {
    fields: {
      arms: 'A coaxial pair shares one.',
      wheelbaseM: 'The diameter of the circle through the motors.',
      massKg: 'Plates, arms, motor mounts and legs, without electronics.',
    },
    searchExample: 'tarot',
  },
  equipment: {
    fields: { powerW: 'Drawn from the battery throughout a flight. Many makers state none.' },
    searchExample: 'flight controller',
  },
};

export const helpOf = (kind: PartKind, key: string): string | undefined => KIND_HELP[kind]?.fields[key];
export const searchHint = (kind: PartKind): string => `Search: ${KIND_HELP[kind]?.searchExample ?? 'maker or model'}`;

/** "a motor", "an ESC". */
export const aPart = (kind: PartKind): string =>
  `${/^[aeiou]/i.test(KINDS[kind].name.one) ? 'an' : 'a'} ${KINDS[kind].name.one}`;

/** "Motors", "ESCs". */
export const kindTitle = (kind: PartKind): string =>
  KINDS[kind].name.many.replace(/^./, (first) => first.toUpperCase());
