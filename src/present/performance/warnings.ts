export const PERFORMANCE_WARNINGS = {};
