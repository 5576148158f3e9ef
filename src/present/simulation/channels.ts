import type { Quantity } from '../../core/math/index.ts';
import type { Channel } from '../../core/simulation/index.ts';

export const CHANNELS: Record<Channel, { label: string; quantity: Quantity }> = {
  altitude: { label: 'Altitude', quantity: 'altitude' },
  north: { label: 'North', quantity: 'altitude' },
  east: { label: 'East', quantity: 'altitude' },
  roll: { label: 'Roll', quantity: 'angle' },
  pitch: { label: 'Pitch', quantity: 'angle' },
  heading: { label: 'Heading', quantity: 'angle' },
  yawRate: { label: 'Yaw rate', quantity: 'angularRate' },
  thrust: { label: 'Thrust', quantity: 'force' },
  rollTorque: { label: 'Roll torque', quantity: 'torque' },
  pitchTorque: { label: 'Pitch torque', quantity: 'torque' },
  yawTorque: { label: 'Yaw torque', quantity: 'torque' },
  forwardForce: { label: 'Forward force', quantity: 'force' },
  rightForce: { label: 'Force to the right', quantity: 'force' },
  allocationError: { label: 'Allocation error', quantity: 'percent' },
  rotorLoad: { label: 'Busiest rotor', quantity: 'percent' },
  servoRate: { label: 'Fastest servo', quantity: 'angularRate' },
  current: { label: 'Battery current', quantity: 'current' },
  voltage: { label: 'Battery voltage', quantity: 'voltage' },
};

export const CHANNEL_KEYS = Object.keys(CHANNELS) as Channel[];
