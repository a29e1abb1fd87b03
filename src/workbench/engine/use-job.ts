import { useRef, useState } from 'preact/hooks';
import { callEngine, type EngineCall } from './client';
import { type Fault, faultOf, type WorkProgress } from './protocol';

export type Activity = 'running' | 'checking';

export type JobState =
  | { readonly kind: 'idle' }
  | { readonly kind: 'busy'; readonly activity: Activity; readonly progress?: WorkProgress }
  | { readonly kind: 'stopped' }
  | { readonly kind: 'fault'; readonly fault: Fault };

export interface Job {
  readonly state: JobState;
  /** Replaces the work in progress, if any. `onResult` is not called for work that is stopped, replaced or fails. */
  start<T>(activity: Activity, call: EngineCall<T>, onResult: (result: T) => void): Promise<void>;
  stop(): void;
  /** Stops without saying so, and forgets an earlier stop or fault. */
  cancel(): void;
}

/** The one piece of engine work that a card has under way. */
export function useJob(): Job {
  const [state, setState] = useState<JobState>({ kind: 'idle' });
  const current = useRef<AbortController | null>(null);

  return {
    state,

    async start(activity, call, onResult): Promise<void> {
      current.current?.abort();
      const controller = new AbortController();
      current.current = controller;
      setState({ kind: 'busy', activity });
      try {
        onResult(
          await callEngine(call, controller.signal, (progress) => setState({ kind: 'busy', activity, progress })),
        );
        setState({ kind: 'idle' });
      } catch (error) {
        if (!controller.signal.aborted) setState({ kind: 'fault', fault: faultOf(error) });
      } finally {
        if (current.current === controller) current.current = null;
      }
    },

    stop(): void {
      current.current?.abort();
      setState({ kind: 'stopped' });
    },

    cancel(): void {
      current.current?.abort();
      setState({ kind: 'idle' });
    },
  };
}
