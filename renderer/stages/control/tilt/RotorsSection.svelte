<script lang="ts">
  import { tiltOf, withTilt, type Tilt } from '../../../../src/core/structure/tilt-pattern.ts';
  import type { DesignRotor, DesignServo } from '../../../../src/core/structure/schema.ts';
  import { DEFAULT_SERVO_RATE, DEFAULT_SERVO_TIME_CONSTANT } from '../../../../src/core/vehicle/vehicle.ts';
  import { markCustom } from '../../build/layout/rotor-edits.ts';
  import Card from '../../../shared/Card.svelte';
  import Field from '../../../shared/Field.svelte';
  import { NO_VALUE } from '../../../shared/format.ts';
  import Hint from '../../../shared/Hint.svelte';
  import Select from '../../../shared/Select.svelte';
  import type { TabProps } from '../../../shared/tab-props.ts';
  import { REVERSE_FIELD, REVERSE_HELP, TILT_FIELD } from './labels.ts';
  import { SERVO_KINDS, servoDirectionOf, servoDirections, servoKindOf, withServoKind } from './servo-edits.ts';

  const { design, edit }: Pick<TabProps, 'design' | 'edit'> = $props();

  const LIMIT_FIELD = { quantity: 'angle', min: 0.01, max: Math.PI, hideLabel: true } as const;
  const CUSTOM = { id: 'custom', name: 'As in the file', disabled: true };

  const change = (index: number, alter: (rotor: DesignRotor) => DesignRotor): void =>
    edit((draft) => {
      draft.rotors[index] = alter(draft.rotors[index]);
      markCustom(draft);
    });
  const setTilt = (index: number, tilt: Partial<Tilt>): void =>
    change(index, (rotor) => withTilt(rotor, { ...tiltOf(rotor), ...tilt }));
  const setServo = (index: number, fields: Partial<DesignServo>): void =>
    change(index, (rotor) => ({ ...rotor, servo: rotor.servo && { ...rotor.servo, ...fields } }));
</script>

<Card
  title="Each rotor"
  help="Here a positive cant leans the thrust clockwise round the frame, seen from above, whatever the rotor's spin."
>
  <div class="scroll-x">
    <table class="data">
      <thead>
        <tr>
          <th>No.</th>
          <th>Spin</th>
          <th>Cant</th>
          <th>Dihedral</th>
          <th>Reverse thrust <Hint text={REVERSE_HELP} /></th>
          <th>Servo</th>
        </tr>
      </thead>
      <tbody>
        {#each design.rotors as rotor, index (index)}
          {@const name = `Rotor ${index + 1}`}
          <tr>
            <th scope="row">{index + 1}</th>
            <td>{rotor.spin.toUpperCase()}</td>
            {#each ['cant', 'dihedral'] as const as angle (angle)}
              <td class="entry">
                <Field
                  label="{name} {angle}"
                  hideLabel
                  {...TILT_FIELD}
                  value={tiltOf(rotor)[angle]}
                  onchange={(value) => setTilt(index, { [angle]: value })}
                />
              </td>
            {/each}
            <td class="entry">
              <Field
                label="{name} reverse thrust"
                hideLabel
                {...REVERSE_FIELD}
                value={rotor.reverseThrustRatio ?? 0}
                onchange={(ratio) => change(index, (old) => ({ ...old, reverseThrustRatio: ratio || undefined }))}
              />
            </td>
            <td class="entry">
              <Select
                label="{name} servo"
                hideLabel
                choices={SERVO_KINDS}
                value={servoKindOf(rotor)}
                onchange={(kind) => change(index, (old) => withServoKind(old, kind))}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</Card>
{#if design.rotors.some(({ servo }) => servo)}
  <Card
    title="Servos"
    help="Limits are to either side of the rotor's axis, and 180° is an endless servo. A gimbal's two limits are the half-axes of an ellipse. 600°/s is a rating of 0.1 s per 60°."
  >
    <div class="scroll-x">
      <table class="data">
        <thead>
          <tr>
            <th>No.</th>
            <th>Leans it</th>
            <th>Limit</th>
            <th>Side limit</th>
            <th>Top speed</th>
            <th>Lag</th>
          </tr>
        </thead>
        <tbody>
          {#each design.rotors as rotor, index (index)}
            {#if rotor.servo}
              {@const { towards, limitRad, sideLimitRad, maxRateRadS, timeConstantS } = rotor.servo}
              {@const name = `Servo ${index + 1}`}
              {@const directions = servoDirections(rotor)}
              {@const direction = servoDirectionOf(rotor, towards)}
              <tr>
                <th scope="row">{index + 1}</th>
                <td class="entry direction">
                  <Select
                    label="{name} direction"
                    hideLabel
                    choices={direction ? directions : [CUSTOM, ...directions]}
                    value={direction ?? CUSTOM.id}
                    onchange={(id) => setServo(index, { towards: directions.find((each) => each.id === id)?.towards })}
                  />
                </td>
                <td class="entry">
                  <Field
                    label="{name} limit"
                    {...LIMIT_FIELD}
                    value={limitRad}
                    onchange={(value) => setServo(index, { limitRad: value })}
                  />
                </td>
                <td class="entry">
                  {#if sideLimitRad === undefined}
                    <span class="muted">{NO_VALUE}</span>
                  {:else}
                    <Field
                      label="{name} side limit"
                      {...LIMIT_FIELD}
                      value={sideLimitRad}
                      onchange={(value) => setServo(index, { sideLimitRad: value })}
                    />
                  {/if}
                </td>
                <td class="entry">
                  <Field
                    label="{name} top speed"
                    hideLabel
                    quantity="angularRate"
                    min={0.01}
                    max={1000}
                    value={maxRateRadS}
                    fallback={DEFAULT_SERVO_RATE}
                    onchange={(value) => setServo(index, { maxRateRadS: value })}
                    onclear={() => setServo(index, { maxRateRadS: undefined })}
                  />
                </td>
                <td class="entry">
                  <Field
                    label="{name} lag"
                    hideLabel
                    quantity="time"
                    min={1e-3}
                    max={10}
                    value={timeConstantS}
                    fallback={DEFAULT_SERVO_TIME_CONSTANT}
                    onchange={(value) => setServo(index, { timeConstantS: value })}
                    onclear={() => setServo(index, { timeConstantS: undefined })}
                  />
                </td>
              </tr>
            {/if}
          {/each}
        </tbody>
      </table>
    </div>
  </Card>
{/if}

<style>
  table.data :is(td, th) {
    padding: 3px 4px;
  }
  .entry {
    width: 19%;
    min-width: 92px;
  }
  .direction {
    min-width: 130px;
  }
</style>
