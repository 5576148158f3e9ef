/** A model with all that it includes, as one tree of links, joints and frames. */
import { InputError } from '../../../core/common/index.ts';
import type { Vec3 } from '../../../core/math/index.ts';
import { excerpt } from '../text-file.ts';
import { compose, directionIn, IDENTITY_POSE, inertiaIn, poseOf, type Body, type Pose } from './pose.ts';
import { attribute, child, children, numberOf, numbersOf, textOf, type Element } from './sdf-tree.ts';

const MOST_FRAMES = 1000;
const MOST_DEPTH = 40;

/** An element, and the model that holds it, in which its names are looked up first. */
export interface Part {
  kind: 'link' | 'joint' | 'frame' | 'model' | 'plugin';
  name: string;
  element: Element;
  /** Absent on the outermost model. */
  owner?: Part;
}

const includedName = (include: Element): string =>
  textOf(include, 'uri')
    .replace(/\/model\.sdf$|\.sdf$|\/+$/, '')
    .replace(/.*\//, '')
    .toLowerCase();

export class Assembly {
  readonly parts: Part[] = [];
  /** The addresses of included models that are not among those given. */
  readonly missing: string[] = [];
  /** The given models that went into it. */
  readonly used = new Set<Element>();
  private readonly models: readonly Element[];

  constructor(root: Element, models: readonly Element[]) {
    this.models = models;
    this.add(root, { kind: 'model', name: attribute(root, 'name'), element: {} }, [root]);
  }

  private add(model: Element, owner: Part, above: readonly Element[]): void {
    this.used.add(model);
    this.parts.push(owner);
    for (const kind of ['link', 'joint', 'frame', 'plugin'] as const) {
      for (const element of children(model, kind))
        this.parts.push({ kind, name: attribute(element, 'name'), element, owner });
    }
    if (this.parts.length > MOST_FRAMES)
      throw new InputError(`the model has more than ${MOST_FRAMES} links, joints and frames`);
    for (const element of children(model, 'model')) {
      this.add(element, { kind: 'model', name: attribute(element, 'name'), element, owner }, above);
    }
    for (const include of children(model, 'include')) {
      const included = this.models.find(
        (other) => !above.includes(other) && attribute(other, 'name').toLowerCase() === includedName(include),
      );
      if (!included) this.missing.push(excerpt(textOf(include, 'uri')));
      else {
        // The pose of an include stands in for the model's own.
        const element = child(include, 'pose') ? include : included;
        const name = textOf(include, 'name') || attribute(included, 'name');
        this.add(included, { kind: 'model', name, element, owner }, [...above, included]);
      }
    }
  }

  all(kind: Part['kind']): Part[] {
    return this.parts.filter((part) => part.kind === kind);
  }

  /** What a name such as `iris::rotor_0` means to `user`. */
  find(scoped: string, user: Part, kind?: Part['kind']): Part | undefined {
    const [name, scope] = scoped.split('::').reverse();
    const named = this.parts.filter(
      (part) => part.name === name && (kind ? part.kind === kind : part.kind !== 'plugin'),
    );
    return named.find(({ owner }) => (scope ? owner?.name === scope : owner === user.owner)) ?? named[0];
  }

  /** The link at one end of a joint. */
  end(joint: Part, end: 'parent' | 'child'): Part | undefined {
    return this.find(textOf(joint.element, end), joint, 'link');
  }

  /** In the outermost model. A joint's pose is by default relative to its child link, and a frame's to what it is attached to. */
  poseOf(part: Part, depth = 0): Pose {
    const { kind, name, element, owner } = part;
    if (!owner) return IDENTITY_POSE;
    if (depth > MOST_DEPTH)
      throw new InputError(`the pose of ${excerpt(name)} is relative to itself, or nested too deeply`);
    const usual = kind === 'joint' ? textOf(element, 'child') : attribute(element, 'attached_to');
    const reference = attribute(child(element, 'pose'), 'relative_to') || usual || '__model__';
    const base = reference === '__model__' ? owner : this.find(reference, part);
    if (!base) throw new InputError(`a pose is relative to ${excerpt(reference)}, which the model does not have`);
    return compose(this.poseOf(base, depth + 1), ownPose(element));
  }

  axisOf(joint: Part): Vec3 {
    const axis = child(joint.element, 'axis');
    const [x = 0, y = 0, z = 1] = numbersOf(axis, 'xyz', 3);
    const inModel =
      attribute(child(axis, 'xyz'), 'expressed_in') === '__model__' ||
      /^(1|true)$/.test(textOf(axis, 'use_parent_model_frame'));
    return directionIn(this.poseOf((inModel && joint.owner) || joint), [x, y, z]);
  }

  /** SDF gives a link that states none a mass and moments of 1. */
  bodyOf(link: Part): Body {
    const inertial = child(link.element, 'inertial');
    const pose = compose(this.poseOf(link), ownPose(inertial));
    const entry = (axes: string): number =>
      numberOf(child(inertial, 'inertia'), `i${axes}`, axes[0] === axes[1] ? 1 : 0);
    const inertia = inertiaIn(pose, [
      [entry('xx'), entry('xy'), entry('xz')],
      [entry('xy'), entry('yy'), entry('yz')],
      [entry('xz'), entry('yz'), entry('zz')],
    ]);
    return { mass: numberOf(inertial, 'mass', 1), centre: pose.origin, inertia };
  }
}

function ownPose(element: Element | undefined): Pose {
  const values = numbersOf(element, 'pose', 6, 7);
  return values.length === 0
    ? IDENTITY_POSE
    : poseOf(values, /^(true|1)$/.test(attribute(child(element, 'pose'), 'degrees')));
}
