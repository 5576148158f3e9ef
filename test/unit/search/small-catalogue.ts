import { nameOf } from '../../../src/core/parts/entry.ts';
import { parseBrief } from '../../../src/core/studies/search/brief.ts';
import { withParts } from '../../../src/core/studies/search/allowed-parts.ts';
import { runTaskHere } from '../../../src/service/run-task.ts';
import { SearchRun } from '../../../src/service/search/run.ts';
import { loadBuiltInCatalogue } from '../../../src/store/catalogue-files.ts';

export const wholeCatalogue = loadBuiltInCatalogue();

const NAMES = {
  motors: [
    'MN3508 380KV',
    'MN3508 700KV',
    'MN4006 380KV',
    'MN4014 400KV',
    'MN5008 340KV',
    'BSC3110 900KV',
    'KDE3510XF 475KV',
  ],
  propellers: ['APC 11x4.5MR', 'APC 13x5.5MR', 'T-Motor P15x5', 'T-Motor P18x6.1'],
  escs: ['Alpha 60A 12S V1.2'],
  batteries: ['TP6800-4SPX25', 'TP3400-6SPX25', 'TP6000-6SPX25', 'Gens Ace 5000mAh 6S 60C'],
};

const ids = Object.entries(NAMES).flatMap(([list, names]) =>
  names.map((name) => wholeCatalogue[list].find((entry) => nameOf(entry).endsWith(name)).id),
);
const chosen = withParts(wholeCatalogue, new Set(ids));
const priced = (entries) => entries.map((entry, index) => ({ ...entry, price: 10 + ((37 * index) % 50) }));

/** Few enough real parts to score every candidate, with made-up prices. */
export const smallCatalogue = { ...chosen, motors: priced(chosen.motors), batteries: priced(chosen.batteries) };

export const catalogueWithCells = {
  ...smallCatalogue,
  cells: priced(wholeCatalogue.cells.filter(({ id }) => id === 'molicel-inr21700-p45b')),
};

export const briefWith = (fields) =>
  parseBrief({ format: 'rotorsmith-brief', version: 1, name: 'Test', payloadKg: 0.8, minHoverTimeMin: 14, ...fields });

/** A search as the service runs it, with its tasks on this thread. */
export function searchRun(
  brief,
  { catalogue = smallCatalogue, top = 10, workers = 1, progress = () => undefined } = {},
) {
  const runTask = (name, input) => runTaskHere(name, input, () => undefined);
  return new SearchRun(brief, catalogue, top, { runTask, workers, progress });
}
