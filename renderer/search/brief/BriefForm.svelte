<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Search from '@lucide/svelte/icons/search';
  import { fileStem } from '../../../src/core/common/index.ts';
  import { JOB_BRIEFS } from '../../../src/present/search/jobs.ts';
  import type { Brief } from '../../../src/core/studies/index.ts';
  import { call, messageOf } from '../../shared/api.ts';
  import { base64Of, download, pickFiles } from '../../shared/files.ts';
  import Select from '../../shared/Select.svelte';
  import { toastError } from '../../shared/toasts.svelte.ts';
  import { EXAMPLE_BRIEFS } from '../examples.ts';
  import { BLANK_BRIEF, session } from '../session.svelte.ts';
  import ConditionFields from './ConditionFields.svelte';
  import FlightFields from './FlightFields.svelte';
  import FrameFields from './FrameFields.svelte';
  import MissionFields from './MissionFields.svelte';
  import PartFields from './PartFields.svelte';
  import RankingFields from './RankingFields.svelte';

  const STARTS = [BLANK_BRIEF, ...JOB_BRIEFS, ...EXAMPLE_BRIEFS];
  const choices = [
    { id: -1, name: 'Start from…', disabled: true },
    ...STARTS.map((brief, id) =>
      brief === BLANK_BRIEF
        ? { id, name: 'A new brief' }
        : { id, name: brief.name, group: JOB_BRIEFS.includes(brief) ? 'Kinds of job' : 'Examples' },
    ),
  ];
  const start = (brief: Brief): void =>
    EXAMPLE_BRIEFS.includes(brief) ? session.load(brief) : session.startFrom(brief);

  async function openFile(): Promise<void> {
    const [file] = await pickFiles({ accept: '.json' });
    if (!file) return;
    try {
      session.load(await call('search.readBrief', { base64: await base64Of(file, 1) }));
    } catch (error) {
      toastError(`${file.name}: ${messageOf(error)}`);
    }
  }

  function saveFile(): void {
    download(`${fileStem(session.brief.name)}.json`, `${JSON.stringify(session.brief, null, 2)}\n`, 'application/json');
  }
</script>

<aside aria-label="Brief">
  <div class="row files">
    <div class="start">
      {#key session.draft}
        <Select label="Start from" hideLabel {choices} value={-1} onchange={(id) => start(STARTS[id])} />
      {/key}
    </div>
    <button
      type="button"
      class="quiet icon"
      aria-label="Open a brief file"
      title="Open a brief file"
      onclick={openFile}
    >
      <FolderOpen />
    </button>
    <button
      type="button"
      class="quiet icon"
      aria-label="Save the brief as a file"
      title="Save the brief as a file"
      onclick={saveFile}
    >
      <Download />
    </button>
  </div>
  <div class="sections">
    <MissionFields />
    <FlightFields />
    <ConditionFields />
    <FrameFields />
    <PartFields />
    <RankingFields />
  </div>
  <footer><button type="button" class="primary" onclick={() => session.search()}><Search />Search</button></footer>
</aside>

<style>
  aside {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    border-right: 1px solid var(--line);
    background: var(--surface);
  }
  .files {
    gap: 2px;
    padding: 10px 10px 10px 14px;
    border-bottom: 1px solid var(--line);
  }
  .start {
    flex: 1;
    min-width: 0;
    margin-right: 4px;
  }
  .sections {
    position: relative;
    overflow: auto;
  }
  footer {
    display: grid;
    padding: 10px 14px;
    border-top: 1px solid var(--line);
  }
  footer button {
    height: 34px;
  }
</style>
