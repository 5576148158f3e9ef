import { InputError } from '../../common/errors.ts';
import { radians } from '../../math/scalar.ts';
import { length, rotate, scale, unit, type Vec3 } from '../../math/vec3.ts';
import { hoverPerformance } from '../../propulsion/hover.ts';
import type { ElectricPropulsor, IdealPropulsor, Propulsor } from '../../parts/schema.ts';
import type { Aircraft } from '../../structure/aircraft.ts';
import { hoverTrim } from '../../vehicle/trim.ts';
import { resolveVehicle, type Vehicle } from '../../vehicle/vehicle.ts';
import { degreeOfControllability, type DocOptions } from '../degree-of-controllability/doc.ts';
import { failureCases } from '../failures.ts';

export interface Scores {
  doc: number;
  /** The least ACAI over the single failures. */
  worstAcai: number;
  hoverTimeMin: number | null;
}

/** One change to the design. `scores` is null when the changed design cannot run at all. */
export interface Trial {
  /** "Arms 10 % longer" */
  label: string;
  scores: Scores | null;
}

export interface Sensitivity {
  /** Of the design as it is. */
  base: Scores;
  levers: { id: string; name: string; less: Trial; more: Trial }[];
  /** The label of the trial that raises each score most; null when none raises it. */
  best: { doc: string | null; worstAcai: string | null };
  notes: string[];
}

/** `sense` is -1 or 1. */
interface Lever {
  id: string;
  name: string;
  /** The kind of propulsor that it needs. */
  needs?: Propulsor['kind'];
  /** Makes other parts, to which thrust-stand data does not apply. */
  changesParts?: boolean;
  labels: [less: string, more: string];
  apply(vehicle: Vehicle, sense: number): Vehicle;
}

const STEP = 0.1;
const LEAN_STEP = radians(5);
const factorOf = (sense: number): number => 1 + sense * STEP;
const times = (value: number | undefined, factor: number): number | undefined => value && value * factor;

function withPropulsors(design: Aircraft, change: (propulsor: Propulsor) => Propulsor): Vehicle {
  const propulsors = Object.fromEntries(Object.entries(design.propulsors).map(([key, entry]) => [key, change(entry)]));
  return resolveVehicle({ ...design, propulsors });
}

const electric =
  (change: (propulsor: ElectricPropulsor, factor: number) => Partial<ElectricPropulsor>): Lever['apply'] =>
  ({ design }, sense) =>
    withPropulsors(design, (entry) =>
      entry.kind === 'electric' ? { ...entry, ...change(entry, factorOf(sense)) } : entry,
    );

const ideal =
  (key: keyof IdealPropulsor & ('maxThrustN' | 'torqueRatioM' | 'timeConstantS')): Lever['apply'] =>
  ({ design }, sense) =>
    withPropulsors(design, (entry) =>
      entry.kind === 'ideal' ? { ...entry, [key]: entry[key] * factorOf(sense) } : entry,
    );

/** Turns each rotor about an axis that `about` picks from the direction of its arm. */
const leaning =
  (about: (outwards: Vec3, spin: 'cw' | 'ccw') => Vec3): Lever['apply'] =>
  ({ design, rotors }, sense) =>
    resolveVehicle({
      ...design,
      rotors: design.rotors.map((rotor, index) => {
        const arm: Vec3 = [rotor.positionM[0], rotor.positionM[1], 0];
        if (length(arm) < 1e-6) return rotor;
        return { ...rotor, axis: rotate(rotors[index].axis_B, about(unit(arm), rotor.spin), sense * LEAN_STEP) };
      }),
    });

const LEVERS: Lever[] = [
  {
    id: 'arm',
    name: 'Arm length',
    labels: ['Arms 10 % shorter', 'Arms 10 % longer'],
    apply: ({ design }, sense) =>
      resolveVehicle({
        ...design,
        rotors: design.rotors.map(({ positionM: [x, y, z], ...rotor }) => ({
          ...rotor,
          positionM: [x * factorOf(sense), y * factorOf(sense), z],
        })),
      }),
  },
  {
    id: 'propeller',
    name: 'Propeller size',
    needs: 'electric',
    changesParts: true,
    labels: ['Propellers 10 % smaller', 'Propellers 10 % larger'],
    // The same shape at another size.
    apply: electric(({ propeller }, factor) => ({
      propeller: {
        ...propeller,
        diameterM: propeller.diameterM * factor,
        pitchM: propeller.pitchM * factor,
        massKg: times(propeller.massKg, factor ** 3),
        inertiaKgM2: times(propeller.inertiaKgM2, factor ** 5),
      },
    })),
  },
  {
    id: 'kv',
    name: 'Motor Kv',
    needs: 'electric',
    changesParts: true,
    labels: ['Motor Kv 10 % lower', 'Motor Kv 10 % higher'],
    // The same motor with another winding.
    apply: electric(({ motor }, factor) => ({
      motor: {
        ...motor,
        kvRpmPerV: motor.kvRpmPerV * factor,
        resistanceOhm: times(motor.resistanceOhm, factor ** -2),
        noLoadCurrentA: times(motor.noLoadCurrentA, factor),
        noLoadVoltageV: times(motor.noLoadVoltageV, 1 / factor),
        maxCurrentA: times(motor.maxCurrentA, factor),
      },
    })),
  },
  {
    id: 'voltage',
    name: 'Battery voltage',
    needs: 'electric',
    labels: ['Voltage 10 % lower', 'Voltage 10 % higher'],
    apply: ({ design, powertrain }, sense) =>
      resolveVehicle(design, { batteryVoltage: times(powertrain.batteryVoltage ?? undefined, factorOf(sense)) }),
  },
  {
    id: 'thrust',
    name: 'Greatest thrust',
    needs: 'ideal',
    labels: ['Thrust 10 % less', 'Thrust 10 % more'],
    apply: ideal('maxThrustN'),
  },
  {
    id: 'lag',
    name: 'Propulsor lag',
    needs: 'ideal',
    labels: ['Lag 10 % shorter', 'Lag 10 % longer'],
    apply: ideal('timeConstantS'),
  },
  {
    id: 'torque',
    name: 'Torque ratio',
    needs: 'ideal',
    labels: ['Torque ratio 10 % lower', 'Torque ratio 10 % higher'],
    apply: ideal('torqueRatioM'),
  },
  {
    id: 'mass',
    name: 'Mass',
    labels: ['10 % lighter', '10 % heavier'],
    apply: (vehicle, sense) => ({ ...vehicle, mass: vehicle.mass * factorOf(sense) }),
  },
  {
    id: 'cant',
    name: 'Cant',
    labels: ['Rotors canted 5° against their yaw torque', 'Rotors canted 5° with their yaw torque'],
    apply: leaning((outwards, spin) => scale(outwards, spin === 'ccw' ? 1 : -1)),
  },
  {
    id: 'dihedral',
    name: 'Dihedral',
    labels: ['Rotors leant 5° outwards', 'Rotors leant 5° inwards'],
    apply: leaning(([x, y]) => [-y, x, 0]),
  },
];

