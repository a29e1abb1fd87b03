import { Command, InvalidArgumentError, Option } from 'commander';
import { hostNames } from '../../src/runtime/hosts/host-name';
import { forEachHost, isHosted, listPrograms, readProgram } from './corpus';
import { formatDiagnostic } from './differences';
import { runLive } from './live';
import { checkPrograms } from './recordings';
import { NO_SDK, openSdk, type Sdk } from './sdk';

/** Short enough for CI. A long run finds rarer schedules. */
const REPEAT_MS_BY_DEFAULT = 100;
const GENERATED_BY_DEFAULT = 40;
const COURSE = 'course/';

function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above zero.');
  return Number(text);
}

const command = new Command('npm run oracle --')
  .description('Holds the recordings in tests/programs against the installed .NET SDK.')
  .argument(
    '[filters...]',
    'parts of program names, such as async/ or whenall; or course/, course/CHAPTER or course/LESSON',
  )
  .option('--record', 'record the programs anew')
  .option('--show', 'treat the arguments as files or folders, each a program, and print what .NET does with them')
  .addOption(new Option('--host <host>', 'with --show: run under this reference host').choices(hostNames))
  .option('--long <ms>', 'repeat each racy program for this long on each host, and on Avalonia too', positiveInteger)
  .option('--names', 'rewrite the list of real .NET names in src/library/real-names')
  .option('--desktop-names', 'rewrite the list of the members of WPF and Windows Forms, from NuGet')
  .option('--generated <count>', 'hold the simulator against .NET on generated programs only', positiveInteger)
  .option('--seed <seed>', 'the seed of the first generated program', positiveInteger, 1)
  .parse();
const options = command.opts();

async function show(sdk: Sdk): Promise<boolean> {
  if (command.args.length === 0) command.error('--show needs at least one file.');
  const programs = command.args
    .map((location) => readProgram(location))
    .flatMap((program) => (options.host ? [{ ...program, setting: { host: options.host } }] : forEachHost(program)));
  const recordings = await runLive(sdk, programs);
  for (const [index, { outcome, exitCode, stdout, exception, logged = [], diagnostics }] of recordings.entries()) {
    console.log(`== ${programs[index].name}: ${outcome}${exitCode ? `, exit code ${exitCode}` : ''}`);
    for (const diagnostic of diagnostics) console.log(formatDiagnostic(diagnostic));
    if (stdout) console.log(stdout.replace(/\n$/, ''));
    for (const line of logged) console.log(`Logged by the host. ${line}`);
    if (exception) console.log(`Unhandled exception. ${exception.type}: ${exception.message}`);
  }
  return true;
}

async function checkCorpus(sdk: Sdk): Promise<boolean> {
  const programs = listPrograms(command.args);
  if (programs.length === 0) command.error(`No program's name contains ${command.args.join(' or ')}.`);
  const plain = programs.filter((program) => !isHosted(program));
  const failures = await checkPrograms(sdk, plain, options.record);
  let count = programs.length;
  if (plain.length < count) {
    const { checkHosted } = await import('./host-checks');
    const report = await checkHosted(sdk, programs.filter(isHosted), {
      record: options.record,
      repeatForMs: options.long ?? REPEAT_MS_BY_DEFAULT,
      isLong: options.long !== undefined,
    });
    for (const note of report.notes) console.log(note);
    for (const [name, problem] of report.failures) failures.push(`${name}: ${problem}`);
    count -= report.skipped;
  }
  for (const failure of failures) console.log(failure);
  const verb = options.record ? 'recorded from' : 'agree with';
  console.log(`${count - failures.length} of ${count} programs ${verb} .NET SDK ${sdk.version}.`);
  return failures.length === 0;
}

// What imports the engine is loaded on demand, so that asking .NET a question is quick and works while the engine is broken.
async function listNames(sdk: Sdk): Promise<boolean> {
  const { writeNames } = await import('./names');
  const { types, details } = await writeNames(sdk);
  console.log(
    `Listed ${Object.keys(types).length} namespaces, and the members of ${Object.keys(details).length} types.`,
  );
  return true;
}

async function listDesktopNames(sdk: Sdk): Promise<boolean> {
  const { writeDesktopNames } = await import('./desktop-names');
  console.log(`Listed ${await writeDesktopNames(sdk)} member names.`);
  return true;
}

async function compareGenerated(sdk: Sdk, count: number): Promise<boolean> {
  const { checkGenerated } = await import('./generator/check');
  return checkGenerated(sdk, count, options.seed);
}

async function compareCourse(sdk: Sdk, filters: readonly string[]): Promise<boolean> {
  const { checkCourse } = await import('./course');
  return checkCourse(
    sdk,
    filters.map((filter) => filter.slice(COURSE.length)),
  );
}

async function perform(sdk: Sdk): Promise<boolean> {
  if (options.show) return show(sdk);
  if (options.desktopNames) return listDesktopNames(sdk);
  if (options.names) return listNames(sdk);
  if (options.generated) return compareGenerated(sdk, options.generated);
  const lessons = command.args.filter((filter) => filter.startsWith(COURSE));
  if (lessons.length > 0) return compareCourse(sdk, lessons);
  const corpusAgrees = await checkCorpus(sdk);
  if (options.record || command.args.length > 0) return corpusAgrees;
  const generatedAgree = await compareGenerated(sdk, GENERATED_BY_DEFAULT);
  return (await compareCourse(sdk, [COURSE])) && generatedAgree && corpusAgrees;
}

const sdk = openSdk();
if (!sdk) console.log(NO_SDK);
else if (!(await perform(sdk))) process.exitCode = 1;
