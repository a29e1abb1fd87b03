/** The models behind the views of a run. */
export type * from './views/excerpts';
export type * from './views/hosts';
export type * from './views/outcomes';
export type * from './views/portability';
export type * from './views/screen';
export type * from './views/server';
export type * from './views/window';
