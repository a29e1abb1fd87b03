// Reads calls from stdin, and prints each one's time and result. It is plain JavaScript, so that no loader runs beside the engine.
import { json } from 'node:stream/consumers';
import { createEngine } from '../../build/engine.js';

const { name, calls } = await json(process.stdin);
const engine = createEngine();
const timed = calls.map((args) => {
  const start = performance.now();
  const result = engine[name](...args);
  return { ms: performance.now() - start, result };
});
console.log(JSON.stringify(timed));
