<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { fileStem } from '../../../../src/core/common/index.ts';
  import type { Picture, Sheet } from '../../../../src/present/studies/picture.ts';
  import { download } from '../../../shared/files.ts';
  import { toastError } from '../../../shared/toasts.svelte.ts';
  import { SAVED_WIDTH, savePicture, sheetOf } from './pictures.ts';

  interface Props {
    title: string;
    disabled: boolean;
    csv(): string;
    draw(sheet: Sheet): Picture;
  }
  const { title, disabled, csv, draw }: Props = $props();
  const saveTable = (): void => download(`${fileStem(title)}.csv`, csv(), 'text/csv');
  const saveDrawing = (): void =>
    void savePicture(fileStem(title), draw(sheetOf(SAVED_WIDTH, title))).catch(toastError);
</script>

<button type="button" aria-label="Save as CSV" {disabled} onclick={saveTable}><Download />CSV</button>
<button type="button" aria-label="Save as a picture" {disabled} onclick={saveDrawing}><Download />Picture</button>
