import { between, positive } from '../../common/index.ts';
import { MASS } from './common-fields.ts';
import { oneOf, partKind } from './descriptor.ts';

export const ROLES = {
  other: { name: 'Other equipment' },
  controller: { name: 'Flight controller' },
  receiver: { name: 'Receiver' },
  gnss: { name: 'GNSS' },
  power: { name: 'Power module' },
  telemetry: { name: 'Telemetry radio' },
  camera: { name: 'Camera' },
  video: { name: 'Video transmitter' },
  lidar: { name: 'Lidar' },
};
export type Role = keyof typeof ROLES;

const VOLTAGE = {
  quantity: 'voltage',
  schema: positive(1000).optional(),
  typical: [1, 120] as [number, number],
} as const;

/** What flies in the body and takes power, and gives no thrust. */
export const equipment = partKind({
  name: { one: 'device', many: 'equipment' },
  list: 'equipment',
  fields: {
    role: { ...oneOf(ROLES), label: 'Role', headers: 'role|kind|function' },
    massKg: { ...MASS, schema: between(0, 500), typical: [0.0002, 10], likeness: 1 },
    powerW: {
      label: 'Power',
      quantity: 'power',
      schema: between(0, 1e4).optional(),
      headers: '(typical|mean)?power(typical|draw)?',
    },
    minVoltageV: { ...VOLTAGE, label: 'Least voltage', short: 'Min V', headers: '(least|min)voltage|voltagemin' },
    maxVoltageV: { ...VOLTAGE, label: 'Voltage limit', short: 'Max V', headers: 'maxvoltage|voltage(max|limit)' },
  },
  columns: ['massKg', 'powerW', 'minVoltageV', 'maxVoltageV'],
  synonyms: ['avionics'],
  rating: ({ role = 'other' }) => ROLES[role].name,
});
