// Runs some everyday programs on the built engine, and keeps the bytecode that V8 made for them.
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { writeCodeCache } from '../src/cli/cached-engine';
import { v8Flags } from '../src/cli/v8-flags';

for (const flag of v8Flags) setFlagsFromString(flag);
writeCodeCache(({ createEngine }) => {
  const engine = createEngine();
  for (const name of ['breakfast', 'conveyor', 'timeout', 'lost-update', 'two-locks'])
    engine.run([{ name, text: readFileSync(`src/site/playground/showcase/${name}.cs`, 'utf8') }]);
});