/** Tries one modest change at a time, both ways, and scores the whole changed design afresh. */
export function sensitivityOf(vehicle: Vehicle, options: Omit<DocOptions, 'health' | 'method'> = {}): Sensitivity {
  const plain = withPropulsors(vehicle.design, (entry) =>
    entry.kind === 'electric' ? { ...entry, benchRun: undefined } : entry,
  );
  const scoresOf = (changed: Vehicle): Scores => {
    const trim = hoverTrim(changed);
    // Hover time is taken over a whole discharge of the real battery, which a change of voltage alone does not describe.
    const sameBattery = changed.powertrain.batteryVoltage === vehicle.powertrain.batteryVoltage;
    return {
      doc: degreeOfControllability(changed, options).value,
      worstAcai: Math.min(...failureCases(changed).map(({ acai }) => acai)),
      hoverTimeMin: (sameBattery && trim ? hoverPerformance(changed, trim.thrusts)?.timeMin : null) ?? null,
    };
  };
  const [base, plainBase] = [scoresOf(vehicle), scoresOf(plain)];
  const trial = (lever: Lever, sense: number): Trial => {
    const label = lever.labels[sense < 0 ? 0 : 1];
    try {
      const scores = scoresOf(lever.apply(lever.changesParts ? plain : vehicle, sense));
      return { label, scores: lever.changesParts ? carriedOver(scores, plainBase, base) : scores };
    } catch (error) {
      if (error instanceof InputError) return { label, scores: null };
      throw error;
    }
  };

  const kinds = vehicle.powertrain.drives.map(({ propulsor }) => propulsor.kind);
  const levers = LEVERS.filter(({ needs }) => !needs || kinds.includes(needs)).map((lever) => ({
    id: lever.id,
    name: lever.name,
    less: trial(lever, -1),
    more: trial(lever, 1),
  }));
  const bestFor = (key: 'doc' | 'worstAcai'): string | null => {
    const gain = ({ scores }: Trial): number => (scores ?? base)[key] - base[key];
    const [first] = levers.flatMap(({ less, more }) => [less, more]).sort((a, b) => gain(b) - gain(a));
    return gain(first) > 1e-6 * Math.abs(base[key]) ? first.label : null;
  };
  return {
    base,
    levers,
    best: { doc: bestFor('doc'), worstAcai: bestFor('worstAcai') },
    notes: notesOn(vehicle.design, base),
  };
}

/** Applies the change from `from` to `changed` to the scores `onto`. */
function carriedOver(changed: Scores, from: Scores, onto: Scores): Scores {
  const scaled = (value: number, before: number | null, now: number | null): number =>
    before && now ? (value * now) / before : value;
  return {
    doc: scaled(changed.doc, from.doc, onto.doc),
    worstAcai: changed.worstAcai + (onto.worstAcai - from.worstAcai),
    hoverTimeMin: changed.hoverTimeMin && scaled(changed.hoverTimeMin, from.hoverTimeMin, onto.hoverTimeMin),
  };
}

function notesOn({ inertiaKgM2, propulsors }: Aircraft, { worstAcai }: Scores): string[] {
  const notes = ['The trials do not check current limits or the clearance between propellers.'];
  if (worstAcai === 0) notes.unshift('The layout holds the worst ACAI at exactly 0, so more thrust cannot raise it.');
  if (inertiaKgM2) notes.push('The inertia is typed in, so it does not grow with the arms as it really would.');
  if (Object.values(propulsors).some((entry) => entry.kind === 'electric' && entry.benchRun)) {
    notes.push(
      'Thrust-stand data does not apply to changed parts, so the effect of propeller size and Kv is the plain model’s.',
    );
  }
  return notes;
}
