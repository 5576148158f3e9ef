import { holdCalibration, type Aircraft } from '../../structure/index.ts';
import { length, radians, rotate, scale, unit, type Vec3 } from '../../math/index.ts';
import { hoverPerformance, partsOf } from '../../propulsion/index.ts';
import type { ElectricPropulsor, IdealPropulsor, Propulsor } from '../../parts/index.ts';
import { hoverTrim, resolveVehicle, type Vehicle } from '../../vehicle/index.ts';
import { degreeOfControllability, type DocOptions } from '../degree-of-controllability/doc.ts';
import { failureCases } from '../failures.ts';
import { nullIfInvalid } from '../../common/index.ts';

export interface TrialScores {
  doc: number;
  /** The least ACAI over the single failures. */
  worstAcai: number;
  hoverTimeMin: number | null;
}

/** One change to the design. `scores` is null when the changed design cannot run at all. */
export interface Trial {
  scores: TrialScores | null;
}

export interface Sensitivity {
  /** Of the design as it is. */
  base: TrialScores;
  levers: { id: LeverId; name: string; less: Trial; more: Trial }[];
  /** The trial that raises each score most; null when none raises it. */
  bestTrials: Record<'doc' | 'worstAcai', { id: LeverId; way: Way } | null>;
  /** Neither of these follows a change as the real thing would. */
  hasTypedInertia: boolean;
  hasBenchRun: boolean;
}

export type LeverId = keyof typeof LEVERS;
export const WAYS = ['less', 'more'] as const;
export type Way = (typeof WAYS)[number];

/** `sense` is -1 or 1. */
interface Lever {
  name: string;
  /** The kind of propulsor that it needs. */
  needs?: Propulsor['kind'];
  /** Makes other parts, to which thrust-stand data does not apply. */
  changesParts?: boolean;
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

const LEVERS = {
  arm: {
    name: 'Arm length',
    apply: ({ design }, sense) =>
      resolveVehicle({
        ...design,
        rotors: design.rotors.map(({ positionM: [x, y, z], ...rotor }) => ({
          ...rotor,
          positionM: [x * factorOf(sense), y * factorOf(sense), z],
        })),
      }),
  },
  propeller: {
    name: 'Propeller size',
    needs: 'electric',
    changesParts: true,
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
  kv: {
    name: 'Motor Kv',
    needs: 'electric',
    changesParts: true,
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
  voltage: {
    name: 'Battery voltage',
    needs: 'electric',
    apply: ({ design, powertrain }, sense) =>
      resolveVehicle(design, { batteryVoltage: times(powertrain.batteryVoltage ?? undefined, factorOf(sense)) }),
  },
  thrust: { name: 'Greatest thrust', needs: 'ideal', apply: ideal('maxThrustN') },
  lag: { name: 'Propulsor lag', needs: 'ideal', apply: ideal('timeConstantS') },
  torque: { name: 'Torque ratio', needs: 'ideal', apply: ideal('torqueRatioM') },
  mass: {
    name: 'Mass',
    apply: (vehicle, sense) => ({ ...vehicle, mass: vehicle.mass * factorOf(sense) }),
  },
  cant: {
    name: 'Cant',
    apply: leaning((outwards, spin) => scale(outwards, spin === 'ccw' ? 1 : -1)),
  },
  dihedral: {
    name: 'Dihedral',
    apply: leaning(([x, y]) => [-y, x, 0]),
  },
} satisfies Record<string, Lever>;

/** Tries one modest change at a time, both ways, and scores the whole changed design afresh. */
export function sensitivityOf(given: Vehicle, options: Omit<DocOptions, 'health' | 'method'> = {}): Sensitivity {
  const vehicle = { ...given, design: holdCalibration(given.design) };
  const plain = withPropulsors(vehicle.design, (entry) =>
    entry.kind === 'electric' ? { ...entry, benchRun: undefined } : entry,
  );
  const scoresOf = (changed: Vehicle): TrialScores => {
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
    const scores = nullIfInvalid(() => scoresOf(lever.apply(lever.changesParts ? plain : vehicle, sense)));
    return { scores: scores && lever.changesParts ? carriedOver(scores, plainBase, base) : scores };
  };

  const kinds = vehicle.powertrain.drives.map(({ propulsor }) => propulsor.kind);
  const levers = (Object.entries(LEVERS) as [LeverId, Lever][])
    .filter(([, { needs }]) => !needs || kinds.includes(needs))
    .map(([id, lever]) => ({ id, name: lever.name, less: trial(lever, -1), more: trial(lever, 1) }));
  const bestFor = (key: 'doc' | 'worstAcai'): Sensitivity['bestTrials']['doc'] => {
    const [{ id, way, gain }] = levers
      .flatMap((lever) =>
        WAYS.map((way) => ({ id: lever.id, way, gain: (lever[way].scores ?? base)[key] - base[key] })),
      )
      .sort((a, b) => b.gain - a.gain);
    return gain > 1e-6 * Math.abs(base[key]) ? { id, way } : null;
  };
  return {
    base,
    levers,
    bestTrials: { doc: bestFor('doc'), worstAcai: bestFor('worstAcai') },
    hasTypedInertia: vehicle.design.inertiaKgM2 !== undefined,
    hasBenchRun: Object.values(vehicle.design.propulsors).some((entry) => partsOf(entry).benchRun),
  };
}

/** Applies the change from `from` to `changed` to the scores `onto`. */
function carriedOver(changed: TrialScores, from: TrialScores, onto: TrialScores): TrialScores {
  const scaled = (value: number, before: number | null, now: number | null): number =>
    before && now ? (value * now) / before : value;
  return {
    doc: scaled(changed.doc, from.doc, onto.doc),
    worstAcai: changed.worstAcai + (onto.worstAcai - from.worstAcai),
    hoverTimeMin: changed.hoverTimeMin && scaled(changed.hoverTimeMin, from.hoverTimeMin, onto.hoverTimeMin),
  };
}
