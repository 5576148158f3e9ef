<script lang="ts">
  import { radians } from '../../../../src/core/math/index.ts';
  import { FREEDOMS, type Freedom } from '../../../../src/core/studies/index.ts';
  import { layoutVerdict } from '../../../../src/present/search/improve-wording.ts';
  import Card from '../../../shared/Card.svelte';
  import Checkbox from '../../../shared/Checkbox.svelte';
  import Fields from '../../../shared/Fields.svelte';
  import JobProgress from '../../../shared/JobProgress.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import Proposals from './Proposals.svelte';
  import { layoutJob as job, likenessOf, settings, startedOn } from './state.svelte.ts';

  const { design, colour, edit }: DesignProps = $props();
  const FREEDOM_NAMES = { spins: 'Spin directions', arms: 'Arm angles', cant: 'Cant' };
  const FAILURES = [
    { id: 1, name: 'One rotor' },
    { id: 2, name: 'Up to two' },
  ];
  const SCORES = [
    { id: 'acai', name: 'ACAI' },
    { id: 'doc', name: 'DOC' },
  ] as const;
  const ANGLE = { quantity: 'angle', min: 0, max: radians(45) } as const;

  const options = settings.layout;
  const likeness = $derived(likenessOf(design));
  /** The index of the proposal that the design now is, or -1. */
  const applied = $derived(
    job.value?.proposals.findIndex((proposal) => likenessOf(proposal.design) === likeness) ?? -1,
  );
  const isCurrent = $derived(applied >= 0 || startedOn.layout === likeness);

  function vary(freedom: Freedom, isIn: boolean): void {
    options.vary = FREEDOMS.filter((other) => (other === freedom ? isIn : options.vary.includes(other)));
  }

  function start(): void {
    startedOn.layout = likeness;
    void job.start({ design, options });
  }
</script>

<Card
  title="A better layout"
  help="Keeps the parts, and tries other spin directions, arm angles and cant. Layouts rank first by the failures that they survive."
>
  <div class="row freedoms" role="group" aria-label="What may change">
    <span class="muted">May change</span>
    {#each FREEDOMS as freedom (freedom)}
      <Checkbox
        label={FREEDOM_NAMES[freedom]}
        checked={options.vary.includes(freedom)}
        disabled={options.vary.join() === freedom}
        onchange={(isIn) => vary(freedom, isIn)}
      />
    {/each}
  </div>
  <div class="form">
    <Fields
      values={options}
      onchange={(changes) => Object.assign(options, changes)}
      fields={{
        failures: { label: 'Failures of', choices: FAILURES },
        score: {
          label: 'Then rank by',
          help: "Among layouts that survive equally many: the least ACAI of the cases survived, or the sound vehicle's DOC.",
          choices: SCORES,
        },
        maxExtraPower: {
          label: 'Extra hover power',
          quantity: 'percent',
          min: 0,
          max: 1,
          help: 'At most. Canted rotors push against each other.',
        },
        maxArmTurnRad: { label: 'Greatest arm turn', ...ANGLE, disabled: !options.vary.includes('arms') },
        maxCantRad: { label: 'Greatest cant', ...ANGLE, disabled: !options.vary.includes('cant') },
      }}
    />
  </div>
  {#if job.running}
    <JobProgress text="Trying layouts…" fraction={job.progress} oncancel={() => job.cancel()} />
  {:else}
    <div class="row"><button type="button" class="primary" onclick={start}>Find better layouts</button></div>
  {/if}
  {#if job.error && isCurrent}
    <Notice tone="bad" alert>{job.error}</Notice>
  {:else if job.value && isCurrent}
    <p class="lead" role="status">{layoutVerdict(job.value)}</p>
    <Proposals found={job.value} {applied} {colour} {edit} />
  {/if}
</Card>

<style>
  .freedoms {
    gap: 4px 16px;
  }
</style>
