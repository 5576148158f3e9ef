import { at, InputError } from '../../../core/common/index.ts';
import { clamp, cross, length, subtract, unit, type Vec3 } from '../../../core/math/index.ts';
import { roundTo, type Board, type BoardMotor } from '../../../core/firmware/index.ts';
import type { DesignServo } from '../../../core/structure/index.ts';
import { excerpt } from '../text-file.ts';
import {
  compose,
  directionIn,
  flipAxes,
  IDENTITY_POSE,
  inertiaIn,
  joinBodies,
  poseOf,
  type Body,
  type Pose,
} from './pose.ts';
import { attribute, child, children, numberOf, numbersOf, parseModel, textOf, type Element } from './sdf-tree.ts';

const MOST_FRAMES = 1000;
const MOST_POSE_DEPTH = 20;

/** A link, joint or frame, with the pose of the included model that it came from. */
interface Part {
  kind: 'link' | 'joint' | 'frame';
  element: Element;
  base: Pose;
}

const motorPlugins = (model: Element): Element[] =>
  children(model, 'plugin').filter((plugin) =>
    /motor_?model/i.test(attribute(plugin, 'name') + attribute(plugin, 'filename')),
  );

const includedName = (include: Element): string => textOf(include, 'uri').replace(/\/+$/, '').split('/').at(-1) ?? '';

/** A Gazebo model with its motor plugins. `texts` are its file and those of the models that it includes, in any order. */
export function readGazebo(texts: readonly string[]): Board {
  const models = texts.map(parseModel);
  const model = models.find((candidate) => motorPlugins(candidate).length > 0);
  if (!model) {
    throw new InputError(
      'the model has no multicopter motor plugins, so it holds no spins, motor numbers or thrusts; import it together with the model that includes it',
    );
  }
  const parts = new Map<string, Part>();
  const missing: string[] = [];
  addParts(parts, model, IDENTITY_POSE);
  for (const include of children(model, 'include')) {
    const included = models.find((other) => other !== model && attribute(other, 'name') === includedName(include));
    if (included) addParts(parts, included, ownPose(include));
    else missing.push(excerpt(textOf(include, 'uri')));
  }

  const plugins = motorPlugins(model);
  const unplaced = plugins
    .map((plugin) => localName(textOf(plugin, 'linkName')))
    .find((name) => parts.get(name)?.kind !== 'link');
  if (unplaced !== undefined) {
    throw new InputError(
      missing.length > 0
        ? `the rotors' links and poses are in the included model ${missing.join(', ')}; import its file together with this one (choose both, or give it with --with)`
        : `a motor plugin names the link ${excerpt(unplaced)}, which the model does not have`,
    );
  }
  const links = [...parts].filter(([, { kind }]) => kind === 'link');
  const body = joinBodies(links.map(([name]) => at(`link ${excerpt(name)}`, () => bodyOf(parts, name))));
  if (!(body.mass > 0)) throw new InputError('the links have no mass');
  const motors = plugins.map((plugin, index) =>
    at(`motor plugin ${index + 1}`, () => motorOf(plugin, parts, body.centre)),
  );
  motors.sort((a, b) => a.number - b.number);
  const twice = motors.find((motor, index) => motor.number === motors[index + 1]?.number);
  if (twice) throw new InputError(`two motor plugins have the motorNumber ${twice.number - 1}`);

  const [[xx, xy, xz], [, yy, yz], [, , zz]] = body.inertia;
  const tidy = (value: number): number => (Math.abs(value) < 1e-7 * zz ? 0 : Number(value.toPrecision(7)));
  return {
    target: 'gazebo',
    format: 'Gazebo SDF model',
    motors,
    toScale: true,
    massKg: body.mass,
    inertiaKgM2: [tidy(xx), tidy(yy), tidy(zz)],
    // A design holds the products, which are the tensor's entries negated. Flipping y and z negates the first two again.
    productsOfInertiaKgM2: [tidy(xy), tidy(xz), tidy(-yz)],
    assumptions: ['Reverse thrust: none. A Gazebo motor reverses whenever it is told to, so the model does not say.'],
    problems: missing.map((uri) => `The included model ${uri} was not given, so its mass is left out.`),
  };
}

const localName = (scoped: string): string => scoped.split('::').at(-1) ?? '';

function addParts(parts: Map<string, Part>, model: Element, base: Pose): void {
  for (const kind of ['frame', 'joint', 'link'] as const) {
    for (const element of children(model, kind)) parts.set(attribute(element, 'name'), { kind, element, base });
  }
  if (parts.size > MOST_FRAMES) throw new InputError(`the model has more than ${MOST_FRAMES} links, joints and frames`);
}

function ownPose(element: Element | undefined): Pose {
  const values = numbersOf(element, 'pose', 6, 7);
  return values.length === 0
    ? IDENTITY_POSE
    : poseOf(values, /^(true|1)$/.test(attribute(child(element, 'pose'), 'degrees')));
}

