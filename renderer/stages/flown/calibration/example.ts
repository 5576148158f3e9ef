import type { Design } from '../../../../src/core/design/index.ts';
import { call, upload } from '../../../shared/api.ts';
import { importing } from '../../../shared/importing.svelte.ts';
import { navigate } from '../../../shared/navigation.svelte.ts';

const NAME = 'survey-quad-simulated.csv';
const designs = import.meta.glob<Design>('../../../../examples/2-survey-quad.json', { import: 'default' });
const logs = import.meta.glob<string>('../../../../examples/logs/*.csv', { import: 'default', query: '?raw' });

/** The example log goes to a fresh copy of the design that flew it, and never to one of the user's own. */
export async function openExampleFlight(): Promise<void> {
  const [design, text] = await Promise.all([Object.values(designs)[0](), Object.values(logs)[0]()]);
  const log = await upload('log.read', new File([text], NAME), { name: NAME });
  const { id } = await call('designs.create', { design: { ...design, name: `${design.name}, simulated flight` } });
  await call('flights.add', { designId: id, name: NAME, log });
  importing.count++;
  navigate(`editor/${id}/calibration`);
}
