import { describe, expect, test } from 'vitest';
import type { Subject } from '../../src/runtime/execute';
import type { HostName } from '../../src/runtime/hosts/host-name';
import { Game, type Node } from '../../src/stepping/game/game';
import type { Action, Goal, Puzzle } from '../../src/stepping/game/puzzle';
import { explore, playMoves, prepare, run, studyPuzzle } from '../engine';
import { readProgram } from '../oracle/corpus';

const deadlock: Goal = { outcome: 'deadlock' };

function study(name: string, goal: Goal, host: HostName = 'console') {
  const [program] = readProgram(`tests/stepping/puzzles/${name}.cs`).files;
  const { found, diagnostics } = studyPuzzle({ program, host, goal });
  if (!found) throw new Error(diagnostics[0].message);
  return found;
}

const said = ({ who, does }: Action) => `${who} ${does}`;

/** Plays as a learner does, by what the choices say. */
function playSaying(puzzle: Puzzle, ...phrases: string[]) {
  let position = playMoves(puzzle, []);
  for (const phrase of phrases) {
    const choices = position.choices.map(said);
    const move = choices.findIndex((choice) => choice.includes(phrase));
    if (move < 0) throw new Error(`No choice says "${phrase}":\n${choices.join('\n')}`);
    position = playMoves(puzzle, [...position.moves, move]);
  }
  return position;
}

const puzzles: [string, Goal, HostName?][] = [
  ['lost-update', { output: '1' }],
  ['check-then-act', { output: '-1' }],
  ['lock-order', deadlock],
  ['philosophers', deadlock],
  ['semaphore-order', deadlock],
  ['lost-pulse', deadlock],
  ['slow-disk', deadlock, 'wpf'],
  ['slow-disk', deadlock, 'aspnet'],
  ['factory-runs-twice', { output: '2' }],
  ['shared-dictionary', { outcome: 'crashed' }],
  ['work-cut-off', { output: 'bye' }],
  ['lazy-twice', { output: 'loading\nloading' }],
  ['cancel-or-finish', { outcome: 'completed', output: 'worked' }],
];

test.for(puzzles)(
  '%s has a solution and a miss, and each is a run that its schedule id repeats',
  ([name, goal, host]) => {
    const { puzzle, solution, miss } = study(name, goal, host);
    for (const [moves, isGoal] of [
      [solution, true],
      [miss, false],
    ] as const) {
      const { end, moves: played } = playMoves(puzzle, moves ?? []);
      expect(played).toEqual(moves);
      expect(end?.isGoal).toBe(isGoal);
      const repeated = run([puzzle.program], { host: puzzle.host, schedule: end?.schedule });
      expect(repeated).toMatchObject({ outcome: end?.outcome, stdout: end?.stdout });
    }
  },
);

const small = puzzles.filter(
  ([name]) => !['philosophers', 'semaphore-order', 'lock-order', 'lazy-twice'].includes(name),
);

test.for(small)('the moves of %s reach every ending that exploration finds, and no other', ([name, goal, host]) => {
  const { puzzle } = study(name, goal, host);
  const game = new Game(prepare([puzzle.program], { host }).subject as Subject, puzzle);
  const endings = new Set<string>();
  const visit = (from: Node): void => {
    const { node, next } = game.open(from);
    const ended = node.replayed.stop.run;
    if (ended) endings.add(`${ended.outcome} ${ended.stdout}`);
    next.forEach(visit);
  };
  visit(game.start());
  const explored = explore([puzzle.program], { host }).outcomes.map(({ outcome, stdout }) => `${outcome} ${stdout}`);
  expect(endings).toEqual(new Set(explored));
});

describe('choices', () => {
  test('count++ opens into its read and its write', () => {
    const { puzzle } = study('lost-update', { output: '1' });
    const bothRead = playSaying(
      puzzle,
      'suspends Main',
      'line 3, then reads count and gets 0',
      'line 4, then reads count and gets 0',
    );
    expect(bothRead.choices.map(said)).toEqual([
      'Pool thread 4 writes 1 to count, then completes its task',
      'Pool thread 6 writes 1 to count, then completes its task',
    ]);
    expect(playMoves(puzzle, [...bothRead.moves, 1]).end).toMatchObject({ stdout: '1\n', isGoal: true });
  });

  test('name a lock by the same variable on every thread, and say who holds it', () => {
    const { puzzle } = study('lock-order', deadlock);
    const { choices } = playSaying(
      puzzle,
      'suspends Main',
      'takes the lock on ann',
      'line 5, then takes the lock on bob',
    );
    expect(choices.map((choice) => [said(choice), choice.at?.line])).toEqual([
      ['Pool thread 4 has to wait for the lock on bob, which pool thread 6 holds', 13],
      ['Pool thread 6 has to wait for the lock on ann, which pool thread 4 holds', 13],
    ]);
  });

  test('offer slow and instant I/O', () => {
    const { puzzle } = study('slow-disk', deadlock, 'wpf');
    expect(playSaying(puzzle, 'Slow I/O').end?.outcome).toBe('deadlock');
    expect(playSaying(puzzle, 'Instant I/O').end).toMatchObject({ outcome: 'completed', stdout: 'text\n' });
  });

  test('do what they said that they would', () => {
    const { puzzle, solution = [] } = study('philosophers', deadlock);
    const promised = solution.map((move, count) => playMoves(puzzle, solution.slice(0, count)).choices[move].does);
    const done = playMoves(puzzle, solution).past.filter(({ move }) => move !== undefined);
    expect(promised.length).toBeGreaterThan(4);
    expect(done.map(({ does }) => does)).toEqual(promised);
  });
});

test('stored moves that do not fit are left off', () => {
  const { puzzle } = study('lost-update', { output: '1' });
  for (const bad of [7, -1, 0.5, Number.NaN]) expect(playMoves(puzzle, [0, bad, 0])).toEqual(playMoves(puzzle, [0]));
});
