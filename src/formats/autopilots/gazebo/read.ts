import { STANDARD_GRAVITY } from '../../../core/aero/index.ts';
import { at, InputError } from '../../../core/common/index.ts';
import { clamp, cross, length, scale, subtract, unit, type Vec3 } from '../../../core/math/index.ts';
import { roundTo, type Board, type BoardMotor } from '../../../core/firmware/index.ts';
import type { DesignServo } from '../../../core/structure/index.ts';
import { excerpt } from '../text-file.ts';
import { Assembly, type Part } from './assembly.ts';
import { flipAxes, joinBodies } from './pose.ts';
import { attribute, child, children, numberOf, textOf, type Element } from './sdf-tree.ts';

const ASSUMED_THRUST_TO_WEIGHT = 2;
const GIVE_BOTH = 'import its file together with this one (choose both, or give it with --with)';

/** A rotor in Gazebo's axes. */
interface ModelRotor extends Omit<BoardMotor, 'position' | 'axis'> {
  link: Part;
  axis: Vec3;
}

const pluginsLike = (assembly: Assembly, pattern: RegExp): Part[] =>
  assembly.all('plugin').filter(({ name, element }) => pattern.test(name + attribute(element, 'filename')));

const MOTOR_PLUGIN = /motor_?model/i;
const ARDUPILOT_PLUGIN = /ardu(pilot|copter)_?plugin/i;

/** `models` are that of the file and those given with it, in any order. The one that includes the most is the vehicle. */
export function readGazebo(models: readonly Element[], format = 'Gazebo SDF model'): Board {
  const assemblies = models.map((model) => new Assembly(model, models));
  const driven = assemblies.filter((each) =>
    [MOTOR_PLUGIN, ARDUPILOT_PLUGIN].some((kind) => pluginsLike(each, kind).length > 0),
  );
  const ownFirst = (each: Assembly): number => each.used.size + (each.used.has(models[0]) ? models.length : 0);
  const assembly = driven.toSorted((a, b) => ownFirst(b) - ownFirst(a)).at(0);
  if (!assembly) throw withoutMotors(assemblies[0].missing, format);

  const links = assembly.all('link');
  const lifted = pluginsLike(assembly, /lift.?drag/i).flatMap(
    (plugin) => assembly.find(textOf(plugin.element, 'link_name'), plugin, 'link') ?? [],
  );
  const plugins = pluginsLike(assembly, MOTOR_PLUGIN);
  const rotors =
    plugins.length > 0
      ? plugins.map((plugin, index) => rotorOfPlugin(assembly, plugin, index))
      : ardupilotRotors(assembly, lifted);
  const wing = lifted.find((link) => !rotors.some((rotor) => rotor.link === link));
  if (wing) {
    throw new InputError(
      `this is a VTOL or a fixed wing, and no multirotor: the link ${excerpt(wing.name)} has a wing's lift and drag`,
    );
  }
  const body = joinBodies(links.map((link) => at(`link ${excerpt(link.name)}`, () => assembly.bodyOf(link))));
  if (!(body.mass > 0)) throw new InputError('the links have no mass');
  const motors = rotors.map(({ link, axis, ...motor }): BoardMotor => ({
    maxThrust: (ASSUMED_THRUST_TO_WEIGHT * body.mass * STANDARD_GRAVITY) / rotors.length,
    ...motor,
    position: flipAxes(subtract(assembly.poseOf(link).origin, body.centre)),
    axis: flipAxes(axis),
    servo: servoOf(assembly, link, axis),
  }));
  motors.sort((a, b) => a.number - b.number);
  const twice = motors.find((motor, index) => motor.number === motors[index + 1]?.number);
  if (twice) throw new InputError(`two motor plugins have the motorNumber ${twice.number - 1}`);

  const [[xx, xy, xz], [, yy, yz], [, , zz]] = body.inertia;
  const tidy = (value: number): number => (Math.abs(value) < 1e-7 * zz ? 0 : Number(value.toPrecision(7)));
  return {
    target: 'gazebo',
    format,
    motors,
    toScale: true,
    massKg: body.mass,
    inertiaKgM2: [tidy(xx), tidy(yy), tidy(zz)],
    // A design holds the products, which are the tensor's entries negated. Flipping y and z negates the first two again.
    productsOfInertiaKgM2: [tidy(xy), tidy(xz), tidy(-yz)],
    assumptions: [
      plugins.length > 0
        ? 'Reverse thrust: none. A Gazebo motor reverses whenever it is told to, so the model does not say.'
        : `Full thrust: ${ASSUMED_THRUST_TO_WEIGHT} times the weight, as ArduPilot's models state none. Whether a failure is survived depends on this.`,
    ],
    problems: assembly.missing.map((uri) => `The included model ${uri} was not given, so its mass is left out.`),
  };
}

