export const DESIGN_WARNINGS = {};
