import { degrees, quantile, sum } from '../../src/core/math/index.ts';
import type { FlightErrors } from './held-out.ts';

export interface Score {
  what: string;
  /** In `unit`. */
  found: number;
  target: number | null;
  unit: '%' | 'points' | '°';
}

const sizes = (errors: (number | null)[]): number[] =>
  errors.flatMap((error) => (error === null ? [] : Math.abs(error)));
const mean = (errors: (number | null)[]): number => sum(sizes(errors)) / sizes(errors).length;
const median = (errors: (number | null)[]): number => quantile(sizes(errors), 0.5);
const worst = (errors: (number | null)[]): number => Math.max(...sizes(errors));

export function flightScores({ matrice, curves, claims, sweeps }: FlightErrors): Score[] {
  const share = (what: string, found: number, target: number | null, unit: Score['unit'] = '%'): Score => ({
    what,
    found: 100 * found,
    target,
    unit,
  });
  const powers = matrice.map(({ power }) => power);
  return [
    share('Matrice 100: power in hover, cruise, climb and descent, mean', mean(powers), 4),
    share('Matrice 100: the same, worst', worst(powers), 8),
    {
      what: 'Matrice 100: lean, worst',
      found: degrees(worst(matrice.map(({ tilt }) => tilt))),
      target: 2.5,
      unit: '°',
    },
    ...curves.map(({ family, shares }) => share(`${family}: power over hover power, mean`, mean(shares), 5, 'points')),
    share("Makers' longest flight over hover time, median", median(claims.map((claim) => claim.longestFlight)), 5),
    share("Makers' range over hover time, median", median(claims.map(({ range }) => range)), 10),
    share("Makers' top speed at their lean limit, median", median(claims.map(({ topSpeed }) => topSpeed)), null),
    share('Propellers in axial flow: rpm, median', median(sweeps.map(({ rpm }) => rpm)), 4),
    share('Propellers in axial flow: shaft power, median', median(sweeps.map(({ power }) => power)), 8),
  ];
}

export const inUnit = (value: number, unit: Score['unit']): string =>
  `${value.toFixed(1)}${unit === '°' ? '' : ' '}${unit}`;
export const isMet = ({ found, target }: Score): boolean => target === null || found <= target;
