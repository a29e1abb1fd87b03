import type { JSX } from 'preact';
import { isServer } from '../../runtime/hosts/host-name';
import type { ViewProps } from '../results/view';
import { hostOf } from './scenarios';
import { ServerView } from './server/ServerView';
import { WindowView } from './window/WindowView';

/** The run as its user would see it: a window, a game or a server. */
export function HostView(props: ViewProps): JSX.Element {
  const host = hostOf(props.scenario);
  return isServer(host) ? <ServerView {...props} /> : <WindowView key={host} {...props} />;
}
