import { clamp, INCH } from '../../math/index.ts';
import type { Propeller } from '../schema.ts';

/** How hard a propeller may be driven. */
export interface PropellerLimits {
  rpm: number;
  /** [N]; infinite unless stated, since the rpm then bounds it. */
  thrust: number;
  /** Where the rpm came from. */
  basis: 'maker' | 'series' | 'estimate';
}

/**
 * APC's suggested rpm times the diameter in inches, as other projects quote them, by a series' name or by the letters
 * after the size. The first that matches holds.
 */
const APC_SERIES: [RegExp, number][] = [
  [/slow[ -]?fly|apcsf|\dw?sf/i, 65_000],
  [/multi[ -]?rotor|\d ?mr/i, 105_000],
  [/fold|\df\b/i, 120_000],
  [/thin[ -]?electric|apce\b|\dw?e(pn?)?\b/i, 150_000],
  [/sport|apcsp|x[\d.]+([wcn]|nn|w?pn?)?(-[34])?$/i, 190_000],
];

/**
 * Rpm times inches where nothing is known. Makers run racing propellers of up to 7.5 in to about the first; from 10 in it
 * is that of a light folding propeller, which most makers' tables stay under.
 */
const ESTIMATE = { small: 175_000, large: 120_000, inches: [7.5, 10] } as const;

export function propellerLimits({ name = '', id = '', diameterM, maxRpm, maxThrustN }: Propeller): PropellerLimits {
  const thrust = maxThrustN ?? Infinity;
  if (maxRpm) return { rpm: maxRpm, thrust, basis: 'maker' };
  const inches = diameterM / INCH;
  const isApc = /\bapc/i.test(`${name} ${id}`);
  const series = isApc && APC_SERIES.find(([pattern]) => pattern.test(name || id));
  if (series) return { rpm: series[1] / inches, thrust, basis: 'series' };
  const [from, to] = ESTIMATE.inches;
  const large = clamp((inches - from) / (to - from), 0, 1);
  return { rpm: (ESTIMATE.small + large * (ESTIMATE.large - ESTIMATE.small)) / inches, thrust, basis: 'estimate' };
}
