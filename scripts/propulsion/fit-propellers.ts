import { median, quantile } from '../../src/core/math/index.ts';
import {
  biasSize,
  cpFromCt,
  curveAt,
  SIZE_RANGE,
  sizeTerms,
  sizeTrend,
  smoothCurve,
  type PropellerConstants,
  type PropellerSize,
} from '../../src/core/parts/index.ts';
import { type BenchRow, type PropellerRow } from './data.ts';
import { linearFit, robustFit } from './regression.ts';

export type BenchCoefficients = Map<PropellerRow, { ct: number; cp?: number }>;

function observedCt({ thrustN, air, rpm, propeller }: BenchRow): number {
  return thrustN / (air.density * (rpm / 60) ** 2 * propeller.diameterM ** 4);
}

/** Each propeller's median CT, and CP where torque was measured, over these rows alone. */
export function benchCoefficients(rows: readonly BenchRow[]): BenchCoefficients {
  const coefficients: BenchCoefficients = new Map();
  for (const [propeller, own] of Map.groupBy(rows, (row) => row.propeller)) {
    const cps = own.flatMap(({ torqueNm, air, rpm }) =>
      torqueNm ? (2 * Math.PI * torqueNm) / (air.density * (rpm / 60) ** 2 * propeller.diameterM ** 5) : [],
    );
    coefficients.set(propeller, { ct: median(own.map(observedCt)), cp: cps.length > 0 ? median(cps) : undefined });
  }
  return coefficients;
}

/** The wind-tunnel propellers are many, but most are for aeroplanes. Those on the benches are what multirotors fly. */
const TUNNEL_WEIGHT = 0.25;
/** Few bench propellers have a torque, and they alone show the large sizes. */
const TORQUE_WEIGHT = 2;

interface Measured {
  size: PropellerSize;
  ct: number;
  cp?: number;
  onBench: boolean;
}

export function fitSize(propellers: PropellerRow[], bench: BenchCoefficients): Pick<PropellerConstants, 'ct' | 'cp'> {
  const measured = propellers.flatMap((row): Measured | [] => {
    const { ct, cp } = row.basis === 'measured' ? row : (bench.get(row) ?? {});
    const { size } = row;
    if (!row.fit || !size || !ct || size.pitchM / size.diameterM > SIZE_RANGE.pitchRatio[1]) return [];
    return { size, ct, cp, onBench: row.basis !== 'measured' };
  });
  const samples = measured.map(({ size, ct, onBench }) => ({
    terms: sizeTerms(size),
    observed: Math.log(ct),
    weight: onBench ? 1 : TUNNEL_WEIGHT,
  }));
  return { ct: linearFit(samples, 0.1).coefficients, cp: fitCp(measured.filter(({ cp }) => cp)) };
}

function fitCp(measured: Measured[]): PropellerConstants['cp'] {
  const constantsOf = (values: number[]): PropellerConstants['cp'] => ({
    induced: values[0],
    profile: Math.exp(values[1]),
    profileBladeExponent: values[2],
    profileDiameterExponent: values[3],
    stall: Math.exp(values[4]),
    stallPitchRatio: values[5],
  });
  return constantsOf(
    robustFit({
      residuals(values) {
        const constants = constantsOf(values);
        return measured.map(({ size, ct, cp = 0 }) => Math.log(cpFromCt(ct, size, constants) / cp));
      },
      weights: measured.map(({ onBench }) => (onBench ? TORQUE_WEIGHT : TUNNEL_WEIGHT)),
      scale: 0.05,
      start: [1.15, Math.log(0.005), 1, -0.5, Math.log(0.1), 0.5],
    }),
  );
}

/** The suffix that APC's own files give each range that the wind tunnel tested. */
const APC_SUFFIXES = { 'Thin Electric': 'E', 'Slow Flyer': 'SF', Sport: '' };

export interface ComputedBias extends Pick<PropellerConstants, 'computedCtBias' | 'computedCpBias'> {
  /** For each propeller that was both computed and measured: the relative error in the shaft power for a thrust. */
  rawErrors: number[];
  /** The same, corrected by a fit without that propeller. */
  correctedErrors: number[];
  /** The 90th percentile of the corrected errors. */
  scatter: number;
}

/** Compares APC's computed coefficients with the wind tunnel's, at the rpm of the upper half of each sweep. */
export function fitComputedBias(propellers: PropellerRow[]): ComputedBias {
  const computed = propellers.filter((row) => row.fit && row.basis === 'computed');
  const compared = propellers.flatMap(({ fit, basis, maker, model, size, points }) => {
    const suffix = Object.entries(APC_SUFFIXES).find(([range]) => model.startsWith(range))?.[1];
    if (!fit || basis !== 'measured' || maker !== 'APC' || !size || suffix === undefined) return [];
    const twin = computed.find((row) => row.model === model.split(' ').at(-1) + suffix);
    if (!twin) return [];
    const bias = (key: 'ct' | 'cp'): number => {
      const curve = smoothCurve(
        twin.points.map(({ rpm }) => rpm),
        twin.points.map((point) => point[key]),
      );
      return median(points.slice(points.length >> 1).map((point) => point[key] / curveAt(curve, point.rpm)));
    };
    return { size: biasSize(size), ct: bias('ct'), cp: bias('cp') };
  });
  // All have two blades, so the last term is left off.
  const fitBias = (rows: typeof compared, key: 'ct' | 'cp'): number[] =>
    linearFit(
      rows.map((row) => ({ terms: sizeTerms(row.size).slice(0, -1), observed: Math.log(row[key]), weight: 1 })),
      0.1,
    ).coefficients;
  const correctedErrors = compared.map((row) => {
    const others = compared.filter((other) => other !== row);
    const left = (key: 'ct' | 'cp'): number => sizeTrend(fitBias(others, key), row.size) / row[key];
    return left('cp') / left('ct') ** 1.5 - 1;
  });
  return {
    computedCtBias: fitBias(compared, 'ct'),
    computedCpBias: fitBias(compared, 'cp'),
    rawErrors: compared.map(({ ct, cp }) => ct ** 1.5 / cp - 1),
    correctedErrors,
    scatter: quantile(correctedErrors.map(Math.abs), 0.9),
  };
}
