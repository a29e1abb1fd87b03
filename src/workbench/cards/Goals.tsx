import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { RunResult, Scenario } from '../../engine/results';
import type { Finding } from '../../findings/finding';
import type { CheckResult, GradedExercise, GradeResult } from '../../grader/exercise';
import { retold } from '../../grader/retold';
import type { HostName } from '../../runtime/hosts/host-name';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { Diagnostics, stopsCompilation } from '../results/Diagnostics';
import { LessonLink, Steps } from '../results/Findings';
import { RunReport } from '../results/RunReport';
import { strings } from '../strings';
import type { Workspace } from './use-workspace';

export interface Grading {
  /** The answer that was graded. */
  readonly text: string;
  readonly result: GradeResult;
  readonly replay?: { readonly name: string; readonly host: HostName; readonly run: RunResult };
}

interface Props {
  readonly goals: readonly string[];
  readonly grading: Grading | null;
  readonly stale: boolean;
  /** The present code passed before the page was loaded. */
  readonly passedEarlier: boolean;
  readonly exercise: GradedExercise;
  readonly workspace: Pick<Workspace, 'starter' | 'picked' | 'pick'>;
  /** In place of "Goals". */
  readonly heading?: string;
  /** The view that a replay opens with. */
  readonly firstView?: string;
  onReplay(grading: Grading, check: CheckResult, schedule: string): void;
}

export function Goals(props: Props): JSX.Element {
  const { goals, grading, stale, passedEarlier } = props;
  const tried = grading && !grading.result.diagnostics.some(stopsCompilation) ? grading : null;
  return (
    <div class="section">
      {stale && <p class="aside">{strings.changedSince}</p>}
      {grading && <Diagnostics diagnostics={grading.result.diagnostics} file={props.workspace.starter.name} />}
      <p class="eyebrow">{props.heading ?? strings.goals}</p>
      <ul class="goals">
        {tried
          ? tried.result.checks.map((check, index) => (
              <Goal key={index} name={check.name} met={check.passed}>
                {!check.passed && <Failure {...props} grading={tried} check={check} />}
              </Goal>
            ))
          : goals.map((name) => <Goal key={name} name={name} met={passedEarlier && !grading ? true : undefined} />)}
      </ul>
    </div>
  );
}

function Goal({ name, met, children }: { name: string; met?: boolean; children?: ComponentChildren }): JSX.Element {
  return (
    <li class="goal" data-met={met}>
      <span class="badge">{met !== undefined && <Icon name={met ? 'tick' : 'cross'} />}</span>
      <span class="goal-name">{name}</span>
      <span class="goal-state">{met !== undefined && (met ? strings.goalMet : strings.goalNotMet)}</span>
      {children}
    </li>
  );
}

function Failure(props: Props & { readonly grading: Grading; readonly check: CheckResult }): JSX.Element {
  const { grading, check } = props;
  const { schedule } = check;
  const { message, untold } = retold(check, grading.result.checks, strings.sameFault);
  const replay = grading.replay?.name === check.name && grading.replay.host === check.host && grading.replay.run;

  return (
    <div class="failure">
      <p class="failure-message">{message}</p>
      {untold.map((finding) => (
        <div key={finding.message}>
          {!message.includes(finding.summary) && <p>{finding.summary}</p>}
          <Steps finding={finding} file={props.workspace.starter.name} />
          <LessonLink lesson={finding.lesson} />
        </div>
      ))}
      {schedule !== null && (
        <Button icon="loop" onClick={() => props.onReplay(grading, check, schedule)}>
          {strings.replay}
        </Button>
      )}
      {replay && (
        <div class="replay">
          <p class="eyebrow">{strings.replayHeading}</p>
          <Replay {...props} run={replay} />
        </div>
      )}
    </div>
  );
}

interface ReplayProps extends Props {
  readonly grading: Grading;
  readonly check: CheckResult;
  readonly run: RunResult;
}

function Replay({ exercise, workspace, grading, check, run, firstView, onReplay }: ReplayProps): JSX.Element {
  const scenario = useMemo((): Scenario => {
    const { name, host } = check;
    return { kind: 'check', exercise, answer: grading.text, check: { name, host, schedule: run.schedule } };
  }, [run]);
  return (
    <RunReport
      scenario={scenario}
      result={run}
      firstView={firstView}
      file={workspace.starter.name}
      notes={{ diagnostics: [], findings: run.findings.filter((found) => !isAmong(check.findings, found)) }}
      picked={workspace.picked}
      onPick={workspace.pick}
      onOpen={(other) => other.kind === 'check' && onReplay(grading, check, other.check.schedule ?? run.schedule)}
    />
  );
}

function isAmong(findings: readonly Finding[], finding: Finding): boolean {
  return findings.some(({ message }) => message === finding.message);
}
