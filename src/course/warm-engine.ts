import { createEngine, type Engine } from '../engine';

/** One for each thread that proves, renders or marks a course, so that the library is not compiled for every answer. */
export const engine: Engine = createEngine();
