import { designFileText, type Design } from '../../src/core/design/index.ts';
import { fileStem } from '../../src/core/common/index.ts';
import { download } from '../shared/files.ts';
import { openNewDesign } from '../shared/navigation.svelte.ts';

export const duplicateDesign = (design: Design): Promise<void> =>
  openNewDesign({ ...design, name: `${design.name.slice(0, 190)} copy` });

export const saveDesignFile = (design: Design): void =>
  download(`${fileStem(design.name)}.json`, designFileText(design), 'application/json');
