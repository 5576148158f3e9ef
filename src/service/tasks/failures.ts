export const failuresTasks = {};
