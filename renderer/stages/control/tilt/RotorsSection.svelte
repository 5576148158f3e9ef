<script lang="ts">
  import { tiltOf, type DesignRotor, type DesignServo, type Tilt } from '../../../../src/core/structure/index.ts';
  import { DEFAULT_SERVO_RATE, DEFAULT_SERVO_TIME_CONSTANT } from '../../../../src/core/vehicle/index.ts';
  import Card from '../../../shared/Card.svelte';
  import Field from '../../../shared/Field.svelte';
  import { NO_VALUE } from '../../../shared/format.ts';
  import Select from '../../../shared/Select.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import { REVERSE_FIELD, REVERSE_HELP, TILT_FIELD } from './labels.ts';
  import { SERVO_KINDS, servoDirectionOf, servoDirections, servoKindOf } from './servo-edits.ts';
  import Fields from '../../../shared/Fields.svelte';
  import Table from '../../../shared/Table.svelte';
  import { changeServo, setReverseThrust, setServoKind, setTilt } from './tilt-edits.ts';

  const { design, edit }: Pick<DesignProps, 'design' | 'edit'> = $props();

  const LIMIT_FIELD = { quantity: 'angle', min: 0.01, max: Math.PI } as const;
  const SERVO_FIELDS = {
    limitRad: { label: 'Limit', ...LIMIT_FIELD },
    sideLimitRad: { label: 'Side limit', ...LIMIT_FIELD },
    maxRateRadS: { label: 'Top speed', quantity: 'angularRate', min: 0.01, max: 1000, fallback: DEFAULT_SERVO_RATE },
    timeConstantS: {
      label: 'Lag',
      quantity: 'time',
      smallUnit: true,
      min: 1e-3,
      max: 10,
      fallback: DEFAULT_SERVO_TIME_CONSTANT,
    },
  } as const;
  const ENTRY = { controls: true, width: '19%' };
  const CUSTOM = { id: 'custom', name: 'As in the file', disabled: true };

  const setServo = (index: number, changes: Partial<DesignServo>): void =>
    edit((draft) => changeServo(draft, index, changes));

  type ServoRow = { rotor: DesignRotor; servo: DesignServo; index: number };
  const servos = $derived(
    design.rotors.flatMap((rotor, index) => (rotor.servo ? { rotor, servo: rotor.servo, index } : [])),
  );
</script>

{#snippet tilt(rotor: DesignRotor, index: number, angle: string)}
  <Field
    label="Rotor {index + 1} {angle}"
    hideLabel
    {...TILT_FIELD}
    value={tiltOf(rotor)[angle as keyof Tilt]}
    onchange={(value) => edit((draft) => setTilt(draft, index, { [angle]: value }))}
  />
{/snippet}
{#snippet reverse(rotor: DesignRotor, index: number)}
  <Field
    label="Rotor {index + 1} reverse thrust"
    hideLabel
    {...REVERSE_FIELD}
    value={rotor.reverseThrustRatio ?? 0}
    onchange={(ratio) => edit((draft) => setReverseThrust(draft, index, ratio))}
  />
{/snippet}
{#snippet servoKind(rotor: DesignRotor, index: number)}
  <Select
    label="Rotor {index + 1} servo"
    hideLabel
    choices={SERVO_KINDS}
    value={servoKindOf(rotor)}
    onchange={(kind) => edit((draft) => setServoKind(draft, index, kind))}
  />
{/snippet}
{#snippet direction({ rotor, servo, index }: ServoRow)}
  {@const directions = servoDirections(rotor)}
  {@const chosen = servoDirectionOf(rotor, servo.towards)}
  <Select
    label="Servo {index + 1} direction"
    hideLabel
    choices={chosen ? directions : [CUSTOM, ...directions]}
    value={chosen ?? CUSTOM.id}
    onchange={(id) => setServo(index, { towards: directions.find((each) => each.id === id)?.towards })}
  />
{/snippet}
{#snippet figure({ servo, index }: ServoRow, _: number, key: string)}
  {@const field = SERVO_FIELDS[key as keyof typeof SERVO_FIELDS]}
  {#if key === 'sideLimitRad' && servo.sideLimitRad === undefined}
    <span class="muted">{NO_VALUE}</span>
  {:else}
    <Fields
      values={servo}
      fields={{ [key]: { ...field, label: `Servo ${index + 1} ${field.label.toLowerCase()}`, hideLabel: true } }}
      onchange={(changes) => setServo(index, changes)}
    />
  {/if}
{/snippet}

<Card
  title="Each rotor"
  help="Here a positive cant leans the thrust clockwise round the frame, seen from above, whatever the rotor's spin."
>
  <Table
    label="Tilt of each rotor"
    rows={design.rotors}
    columns={[
      { header: 'No.', text: (_, index) => String(index + 1) },
      { header: 'Spin', text: ({ spin }) => spin.toUpperCase() },
      { header: 'Cant', key: 'cant', cell: tilt, ...ENTRY },
      { header: 'Dihedral', key: 'dihedral', cell: tilt, ...ENTRY },
      { header: 'Reverse thrust', help: REVERSE_HELP, cell: reverse, ...ENTRY },
      { header: 'Servo', cell: servoKind, ...ENTRY },
    ]}
  />
</Card>
{#if servos.length > 0}
  <Card
    title="Servos"
    help="Limits are to either side of the rotor's axis, and 180° is an endless servo. A gimbal's two limits are the half-axes of an ellipse. 600°/s is a rating of 0.1 s per 60°."
  >
    <Table
      label="Servos"
      rows={servos}
      columns={[
        { header: 'No.', text: ({ index }) => String(index + 1) },
        { header: 'Leans it', cell: direction, controls: true },
        ...Object.entries(SERVO_FIELDS).map(([key, { label }]) => ({
          header: label,
          key,
          cell: figure,
          ...ENTRY,
          width: '17%',
        })),
      ]}
    />
  </Card>
{/if}
