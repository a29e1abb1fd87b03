import type { JSX } from 'preact';
import type { ViewProps } from '../results/view';
import { strings } from '../strings';
import { Ending } from './Ending';
import { Headline } from './Headline';
import { programOf } from './scenarios';
import { useModel } from './use-model';
import { useSteady } from './use-steady';

/** The same code on every host. Hosts that agree share a column. */
export function HostComparison(props: ViewProps): JSX.Element {
  const { root, open } = useSteady(props);
  const words = strings.views.hosts;
  const program = programOf(props.scenario);
  const { files, options } = program;
  const live = useModel(JSON.stringify([files, options.cores, options.stdin]), (engine) =>
    engine.compareHosts(files, options),
  );
  const groups = live.state.kind === 'ready' ? (live.model ?? []) : [];
  const isWhole = groups.flatMap(({ runs }) => runs).length === Object.keys(words.rules).length;
  const hasScript = Boolean(options.clicks?.length || options.requests);

  return (
    <div class="host-comparison" ref={root}>
      <Headline live={live} working={words.working}>
        <strong>{isWhole ? words.results(groups.length) : words.cutShort}</strong> {words.how}{' '}
        {hasScript && words.withoutScript}
      </Headline>
      <ul class="tiles">
        {groups.map(({ runs, ...ending }) => (
          <li key={runs[0].host} class="tile">
            <Ending {...ending} />
            <div class="tile-hosts">
              {runs.map(({ host, options: opened, virtualMs }) => (
                <button
                  key={host}
                  type="button"
                  aria-current={host === (options.host ?? 'console')}
                  onClick={() => open({ ...program, options: opened })}
                >
                  <span class="tile-host">{strings.hosts[host]}</span>{' '}
                  <span class="tile-time">{strings.milliseconds(virtualMs)}</span>{' '}
                  <span class="tile-rule">{words.rules[host]}</span>
                </button>
              ))}
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}
