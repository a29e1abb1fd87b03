/**
 * The V8 of Node 20 has no quick optimizing compiler, and its slow one starts on any function that is only warm. With
 * the engine's thousands of those, it takes more processor time than the engine does. These keep it to the hot ones.
 */
const hotCodeOnly = [
  '--interrupt-budget=600000',
  '--max-inlined-bytecode-size=120',
  '--max-inlined-bytecode-size-cumulative=200',
];

/** By default the heap may grow to four times what is alive before it is collected. */
const smallerHeap = '--heap-growing-percent=100';

/** For processes that run the engine. Other versions of V8 have other flags, and complain of those that they lack. */
export const v8Flags: readonly string[] = process.versions.v8.startsWith('11.3.') ? [...hotCodeOnly, smallerHeap] : [];
