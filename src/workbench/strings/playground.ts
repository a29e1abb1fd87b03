export const playgroundStrings = {};
