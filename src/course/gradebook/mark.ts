/** Grades one answer of any kind, from nothing but the answer. It runs the engine, so it belongs in a worker. */
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { Engine } from '../../engine';
import type { GradeResult } from '../../grader/exercise';
import type { Position } from '../../stepping/game/puzzle';
import { predictionOf, truthOf } from '../prediction';
import type { GoalMark, Job, Mark } from './marking';
import { clipped } from './notice';
import type { QuestionOf } from './rubric';

const maxMessageLength = 2000;

const plain = (status: Mark['status'], message = ''): Mark => ({ status, message, goals: [] });
const programFile = (text: string) => ({ name: 'Program.cs', text });

export function markAnswer(engine: Engine, { question, answer, triesEveryGoal }: Job): Mark {
  if (question.kind === 'code' && 'code' in answer) return markCode(engine, question, answer.code, triesEveryGoal);
  if (question.kind === 'predict' && 'prediction' in answer) {
    const isRight = JSON.stringify(answer.prediction) === JSON.stringify(rightPrediction(engine, question));
    return isRight ? plain('passed') : plain('failed', 'The prediction is not what happens.');
  }
  if (question.kind === 'schedule' && 'moves' in answer) {
    const { end } = positionAfter(engine, question, answer.moves);
    if (end?.isGoal) return plain('passed');
    return plain(
      'failed',
      end ? 'The moves end the run without reaching the goal.' : 'The moves stop before the run ends.',
    );
  }
  return plain('failed', `The answer is of another kind: this is now a ${question.kind} exercise.`);
}

export function rightPrediction(engine: Engine, question: QuestionOf<'predict'>): readonly string[] {
  return truthOf(predictionOf(question, engine.run([programFile(question.program)], { host: question.host })));
}

export function positionAfter(
  engine: Engine,
  { program, host, goal }: QuestionOf<'schedule'>,
  moves: readonly number[],
): Position {
  return engine.playMoves(engine.posePuzzle({ program: programFile(program), host, goal }), moves);
}

function markCode(
  engine: Engine,
  { graded, privateChecks }: QuestionOf<'code'>,
  code: string,
  triesEveryGoal: boolean,
): Mark {
  const options = { stopsAtFailure: !triesEveryGoal, skipsShortening: true };
  const open = engine.grade(graded, code, options);
  const fault = firstFault(open.diagnostics);
  if (fault) return plain(fault.severity === 'error' ? 'compile-error' : 'ungraded', describe(fault));
  const mark = markOf(open, false);
  if (privateChecks === undefined || (!open.passed && !triesEveryGoal)) return mark;

  const judged = { ...graded, checks: privateChecks };
  const result = engine.grade(judged, code, options);
  if (result.checks.length === 0 || firstFault(result.diagnostics)) {
    const cause = firstFault(engine.diagnoseExercise(judged, code));
    const message = `The private checks ${cause ? `do not compile with it. ${describe(cause)}` : 'have no [Fact].'}`;
    return open.passed ? { ...mark, status: 'ungraded', message } : mark;
  }
  const hidden = markOf(result, true);
  return { ...(open.passed ? hidden : mark), goals: [...mark.goals, ...hidden.goals] };
}

function firstFault(diagnostics: readonly Diagnostic[]): Diagnostic | undefined {
  return (
    diagnostics.find(({ severity }) => severity === 'error') ??
    diagnostics.find(({ severity }) => severity !== 'warning')
  );
}

function describe({ file, line, code, message }: Diagnostic): string {
  return clipped(`${file}, line ${line}: ${code}: ${message}`, maxMessageLength);
}

/** The first goal that is not met decides, so the mark is the same whether or not the others were tried. */
function markOf({ checks }: GradeResult, isPrivate: boolean): Mark {
  const goals = checks.map(
    ({ name, passed, message }): GoalMark => ({ name, passed, isPrivate, message: clipped(message, maxMessageLength) }),
  );
  const failed = checks.find(({ passed }) => !passed);
  if (!failed)
    return checks.length > 0 ? { status: 'passed', message: '', goals } : plain('ungraded', 'It has no goals.');
  const halt = failed.findings.find(({ kind }) => kind === 'limit' || kind === 'unsupported');
  if (!halt) return { status: 'failed', message: `Not met: ${failed.name}`, goals };
  return {
    status: halt.kind === 'limit' ? 'runaway' : 'ungraded',
    message: clipped(halt.summary, maxMessageLength),
    goals,
  };
}
