export const TILT_WARNINGS = {};
