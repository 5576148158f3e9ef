<!-- @component Makes a profile from a template, and edits it. -->
<script lang="ts">
  import { fileStem } from '../../../../src/core/common/index.ts';
  import type { Design } from '../../../../src/core/design/index.ts';
  import {
    PROFILE_TEMPLATE_IDS,
    PROFILE_TEMPLATES,
    profileFor,
    releasedBy,
    type Profile,
    type ProfileJob,
  } from '../../../../src/core/flight/index.ts';
  import { call, messageOf } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import Fields from '../../../shared/Fields.svelte';
  import { base64Of, download, pickFiles } from '../../../shared/files.ts';
  import { format } from '../../../shared/format.ts';
  import type { Edit } from '../../../shared/page-props.ts';
  import { toastError } from '../../../shared/toasts.svelte.ts';
  import { jobFields } from './job-fields.ts';
  import { carriedBy, setPayloads } from './mission-edits.ts';
  import OutingFields from './OutingFields.svelte';
  import SegmentTable from './SegmentTable.svelte';

  interface Props {
    design: Design;
    edit: Edit;
    profile?: Profile;
    onchange(profile?: Profile): void;
  }
  const { design, edit, profile, onchange }: Props = $props();
  const job = $derived(profile?.template);
  const [released, carried] = $derived([releasedBy(profile?.segments ?? []), carriedBy(design)]);
  let isOpen = $state(false);

  function setJob(changed: ProfileJob): void {
    try {
      onchange(profileFor(changed, profile));
    } catch (error) {
      toastError(error);
    }
  }

  function load(keepsOthers: boolean): void {
    const { payloads = [] } = design;
    const cargo = { name: 'Cargo', massKg: Number(released.toPrecision(10)), positionM: payloads.at(-1)?.positionM };
    edit((draft) => setPayloads(draft, keepsOthers ? [...payloads, cargo] : [cargo]));
  }

  async function importFile(): Promise<void> {
    const [file] = await pickFiles({ accept: '.json' });
    if (!file) return;
    try {
      onchange(await call('profile.read', { base64: await base64Of(file) }));
    } catch (error) {
      toastError(`${file.name}: ${messageOf(error)}`);
    }
  }

  const saveFile = () =>
    download(`${fileStem(design.name)}-profile.json`, `${JSON.stringify(profile, null, 2)}\n`, 'application/json');
</script>

<Card title={job ? PROFILE_TEMPLATES[job.id].name : 'Profile'}>
  {#snippet actions()}
    {#if profile}
      <button type="button" onclick={() => onchange(undefined)}>Choose another job</button>
      <button type="button" onclick={saveFile}>Save</button>
    {/if}
    <button type="button" onclick={importFile}>Import</button>
  {/snippet}
  {#if !profile}
    <div class="row">
      {#each PROFILE_TEMPLATE_IDS as id (id)}
        <button type="button" onclick={() => setJob({ id })}>{PROFILE_TEMPLATES[id].name}</button>
      {/each}
    </div>
  {:else}
    <div class="form" style:--field="120px">
      {#if job}
        <Fields values={job} fields={jobFields(job)} onchange={(changes) => setJob({ ...job, ...changes })} />
      {/if}
      <OutingFields {design} outing={profile} onchange={(changes) => onchange({ ...profile, ...changes })} />
    </div>
    {#if released > 0 && Math.abs(carried - released) > 1e-6}
      <div class="row">
        <span class="muted">
          The profile releases {format(released, 'mass')}, and the design carries {carried > 0
            ? format(carried, 'mass')
            : 'nothing'}.
        </span>
        <button type="button" onclick={() => load(false)}>Carry only the cargo</button>
        {#if carried > 0 && !design.payloads?.some(({ name }) => name === 'Cargo')}
          <button type="button" onclick={() => load(true)}>Add it to the payload</button>
        {/if}
      </div>
    {/if}
    <details bind:open={() => isOpen || !job, (open) => (isOpen = open)}>
      <summary>Segments ({profile.segments.length})</summary>
      {#if isOpen || !job}
        <SegmentTable
          segments={profile.segments}
          onchange={(segments) => onchange({ ...profile, template: undefined, segments })}
        />
      {/if}
    </details>
  {/if}
</Card>
