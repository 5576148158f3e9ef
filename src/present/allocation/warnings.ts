export const ALLOCATION_WARNINGS = {};
