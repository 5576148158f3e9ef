/** Each aircraft and each maker's propellers, predicted with constants that were fitted without them. */
import type { Aerodynamics } from '../../src/core/aero/index.ts';
import type { FlightData } from './data.ts';
import { claimErrors, flownErrors, powerAt, sweepErrors } from './errors.ts';
import { fitAircraft, fitBlade } from './fit-constants.ts';

/** `uiuc1-apce-10x5` is of the series `apce`. */
const seriesOf = (id: string): string => id.split('-')[1];

/** What is shipped: every row that may feed the constants. */
export const fitAll = ({ sweeps, matrice, claims }: FlightData): Aerodynamics =>
  fitAircraft(fitBlade(sweeps), matrice, claims);

/** The constants for each family of aircraft and each series of propellers. */
export interface Folds {
  aircraft(family: string): Aerodynamics;
  propeller(id: string): Aerodynamics;
}

function remembered(fit: (key: string) => Aerodynamics): (key: string) => Aerodynamics {
  const fits = new Map<string, Aerodynamics>();
  return (key) => fits.get(key) ?? (fits.set(key, fit(key)).get(key) as Aerodynamics);
}

export function heldOut({ sweeps, matrice, claims }: FlightData): Folds {
  const blade = fitBlade(sweeps);
  const withoutSeries = remembered((series) => fitBlade(sweeps.filter(({ id }) => seriesOf(id) !== series)));
  const aircraft = remembered((held) => {
    const isOther = ({ family }: { family: string }): boolean => family !== held;
    return fitAircraft(blade, matrice.filter(isOther), claims.filter(isOther));
  });
  return { aircraft, propeller: (id) => withoutSeries(seriesOf(id)) };
}

export const allWith = (constants: Aerodynamics): Folds => ({ aircraft: () => constants, propeller: () => constants });

export function flightErrors(data: FlightData, folds: Folds) {
  const flown = [...data.matrice, ...data.lightQuads].map((point) => ({
    ...point,
    ...flownErrors(point, folds.aircraft(point.family)),
  }));
  return {
    matrice: flown.slice(0, data.matrice.length),
    curves: [...Map.groupBy(flown, ({ family }) => family)].map(([family, points]) => ({
      family,
      shares: points.flatMap(({ share }) => share ?? []),
    })),
    claims: data.claims.map((claim) => ({ name: claim.name, ...claimErrors(claim, folds.aircraft(claim.family)) })),
    sweeps: data.sweeps.flatMap((sweep) => sweepErrors(sweep, folds.propeller(sweep.id))),
    hovers: data.hovers.map(({ name, family, vehicle, powerW }) => ({
      name,
      measuredW: powerW,
      predictedW: powerAt(vehicle, folds.aircraft(family)),
    })),
  };
}

export type FlightErrors = ReturnType<typeof flightErrors>;
