import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FileStages } from '../../course/course';
import { verdictOn, withVerdict } from '../../course/progress';
import type { CheckResult, GradedExercise, GradeResult } from '../../grader/exercise';
import type { Code } from '../code/code';
import { Solution } from '../code/Solution';
import { strings } from '../strings';
import { CodePane } from './CodePane';
import { ExerciseFrame, type ExerciseProps } from './ExerciseFrame';
import { Goals, type Grading } from './Goals';
import { SupportFiles } from './SupportFiles';
import { LastRun } from './Toolbar';
import { useWorkspace } from './use-workspace';

export interface CodeExerciseProps extends ExerciseProps {
  readonly graded: GradedExercise;
  readonly goals: readonly string[];
  readonly solution?: Code;
  readonly support: readonly Code[];
  readonly stages?: FileStages;
}

export function CodeExercise(props: CodeExerciseProps): JSX.Element {
  const { graded, solution, support } = props;
  const workspace = useWorkspace(props, graded);
  const { text, saved } = workspace;
  const [grading, setGrading] = useState<Grading | null>(null);

  function check(): void {
    workspace.ask(
      'checking',
      (engine) => engine.grade(graded, text),
      (result) => {
        setGrading({ text, result });
        saved.update((progress) => withVerdict(progress, text, result.passed));
        const findings = result.checks.flatMap((goal) => (goal.passed ? [] : goal.findings));
        return { evidence: { text, diagnostics: result.diagnostics, findings }, news: describeGrade(result) };
      },
    );
  }

  function replay(failed: Grading, { name, host }: CheckResult, schedule: string): void {
    workspace.ask(
      'running',
      (engine) => engine.replayCheck(graded, failed.text, { name, host, schedule }),
      (run) => {
        setGrading({ ...failed, replay: { name, host, run } });
        return { evidence: { ...run, text: failed.text }, news: strings.replayHeading };
      },
    );
  }

  return (
    <ExerciseFrame
      exercise={props}
      workspace={workspace}
      kind={strings.exercise}
      answer={text}
      onCheck={check}
      work={
        <>
          <CodePane workspace={workspace} hosts={graded.hosts} canReset />
          <SupportFiles files={support} stages={props.stages} workspace={workspace} />
        </>
      }
      solution={solution && <Solution mine={text} solution={solution} />}
    >
      <LastRun workspace={workspace} />
      <Goals
        goals={props.goals}
        grading={grading}
        stale={grading !== null && grading.text !== text}
        passedEarlier={verdictOn(saved.progress, text) === 'passed'}
        exercise={graded}
        workspace={workspace}
        onReplay={replay}
      />
    </ExerciseFrame>
  );
}

function describeGrade({ passed, diagnostics, checks }: GradeResult): string {
  if (passed) return strings.allGoalsMet;
  if (diagnostics.some(({ severity }) => severity === 'error')) return strings.doesNotCompile;
  if (diagnostics.some(({ severity }) => severity === 'unsupported')) return strings.cannotGrade;
  return strings.goalsMet(checks.filter((goal) => goal.passed).length, checks.length);
}
