/**
 * The V8 of Node 20 has no quick optimizing compiler, and its slow one starts on any function that is only warm. With
 * the engine's thousands of those, it takes more processor time than the engine does. These flags keep it to the hot
 * ones. Later versions have the quick compiler, and not all of the flags.
 */
export const jitFlags: readonly string[] = process.versions.v8.startsWith('11.3.')
  ? ['--interrupt-budget=600000', '--max-inlined-bytecode-size=120', '--max-inlined-bytecode-size-cumulative=200']
  : [];