/** In the model's frame. A joint's pose is by default relative to its child link, and a frame's to what it is attached to. */
function poseInModel(parts: ReadonlyMap<string, Part>, name: string, depth = 0): Pose {
  const part = parts.get(localName(name));
  if (!part) throw new InputError(`a pose is relative to ${excerpt(name)}, which the model does not have`);
  if (depth > MOST_POSE_DEPTH)
    throw new InputError(`the pose of ${excerpt(name)} is relative to itself, or nested too deeply`);
  const { kind, element, base } = part;
  const usual = kind === 'joint' ? textOf(element, 'child') : attribute(element, 'attached_to');
  const reference = attribute(child(element, 'pose'), 'relative_to') || usual || '__model__';
  return compose(reference === '__model__' ? base : poseInModel(parts, reference, depth + 1), ownPose(element));
}

/** SDF gives a link that states none a mass and moments of 1. */
function bodyOf(parts: ReadonlyMap<string, Part>, name: string): Body {
  const inertial = child(parts.get(name)?.element, 'inertial');
  const pose = compose(poseInModel(parts, name), ownPose(inertial));
  const entry = (axes: string): number => numberOf(child(inertial, 'inertia'), `i${axes}`, axes[0] === axes[1] ? 1 : 0);
  const inertia = inertiaIn(pose, [
    [entry('xx'), entry('xy'), entry('xz')],
    [entry('xy'), entry('yy'), entry('yz')],
    [entry('xz'), entry('yz'), entry('zz')],
  ]);
  return { mass: numberOf(inertial, 'mass', 1), centre: pose.origin, inertia };
}

/** The fallbacks are the plugin's own defaults. */
function motorOf(plugin: Element, parts: ReadonlyMap<string, Part>, centre: Vec3): BoardMotor {
  const link = localName(textOf(plugin, 'linkName'));
  const pose = poseInModel(parts, link);
  const spin = textOf(plugin, 'turningDirection').toLowerCase();
  if (spin !== 'cw' && spin !== 'ccw')
    throw new InputError(`<turningDirection> must be cw or ccw, not ${excerpt(spin)}`);
  const index = numberOf(plugin, 'motorNumber', numberOf(plugin, 'actuator_number', -1));
  if (!Number.isInteger(index) || index < 0) throw new InputError('<motorNumber> must be a whole number from 0');
  return {
    number: index + 1,
    position: flipAxes(subtract(pose.origin, centre)),
    axis: flipAxes(pose.axes[2]),
    spin,
    maxThrust: numberOf(plugin, 'motorConstant', 8.54858e-6) * numberOf(plugin, 'maxRotVelocity', 838) ** 2,
    torqueRatio: Math.abs(numberOf(plugin, 'momentConstant', 0.016)),
    timeConstant: (numberOf(plugin, 'timeConstantUp', 0.0125) + numberOf(plugin, 'timeConstantDown', 0.025)) / 2,
    servo: servoOf(parts, link, pose.axes[2]),
  };
}

/** The revolute joints between the airframe and the joint on which the rotor spins. */
function servoOf(parts: ReadonlyMap<string, Part>, rotorLink: string, thrust: Vec3): DesignServo | undefined {
  const jointAbove = (link: string): Element | undefined =>
    [...parts.values()].find(({ kind, element }) => kind === 'joint' && localName(textOf(element, 'child')) === link)
      ?.element;
  const next = (joint: Element | undefined): Element | undefined => {
    const above = joint && jointAbove(localName(textOf(joint, 'parent')));
    return attribute(above, 'type') === 'revolute' ? above : undefined;
  };
  const inner = next(jointAbove(rotorLink));
  if (!inner) return undefined;
  const outer = next(inner);
  const first = outer ?? inner;
  const limitOf = (joint: Element): number => {
    const limit = child(child(joint, 'axis'), 'limit');
    return clamp(Math.min(-numberOf(limit, 'lower', -Math.PI), numberOf(limit, 'upper', Math.PI)), 0.01, Math.PI);
  };
  const [x = 0, y = 0, z = 1] = numbersOf(child(first, 'axis'), 'xyz', 3);
  const inModel = attribute(child(child(first, 'axis'), 'xyz'), 'expressed_in') === '__model__';
  const towards = cross(
    directionIn(inModel ? IDENTITY_POSE : poseInModel(parts, attribute(first, 'name')), [x, y, z]),
    thrust,
  );
  if (length(towards) < 1e-3) return undefined;
  return {
    towards: flipAxes(unit(towards)).map((value) => roundTo(value, 6)) as Vec3,
    limitRad: limitOf(first),
    ...(outer && { sideLimitRad: limitOf(inner) }),
  };
}
