import type { Wording } from '../wording.ts';
import { FIRMWARE_NAMES } from '../../core/firmware/index.ts';
import { LEAST_GAIN_MARGIN_DB, LEAST_PHASE_MARGIN_DEG, type TuningFigures } from '../../core/control/index.ts';
import { listOf } from '../../core/common/index.ts';

const MARGINS = `${LEAST_GAIN_MARGIN_DB} dB and ${LEAST_PHASE_MARGIN_DEG}°`;

const OWN_CODES: Wording<Omit<TuningFigures, 'cannot-hover' | 'no-yaw-control'>> = {
  'thin-margins': ({ axes }) =>
    `No gains were found that keep ${MARGINS} in ${listOf(axes)}. Tune more gently, or shorten the delay.`,
  'stock-filter-margins': ({ firmware, axes, stable, allowedFor }) => {
    const how = stable ? `keep less than ${MARGINS}` : 'are unstable or close to it';
    const cure = allowedFor
      ? 'Tune more gently.'
      : "Tune with stock filters allowed for, unless the vehicle's own are quicker.";
    return `Behind ${FIRMWARE_NAMES[firmware]}'s stock filters, on a full battery, these gains ${how} in ${listOf(axes)}. ${cure}`;
  },
  'gain-out-of-range': ({ firmware, name, value, least, most }) =>
    `${name} is ${value}, ${value < least ? 'below' : 'above'} ${FIRMWARE_NAMES[firmware]}'s documented range of ${least} to ${most ?? 'any size'}.`,
};

export const TUNING_WARNINGS = {
  ...OWN_CODES,
  'cannot-hover@tuning': (): string =>
    'There is nothing to tune: the vehicle cannot hover under control. Check its thrust and its balance.',
  'no-yaw-control@tuning': (): string =>
    'Yaw cannot be tuned: the rotors cannot hold a heading at hover. Check their spins and cant.',
};
