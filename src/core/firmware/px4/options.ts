import { numberOption, type OptionSpec } from '../../common/index.ts';

// The options of the `px4` allocator. A design that has it as its allocator may hold its settings there.

export const PX4_METHOD: OptionSpec = {
  key: 'method',
  label: 'Method',
  help: 'CA_METHOD. Sequential desaturation suits every vehicle but one that can fly at any attitude.',
  type: 'choice',
  default: 'exported',
  choices: [
    { id: 'exported', name: 'To suit the vehicle' },
    { id: 'pseudo-inverse', name: 'Pseudo-inverse, clipped', aliases: ['0'] },
    { id: 'sequential', name: 'Sequential desaturation', aliases: ['1', '2', 'automatic', 'sequential-desaturation'] },
  ],
};

export const PX4_AIRMODE: OptionSpec = {
  key: 'airmode',
  label: 'Airmode',
  help: 'MC_AIRMODE: the axes for whose sake thrust may be raised.',
  type: 'choice',
  default: 'off',
  choices: [
    { id: 'off', name: 'Off', aliases: ['0', 'disabled'] },
    { id: 'roll-pitch', name: 'Roll and pitch', aliases: ['1'] },
    { id: 'roll-pitch-yaw', name: 'Roll, pitch and yaw', aliases: ['2'] },
  ],
};

export const PX4_FAILURE: OptionSpec = {
  key: 'failure',
  label: 'On a detected failure',
  help: "CA_FAILURE_MODE, which PX4 leaves at 0, ignore. Mode 1 removes the motor, and after 1.18 also stops a hexacopter's opposite one; mode 2 lets that one reverse, if it can.",
  type: 'choice',
  default: 'ignore',
  choices: [
    { id: 'ignore', name: 'Do nothing', aliases: ['0'] },
    { id: 'remove', name: 'Remove the motor' },
    { id: 'stop-opposite', name: 'Also stop the opposite' },
    { id: 'reverse-opposite', name: 'Reverse the opposite', aliases: ['2'] },
  ],
};

export const PX4_SLEW_TIME = numberOption(
  'slewTime',
  'Slew time',
  's',
  [0, 0, 10],
  'CA_Rn_SLEW: in flight, the least time in which a command may cross its whole range. 0 sets no rate limit.',
);
