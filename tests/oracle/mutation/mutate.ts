import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError } from 'commander';
import { createLibrary } from '../../../src/library/index';
import { compileAll } from '../dotnet';
import { NO_SDK, openSdk } from '../sdk';
import { mutate } from './edits';
import { listOriginals } from './originals';
import { judge, VERDICTS } from './verdict';

const KEPT = fileURLToPath(new URL('../../../.cache/mutants', import.meta.url));

function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above zero.');
  return Number(text);
}

const command: Command = new Command('npm run mutate --')
  .description("Makes a learner's slips in the programs of tests/programs, and holds our diagnostics against Roslyn's.")
  .option('--count <count>', 'how many edited programs to try', positiveInteger, 500)
  .option('--seed <seed>', 'the seed of the first one', positiveInteger, 1)
  .option('--verbose', 'print each disagreement')
  .parse();
const { count, seed, verbose } = command.opts();

const sdk = openSdk() ?? command.error(NO_SDK);
const originals = listOriginals();
const mutants = Array.from({ length: count }, (_, index) => mutate(originals, seed + index));
const compiled = await compileAll(sdk, mutants);
const library = createLibrary();
const judged = mutants.map((mutant, index) => ({ mutant, ...judge(mutant, library, compiled[index].diagnostics) }));

fs.rmSync(KEPT, { recursive: true, force: true });
fs.mkdirSync(KEPT, { recursive: true });
for (const { mutant, verdict, details } of judged.filter((it) => it.verdict !== 'agrees')) {
  fs.writeFileSync(path.join(KEPT, `${mutant.name}.cs`), mutant.files[0].text);
  if (verbose)
    console.log([`${mutant.name}: ${mutant.edit} on line ${mutant.line}: ${verdict}`, ...details].join('\n    '));
}

const rejected = compiled.filter(({ assembly }) => !assembly).length;
console.log(
  `${count} edited programs, of which Roslyn rejects ${rejected}.\n\n| Our compiler | Programs | Share |\n|---|--:|--:|`,
);
for (const verdict of VERDICTS) {
  const { length } = judged.filter((it) => it.verdict === verdict);
  console.log(`| ${verdict} | ${length} | ${((100 * length) / count).toFixed(1)}% |`);
}
console.log(`\nThose that do not agree are in ${path.relative('.', KEPT)}.`);
