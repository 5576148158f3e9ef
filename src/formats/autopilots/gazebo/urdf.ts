/** A URDF robot as the SDF model that Gazebo would make of it. */
import { InputError } from '../../../core/common/index.ts';
import { attribute, child, children, parseXml, type Element } from './sdf-tree.ts';

const leaf = (text: string, attributes: Element = {}): Element[] => [{ '#text': text, ...attributes }];

function poseOf(owner: Element | undefined, relativeTo = ''): Element[] {
  const [place, turn] = ['xyz', 'rpy'].map((name) => attribute(child(owner, 'origin'), name) || '0 0 0');
  return leaf(`${place} ${turn}`, { '@relative_to': relativeTo });
}

/** A link without <inertial> has no mass, where SDF would give it 1 kg. */
function inertialOf(link: Element): Element[] {
  const inertial = child(link, 'inertial');
  const entries = ['ixx', 'ixy', 'ixz', 'iyy', 'iyz', 'izz'].map((name) => [
    name,
    leaf(attribute(child(inertial, 'inertia'), name) || '0'),
  ]);
  const mass = leaf(attribute(child(inertial, 'mass'), 'value') || '0');
  return [{ pose: poseOf(inertial), mass, inertia: [Object.fromEntries(entries)] }];
}

export function parseUrdf(text: string): Element {
  const robot = child(parseXml(text), 'robot');
  if (!robot) throw new InputError('the URDF file holds no <robot>');
  const linkOf = (joint: Element | undefined, end: 'parent' | 'child'): string => attribute(child(joint, end), 'link');
  const jointAbove = new Map(children(robot, 'joint').map((joint) => [linkOf(joint, 'child'), joint]));
  return {
    '@name': attribute(robot, 'name'),
    // A link's frame is that of the joint above it.
    link: children(robot, 'link').map((link) => {
      const joint = jointAbove.get(attribute(link, 'name'));
      return { '@name': link['@name'], pose: poseOf(joint, linkOf(joint, 'parent')), inertial: inertialOf(link) };
    }),
    joint: children(robot, 'joint').map((joint) => {
      const [lower, upper] = ['lower', 'upper'].map((end) => leaf(attribute(child(joint, 'limit'), end)));
      const isLocked = lower[0]['#text'] !== '' && lower[0]['#text'] === upper[0]['#text'];
      return {
        '@name': joint['@name'],
        '@type': isLocked ? 'fixed' : joint['@type'],
        parent: leaf(linkOf(joint, 'parent')),
        child: leaf(linkOf(joint, 'child')),
        axis: [{ xyz: leaf(attribute(child(joint, 'axis'), 'xyz') || '1 0 0'), limit: [{ lower, upper }] }],
      };
    }),
    plugin: children(robot, 'gazebo').flatMap((extension) => children(extension, 'plugin')),
  };
}
