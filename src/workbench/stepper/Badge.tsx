import type { CSSProperties, JSX } from 'preact';
import type { ThreadState } from '../../stepping/steps';
import { strings } from '../strings';

const colours = 5;

/** The first thread has the first colour, and the others share the rest. Their ids begin at 4. */
export function colourOf(thread: number | undefined): CSSProperties | undefined {
  if (thread === undefined) return undefined;
  return { '--thread': `var(--thread-${thread === 1 ? 0 : 1 + (thread % (colours - 1))})` };
}

/** Stands for a thread, in the code and beside its name. Its shape tells its state; the words nearby say the same. */
export function ThreadBadge({ thread }: { readonly thread: Pick<ThreadState, 'id' | 'role' | 'state'> }): JSX.Element {
  const { id, role, state } = thread;
  return (
    <span class="st-badge" data-state={state} style={colourOf(id)} aria-hidden="true">
      {role === 'pool' || role === 'dedicated' ? id : strings.stepper.badges[role]}
    </span>
  );
}

export function SuspendedBadge(): JSX.Element {
  return (
    <span class="st-badge" data-state="suspended" aria-hidden="true">
      <svg viewBox="0 0 10 10" aria-hidden="true">
        <path d="M3.5 2.5v5M6.5 2.5v5" />
      </svg>
    </span>
  );
}
