/** The command line. Each command's module is imported when it runs, so that none pays for another's dependencies. */

import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { packageRoot } from '../course/built-in';
import { formatNames } from '../course/gradebook/format-names';
import { CourseError } from '../course/problem';
import { hostNames } from '../runtime/hosts/host-name';
import type { BuildFlags } from './build';
import type { CheckFlags } from './check';
import type { ExploreFlags } from './explore';
import { reportFault } from './fault';
import type { GradeFlags } from './grade';
import type { GradebookFlags } from './gradebook/command';
import type { RunFlags } from './run';
import type { ServeFlags } from './serve';
import type { Click } from './simulation';
import { UsageError } from './usage-error';

const wrongCall = 2;

function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

function ipAddress(text: string): string {
  if (text === 'localhost' || isIP(text)) return text;
  throw new InvalidArgumentError('Give an IP address of this machine, or 0.0.0.0 for all of them.');
}

/** With a slash at each end, and with every sign escaped that means something in a URL or in HTML. */
function basePath(text: string): string {
  const parts = text.split('/').filter((part) => part !== '');
  if (/[:?#\\]/.test(text) || parts.some((part) => /^\.\.?$/.test(part)))
    throw new InvalidArgumentError('Give only the path that follows the host in the URL, such as /async/.');
  const escaped = (sign: string): string => (sign === "'" ? '%27' : encodeURIComponent(sign));
  return `/${parts.map((part) => `${part.replace(/[^\w.~%-]/gu, escaped)}/`).join('')}`;
}

function addClick(text: string, earlier: readonly Click[] = []): Click[] {
  const [, button, ms] = /^(.+)@(\d+)$/s.exec(text) ?? [];
  if (!button) throw new InvalidArgumentError('Give a button and a time in milliseconds, such as Save@200.');
  return [...earlier, { button: /^#\d+$/.test(button) ? Number(button.slice(1)) : button, atMs: Number(ms) }];
}

function simulating(command: Command): Command {
  return command
    .argument('<files...>', 'the C# files of one program')
    .addOption(new Option('--host <host>', 'the kind of application to run in').choices(hostNames).default('console'))
    .option('--cores <n>', 'how many cores the simulated machine has (default: 4)', wholeNumber(1, 256))
    .option(
      '--click <button@ms>',
      'click a button, named by its name or caption, at this virtual time; may be repeated',
      addClick,
    )
    .option('--requests <n>', 'under a server host, send this many requests (default: 1)', wholeNumber(1, 1_000_000))
    .option('--apart <ms>', 'the time between two requests (default: 0)', wholeNumber(0, 1_000_000_000));
}

function defineProgram(finish: (status: number) => void): Command {
  const { version } = JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8'));
  const json = 'print the result as one JSON object';
  const folder = "the course's folder (default: the built-in course)";
  const program = new Command('await-lab')
    .description('Run, explore and grade asynchronous C# on a simulator of the .NET task runtime.')
    .version(version)
    .showHelpAfterError('(add --help for usage)')
    .exitOverride();

  simulating(program.command('run').description('run a program on one schedule'))
    .option('--schedule <id>', 'replay a schedule from an earlier run or exploration')
    .option('--json', json)
    .action(async (files: string[], flags: RunFlags) => finish((await import('./run')).runCommand(files, flags)));

  simulating(program.command('explore').description('list every way in which a program can end'))
    .option('--max-schedules <n>', 'stop after this many schedules', wholeNumber(1, 1_000_000_000))
    .option('--json', json)
    .action(async (files: string[], flags: ExploreFlags) =>
      finish((await import('./explore')).exploreCommand(files, flags)),
    );

  program
    .command('grade')
    .description('grade an answer to an exercise')
    .argument('<lesson/exercise>', "the exercise's id, such as result-deadlock/unfreeze-report")
    .argument('<file>', 'the answer, a C# file')
    .option('--course <dir>', folder)
    .option('--json', json)
    .action(async (id: string, file: string, flags: GradeFlags) =>
      finish((await import('./grade')).gradeCommand(id, file, flags)),
    );

  program
    .command('check')
    .description("prove a course's examples, exercises and links")
    .argument('[dir]', folder)
    .option('--only <name>', 'run the code of one chapter or lesson only')
    .action(async (given: string | undefined, flags: CheckFlags) =>
      finish(await (await import('./check')).checkCommand(given, flags)),
    );

  program
    .command('init')
    .description('make a small course of your own to start from')
    .argument('<dir>', 'the folder to make it in')
    .action(async (given: string) => finish((await import('./init')).initCommand(given)));

  program
    .command('serve')
    .description('serve a course on 127.0.0.1, and reload it as it is edited')
    .argument('[dir]', folder)
    .option('--port <n>', 'the port to listen on', wholeNumber(0, 65535))
    .option('--host <address>', 'the IP address to listen on; 0.0.0.0 lets other machines connect', ipAddress)
    .action(async (given: string | undefined, flags: ServeFlags) => (await import('./serve')).serve(given, flags));

  program
    .command('build')
    .description('write a course as plain files for any static host')
    .argument('[dir]', folder)
    .option('--out <dir>', 'the folder to write')
    .option('--base <path>', 'the path that it will be served under, such as /async/ (default: any)', basePath)
    .option('--scorm <file.zip>', 'also write a SCORM 1.2 package, for a learning system')
    .action(async (given: string | undefined, flags: BuildFlags) =>
      finish(await (await import('./build')).buildCommand(given, flags)),
    );

  program
    .command('gradebook')
    .description("grade a class's hand-ins afresh, and write the scores")
    .argument('<hand-ins...>', 'hand-in files, folders of them, or ZIPs from an LMS')
    .option('--course <dir>', folder)
    .option('--roster <file>', 'the class list, as CSV')
    .addOption(new Option('--format <format>', 'what to write').choices(formatNames).default('csv'))
    .option('--assignment <id>', 'grade this assignment only')
    .option('--out <file>', 'write to this file instead of stdout')
    .option('--jobs <n>', 'how many answers to grade at once (default: one for each core)', wholeNumber(1, 256))
    .action(async (paths: string[], flags: GradebookFlags) =>
      finish(await (await import('./gradebook/command')).gradebookCommand(paths, flags)),
    );

  return program;
}

/** Runs the command and gives its exit status. */
export async function runProgram(args: readonly string[]): Promise<number> {
  let status = 0;
  try {
    await defineProgram((result) => {
      status = result;
    }).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : wrongCall;
    if (!(error instanceof UsageError || error instanceof CourseError)) return reportFault(error);
    process.stderr.write(`error: ${error.message}\n`);
    return error instanceof UsageError ? wrongCall : 1;
  }
}
