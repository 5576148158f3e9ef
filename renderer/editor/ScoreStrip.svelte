<!-- @component The headline scores, in view on every tab. -->
<script lang="ts">
  import type { Report } from '../../src/core/design/evaluate.ts';
  import { SCORE_ROWS } from '../../src/present/design/score-rows.ts';
  import { countOf } from '../../src/core/common/words.ts';
  import { NO_VALUE } from '../shared/format.ts';
  import Notice from '../shared/Notice.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import type { Query } from '../shared/query.svelte.ts';
  import Stat from '../shared/Stat.svelte';
  import Summary from '../shared/Summary.svelte';
  import ToneIcon from '../shared/ToneIcon.svelte';

  const { report, onwarnings }: { report: Query<Report>; onwarnings(): void } = $props();
  const { mass, hoverTime, thrustToWeight, hoverThrottle, hoverPower, doc, acai, worstAcai, efficiency, volume } =
    SCORE_ROWS;

  const shown = $derived(report.value);
  const text = (row: typeof mass): string => (shown ? row.text(shown, preferences.units) : NO_VALUE);
  const serious = $derived(shown?.warnings.filter(({ severity }) => severity !== 'note') ?? []);
  const tone = $derived(serious.some(({ severity }) => severity === 'danger') ? 'bad' : 'warn');
</script>

<section aria-label="Scores" aria-busy={report.loading}>
  {#if report.error}
    <Notice tone="bad" alert>{report.error}</Notice>
  {:else}
    <div class="row verdict" role="status">
      {#if shown}<strong><Summary report={shown} /></strong>{/if}
      {#if serious.length > 0}
        <button type="button" class="badge" data-tone={tone} onclick={onwarnings}>
          <ToneIcon {tone} />{countOf(serious.length, 'warning')}
        </button>
      {/if}
    </div>
    <div class="figures">
      <Stat label={mass.label} help={mass.help} value={text(mass)} detail="{text(SCORE_ROWS.diameter)} across" />
      <Stat
        label={hoverTime.label}
        help={hoverTime.help}
        value={text(hoverTime)}
        detail={shown?.hover.powerW == null ? 'no power model' : `at ${text(hoverPower)}`}
      />
      <Stat
        label={thrustToWeight.label}
        help={thrustToWeight.help}
        value={text(thrustToWeight)}
        detail={shown?.hover.throttle == null ? 'no hover' : `hovers at ${text(hoverThrottle)}`}
      />
      <Stat
        label={doc.label}
        help={doc.help}
        value={text(doc)}
        detail={shown?.doc.limitedBy ? `${shown.doc.limitedBy} limits it` : undefined}
      />
      <Stat label={acai.label} help={acai.help} value={text(acai)} detail="{text(worstAcai)} with one out" />
      <Stat label={efficiency.label} help={efficiency.help} value={text(efficiency)} detail="of {text(volume)}" />
    </div>
  {/if}
</section>

<style>
  .verdict {
    min-height: 22px;
    margin-bottom: 4px;
  }
  .verdict strong {
    display: flex;
  }
  button {
    min-height: 20px;
    border: 0;
  }
  .figures {
    display: grid;
    grid-template-columns: repeat(5, minmax(max-content, 170px)) max-content;
    gap: 12px;
  }
</style>
