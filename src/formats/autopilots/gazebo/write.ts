import { cross, range, scale, type Mat3, type Vec3 } from '../../../core/math/index.ts';
import { hoverCommands, roundTo, weakReverseWarnings, type ExportWarning } from '../../../core/firmware/index.ts';
import { operatingPoint, thrustResponse, type Drive } from '../../../core/propulsion/index.ts';
import { airframeDrag, rotorDragFactors, type Rotor, type Vehicle } from '../../../core/vehicle/index.ts';
import { fileStem } from '../../../core/common/index.ts';
import { inertText, joinLines } from '../parameter-text.ts';
import type { Written } from '../written.ts';
import { flipAxes, inertiaIn, joinBodies, rollAndPitchOf, sphereInertia, type Body, type Pose } from './pose.ts';

/** Every moving link needs some mass. It is taken out of the airframe's, so that the totals stay the design's. */
const LINK_MASS_SHARE = 1e-4;
/** Of an ideal rotor, which has no speed of its own [rad/s]. */
const NOMINAL_SPEED = 1000;
/** Gazebo holds a joint within its limits only where it has an effort limit too. Full thrust on this lever is ample [m]. */
const SERVO_LEVER = 1;
const BODY_TO_GAZEBO: Pose = {
  origin: [0, 0, 0],
  axes: [
    [1, 0, 0],
    [0, -1, 0],
    [0, 0, -1],
  ],
};

const figure = (value: number): string => String(Number(value.toPrecision(9)) + 0);
const figures = (...values: number[]): string => values.map((value) => figure(roundTo(value, 12))).join(' ');

/** `opening` may carry attributes. No user's text comes here but through `inertText` or `fileStem`. */
function element(opening: string, content: string | number | string[][]): string[] {
  const closing = `</${opening.split(' ')[0]}>`;
  if (!Array.isArray(content))
    return [`<${opening}>${typeof content === 'number' ? figure(content) : content}${closing}`];
  return [`<${opening}>`, ...content.flat().map((line) => `  ${line}`), closing];
}

const fields = (values: Record<string, string | number>): string[][] =>
  Object.entries(values).map(([name, value]) => element(name, value));

/** An SDF model whose origin is the centre of mass, with a motor plugin for each rotor and a joint for each servo. */
export function writeGazebo(vehicle: Vehicle): Written {
  const { rotors, mass } = vehicle;
  const stem = fileStem(vehicle.design.name);
  const radius = Math.max(0.01, ...rotors.map(({ position_B }) => Math.hypot(...position_B)));
  const inertia = inertiaIn(BODY_TO_GAZEBO, vehicle.inertia_B);
  const leastMoment = Math.min(...range(3).map((axis) => inertia[axis][axis]));
  const linkMass = LINK_MASS_SHARE * Math.min(mass, (10 * leastMoment) / radius ** 2);
  const small: Body = { mass: linkMass, centre: [0, 0, 0], inertia: sphereInertia(LINK_MASS_SHARE * leastMoment) };
  const takenAway = rotors.flatMap((rotor) =>
    range(1 + hingesOf(rotor).length).map((): Body => ({
      mass: -small.mass,
      centre: flipAxes(rotor.position_B),
      inertia: sphereInertia(-small.inertia[0][0]),
    })),
  );
  const airframe = joinBodies([{ mass, centre: [0, 0, 0], inertia }, ...takenAway]);
  const box = element('geometry', [
    element('box', fields({ size: figures(0.7 * radius, 0.7 * radius, 0.25 * radius) })),
  ]);
  const commands = hoverCommands(vehicle);
  const dragFactors = rotorDragFactors(vehicle);

  const model = element(`model name="${stem}"`, [
    element('pose', figures(0, 0, 0.2 * radius, 0, 0, 0)),
    element('link name="base_link"', [
      inertial(airframe),
      element('visual name="body"', [box]),
      element('collision name="body_collision"', [box]),
    ]),
    ...rotors.flatMap((rotor, index) =>
      rotorParts(rotor, index, small, vehicle.powertrain.drives[index].diameter ?? 0.6 * radius),
    ),
    ...rotors.map((rotor, index) =>
      motorPlugin(rotor, index, vehicle.powertrain.drives[index], Math.min(1, commands[index]), dragFactors[index]),
    ),
    dragPlugin(vehicle),
  ]);
  const name = inertText(vehicle.design.name);
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  const config = element('model', [...fields({ name, version: '1.0' }), element('sdf version="1.9"', 'model.sdf')]);
  return {
    summary: 'An SDF model with the mass, the inertia and a motor plugin for each rotor.',
    files: [
      {
        name: 'model.sdf',
        description: 'The model',
        text: joinLines([
          declaration,
          `<!-- Rotorsmith model of: ${name}. Axes are x forward, y left, z up, about the centre of mass. -->`,
          ...element('sdf version="1.9"', [model]),
        ]),
      },
      {
        name: 'model.config',
        description: "Its entry in Gazebo's model list",
        text: joinLines([declaration, ...config]),
      },
    ],
    motorOrder: range(rotors.length),
    warnings: modelWarnings(vehicle, airframe.inertia),
    steps: [
      `Put both files in a folder named ${stem}, and add the folder above it to GZ_SIM_RESOURCE_PATH.`,
      `Include model://${stem} in a world. It is written for Gazebo Garden or later, not for Gazebo Classic.`,
      `Publish rotor speeds in rad/s on /${stem}/command/motor_speed; entry 0 is rotor 1.`,
      'The model has no sensors. To fly it with an autopilot, add those that its bridge expects.',
    ],
  };
}

