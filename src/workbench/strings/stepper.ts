export const stepperStrings = {};
