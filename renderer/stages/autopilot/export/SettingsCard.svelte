<!-- @component Each part of a firmware's set-up, and the reason for it. -->
<script lang="ts">
  import { SETUP_COLUMNS, type SetupRow } from '../../../../src/present/firmware/setup.ts';
  import Card from '../../../shared/Card.svelte';
  import Table from '../../../shared/Table.svelte';

  const { rows }: { rows: readonly SetupRow[] } = $props();
</script>

<Card title="The set-up">
  <Table label="Settings" {rows} columns={SETUP_COLUMNS} />
</Card>
