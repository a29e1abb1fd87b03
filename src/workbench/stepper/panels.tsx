/** The parts of a moment, each as a small panel. */
import type { ComponentChildren, JSX } from 'preact';
import type { FrameState, Moment, Some, TaskState, VariableState } from '../../stepping/steps';
import { Icon } from '../controls/Icon';
import { strings } from '../strings';
import { colourOf, SuspendedBadge, ThreadBadge } from './Badge';

const words = strings.stepper;

interface Props {
  readonly moment: Moment;
  /** The file that is on show, whose lines need no file name. */
  readonly file: string;
}

export function Panel({
  name,
  title,
  children,
}: {
  name: string;
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/useSemanticElements: this is no form's fieldset
    <div class="st-panel" role="group" aria-label={title} data-panel={name}>
      <p class="eyebrow" aria-hidden="true">
        {title}
      </p>
      {children}
    </div>
  );
}

function More({ of }: { readonly of: Some<unknown> }): JSX.Element | null {
  return of.leftOut > 0 ? <li class="aside">{words.more(of.leftOut)}</li> : null;
}

function Variables({ variables }: { readonly variables: Some<VariableState> }): JSX.Element | null {
  if (variables.items.length === 0) return null;
  return (
    <ul class="st-variables">
      {variables.items.map(({ name, value, isChanged }, index) => (
        <li key={index} class={isChanged ? 'st-variable st-changed' : 'st-variable'}>
          <span class="st-name">{name}</span> = <span class="st-current">{value}</span>
          {isChanged && <span class="sr-only"> ({words.changed})</span>}
        </li>
      ))}
      <More of={variables} />
    </ul>
  );
}

function Place({ frame: { at }, file }: { readonly frame: FrameState; readonly file: string }): JSX.Element {
  return <span class="st-place"> {words.place(at.line, at.file === file ? undefined : at.file)}</span>;
}

export function Threads({ moment: { threads }, file }: Props): JSX.Element {
  return (
    <Panel name="threads" title={words.threads}>
      <ul class="st-list">
        {threads.items.map((thread) => (
          <li key={thread.id} class="st-item" data-state={thread.state} style={colourOf(thread.id)}>
            <ThreadBadge thread={thread} />
            <p>
              <strong class="st-label">{thread.label}</strong>{' '}
              <span class="st-state">{words.threadStates[thread.state]}</span>
              {thread.detail && <span class="st-detail"> {thread.detail}</span>}
            </p>
            {thread.stack.items.length > 0 && (
              <ol class="st-stack">
                {thread.stack.items.map((frame, index) => (
                  <li key={index}>
                    <span class="st-method">{frame.method}</span>
                    <Place frame={frame} file={file} />
                    <Variables variables={frame.variables} />
                  </li>
                ))}
                <More of={thread.stack} />
              </ol>
            )}
          </li>
        ))}
        <More of={threads} />
      </ul>
    </Panel>
  );
}

export function Suspended({ moment: { suspended }, file }: Props): JSX.Element {
  return (
    <Panel name="suspended" title={words.suspended}>
      <ul class="st-list">
        {suspended.items.map((method) => (
          <li key={method.name} class="st-item">
            <SuspendedBadge />
            <p>
              <strong class="st-method">{method.name}</strong>
              <Place frame={method} file={file} />
              <span class="st-detail"> {method.detail}</span>
            </p>
            <Variables variables={method.variables} />
          </li>
        ))}
        {suspended.items.length === 0 && <li class="aside">{words.none}</li>}
        <More of={suspended} />
      </ul>
    </Panel>
  );
}

export function Statics({ moment: { statics } }: Props): JSX.Element | null {
  if (statics.items.length === 0) return null;
  return (
    <Panel name="statics" title={words.statics}>
      <Variables variables={statics} />
    </Panel>
  );
}

export function Queues({ moment: { queues } }: Props): JSX.Element {
  return (
    <Panel name="queues" title={words.queues}>
      <dl class="st-queues">
        {queues.map(({ kind, waiting }) => (
          <div key={kind} data-queue={kind}>
            <dt>{words.queueNames[kind]}</dt>
            <dd>
              <ol>
                {waiting.items.map((label, index) => (
                  <li key={index} class="st-queued">
                    {label}
                  </li>
                ))}
                {waiting.items.length === 0 && <li class="aside">{words.empty}</li>}
                <More of={waiting} />
              </ol>
            </dd>
          </div>
        ))}
      </dl>
    </Panel>
  );
}

function TaskSign({ state }: Pick<TaskState, 'state'>): JSX.Element {
  if (state === 'succeeded') return <Icon name="tick" />;
  return state === 'faulted' || state === 'canceled' ? <Icon name="cross" /> : <span class="st-open" />;
}

export function Tasks({ moment: { tasks } }: Props): JSX.Element {
  return (
    <Panel name="tasks" title={words.tasks}>
      <ul class="st-tasks">
        {tasks.items.map(({ name, state, detail }) => (
          <li key={name} data-state={state}>
            <TaskSign state={state} />
            <span>
              {name} <span class="st-state">{words.taskStates[state]}</span>
              {detail && <span class="st-value"> {detail}</span>}
            </span>
          </li>
        ))}
        {tasks.items.length === 0 && <li class="aside">{words.none}</li>}
        <More of={tasks} />
      </ul>
    </Panel>
  );
}

const outputLines = 6;

export function OutputSoFar({ moment: { output, isOutputCut } }: Props): JSX.Element {
  const lines = output.replace(/\r?\n$/, '').split(/\r?\n/);
  const isCut = isOutputCut || lines.length > outputLines;
  return (
    <Panel name="output" title={words.output}>
      {output === '' ? (
        <p class="aside">{words.nothingYet}</p>
      ) : (
        <p class="st-output">{[...(isCut ? ['…'] : []), ...lines.slice(-outputLines)].join('\n')}</p>
      )}
    </Panel>
  );
}
