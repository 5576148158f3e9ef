<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { pickFiles } from '../../../shared/files.ts';
  import { importing } from '../../../shared/importing.svelte.ts';

  const { primary = false }: { primary?: boolean } = $props();
  const pick = () => pickFiles({ multiple: true }).then((files) => files.length > 0 && (importing.logs = files));
</script>

<button type="button" class:primary onclick={pick}><FileUp />Add a log…</button>
