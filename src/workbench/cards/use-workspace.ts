import { useState } from 'preact/hooks';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { SourceFile } from '../../compiler/source';
import { withCode, withReset, withResetUndone } from '../../course/progress';
import type { RunResult } from '../../engine/results';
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
}

/** What the engine last found, and in which text. */
export interface Evidence {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly findings: readonly Finding[];
}

export interface Workspace {
  readonly starter: Code;
  readonly text: string;
  readonly saved: LiveProgress;
  readonly editor: EditorChoice;
  readonly job: Job;
  readonly lastRun: { readonly text: string; readonly result: RunResult } | null;
  readonly evidence: Evidence | null;
  /** A sentence on the last action, for the card's live region. */
  readonly news: string;
  readonly diagnose: EngineCall<readonly Diagnostic[]>;
  setText(text: string): void;
  run(): void;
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
  readonly run?: RunResult;
}

export function describeRun(text: string, run: RunResult): Answered {
  return { evidence: { ...run, text }, news: strings.outcomes[run.outcome], run };
}

/** What examples and exercises share: a learner's copy of a program, kept across reloads, edited and run. */
export function useWorkspace({ storageKey, starter, host }: WorkspaceProps, graded?: GradedExercise): Workspace {
  const saved = useProgress(storageKey);
  const editor = useEditor();
  const job = useJob();
  const [answered, setAnswered] = useState<Answered | null>(null);
  const [news, setNews] = useState('');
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
    });
  }

  return {
    starter,
    text,
    saved,
    editor,
    job,
    lastRun: answered?.run ? { text: answered.evidence.text, result: answered.run } : null,
    evidence: answered?.evidence ?? null,
    news,
    diagnose: (engine) => (graded ? engine.diagnoseExercise(graded, text) : engine.diagnose(files)),
    ask,
    announce,

    setText(changed): void {
      saved.update((progress) => withCode(progress, changed, starter.text));
      setNews('');
    },

    run(): void {
      ask(
        'running',
        (engine) => engine.run(files, { host }),
        (result) => describeRun(text, result),
      );
    },

    reset(): void {
      saved.update(withReset);
      setAnswered(null);
      announce(text === starter.text ? '' : strings.resetDone);
    },

    undoReset(): void {
      saved.update(withResetUndone);
      announce(strings.undoDone);
    },
  };
}
