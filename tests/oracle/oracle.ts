import { Command } from 'commander';
import { listPrograms, readProgram } from './corpus';
import { formatDiagnostic } from './differences';
import { compileAll, execute, mapSeveral } from './dotnet';
import { checkPrograms } from './recordings';
import { NO_SDK, openSdk, type Sdk } from './sdk';

const SHOW_TIMEOUT_MS = 10_000;

const command = new Command('npm run oracle --')
  .description('Holds the recordings in tests/programs against the installed .NET SDK.')
  .argument('[filters...]', 'parts of program names, such as async/ or whenall')
  .option('--record', 'record the programs anew')
  .option('--show', 'treat the arguments as files or folders, each a program, and print what .NET does with them')
  .option('--names', 'rewrite the list of real .NET names in src/library/real-names')
  .parse();
const options = command.opts();

async function show(sdk: Sdk): Promise<boolean> {
  if (command.args.length === 0) command.error('--show needs at least one file.');
  const programs = command.args.map((location) => readProgram(location));
  const compiled = await compileAll(sdk, programs);
  const recordings = await mapSeveral(compiled, (each) => execute(sdk, each, SHOW_TIMEOUT_MS));
  for (const [index, { outcome, exitCode, stdout, exception, diagnostics }] of recordings.entries()) {
    console.log(`== ${programs[index].name}: ${outcome}${exitCode ? `, exit code ${exitCode}` : ''}`);
    for (const diagnostic of diagnostics) console.log(formatDiagnostic(diagnostic));
    if (stdout) console.log(stdout.replace(/\n$/, ''));
    if (exception) console.log(`Unhandled exception. ${exception.type}: ${exception.message}`);
  }
  return true;
}

async function checkCorpus(sdk: Sdk): Promise<boolean> {
  const programs = listPrograms(command.args);
  if (programs.length === 0) command.error(`No program's name contains ${command.args.join(' or ')}.`);
  const failures = await checkPrograms(sdk, programs, options.record);
  for (const failure of failures) console.log(failure);
  const verb = options.record ? 'recorded from' : 'agree with';
  console.log(`${programs.length - failures.length} of ${programs.length} programs ${verb} .NET SDK ${sdk.version}.`);
  return failures.length === 0;
}

async function listNames(sdk: Sdk): Promise<boolean> {
  // Loaded on demand: this imports the library, and asking .NET a question should work while the library is broken.
  const { writeNames } = await import('./names');
  const { types, details } = await writeNames(sdk);
  console.log(
    `Listed ${Object.keys(types).length} namespaces, and the members of ${Object.keys(details).length} types.`,
  );
  return true;
}

async function perform(sdk: Sdk): Promise<boolean> {
  if (options.show) return show(sdk);
  if (options.names) return listNames(sdk);
  return checkCorpus(sdk);
}

const sdk = openSdk();
if (!sdk) console.log(NO_SDK);
else if (!(await perform(sdk))) process.exitCode = 1;
