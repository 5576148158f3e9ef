<!-- @component Saves one design, or several side by side, as an HTML file. -->
<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import type { Design } from '../../src/core/design/index.ts';
  import { fileStem } from '../../src/core/common/index.ts';
  import { call } from './api.ts';
  import { download } from './files.ts';
  import { preferences } from './preferences.svelte.ts';
  import { toastError } from './toasts.svelte.ts';

  const { designs }: { designs: { design: Design; colour: number }[] } = $props();
  let writing = $state(false);

  async function save(): Promise<void> {
    const stem = designs.length === 1 ? fileStem(designs[0].design.name) : 'comparison';
    const reported = designs.map(({ design, colour }) => ({ design, colour }));
    writing = true;
    try {
      const { html } = await call('comparison.report', { designs: reported, units: preferences.units });
      download(`${stem}-report.html`, html, 'text/html');
    } catch (error) {
      toastError(error);
    }
    writing = false;
  }
</script>

<button
  type="button"
  title="Save as one HTML file, which prints to PDF"
  disabled={writing || designs.length === 0}
  aria-busy={writing}
  onclick={save}
>
  <FileText />{writing ? 'Writing…' : 'Report'}
</button>
