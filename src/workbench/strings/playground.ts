import type { PortabilityNote } from '../../engine/views';
import type { LinkFault } from '../playground/link';
import { number } from './numbers';

function linkFault(fault: LinkFault): string {
  switch (fault.kind) {
    case 'unknown':
      return 'What follows the # is not a playground link.';
    case 'version':
      return `It is in format ${fault.version}, which this release of the course does not read.`;
    case 'cut-short':
      return 'It is cut short. Copy the whole link and try again.';
    case 'altered':
      return 'Some of its characters were changed or added. Copy it again, with nothing after it.';
    case 'too-long':
      return 'It is longer than a link may be.';
    case 'too-large':
      return 'It unpacks to more than a link may hold.';
    case 'unreadable':
      return 'What it holds is not a program.';
    case 'field':
      return `Its “${fault.field}” is missing or not allowed.`;
  }
}

function portability(note: PortabilityNote): string {
  switch (note.kind) {
    case 'error':
      return `It has an error on line ${note.line}, so it will not build.`;
    case 'unchecked':
      return `Line ${note.line} goes beyond the simulator, so we cannot tell whether it builds or uses a stand-in.`;
    case 'missing':
      return `It will not build. Line ${note.line} needs one of the simulator’s stand-ins, which a console project does not have: ${note.code}`;
    case 'network':
      return 'HttpClient is a stand-in here, with made-up answers and delays. In the project it sends real requests to the addresses in the code.';
    case 'disk':
      return 'Files are a stand-in here, kept in memory. The project reads, writes and deletes real files on your disk.';
  }
}

export const playgroundStrings = {
  title: 'Playground',
  description: 'Run your own C# on any host, and see what its threads do.',
  openIn: 'Open in playground',
  loading: 'Opening the playground…',
  code: 'Code',
  results: 'Results',
  nothingYet: 'Run the program to see what it prints, and on which thread.',
  thenViews: 'Then look at its timeline, step through it, or try it on every host and schedule.',

  host: 'Host',
  cores: 'Cores',
  input: 'Input',
  inputLabel: 'What Console.ReadLine reads',
  clicks: (count: number): string => `${count} scripted ${count === 1 ? 'click' : 'clicks'}`,
  requests: (count: number, apartMs: number): string =>
    `${number(count)} ${count === 1 ? 'request' : 'requests'}, ${number(apartMs)} ms apart`,
  remove: (what: string): string => `Remove: ${what}`,
  settingsChanged: 'The settings have changed since this result.',

  open: 'Examples and saved',
  pickerTitle: 'Open a program',
  close: 'Close',
  newProgram: 'New program',
  yours: 'Your programs',
  showcase: 'Things to try',
  fromLessons: 'From the lessons',
  isOpen: 'open now',
  notSaved: 'not saved',
  delete: 'Delete',
  deleteOne: (name: string): string => `Delete ${name}`,
  restore: 'Restore',
  restoreOne: (name: string): string => `Restore ${name}`,
  changedAt: (time: number): string => new Date(time).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' }),
  origins: {
    new: 'Your changes are saved in this browser.',
    draft: 'Saved in this browser.',
    example: 'An example. Change it, and it is saved as a new program of yours.',
    link: 'From a link. Change it, and it is saved as a new program of yours.',
  },

  share: 'Share',
  linkLabel: 'Link to this program',
  copied: 'Link copied.',
  notCopied: 'Copy this link.',
  carries: (hasSchedule: boolean): string =>
    hasSchedule
      ? 'It carries the code, the settings and the schedule of the result shown.'
      : 'It carries the code and the settings.',
  tooBig: 'This program is too long for a link. Shorten it, or download it.',
  cannotCarry: 'This code is too long for a link, or you are offline. Copy it to the playground instead.',
  refused: 'This link cannot be opened.',
  nothingChanged: 'Nothing was changed.',
  linkFault,
  noSuchExample: (id: string): string => `This course has no example “${id}”.`,
  noSuchDraft: 'It names a program that is not saved in this browser. To send a program to someone, use Share.',
  staleSchedule:
    'The link’s schedule does not fit this code in this release of the simulator, so this is the usual schedule.',

  download: 'Download',
  downloadAnyway: 'Download anyway',
  inspecting: 'Looking for stand-ins…',
  notInspected: 'The simulator failed, so we cannot tell whether it builds or uses a stand-in.',
  downloaded: (file: string): string => `Downloaded ${file}. Unzip it and use “dotnet run” with the .NET 10 SDK.`,
  differs: 'The download is a real .NET console project, and it will differ:',
  otherHost: (host: string): string =>
    `It runs as a console program, not under ${host}: it has no synchronization context, clicks or requests, so it may print or end differently.`,
  portability,
  readme: (name: string, hasInput: boolean, cores: number, cautions: readonly string[]): string =>
    [
      `# ${name}`,
      'A console project from the playground. With the .NET 10 SDK installed, run this in its folder:',
      hasInput ? '    dotnet run < input.txt' : '    dotnet run',
      '## How it differs from the simulator',
      [
        ...cautions,
        'Time, random numbers and the order of threads are real, so a race may show rarely or never.',
        `The simulator had ${cores} ${cores === 1 ? 'core' : 'cores'}. To size the thread pool likewise, set the environment variable DOTNET_PROCESSOR_COUNT to ${cores}.`,
        'A deadlock simply hangs. Ctrl+C ends it.\n',
      ]
        .map((line) => `- ${line}`)
        .join('\n'),
    ].join('\n\n'),
} as const;
