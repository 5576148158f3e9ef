export const FAILURE_WARNINGS = {};
