import { Command } from 'commander';
import { forEachHost, listPrograms, type Program, type Recording, readProgram, readRecording } from './corpus';
import { runLive } from './live';
import { NO_SDK, openSdk } from './sdk';
import { reportComparisons } from './simulator';

const command: Command = new Command('npm run compare --')
  .description('Holds the simulator against the recordings in tests/programs.')
  .argument('[filters...]', 'parts of program names, such as async/ or whenall')
  .option('--verbose', 'print every difference, not only the first')
  .option('--live', 'treat the arguments as files or folders, each a program, and ask real .NET what to expect')
  .parse();
const options = command.opts();

function recordedCases(): [Program, Recording][] {
  return listPrograms(command.args).flatMap((program) => {
    const recording = readRecording(program);
    return recording ? [[program, recording]] : [];
  });
}

async function liveCases(): Promise<[Program, Recording][]> {
  const sdk = openSdk() ?? command.error(NO_SDK);
  const programs = command.args.flatMap((location) => forEachHost(readProgram(location)));
  return (await runLive(sdk, programs)).map((recording, index) => [programs[index], recording]);
}

const cases = options.live ? await liveCases() : recordedCases();
if (cases.length === 0) command.error('No program was selected.');
if (reportComparisons(cases, options.verbose).length > 0) process.exitCode = 1;
