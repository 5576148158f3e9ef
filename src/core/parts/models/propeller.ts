import { clamp } from '../../math/index.ts';
import { gapFiller, powerLaw, type Estimate, type Evidence, type ModelConstants } from './constants.ts';
import { levelCurve, scaleCurve, smoothCurve, type Curve } from './curve.ts';
import { FITTED } from './fitted.ts';
import type { Propeller } from '../schema.ts';
import { propellerLimits, type PropellerLimits } from './propeller-limits.ts';
import { cpFromCt, ctFromSize, duQuanCoefficients, sizeTrend, type PropellerSize } from './propeller-size.ts';

/** A propeller with every gap filled. Plain data. */
export interface PropellerModel {
  /** [m] */
  diameter: number;
  /** Pitch over diameter. */
  pitchRatio: number;
  /** Against speed [rad/s]. */
  ct: Curve;
  cp: Curve;
  /** Where the coefficients came from. It is `size` too when only one of the two is stated. */
  evidence: Evidence;
  /** [kg] */
  mass: number;
  /** About the shaft [kg m²]. */
  inertia: number;
  limits: PropellerLimits;
  estimates: Estimate[];
}

/** Inertia over mass times diameter squared: a rod has 1/12, and tapered blades on a heavy hub about this. */
const GYRATION = 1 / 20;
/**
 * The diameters [m] over which the bias of computed coefficients changes. Most wind-tunnel tests lie between 8 and 12 in.
 * Beyond them the measured figures of merit level off, while the trend would carry them on, to 0.95 at 21 in.
 */
const BIAS_DIAMETERS = [0.2, 0.31] as const;

/** The size at which the bias of computed coefficients is fitted and looked up. */
export function biasSize({ diameterM, pitchM, blades }: PropellerSize): PropellerSize {
  const held = clamp(diameterM, ...BIAS_DIAMETERS);
  return { diameterM: held, pitchM: (pitchM * held) / diameterM, blades };
}

export function preparePropeller(propeller: Propeller, constants: ModelConstants = FITTED): PropellerModel {
  const { diameterM: diameter, blades } = propeller;
  const estimates: Estimate[] = [];
  const fill = gapFiller('propeller', estimates);
  const trend = constants.trends.bladeMassFromDiameter;
  const mass = fill('massKg', propeller.massKg, blades * powerLaw(trend, diameter), trend.spread);
  const inertia = fill('inertiaKgM2', propeller.inertiaKgM2, GYRATION * mass * diameter ** 2, 1.4);
  const { ct, cp, evidence } = coefficients(propeller, constants);
  const limits = propellerLimits(propeller);
  return { diameter, pitchRatio: propeller.pitchM / diameter, ct, cp, evidence, mass, inertia, limits, estimates };
}

type Coefficients = Pick<PropellerModel, 'ct' | 'cp' | 'evidence'>;

function coefficients(propeller: Propeller, constants: ModelConstants): Coefficients {
  if (propeller.model === 'du-quan') {
    const { ct, cp } = duQuanCoefficients(propeller);
    return { ct: levelCurve(ct), cp: levelCurve(cp), evidence: 'du-quan' };
  }
  const stated = propeller.model === 'size' ? null : statedCoefficients(propeller);
  if (!stated) return fromSize(propeller, constants);
  if (propeller.basis !== 'computed') return { ...stated, evidence: 'measured' };
  const size = biasSize(propeller);
  return {
    ct: scaleCurve(stated.ct, sizeTrend(constants.propeller.computedCtBias, size)),
    cp: scaleCurve(stated.cp, sizeTrend(constants.propeller.computedCpBias, size)),
    evidence: 'computed',
  };
}

function statedCoefficients({ ct, cp, points = [] }: Propeller): { ct: Curve; cp: Curve } | null {
  if (points.length === 0) return ct && cp ? { ct: levelCurve(ct), cp: levelCurve(cp) } : null;
  const speeds = points.map(({ rpm }) => (rpm * Math.PI) / 30);
  const through = (key: 'ct' | 'cp'): Curve =>
    smoothCurve(
      speeds,
      points.map((point) => point[key]),
    );
  return { ct: through('ct'), cp: through('cp') };
}

/** A lone CT gives CP by the usual relation; a lone CP gives CT at the figure of merit that is usual for the size. */
function fromSize(propeller: Propeller, { propeller: constants }: ModelConstants): Coefficients {
  const stated: Partial<Propeller> = propeller.model === 'size' ? {} : propeller;
  const usualCt = stated.ct ?? ctFromSize(propeller, constants);
  const usualCp = cpFromCt(usualCt, propeller, constants.cp);
  const cp = stated.cp ?? usualCp;
  return { ct: levelCurve(usualCt * (cp / usualCp) ** (2 / 3)), cp: levelCurve(cp), evidence: 'size' };
}