function withoutMotors(missing: readonly string[], format: string): InputError {
  if (missing.length > 0)
    return new InputError(`the motors are in the included model ${missing.join(', ')}; ${GIVE_BOTH}`);
  const advice = format.startsWith('URDF') ? '' : '; import it together with the model that includes it';
  return new InputError(
    `this ${format} has no multicopter motor plugins and no ArduPilot plugin, so it holds no spins, motor numbers or thrusts${advice}`,
  );
}

function partNamed(assembly: Assembly, name: string, plugin: Part, kind: 'link' | 'joint'): Part {
  const part = assembly.find(name, plugin, kind);
  if (part) return part;
  throw new InputError(
    assembly.missing.length > 0
      ? `the rotors' links and poses are in the included model ${assembly.missing.join(', ')}; ${GIVE_BOTH}`
      : `a motor plugin names the ${kind} ${excerpt(name)}, which the model does not have`,
  );
}

/** The fallbacks are the plugin's own defaults. */
function rotorOfPlugin(assembly: Assembly, part: Part, place: number): ModelRotor {
  const plugin = part.element;
  const link = partNamed(assembly, textOf(plugin, 'linkName'), part, 'link');
  return at(`motor plugin ${place + 1}`, () => {
    const spin = textOf(plugin, 'turningDirection').toLowerCase();
    if (spin !== 'cw' && spin !== 'ccw')
      throw new InputError(`<turningDirection> must be cw or ccw, not ${excerpt(spin)}`);
    const index = numberOf(plugin, 'motorNumber', numberOf(plugin, 'actuator_number', -1));
    if (!Number.isInteger(index) || index < 0) throw new InputError('<motorNumber> must be a whole number from 0');
    return {
      number: index + 1,
      link,
      axis: assembly.poseOf(link).axes[2],
      spin,
      maxThrust: numberOf(plugin, 'motorConstant', 8.54858e-6) * numberOf(plugin, 'maxRotVelocity', 838) ** 2,
      torqueRatio: Math.abs(numberOf(plugin, 'momentConstant', 0.016)),
      timeConstant: (numberOf(plugin, 'timeConstantUp', 0.0125) + numberOf(plugin, 'timeConstantDown', 0.025)) / 2,
    };
  });
}

/** ArduPilot's plugin turns joints, whose links lift as blades do. Its other controls move gimbals and the like. */
function ardupilotRotors(assembly: Assembly, lifted: readonly Part[]): ModelRotor[] {
  const [plugin] = pluginsLike(assembly, ARDUPILOT_PLUGIN);
  return [...children(plugin.element, 'control'), ...children(plugin.element, 'rotor')].flatMap((control, place) => {
    if (!/^(velocity)?$/i.test(textOf(control, 'type'))) return [];
    const joint = partNamed(assembly, textOf(control, 'jointName'), plugin, 'joint');
    const link = assembly.end(joint, 'child');
    if (!link || !lifted.includes(link)) return [];
    const about = assembly.axisOf(joint);
    if (length(about) === 0) throw new InputError(`the joint ${excerpt(joint.name)} has no axis`);
    const upward = about[2] < 0 ? -1 : 1;
    const sense = numberOf(control, 'multiplier', textOf(control, 'turningDirection') === 'cw' ? -1 : 1);
    const channel = Number(attribute(control, 'channel') || attribute(control, 'id') || place);
    if (!Number.isInteger(channel) || channel < 0)
      throw new InputError("a control's channel must be a whole number from 0");
    return { number: channel + 1, link, axis: scale(unit(about), upward), spin: sense * upward > 0 ? 'ccw' : 'cw' };
  });
}

/** The revolute joints between the airframe and the joint on which the rotor spins. */
function servoOf(assembly: Assembly, rotorLink: Part, thrust: Vec3): DesignServo | undefined {
  const jointAbove = (link: Part | undefined): Part | undefined =>
    link && assembly.all('joint').find((joint) => assembly.end(joint, 'child') === link);
  const next = (joint: Part | undefined): Part | undefined => {
    const above = joint && jointAbove(assembly.end(joint, 'parent'));
    return attribute(above?.element, 'type') === 'revolute' ? above : undefined;
  };
  const inner = next(jointAbove(rotorLink));
  if (!inner) return undefined;
  const outer = next(inner);
  const first = outer ?? inner;
  const limitOf = (joint: Part): number => {
    const limit = child(child(joint.element, 'axis'), 'limit');
    return clamp(Math.min(-numberOf(limit, 'lower', -Math.PI), numberOf(limit, 'upper', Math.PI)), 0.01, Math.PI);
  };
  const towards = cross(assembly.axisOf(first), thrust);
  if (length(towards) < 1e-3) return undefined;
  return {
    towards: flipAxes(unit(towards)).map((value) => roundTo(value, 6)) as Vec3,
    limitRad: limitOf(first),
    ...(outer && { sideLimitRad: limitOf(inner) }),
  };
}
