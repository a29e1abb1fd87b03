/** The models behind the views of a run. */
export type * from './views/excerpts';
export * from './views/hosts';
export * from './views/outcomes';
export * from './views/portability';
