/** y = factor · x₁^exponents[0] · x₂^exponents[1] ..., in SI. */
export interface PowerLaw {
  factor: number;
  exponents: number[];
  /** Nine in ten of the parts that it was fitted to lie within this factor of it. */
  spread: number;
}

export function powerLaw({ factor, exponents }: PowerLaw, ...inputs: number[]): number {
  return inputs.reduce((product, input, index) => product * input ** exponents[index], factor);
}

/** Each name says what comes out, then what goes in. `ke` is the back-EMF constant [V s/rad]. */
export interface Trends {
  motorMassFromDiameter: PowerLaw;
  motorMassFromKe: PowerLaw;
  /** From the diameter of the propeller that it turns. */
  motorMassFromKeAndPropeller: PowerLaw;
  motorMassFromKeAndResistance: PowerLaw;
  motorMassFromKeAndCurrent: PowerLaw;
  motorDiameterFromMass: PowerLaw;
  resistanceFromKeAndMass: PowerLaw;
  resistanceFromKeMassAndCurrent: PowerLaw;
  noLoadCurrentFromKeAndMass: PowerLaw;
  /** The copper loss of a cold motor at its rated current [W]. */
  ratedLossFromMass: PowerLaw;
  /** From mass times diameter squared. */
  motorInertiaFromBulk: PowerLaw;
  /** The mass of one blade. */
  bladeMassFromDiameter: PowerLaw;
  escMassFromCurrent: PowerLaw;
  /** From cells times capacity [A h]. */
  packMassFromSize: PowerLaw;
  /** From capacity [A h], of polymer cells rated at 75 C. */
  cellResistanceFromCapacity: PowerLaw;
}

/** The terms of each list are those of `sizeTerms`, and add up to a logarithm. */
export interface PropellerConstants {
  ct: number[];
  /** Measured over computed, for the coefficients that APC publishes. */
  computedCtBias: number[];
  computedCpBias: number[];
  /** See `cpFromCt`. */
  cp: {
    induced: number;
    profile: number;
    profileBladeExponent: number;
    profileDiameterExponent: number;
    stall: number;
    stallPitchRatio: number;
  };
}

/** What motor and ESC lose beyond the data sheet's resistance and no-load current. See `demandAt`. */
export interface Losses {
  /** Drag torque of the iron, per mass of motor [N m/kg]. */
  iron: number;
  /** The same, per unit of the speed that the chopped-off voltage would give [N m/kg]. */
  ripple: number;
  /** The share of supply voltage times winding current that switching loses. */
  switching: number;
  /** The further share at the motor's rated current. */
  commutation: number;
  /** Stands for leads, connectors and stray losses [Ω]. */
  strayResistance: number;
  /** The windings' voltage drop over that of their resistance alone. */
  windingDrop: number;
  /** The share of the back-EMF that inductance takes, per torque over mass [kg/(N m)]. */
  inductiveDrop: number;
  /** The share by which the smallest motors' current exceeds its torque's, per torque over mass [kg/(N m)]. */
  saturation: number;
}

/** From the discharge curves of one Li-ion cell, warm and cold. */
export interface CellConstants {
  /** [V] at 0, 5, ... 100 % of the charge. */
  liIonResting: number[];
  /** Under a lasting load, times capacity and the root of the C rating [Ω A h]. */
  liIonResistance: number;
  /** Arrhenius's activation energy of the resistance, over the gas constant [K]. */
  coldActivation: number;
  /** Warm over cold capacity grows by this for each further multiple of the warm resistance. */
  coldCapacity: number;
}

/** What a prediction rests on, best first. */
export type Evidence = 'bench-run' | 'measured' | 'computed' | 'size' | 'du-quan';

/** All that `npm run fit` finds, but the errors. Validation fits it again for each fold. */
export interface ModelConstants {
  trends: Trends;
  propeller: PropellerConstants;
  losses: Losses;
}

/** The relative errors that nine in ten held-out predictions stay within. */
export interface ErrorBand {
  power: number;
  maxThrust: number;
}

/**
 * By evidence. `small` is that of racing motors, which state no resistance. No error is known beyond the data, so
 * `untested` is that of the weakest case within them: a motor known by its Kv alone.
 */
export type ErrorBands = Record<Evidence | 'small' | 'untested', ErrorBand>;

/** The reach of the thrust-stand runs that the losses were fitted to. */
export interface Tested {
  /** [kg] */
  motorMass: [number, number];
  /** Of the smallest propeller on a motor that states all its constants [m]. */
  leastDiameter: number;
}

/** A figure that a part does not state, and that was taken from a trend instead. */
export interface Estimate {
  part: 'motor' | 'propeller' | 'esc' | 'shroud' | 'battery' | 'frame';
  /** The design file's field that would replace the estimate. */
  field: string;
  value: number;
  /** The true figure is likely to lie within this factor of the value. */
  spread: number;
}

/** Takes each figure that a part states, and records in `estimates` each that it has to estimate. */
export function gapFiller(
  part: Estimate['part'],
  estimates: Estimate[],
): (field: string, stated: number | undefined, value: number, spread: number) => number {
  return (field, stated, value, spread) => {
    if (stated === undefined) estimates.push({ part, field, value, spread });
    return stated ?? value;
  };
}
