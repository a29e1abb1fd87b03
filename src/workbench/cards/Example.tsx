import type { JSX } from 'preact';
import { OpenInPlayground } from '../playground/OpenInPlayground';
import { strings } from '../strings';
import { CodePane } from './CodePane';
import { LastRun, Toolbar, Troubles } from './Toolbar';
import { useWorkspace, type WorkspaceProps } from './use-workspace';

/** A program to run in place. Its result stays hidden until then, so that the reader can predict it. */
export function Example({ playgroundUrl, ...props }: WorkspaceProps & { readonly playgroundUrl: string }): JSX.Element {
  const workspace = useWorkspace(props);
  return (
    <>
      <CodePane workspace={workspace} hosts={[props.host]} canReset={workspace.text !== props.starter.text} />
      <Toolbar workspace={workspace} prompt={strings.predictFirst}>
        <OpenInPlayground workspace={workspace} url={playgroundUrl} options={{ ...props.options, host: props.host }} />
      </Toolbar>
      <Troubles workspace={workspace} />
      <LastRun workspace={workspace} />
    </>
  );
}
