export type * from './declarations';
export type * from './expressions';
export type * from './literals';
export * from './node';
export type * from './patterns';
export type * from './queries';
export type * from './statements';
export type * from './types';
