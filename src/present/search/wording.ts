import { partsOf } from '../../core/propulsion/index.ts';
import { escsToBuy } from '../../core/parts/index.ts';
import { distanceOf } from '../../core/flight/index.ts';
import {
  fliesWithRotorOut,
  profileOf,
  ranksByControl,
  REMOVAL_REASONS,
  weightsOf,
  type Brief,
  type NearestMiss,
  type RemovalReason,
  type SearchProgress,
  type SearchReport,
  type Sizing,
} from '../../core/studies/index.ts';
import { formatPrice } from '../parts/price.ts';
import { formatNumber, formatQuantity, INCH, type Quantity, type UnitSystem } from '../../core/math/index.ts';
import { frameRadius, type Design } from '../../core/design/index.ts';
import { countOf, listOf } from '../../core/common/index.ts';
import type { ChoiceInWords } from './choice.ts';
import { showIn } from '../wording.ts';
import { axisName } from './scores.ts';

export const formatCount = (count: number): string => count.toLocaleString('en-GB');

/** A name for a brief that has none: "2 kg payload, 15 min, surviving 1 failure". */
export function describeBrief(brief: Brief, units: UnitSystem = 'metric'): string {
  const { payloadKg, minHoverTimeMin, survive, profile, minRangeM, minRadiusM } = brief;
  const short = (value: number, quantity: Quantity): string =>
    formatQuantity(value, quantity, units)
      .replace(/(\.\d*?)0+ /, '$1 ')
      .replace('. ', ' ');
  const terms = [
    payloadKg > 0 ? `${short(payloadKg, 'mass')} payload` : 'No payload',
    (minHoverTimeMin > 0 || !profileOf(brief)) && short(60 * minHoverTimeMin, 'flightTime'),
    profile && `${short(distanceOf(profile.segments), 'distance')} flight`,
    minRangeM && `${short(minRangeM, 'distance')} range`,
    minRadiusM && `${short(minRadiusM, 'distance')} radius`,
  ].filter(Boolean);
  return [...terms, ...(survive ? [`surviving ${countOf(survive.failures, 'failure')}`] : [])].join(', ');
}

export function progressInWords(progress: SearchProgress | undefined): string {
  if (progress?.stage === 'lightest') return 'Finding the lightest design that fits…';
  if (progress?.stage === 'misses') return 'Nothing fits; finding the nearest misses…';
  const { feasible, considered } = progress?.outcome ?? {};
  return considered
    ? `${formatCount(feasible ?? 0)} of ${formatCount(considered)} candidates fit so far`
    : 'Searching…';
}

/** "DOC", "hover time (2) and mass without payload (1)". */
function rankingInWords(brief: Brief): string {
  const terms = weightsOf(brief);
  const name = (text: string): string => text.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
  return listOf(terms.map(([id, weight]) => `${name(axisName(id))}${terms.length > 1 ? ` (${weight})` : ''}`));
}

export function headline({ brief, considered, feasible }: SearchReport): string {
  if (feasible === 0) return `None of ${formatCount(considered)} candidates meets the brief.`;
  const meet = feasible === 1 ? 'meets' : 'meet';
  const counted = `${formatCount(feasible)} of ${formatCount(considered)} candidates ${meet} the brief, ranked by ${rankingInWords(brief)}.`;
  if (!profileOf(brief)) return counted;
  return `Up to ${counted} Each one listed finishes the flight${fliesWithRotorOut(brief) ? ' with its worst rotor out, as its range, radius and energy assume' : ''}.`;
}

export function massCapNote({ brief, massCapKg }: SearchReport, units: UnitSystem = 'metric'): string | null {
  if (massCapKg === null) return null;
  const [cap, allowance] = [formatQuantity(massCapKg, 'mass', units), formatNumber(100 * brief.massAllowance, 2)];
  return `Kept to ${cap} all-up, ${allowance} % above the lightest design that meets the brief, ${ranksByControl(brief) ? 'since control scores alone favour oversized motors' : 'since ever larger aircraft would finish the flight too'}. Give a greatest mass to change that.`;
}

const REASON_WORDS: Record<RemovalReason, string> = {
  pairing: 'Propeller too large or too small for the motor or the load',
  voltage: 'Battery voltage outside the ratings of the motor or of every ESC',
  limits: 'A part over its current, power, temperature or speed limit',
  size: 'Too large',
  mass: 'Too heavy',
  packs: 'Too many packs for its mass',
  budget: 'Over the budget',
  thrust: 'Too little thrust for the weight',
  failures: 'Does not survive the failures',
  hoverTime: 'Hover time too short',
  mission: 'Cannot finish the flight',
};

/** Those that removed some, each with how many candidates it and the ones before it leave. */
export function removalRows({ considered, removed }: SearchReport): { reason: string; count: number; left: number }[] {
  let left = considered;
  return REMOVAL_REASONS.filter((reason) => removed[reason] > 0).map((reason) => ({
    reason: REASON_WORDS[reason],
    count: removed[reason],
    left: (left -= removed[reason]),
  }));
}

