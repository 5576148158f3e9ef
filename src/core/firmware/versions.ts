/** The release lines whose parameters are known, oldest first. PX4's `main` is what follows its last release. */
export const FIRMWARE_VERSIONS = {
  px4: ['1.14', '1.15', '1.16', '1.17', '1.18', 'main'],
  ardupilot: ['4.5', '4.6', '4.7'],
  betaflight: ['4.4', '4.5', '2025.12', '2026.6'],
  inav: ['7', '8', '9'],
};

type Firmware = keyof typeof FIRMWARE_VERSIONS;

export const VERSION_PATTERN = /^(main|v?\d{1,4}(\.\d{1,3}){0,3}(-[a-z0-9.]{1,12})?)$/i;

/** Major and minor in one number that sorts. */
function rank(version: string): number {
  if (version.toLowerCase() === 'main') return Infinity;
  const [major, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [NaN];
  return major * 1000 + minor;
}

export const isAtLeast = (version: string, least: string): boolean => rank(version) >= rank(least);

export const newestRelease = (firmware: Firmware): string =>
  FIRMWARE_VERSIONS[firmware].findLast((line) => line !== 'main') ?? '';

/** Whether a version came after all that are known, so that its parameters may have changed. */
export function isUnknownVersion(firmware: Firmware, version: string): boolean {
  const newest = newestRelease(firmware);
  if (version.toLowerCase() === 'main') return !FIRMWARE_VERSIONS[firmware].includes('main');
  return rank(version) > rank(newest) + (newest.includes('.') ? 0 : 999);
}

/** The known line that holds for a version such as "4.6.2". Undefined for one older than all. */
export const versionLine = (firmware: Firmware, version: string): string | undefined =>
  isUnknownVersion(firmware, version)
    ? FIRMWARE_VERSIONS[firmware].at(-1)
    : FIRMWARE_VERSIONS[firmware].findLast((line) => isAtLeast(version, line));
