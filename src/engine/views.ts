/** The models behind the views of a run. */
export type * from './views/excerpts';
export * from './views/host-views';
export * from './views/hosts';
export * from './views/outcomes';
export * from './views/portability';
export type * from './views/screen';
export type * from './views/server';
export type * from './views/window';
