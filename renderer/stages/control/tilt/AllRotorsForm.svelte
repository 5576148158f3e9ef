<!-- @component Sets the tilt, reverse thrust or servo of every rotor at once. -->
<script lang="ts">
  import {
    CANT_PATTERNS,
    sharedCantOf,
    sharedDihedralOf,
    type CantPattern,
    type DesignRotor,
    type Tilt,
  } from '../../../../src/core/structure/index.ts';
  import { PATTERN_NAMES } from '../../../../src/present/tilt/wording.ts';
  import Field from '../../../shared/Field.svelte';
  import Select from '../../../shared/Select.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import { REVERSE_FIELD, REVERSE_HELP, TILT_FIELD } from './labels.ts';
  import { SERVO_KINDS, servoKindOf } from './servo-edits.ts';
  import { setReverseThrust, setServoKind, setSharedTilt } from './tilt-edits.ts';

  interface Props extends Pick<DesignProps, 'design' | 'edit'> {
    pattern: CantPattern;
    onpattern(pattern: CantPattern): void;
  }
  const { design, edit, pattern, onpattern }: Props = $props();

  const MIXED = { id: 'mixed', name: 'Mixed', disabled: true } as const;
  const shared = $derived(sharedCantOf(design.rotors, pattern));
  const reverse = $derived(common((rotor) => rotor.reverseThrustRatio ?? 0));
  const servoKind = $derived(common(servoKindOf));

  function common<T>(read: (rotor: DesignRotor) => T): T | null {
    const [first, ...others] = design.rotors.map(read);
    return others.every((other) => other === first) ? first : null;
  }

  const setTilt = (tilt: Partial<Tilt>, chosen = pattern): void => edit((draft) => setSharedTilt(draft, tilt, chosen));

  function setPattern(chosen: CantPattern): void {
    if (shared && shared.cant !== 0) setTilt({ cant: shared.cant }, chosen);
    onpattern(chosen);
  }
</script>

<div class="form" style:--field="114px">
  <Field
    label="Cant"
    help="Turns each rotor about its arm. By spin, a positive cant adds to the rotor's own yaw torque, and a small negative one cancels it."
    {...TILT_FIELD}
    value={shared?.cant}
    fallback="mixed"
    onchange={(cant) => setTilt({ cant })}
  />
  <Select
    label="Pattern"
    help="Which way each rotor's cant goes: with its spin, alternating by rotor number, or all one way round."
    value={pattern}
    choices={CANT_PATTERNS.map((id) => ({ id, name: PATTERN_NAMES[id] }))}
    onchange={setPattern}
  />
  <Field
    label="Dihedral"
    help="Leans each rotor along its arm. Positive leans the thrust inwards."
    {...TILT_FIELD}
    value={sharedDihedralOf(design.rotors)}
    fallback="mixed"
    onchange={(dihedral) => setTilt({ dihedral })}
  />
  <Field
    label="Reverse thrust"
    help={REVERSE_HELP}
    {...REVERSE_FIELD}
    value={reverse}
    fallback="mixed"
    onchange={(ratio) => edit((draft) => setReverseThrust(draft, 'all', ratio))}
  />
  <Select
    label="Servos"
    help="Puts every rotor on a servo. Its direction and limits are under “Each rotor”."
    value={servoKind ?? MIXED.id}
    choices={servoKind ? SERVO_KINDS : [MIXED, ...SERVO_KINDS]}
    onchange={(kind) => kind !== MIXED.id && edit((draft) => setServoKind(draft, 'all', kind))}
  />
</div>
