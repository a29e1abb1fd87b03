import { useState } from 'preact/hooks';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { SourceFile, SourceLine } from '../../compiler/source';
import { withCode, withReset, withResetUndone } from '../../course/progress';
import type { RunOptions, RunResult, Scenario } from '../../engine/results';
import type { Finding } from '../../findings/finding';
import type { GradedExercise } from '../../grader/exercise';
import { answerFiles } from '../../grader/files';
import type { HostName } from '../../runtime/hosts/host-name';
import type { Code } from '../code/code';
import { type EditorChoice, useEditor } from '../code/use-editor';
import type { EngineCall } from '../engine/client';
import { type Activity, type Job, useJob } from '../engine/use-job';
import { type LiveProgress, useProgress } from '../progress/use-progress';
import { strings } from '../strings';

export interface WorkspaceProps {
  readonly storageKey: string;
  readonly starter: Code;
  readonly host: HostName;
  /** Run uses the host and options that are given at that moment, so the card may change them. */
  readonly options?: Omit<RunOptions, 'host'>;
  /** Told when a view has opened another scenario, so that the card's own settings can follow it. */
  onOpened?(scenario: Scenario): void;
}

export interface FinishedRun {
  readonly scenario: Scenario;
  readonly result: RunResult;
}

/** What the engine last found, and in which text. */
export interface Evidence {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly findings: readonly Finding[];
  /** A view asked for it, so the learner is already looking at the right place. */
  readonly isFromView?: boolean;
}

export interface Workspace {
  readonly starter: Code;
  readonly text: string;
  /** What Run compiles: the learner's file, then any support code. */
  readonly files: readonly SourceFile[];
  readonly graded: GradedExercise | undefined;
  readonly saved: LiveProgress;
  readonly editor: EditorChoice;
  readonly job: Job;
  /** The host on which Run starts the program. A view may have opened the last run on another. */
  readonly host: HostName;
  readonly lastRun: (FinishedRun & { readonly text: string }) | null;
  /** The source line that is picked, in the code or in a view of a run. An edit or a new result clears it. */
  readonly picked: SourceLine | null;
  readonly evidence: Evidence | null;
  /** A sentence on the last action, for the card's live region. */
  readonly news: string;
  setText(text: string): void;
  pick(line: SourceLine | null): void;
  run(): void;
  /** Runs with these options in place of the card's own. */
  runWith(options: RunOptions): void;
  /** Runs a scenario that a view asks for, and shows it in place of the last run. */
  open(scenario: Scenario): void;
  /** Calls the engine; `onResult` says what to mark in the code, and what to announce. */
  ask<T>(activity: Activity, call: EngineCall<T>, onResult: (result: T) => Answered): void;
  announce(news: string): void;
  reset(): void;
  undoReset(): void;
}

export interface Answered {
  readonly evidence: Evidence;
  readonly news: string;
  /** Shown under the code; when absent, the previous run is cleared away. */
  readonly run?: FinishedRun;
}

export function describeRun(scenario: Scenario, result: RunResult): Answered {
  const text = scenario.kind === 'check' ? scenario.answer : scenario.files[0].text;
  return { evidence: { ...result, text }, news: strings.outcomes[result.outcome], run: { scenario, result } };
}

/** What examples and exercises share: a learner's copy of a program, kept across reloads, edited and run. */
export function useWorkspace(props: WorkspaceProps, graded?: GradedExercise): Workspace {
  const { storageKey, starter, host, options } = props;
  const saved = useProgress(storageKey);
  const editor = useEditor();
  const job = useJob();
  const [answered, setAnswered] = useState<Answered | null>(null);
  const [news, setNews] = useState('');
  const [picked, pick] = useState<SourceLine | null>(null);
  const text = saved.progress.code ?? starter.text;
  const files: SourceFile[] = graded ? answerFiles(graded, text) : [{ name: starter.name, text }];

  function announce(sentence: string): void {
    job.cancel();
    setNews(sentence);
  }

  function ask<T>(activity: Activity, call: EngineCall<T>, onResult: (result: T) => Answered): void {
    job.start(activity, call, (result) => {
      const next = onResult(result);
      setAnswered(next);
      setNews(next.news);
      pick(null);
    });
  }

  function show(scenario: Scenario, isFromView: boolean): void {
    ask(
      'running',
      (engine) => engine.runScenario(scenario),
      (result) => {
        if (isFromView) props.onOpened?.(scenario);
        const { evidence, ...rest } = describeRun(scenario, result);
        return { ...rest, evidence: { ...evidence, isFromView } };
      },
    );
  }

  return {
    starter,
    text,
    files,
    graded,
    saved,
    editor,
    job,
    host,
    lastRun: answered?.run ? { ...answered.run, text: answered.evidence.text } : null,
    picked,
    evidence: answered?.evidence ?? null,
    news,
    ask,
    announce,
    pick,
    run: () => show({ kind: 'program', files, options: { ...options, host } }, false),
    runWith: (given) => show({ kind: 'program', files, options: given }, false),
    open: (scenario) => show(scenario, true),

    setText(changed): void {
      saved.update((progress) => withCode(progress, changed, starter.text));
      setNews('');
      pick(null);
    },

    reset(): void {
      saved.update(withReset);
      setAnswered(null);
      pick(null);
      announce(text === starter.text ? '' : strings.resetDone);
    },

    undoReset(): void {
      saved.update(withResetUndone);
      announce(strings.undoDone);
    },
  };
}
