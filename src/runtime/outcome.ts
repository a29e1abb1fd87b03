export const outcomes = ['completed', 'crashed', 'deadlock', 'compile-error', 'unsupported', 'limit'] as const;

export type Outcome = (typeof outcomes)[number];
