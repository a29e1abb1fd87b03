import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Button } from '../controls/Button';
import { FaultNote, faultTitle } from '../engine/FaultNote';
import { ProgressNote } from '../engine/ProgressNote';
import { StorageNote } from '../progress/StorageNote';
import { RunReport } from '../results/RunReport';
import { strings } from '../strings';
import type { Workspace } from './use-workspace';

interface Props {
  readonly workspace: Workspace;
  /** Adds Check, which then leads in place of Run. */
  readonly onCheck?: () => void;
  /** Shown until there is news. */
  readonly prompt?: string;
  readonly children?: ComponentChildren;
}

export function Toolbar({ workspace, onCheck, prompt, children }: Props): JSX.Element {
  const { saved, editor, job } = workspace;
  const toolbar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (workspace.evidence && !workspace.evidence.isFromView && toolbar.current) revealBelow(toolbar.current);
  }, [workspace.evidence]);

  return (
    <div class="toolbar needs-script" ref={toolbar}>
      <div class="buttons">
        {onCheck && (
          <Button look="primary" icon="tick" disabled={!saved.ready} onClick={onCheck}>
            {strings.check}
          </Button>
        )}
        <Button look={onCheck ? 'normal' : 'primary'} icon="play" disabled={!saved.ready} onClick={workspace.run}>
          {strings.run}
        </Button>
        {!editor.isOpen && (
          <Button icon="pencil" disabled={!saved.ready} onClick={editor.open}>
            {strings.edit}
          </Button>
        )}
        {job.state.kind === 'busy' && (
          <Button icon="stop" onClick={job.stop}>
            {strings.stop}
          </Button>
        )}
      </div>
      <p class="status" role="status" aria-live="polite">
        {statusOf(workspace) || (!workspace.evidence && prompt)}
      </p>
      {children && <div class="buttons">{children}</div>}
      {job.state.kind === 'busy' && <ProgressNote progress={job.state.progress} />}
    </div>
  );
}

/** Results appear under the toolbar, which may be at the foot of the window or, after Ctrl+Enter, beyond it. */
function revealBelow(toolbar: HTMLElement): void {
  if (toolbar.getBoundingClientRect().top < innerHeight / 2) return;
  const behavior = matchMedia('(prefers-reduced-motion)').matches ? 'instant' : 'smooth';
  toolbar.scrollIntoView({ block: 'nearest', behavior });
}

function statusOf({ job: { state }, editor, news }: Workspace): string {
  switch (state.kind) {
    case 'busy':
      return strings.activities[state.activity];
    case 'stopped':
      return strings.stopped;
    case 'fault':
      return faultTitle(state.fault);
    case 'idle':
      return editor.state.kind === 'loading' ? strings.editorLoading : news;
  }
}

/** What has gone wrong on our side or the browser's. */
export function Troubles({ workspace: { job, saved } }: { readonly workspace: Workspace }): JSX.Element {
  return (
    <>
      {job.state.kind === 'fault' && <FaultNote fault={job.state.fault} />}
      <StorageNote saved={saved} />
    </>
  );
}

export function LastRun({ workspace }: { readonly workspace: Workspace }): JSX.Element | null {
  const { lastRun, text, starter, job } = workspace;
  if (!lastRun) return null;
  const ranOn = lastRun.scenario.kind === 'program' ? lastRun.scenario.options.host : undefined;
  return (
    <div class="section" aria-busy={job.state.kind === 'busy'}>
      {lastRun.text !== text && <p class="aside">{strings.changedSince}</p>}
      {ranOn && ranOn !== workspace.host && <p class="aside">{strings.ranOn(strings.hosts[ranOn])}</p>}
      <RunReport
        {...lastRun}
        file={starter.name}
        picked={workspace.picked}
        onPick={workspace.pick}
        onOpen={workspace.open}
      />
    </div>
  );
}
