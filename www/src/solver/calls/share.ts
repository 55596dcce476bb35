export const shareCalls = {};
