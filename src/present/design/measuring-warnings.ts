import { countOf, listOf } from '../../core/common/index.ts';
import { pairName, type MeasuringFigures } from '../../core/structure/index.ts';
import type { Wording } from '../wording.ts';

export const MEASURING_WARNINGS: Wording<MeasuringFigures> = {
  'distances-disagree'({ spare, suspects, ...survey }, show) {
    if (spare === 0)
      return 'No flat frame has these distances: one is too long for the others to span. Measure them again.';
    const names = suspects.map(({ between }) => pairName(between, survey));
    if (suspects.length === 1) {
      return `The distances disagree: ${names[0]} reads ${show(suspects[0].lengthM, 'offset')}, where the others imply ${show(suspects[0].impliedM, 'offset')}. Measure it again.`;
    }
    const least = Math.min(...suspects.map(({ lengthM, impliedM }) => Math.abs(lengthM - impliedM)));
    return `The distances disagree by ${show(least, 'offset', 2)} or more${survey.symmetric ? ', or the frame is not symmetric' : ''}. Any one of ${names.length > 3 ? `the ${countOf(names.length, 'reading')}` : listOf(names)} could be wrong; measure them again.`;
  },
  'distances-unchecked': () =>
    'These distances just fix the frame, so a mistake in one cannot show. One more would check them.',
  'not-clockwise': () =>
    'The motors do not come out in clockwise order round the frame. Check the numbering and the distances.',
  'balance-outside': () =>
    'The balance point lies outside the motors, so the vehicle could not hover level. Check that measurement.',
  'balance-disagrees': ({ byM }, show) =>
    `The distances to the balance point disagree by ${show(byM, 'offset', 2)}. Measure them again.`,
};