function inertial({ mass, centre, inertia }: Body): string[] {
  const [[ixx, ixy, ixz], [, iyy, iyz], [, , izz]] = inertia.map((row) =>
    row.map((value) => (Math.abs(value) < 1e-12 * inertia[2][2] ? 0 : value)),
  );
  return element('inertial', [
    ...fields({ pose: figures(...centre, 0, 0, 0), mass }),
    element('inertia', fields({ ixx, ixy, ixz, iyy, iyz, izz })),
  ]);
}

/** From the airframe outwards. A positive turn about each leans the thrust as a positive servo angle does. */
function hingesOf({ axis_B, servo }: Rotor): { suffix: string; axis_B: Vec3; limit: number }[] {
  if (!servo) return [];
  const hinges = [{ suffix: '', axis_B: cross(axis_B, servo.towards_B), limit: servo.limit }];
  if (servo.sideLimit !== null)
    hinges.push({ suffix: '_side', axis_B: scale(servo.towards_B, -1), limit: servo.sideLimit });
  return hinges;
}

function rotorParts(rotor: Rotor, index: number, small: Body, diameter: number): string[][] {
  const position = flipAxes(rotor.position_B);
  const parts: string[][] = [];
  let parent = 'base_link';
  const join = (link: string, axis: Vec3, limits: Record<string, number>): void => {
    const hinge = element('axis', [element('xyz', figures(...axis)), element('limit', fields(limits))]);
    parts.push(element(`joint name="${link}_joint" type="revolute"`, [...fields({ parent, child: link }), hinge]));
    parent = link;
  };
  for (const { suffix, axis_B, limit } of hingesOf(rotor)) {
    const link = `servo_${index}${suffix}`;
    parts.push(element(`link name="${link}"`, [element('pose', figures(...position, 0, 0, 0)), inertial(small)]));
    const rate = rotor.servo?.maxRate ?? 0;
    join(link, flipAxes(axis_B), {
      lower: -limit,
      upper: limit,
      effort: rotor.maxThrust * SERVO_LEVER,
      velocity: rate,
    });
    parts.push(
      element(
        'plugin filename="gz-sim-joint-position-controller-system" name="gz::sim::systems::JointPositionController"',
        fields({
          joint_name: `${link}_joint`,
          sub_topic: link,
          use_velocity_commands: 'true',
          cmd_max: rate,
          cmd_min: -rate,
        }),
      ),
    );
  }
  const disc = element('geometry', [element('cylinder', fields({ radius: diameter / 2, length: diameter / 100 }))]);
  const pose = figures(...position, ...rollAndPitchOf(flipAxes(rotor.axis_B)), 0);
  parts.push(
    element(`link name="rotor_${index}"`, [
      element('pose', pose),
      inertial(small),
      element('visual name="disc"', [disc]),
    ]),
  );
  join(`rotor_${index}`, [0, 0, 1], { lower: -1e16, upper: 1e16 });
  return parts;
}

function motorPlugin(rotor: Rotor, index: number, drive: Drive, hoverCommand: number, dragFactor: number): string[] {
  const rpm = operatingPoint(drive, rotor.maxThrust)?.rpm;
  const speed = rpm ? roundTo((rpm * Math.PI) / 30, 1) : NOMINAL_SPEED;
  const lag = Number(thrustResponse(drive, hoverCommand * rotor.maxThrust).timeConstant.toPrecision(4));
  return element(
    'plugin filename="gz-sim-multicopter-motor-model-system" name="gz::sim::systems::MulticopterMotorModel"',
    fields({
      jointName: `rotor_${index}_joint`,
      linkName: `rotor_${index}`,
      turningDirection: rotor.spin,
      // Gazebo reads the first, and complains where it finds only the second, which its older releases need.
      actuator_number: index,
      motorNumber: index,
      motorType: 'velocity',
      commandSubTopic: 'command/motor_speed',
      maxRotVelocity: speed,
      motorConstant: rotor.maxThrust / speed ** 2,
      momentConstant: rotor.torqueRatio,
      timeConstantUp: lag,
      timeConstantDown: lag,
      rotorDragCoefficient: Number(((dragFactor * Math.sqrt(rotor.maxThrust)) / speed).toPrecision(4)),
      rollingMomentCoefficient: 0,
      rotorVelocitySlowdownSim: 10,
    }),
  );
}

/** Gazebo's only plain quadratic drag is in its system for boats, which takes each axis on its own. */
function dragPlugin(vehicle: Vehicle): string[] {
  const { front, top } = airframeDrag(vehicle);
  const [level, upright] = [front, top].map((area) => Number((-0.5 * vehicle.air.density * area).toPrecision(4)));
  return element(
    'plugin filename="gz-sim-hydrodynamics-system" name="gz::sim::systems::Hydrodynamics"',
    fields({
      link_name: 'base_link',
      xUabsU: level,
      yVabsV: level,
      zWabsW: upright,
      disable_added_mass: 'true',
      disable_coriolis: 'true',
    }),
  );
}

function modelWarnings({ rotors }: Vehicle, inertia: Mat3): ExportWarning[] {
  const warnings: ExportWarning[] = [{ code: 'rotor-drag-estimated', severity: 'note', figures: {} }];
  const [least, middle, most] = range(3)
    .map((axis) => inertia[axis][axis])
    .sort((a, b) => a - b);
  if (most > least + middle) warnings.push({ code: 'inertia-impossible', severity: 'danger', figures: {} });
  if (rotors.some(({ servo }) => servo)) warnings.push({ code: 'servo-joints', severity: 'note', figures: {} });
  return [...warnings, ...weakReverseWarnings(rotors, 'gazebo')];
}
