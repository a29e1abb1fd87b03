import type { JSX } from 'preact';
import { strings } from '../strings';
import { CodePane } from './CodePane';
import { LastRun, Toolbar, Troubles } from './Toolbar';
import { useWorkspace, type WorkspaceProps } from './use-workspace';

/** A program to run in place. Its result stays hidden until then, so that the reader can predict it. */
export function Example(props: WorkspaceProps): JSX.Element {
  const workspace = useWorkspace(props);
  return (
    <>
      <CodePane workspace={workspace} hosts={[props.host]} canReset={workspace.text !== props.starter.text} />
      <Toolbar workspace={workspace} prompt={strings.predictFirst} />
      <Troubles workspace={workspace} />
      <LastRun workspace={workspace} />
    </>
  );
}
