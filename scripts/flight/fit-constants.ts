import type { Aerodynamics } from '../../src/core/aero/index.ts';
import { robustFit } from '../propulsion/regression.ts';
import type { Claim, FlownPoint, Sweep } from './data.ts';
import { claimErrors, flownErrors, sweepErrors } from './errors.ts';

/** Textbook figures. Every fit sets out from these, so a fold knows nothing of the shipped constants. */
export const FIRST_GUESS: Aerodynamics = {
  camberAdvance: 0.15,
  pitchAdvance: 1,
  stall: 0.5,
  liftDrag: 0.3,
  freshAir: 0.8,
  rotorDrag: 0.015,
  frontArea: 0.02,
};

/** Fits the logarithms of the constants named, lightly held to their first guess. */
function fitSome(
  from: Aerodynamics,
  keys: (keyof Aerodynamics)[],
  residuals: (constants: Aerodynamics) => number[],
  weights: number[],
): Aerodynamics {
  const constantsOf = (logarithms: number[]): Aerodynamics => ({
    ...from,
    ...Object.fromEntries(keys.map((key, index) => [key, Math.exp(logarithms[index])])),
  });
  const start = keys.map((key) => Math.log(FIRST_GUESS[key]));
  const stiffness = keys.map(() => 1e-4 * weights.reduce((total, weight) => total + weight));
  return constantsOf(
    robustFit({ residuals: (trial) => residuals(constantsOf(trial)), weights, scale: 0.04, start, stiffness }),
  );
}

/** The blade's four constants, from wind-tunnel sweeps. Each propeller counts the same. */
export function fitBlade(sweeps: Sweep[]): Aerodynamics {
  return fitSome(
    FIRST_GUESS,
    ['camberAdvance', 'pitchAdvance', 'stall', 'liftDrag'],
    (constants) => sweeps.flatMap((sweep) => sweepErrors(sweep, constants).flatMap(({ rpm, power }) => [rpm, power])),
    sweeps.flatMap(({ points }) => points.flatMap(() => [1 / points.length, 0.25 / points.length])),
  );
}

/** A measured flight counts as this many makers' families. */
const FLOWN_WEIGHT = 3;

/**
 * The aircraft's three constants. Each family counts the same. Only the shape of a power curve is fitted, never its
 * level, which is the static model's.
 */
export function fitAircraft(blade: Aerodynamics, flown: FlownPoint[], claims: Claim[]): Aerodynamics {
  const level = flown.filter(({ speedMS }) => speedMS > 0);
  const families = [...Map.groupBy(claims, ({ family }) => family).values()];
  const groups = (constants: Aerodynamics): { errors: number[]; weight: number }[] => {
    const ofFlights = level.map((point) => flownErrors(point, constants));
    const ofClaims = families.flatMap((family) => {
      const errors = family.map((claim) => claimErrors(claim, constants));
      // A top speed is often a limit in software.
      return [
        { errors: errors.flatMap(({ longestFlight }) => longestFlight ?? []), weight: 1 },
        { errors: errors.flatMap(({ range }) => range ?? []), weight: 1 },
        { errors: errors.flatMap(({ topSpeed }) => topSpeed ?? []), weight: 0.5 },
      ];
    });
    return [
      { errors: ofFlights.flatMap(({ share }) => share ?? []), weight: FLOWN_WEIGHT },
      { errors: ofFlights.flatMap(({ tilt }) => tilt ?? []), weight: FLOWN_WEIGHT },
      ...ofClaims,
    ];
  };
  return fitSome(
    blade,
    ['freshAir', 'rotorDrag', 'frontArea'],
    (constants) => groups(constants).flatMap(({ errors }) => errors),
    groups(blade).flatMap(({ errors, weight }) => errors.map(() => weight / errors.length)),
  );
}
