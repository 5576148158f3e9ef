/** Which figures of a calibration still hold for the design as it stands. */
import { groupBy } from '../common/index.ts';
import type { Aircraft } from './aircraft.ts';
import { FITTED_KEYS, type CalibrationBasis, type Fitted, type FittedKey } from './calibration-schema.ts';

const RESTS_ON: Record<FittedKey, CalibrationBasis[]> = {
  power: ['propulsors'],
  freshAir: ['propulsors'],
  command: ['propulsors'],
  dragArea: ['airframe'],
  rotorDrag: ['propulsors'],
  packResistance: ['battery'],
  packCapacity: ['battery'],
  centreForward: ['placement'],
  centreRight: ['placement'],
};

const LABELS = ['id', 'name', 'source', 'price', 'url'];

/** FNV-1a of the figures, whatever their order and their labels. */
function digestOf(figures: unknown): string {
  const text = JSON.stringify(figures, (_, value) => {
    if (typeof value === 'number') return Number(value.toPrecision(6));
    if (!value || typeof value !== 'object' || Array.isArray(value)) return value;
    const kept = Object.entries(value).filter(([name]) => !LABELS.includes(name));
    return Object.fromEntries(kept.sort(([a], [b]) => (a < b ? -1 : 1)));
  });
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16);
}

/** No mass of a payload is among them, since a calibration is meant to carry over to other loads. */
export function basesOf(design: Aircraft): Record<CalibrationBasis, string> {
  const { propulsors, rotors, battery, operation = {}, frame = {}, payloads = [] } = design;
  const counts = [...groupBy(rotors, ({ propulsor }) => propulsor)].map(([key, { length }]) =>
    digestOf([propulsors[key], length]),
  );
  return {
    propulsors: digestOf([counts.sort(), design.coaxialThrustFactor, operation.installationFactor ?? 1]),
    battery: digestOf([battery, operation.batteryHealth ?? 1]),
    airframe: digestOf([rotors.length, frame.bought, operation.dragAreaM2]),
    placement: digestOf([
      rotors.map(({ positionM }) => positionM.map((metres) => Math.round(1e4 * metres))),
      [design.centreOfMassM, frame.bodyPositionM, frame.batteryPositionM],
      payloads.flatMap(({ positionM }) => (positionM?.some(Boolean) ? [positionM] : [])),
    ]),
  };
}

export interface CalibrationInForce {
  fitted: Fitted;
  lapsed: FittedKey[];
  /** What the lapsed figures rested on. */
  changed: CalibrationBasis[];
}

/** Null without a calibration, and while it is switched off. */
export function calibrationInForce(design: Aircraft): CalibrationInForce | null {
  const { calibration } = design;
  if (!calibration || calibration.enabled === false) return null;
  const { fitted, restsOn } = calibration;
  if (!restsOn) return { fitted, lapsed: [], changed: [] };
  const now = basesOf(design);
  const changesOf = (key: FittedKey): CalibrationBasis[] =>
    RESTS_ON[key].filter((basis) => (restsOn[basis] ?? now[basis]) !== now[basis]);
  const lapsed = FITTED_KEYS.filter((key) => fitted[key] && changesOf(key).length > 0);
  return {
    fitted: Object.fromEntries(Object.entries(fitted).filter(([key]) => !lapsed.includes(key as FittedKey))),
    lapsed,
    changed: [...new Set(lapsed.flatMap(changesOf))],
  };
}

/** The same aircraft, with a calibration that outlasts the small changes of a what-if analysis. */
export function holdCalibration(design: Aircraft): Aircraft {
  const fitted = calibrationInForce(design)?.fitted;
  return fitted ? { ...design, calibration: { fitted, flights: design.calibration?.flights } } : design;
}