/** What to buy. */
export function shoppingList(
  { frame, propulsors, battery }: ChoiceInWords,
  design: Design,
  units: UnitSystem = 'metric',
): [part: string, text: string][] {
  const kinds = Object.entries(design.propulsors).flatMap(([key, propulsor], index): [string, string][] => {
    const count = design.rotors.filter((rotor) => rotor.propulsor === key).length;
    const { motor, propeller, esc } = propulsors[index];
    const board = partsOf(propulsor).esc;
    if (index > 0) return [['Central pair', `${motor}, ${propeller}${board ? `, ${esc}` : ''}`]];
    const holds = board?.type === 'aio' ? ', with the flight controller' : '';
    return [
      ['Motors', `${count} × ${motor}`],
      ['Propellers', `${count} × ${propeller}`],
      ['ESCs', board ? `${escsToBuy(board, count)} × ${esc}${holds}` : esc],
    ];
  });
  const wheelbase = formatQuantity(2 * frameRadius(design.rotors), 'length', units);
  const equipment = listOf((design.equipment ?? []).map(({ name }) => name ?? 'a device'));
  const cap = design.operation?.maxThrottle ?? 1;
  const lines: [string, string][] = [
    ['Frame', `${frame}, ${wheelbase} wheelbase`],
    ...kinds,
    ['Battery', `${battery.summary}: ${battery.packs}`],
    ['Equipment', equipment],
    ['Throttle', cap < 1 ? `Capped at ${Math.round(100 * cap)} %, which the export sets` : ''],
  ];
  return lines.filter(([, text]) => text);
}

/** What the brief would have to give for this candidate to fit. */
export function missInWords(
  brief: Brief,
  { concession, finding: { scores } }: NearestMiss,
  units: UnitSystem = 'metric',
): string {
  const show = showIn(units);
  const time = (minutes: number): string => show(60 * minutes, 'flightTime');
  switch (concession) {
    case 'hoverTime':
      return `Accept a hover of ${time(scores.hoverTimeMin)} instead of ${time(brief.minHoverTimeMin)}.`;
    case 'mission': {
      const asked = Math.max(distanceOf(profileOf(brief)?.segments ?? []), brief.minRangeM ?? 0);
      if (brief.minRadiusM && (scores.radiusM ?? 0) < brief.minRadiusM)
        return `Accept a radius of ${show(scores.radiusM ?? 0, 'distance')} instead of ${show(brief.minRadiusM, 'distance')}.`;
      return `Accept a flight of ${show(scores.rangeM ?? 0, 'distance')} instead of ${show(asked, 'distance')}.`;
    }
    case 'size':
      return `Allow a size of ${show(scores.diameterM, 'length')} instead of ${show(brief.maxDiameterM, 'length')}.`;
    case 'mass':
      return `Allow a mass of ${show(scores.massKg, 'mass')} instead of ${show(brief.maxMassKg, 'mass')}.`;
    case 'thrust':
      return `Accept a thrust to weight of ${formatNumber(scores.thrustToWeight)} instead of ${brief.minThrustToWeight}.`;
    case 'budget':
      return `Allow a budget of ${formatPrice(scores.price)} instead of ${formatPrice(brief.budget)}.`;
    case 'yaw':
      return 'Accept that it loses yaw after a failure.';
    case 'failures':
      return `Do without surviving ${countOf(brief.survive?.failures ?? 1, 'failure')}, or allow a frame with more rotors.`;
    case 'all':
      return `No one change is enough. With only the payload and the thrust to weight kept, the longest hover is ${time(scores.hoverTimeMin)}, at ${show(scores.massKg, 'mass')} and ${show(scores.diameterM, 'length')} across.`;
  }
}

export const NO_MISS =
  'No allowed parts lift this payload at all. Allow more parts, cell counts or packs, or a frame with more rotors.';

export const idealVerdict = ({ meets }: Sizing): string =>
  meets ? 'Parts that are not in the catalogue could meet it' : 'Even ideal parts would fall short';

export function sizingInWords({ ideal, design, performance }: Sizing, units: UnitSystem = 'metric'): string {
  const show = showIn(units);
  const cells = (design.battery?.cellsInSeries ?? 0) * (design.battery?.packsInSeries ?? 1);
  const capacity = (design.battery?.capacityAh ?? 0) * (design.battery?.packsInParallel ?? 1);
  const propeller = `${formatNumber(ideal.diameterM / INCH)} × ${show(ideal.pitchM, 'propellerSize')}`;
  const motors = `${design.rotors.length} motors of ${formatNumber(ideal.kvRpmPerV)} Kv and ${show(ideal.motorMassKg, 'mass')}`;
  const flight = `${show(60 * performance.hoverTimeMin, 'flightTime')} at ${show(performance.massKg, 'mass')}`;
  return `${motors}, with ${propeller} propellers on ${cells}S ${formatNumber(capacity)} Ah, would hover for about ${flight}, with a thrust to weight of ${formatNumber(performance.thrustToWeight)}.`;
}
