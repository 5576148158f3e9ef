export const FIRMWARE_WARNINGS = {};
