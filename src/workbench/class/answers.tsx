/** An answer of each kind. Marks keep no details, so the answer that is looked at is run again. */
import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { SourceLine } from '../../compiler/source';
import type { Piece } from '../../course/gradebook/marking';
import type { QuestionOf } from '../../course/gradebook/rubric';
import type { CheckResult, GradedExercise } from '../../grader/exercise';
import { answerNameOf } from '../../grader/files';
import { Goals, type Grading } from '../cards/Goals';
import { type Code, uncoloured } from '../code/code';
import { Listing } from '../code/Listing';
import { markLearnerLines } from '../code/marks';
import { useHighlighted } from '../code/use-highlighted';
import { faultTitle } from '../engine/FaultNote';
import type { Engine } from '../engine/worker';
import { stopsCompilation } from '../results/Diagnostics';
import { Past } from '../stepper/Board';
import { strings } from '../strings';
import { classStrings as words } from '../strings/class';
import { type LiveModel, useModel } from '../views/use-model';
import '../stepper/moment.css';
import '../stepper/board.css';

export function AnswerView({ piece, goal }: { readonly piece: Piece; readonly goal: string | undefined }): JSX.Element {
  const { question, answer, mark } = piece;
  if (question.kind === 'code' && 'code' in answer) {
    if (mark?.status !== 'ungraded') return <CodeAnswer question={question} text={answer.code} goal={goal} />;
    return (
      <>
        <Source name={answerNameOf(question.graded)} text={answer.code} />
        <div class="section">
          <p class="note ours">{mark.message}</p>
        </div>
      </>
    );
  }
  if (question.kind === 'predict' && 'prediction' in answer) return <Prediction question={question} {...answer} />;
  if (question.kind === 'schedule' && 'moves' in answer) return <Moves question={question} {...answer} />;
  return <p class="section">{mark?.message}</p>;
}

function useCode(name: string, text: string): Code {
  return useHighlighted(
    useMemo(() => uncoloured(name, ''), [name]),
    text,
  );
}

function Source({ name, text }: { readonly name: string; readonly text: string }): JSX.Element {
  return <Listing code={useCode(name, text)} label={strings.codeOf(name)} />;
}

function Waiting({ live: { state } }: { readonly live: LiveModel<unknown> }): JSX.Element | null {
  if (state.kind === 'ready') return null;
  return (
    <div class="section" role="status">
      {state.kind === 'fault' ? (
        <p class="note ours">{`${faultTitle(state.fault)}: ${state.fault.detail}`}</p>
      ) : (
        <p class="aside">{words.working}</p>
      )}
    </div>
  );
}

/** Which failure to replay: that of this goal, on this schedule if not on its own. */
interface Wish {
  readonly name?: string;
  readonly schedule?: string;
}

interface Examined {
  readonly exercise: GradedExercise;
  readonly grading: Grading;
}

function CodeAnswer({
  question,
  text,
  goal,
}: {
  question: QuestionOf<'code'>;
  text: string;
  goal?: string;
}): JSX.Element {
  const { graded, privateChecks } = question;
  const code = useCode(answerNameOf(graded), text);
  const [picked, pick] = useState<SourceLine | null>(null);
  const [wish, setWish] = useState<Wish>({ name: goal });
  const live: LiveModel<readonly Examined[]> = useModel(wish, async (engine) => {
    const exercises = privateChecks === undefined ? [graded] : [graded, { ...graded, checks: privateChecks }];
    return withReplay(engine, live.model ?? (await examine(engine, exercises, text)), wish);
  });
  const examined = live.model ?? [];
  const findings = examined.flatMap(({ grading }) => grading.replay?.run.findings ?? []);

  return (
    <>
      <Listing
        code={code}
        label={strings.codeOf(code.name)}
        marks={markLearnerLines(code.name, examined[0]?.grading.result.diagnostics ?? [], findings)}
        picked={picked}
        onPick={pick}
      />
      <div>
        {examined.map(({ exercise, grading }, index) => (
          <Goals
            key={index}
            heading={index > 0 ? words.privateGoals : undefined}
            goals={grading.result.checks.map(({ name }) => name)}
            // Both compilations would tell of the answer's warnings.
            grading={index > 0 ? { ...grading, result: { ...grading.result, diagnostics: [] } } : grading}
            stale={false}
            passedEarlier={false}
            exercise={exercise}
            workspace={{ starter: code, picked, pick }}
            firstView="timeline"
            onReplay={(_, { name }, schedule) => setWish({ name, schedule })}
          />
        ))}
        <Waiting live={live} />
      </div>
    </>
  );
}

async function examine(
  engine: Remote<Engine>,
  exercises: readonly GradedExercise[],
  text: string,
): Promise<Examined[]> {
  const examined: Examined[] = [];
  for (const exercise of exercises) {
    const result = await engine.grade(exercise, text);
    examined.push({ exercise, grading: { text, result } });
    if (result.diagnostics.some(stopsCompilation)) break;
  }
  return examined;
}

async function withReplay(engine: Remote<Engine>, examined: readonly Examined[], wish: Wish): Promise<Examined[]> {
  const failures = examined.flatMap(({ grading }) => grading.result.checks).filter(({ schedule }) => schedule !== null);
  const check: CheckResult | undefined = failures.find(({ name }) => name === wish.name) ?? failures[0];
  return Promise.all(
    examined.map(async ({ exercise, grading: { text, result } }) => {
      if (!check || !result.checks.includes(check)) return { exercise, grading: { text, result } };
      const { name, host } = check;
      const run = await engine.replayCheck(exercise, text, { name, host, schedule: wish.schedule ?? check.schedule });
      return { exercise, grading: { text, result, replay: { name, host, run } } };
    }),
  );
}

function Prediction({
  question,
  prediction,
}: {
  question: QuestionOf<'predict'>;
  prediction: readonly string[];
}): JSX.Element {
  const live = useModel(question, (engine) => engine.rightPrediction(question));
  return (
    <>
      <Source name="Program.cs" text={question.program} />
      <div>
        <div class="section side-by-side">
          <div>
            <p class="eyebrow">{words.predicted}</p>
            <p class="answer">{prediction.join('\n')}</p>
          </div>
          <div>
            <p class="eyebrow">{words.happens}</p>
            <p class="answer">{live.model?.join('\n')}</p>
          </div>
        </div>
        <Waiting live={live} />
      </div>
    </>
  );
}

function Moves({ question, moves }: { question: QuestionOf<'schedule'>; moves: readonly number[] }): JSX.Element {
  const live = useModel(question, (engine) => engine.positionAfter(question, moves));
  return (
    <>
      <Source name="Program.cs" text={question.program} />
      <div>
        {live.model && (
          <div class="section st-solution">
            <p class="eyebrow">{words.moves}</p>
            <Past past={live.model.past} />
            <p>{live.model.end?.sentence ?? words.unfinished}</p>
          </div>
        )}
        <Waiting live={live} />
      </div>
    </>
  );
}
