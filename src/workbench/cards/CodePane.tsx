import type { ComponentProps, JSX } from 'preact';
import type { HostName } from '../../runtime/hosts/host-name';
import { Listing } from '../code/Listing';
import { type LineMarks, markLearnerLines } from '../code/marks';
import { useHighlighted } from '../code/use-highlighted';
import { Button } from '../controls/Button';
import { strings } from '../strings';
import type { Workspace } from './use-workspace';

interface Props {
  readonly workspace: Workspace;
  readonly hosts: readonly HostName[];
  readonly canReset: boolean;
}

/** The learner's file: its name and hosts, then its code as a listing or in an editor. */
export function CodePane({ workspace, hosts, canReset }: Props): JSX.Element {
  const { starter, saved } = workspace;
  const editor = workspace.editor.state;
  return (
    <div class="pane">
      <div class="file-bar">
        <span class="file-name">{starter.name}</span>
        <span class="host" title={strings.hostTitle}>
          {hosts.map((host) => strings.hosts[host]).join(' · ')}
        </span>
        <span class="file-actions needs-script">
          {saved.progress.setAside.length > 0 && (
            <Button look="quiet" title={strings.undoTitle} onClick={workspace.undoReset}>
              {strings.undo}
            </Button>
          )}
          {canReset && (
            <Button look="quiet" disabled={!saved.ready} onClick={workspace.reset}>
              {strings.reset}
            </Button>
          )}
        </span>
      </div>
      {editor.kind === 'open' ? (
        <editor.View workspace={workspace} marks={currentMarks(workspace)} createMonaco={editor.createMonaco} />
      ) : (
        <ClosedEditor workspace={workspace} />
      )}
      {editor.kind === 'failed' && (
        <p class="note ours" role="alert">
          {strings.editor.failed}
        </p>
      )}
    </div>
  );
}

function currentMarks({ evidence, text, starter }: Workspace): LineMarks {
  return evidence?.text === text ? markLearnerLines(starter.name, evidence.diagnostics, evidence.findings) : new Map();
}

/** Lines can be picked only while the last result is about the code as it stands. */
export function picking({
  evidence,
  text,
  picked,
  pick,
}: Workspace): Pick<ComponentProps<typeof Listing>, 'picked' | 'onPick'> {
  return evidence?.text === text ? { picked, onPick: pick } : {};
}

function ClosedEditor({ workspace }: { readonly workspace: Workspace }): JSX.Element {
  const { starter, text, evidence } = workspace;
  const code = useHighlighted(starter, text);
  // Saved code arrives after the page is drawn. It takes the starter's room, so that nothing moves until it is used.
  const rows = evidence || text === starter.text ? undefined : starter.lines.length;
  return (
    <Listing
      // Reusing the starter's lines for other code would count as their moving.
      key={text === starter.text}
      code={code}
      label={strings.codeOf(starter.name)}
      marks={currentMarks(workspace)}
      rows={rows}
      {...picking(workspace)}
    />
  );
}
