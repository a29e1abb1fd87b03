import type { Mark } from '../../course/gradebook/marking';
import type { NoticeKind } from '../../course/gradebook/notice';
import { counted, number } from './numbers';

/** Only the class page loads these. */
export const classStrings = {
  title: 'Grade a class',
  description: 'Every answer is graded afresh, in this browser. The files never leave your machine.',
  needsScript: 'Grading needs JavaScript.',

  handIns: {
    heading: 'Hand-ins',
    invitation:
      'Drop files, folders, or the ZIP that Canvas or Moodle gave you. Learners get theirs from the progress page.',
    files: 'Choose files',
    folder: 'Choose a folder',
    remove: 'Remove the hand-ins',
    reading: (found: number): string => `Reading… ${counted(found, 'hand-in')} so far.`,
    held: (count: number): string => `${counted(count, 'hand-in')} read. Drop more to add them.`,
  },
  roster: {
    heading: 'Roster',
    invitation: 'A CSV of the class shows who has not handed in, and gives the LMS its own ids.',
    files: 'Choose a roster',
    remove: 'Remove the roster',
    held: (name: string, count: number): string => `${name}: ${counted(count, 'learner')}.`,
    refused: (name: string, cause: string): string => `${name} was not used. ${cause}`,
  },
  checks: {
    heading: 'Private checks',
    invitation: 'The files in your course’s private folder, which are not part of this site.',
    files: 'Choose checks',
    remove: 'Remove the private checks',
    held: (titles: readonly string[]): string =>
      `In use for: ${titles.slice(0, 3).join(', ')}${titles.length > 3 ? ` and ${titles.length - 3} more` : ''}.`,
    none: 'There is no .cs file among those.',
    unknown: (name: string): string => `${name} was not used: no assigned code exercise has that name.`,
    ambiguous: (name: string): string =>
      `${name} was not used: several exercises have that name. Drop the folder of its lesson instead.`,
  },
  optional: 'Optional',
  remove: 'Remove',
  notLoaded: (cause: string): string => `That did not work: ${cause} Look at your connection, and try again.`,

  assignment: 'Assignment',
  allAssignments: 'All assignments',
  grading: (done: number, total: number): string => `Grading: ${number(done)} of ${counted(total, 'distinct answer')}`,
  stopped: (left: number): string => `Stopped, with ${counted(left, 'answer')} to go`,
  failed: 'The simulator did not load. Look at your connection.',
  graded: (count: number): string => `Graded ${counted(count, 'hand-in')}`,
  average: (score: number, points: number): string =>
    `The average is ${number(Number(score.toFixed(1)))} of ${counted(points, 'point')}.`,
  progress: 'Answers graded',
  resume: 'Resume',
  download: 'Download',
  formats: { csv: 'CSV', canvas: 'Canvas CSV', moodle: 'Moodle CSV', json: 'JSON' },

  noticeKinds: {
    unreadable: 'Could not be read',
    duplicate: 'Handed in more than once',
    identity: 'Name and id in doubt',
    'not-on-roster': 'Not on the roster',
    runaway: 'Runaway answers',
    ungraded: 'Answers for you to grade',
    'no-hand-in': 'No hand-in',
    'older-course': 'From an older version of the course',
    'loose-match': 'Matched loosely to the roster',
  } satisfies Record<NoticeKind, string>,
  notices: 'To look into',
  showMore: (left: number): string => `Show more (${number(left)} left)`,

  stumbles: 'Fails most often',
  noStumbles: 'No check has failed.',
  share: (count: number, of: number): string => `${number(count)} of ${number(of)}`,
  notMet: (goal: string): string => `Not met: ${goal}`,
  wholeFailures: { code: 'Does not compile', predict: 'Wrong prediction', schedule: 'The moves miss the goal' },
  private: 'private',

  grid: 'Learners by exercises',
  find: 'Find a learner',
  order: 'Order',
  orders: { listed: 'As listed', lowest: 'Lowest score first', highest: 'Highest score first' },
  nobody: 'No learner matches.',
  learner: 'Learner',
  score: 'Score',
  passRate: '% passed',
  noHandIn: 'No hand-in',
  states: {
    passed: 'Passed',
    failed: 'Failed',
    'compile-error': 'Does not compile',
    runaway: 'Runaway',
    ungraded: 'Could not be graded',
    waiting: 'Not graded yet',
    missing: 'No answer',
  } satisfies Record<Mark['status'] | 'waiting' | 'missing', string>,
  worth: (title: string, points: number): string => `${title}, ${counted(points, 'point')}`,

  previous: 'Previous',
  next: 'Next',
  close: 'Close',
  privateGoals: 'Private goals',
  working: 'Running it again…',
  predicted: 'Their prediction',
  happens: 'What happens',
  moves: 'Their moves',
  unfinished: 'The moves stop before the run ends.',
};
