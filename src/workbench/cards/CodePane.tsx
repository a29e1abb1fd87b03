import type { JSX } from 'preact';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { HostName } from '../../runtime/hosts/host-name';
import { MonacoEditor, PlainEditor } from '../code/editors';
import { Listing } from '../code/Listing';
import { type LineMarks, markLearnerLines } from '../code/marks';
import { useHighlighted } from '../code/use-highlighted';
import { Button } from '../controls/Button';
import { useDiagnostics } from '../engine/use-diagnostics';
import { stopsCompilation } from '../results/Diagnostics';
import { strings } from '../strings';
import type { Workspace } from './use-workspace';

interface Props {
  readonly workspace: Workspace;
  readonly hosts: readonly HostName[];
  readonly canReset: boolean;
}

/** The learner's file: its name and hosts, then its code as a listing or in an editor. */
export function CodePane({ workspace, hosts, canReset }: Props): JSX.Element {
  const { starter, saved, editor } = workspace;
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
      {editor.isOpen ? <OpenEditor workspace={workspace} /> : <ClosedEditor workspace={workspace} />}
    </div>
  );
}

function currentMarks({ evidence, text, starter }: Workspace): LineMarks {
  return evidence?.text === text ? markLearnerLines(starter.name, evidence.diagnostics, evidence.findings) : new Map();
}

function ClosedEditor({ workspace }: { readonly workspace: Workspace }): JSX.Element {
  const { starter, text, evidence } = workspace;
  const code = useHighlighted(starter, text);
  // Saved code arrives after the page is drawn. It takes the starter's room, so that nothing moves until it is used.
  const rows = evidence || text === starter.text ? undefined : starter.lines.length;
  return <Listing code={code} label={strings.codeOf(starter.name)} marks={currentMarks(workspace)} rows={rows} />;
}

function OpenEditor({ workspace }: { readonly workspace: Workspace }): JSX.Element {
  const { starter, text, editor } = workspace;
  const diagnostics = useDiagnostics(text, workspace.diagnose);
  const options = { text, label: strings.codeOf(starter.name), onChange: workspace.setText, onRun: workspace.run };
  const marks = currentMarks(workspace);
  const problem = diagnostics?.find(stopsCompilation);
  return (
    <>
      {editor.state.kind === 'monaco' ? (
        <MonacoEditor {...options} create={editor.state.create} diagnostics={diagnostics} marks={marks} />
      ) : (
        <PlainEditor {...options} marks={marks} />
      )}
      <p class={`editor-foot ${problem?.severity ?? ''}`}>
        {problem ? summarise(problem) : editor.state.kind === 'monaco' && strings.editorKeys}
      </p>
    </>
  );
}

function summarise({ severity, line, message }: Diagnostic): string {
  return `${strings.severities[severity]}, ${strings.line(line)}: ${message}`;
}
