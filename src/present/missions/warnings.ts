export const MISSION_WARNINGS = {};
