import { InputError, type OptionSpec, type OptionValues } from '../../core/common/index.ts';

/**
 * Hands each `--set key=value` to the owner that has such an option. Where two have it, the key must say which, as in
 * `allocator.method`.
 */
export function shareOutSettings<Owner extends string>(
  given: OptionValues,
  specs: Record<Owner, readonly OptionSpec[]>,
): Record<Owner, OptionValues> {
  const owners = Object.keys(specs) as Owner[];
  const keysOf = (owner: Owner): string[] => [...new Set(specs[owner].map(({ key }) => key))];
  const shares = Object.fromEntries(owners.map((owner) => [owner, {}])) as Record<Owner, OptionValues>;
  for (const [name, value] of Object.entries(given)) {
    const matches = owners.flatMap((owner) =>
      keysOf(owner)
        .filter((key) => [key, `${owner}.${key}`].some((spelling) => spelling.toLowerCase() === name.toLowerCase()))
        .map((key) => ({ owner, key })),
    );
    if (matches.length > 1) {
      throw new InputError(
        `--set: "${name}" is ambiguous: write ${matches.map(({ owner, key }) => `${owner}.${key}`).join(' or ')}`,
      );
    }
    if (matches.length === 0) {
      const known = owners
        .filter((owner) => specs[owner].length > 0)
        .map((owner) => `${owner}: ${keysOf(owner).join(', ')}`);
      throw new InputError(`--set: unknown option "${name}". The options are, for the ${known.join('; ')}`);
    }
    Object.assign(shares[matches[0].owner], { [matches[0].key]: value });
  }
  return shares;
}
