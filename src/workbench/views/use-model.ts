import { useEffect, useMemo, useState } from 'preact/hooks';
import { callEngine, type EngineCall } from '../engine/client';
import { type Fault, faultOf, type WorkProgress } from '../engine/protocol';

export type ModelState =
  | { readonly kind: 'working'; readonly progress?: WorkProgress }
  | { readonly kind: 'ready' | 'stopped' }
  | { readonly kind: 'fault'; readonly fault: Fault };

export interface LiveModel<Model> {
  /** The last one that arrived. It stays while the next is made, so that the view keeps its place and its focus. */
  readonly model: Model | undefined;
  readonly state: ModelState;
  stop(): void;
  retry(): void;
}

/** Asks the engine for a view's model, and again whenever the key changes. */
export function useModel<Model>(key: string | object, call: EngineCall<Model>): LiveModel<Model> {
  const [model, setModel] = useState<Model>();
  const [attempt, setAttempt] = useState(0);
  const turn = useMemo(() => ({}), [attempt, key]);
  const [settled, setSettled] = useState<{ readonly turn: object; readonly state: ModelState }>();
  const [heard, setHeard] = useState<{ readonly turn: object; readonly progress: WorkProgress }>();
  const progress = heard?.turn === turn ? heard.progress : undefined;
  const state: ModelState = settled?.turn === turn ? settled.state : { kind: 'working', progress };
  const isWorking = state.kind === 'working';

  useEffect(() => {
    if (!isWorking) return undefined;
    const controller = new AbortController();
    callEngine(call, controller.signal, (progress) => setHeard({ turn, progress })).then(
      (made) => {
        if (controller.signal.aborted) return;
        setModel(made);
        setSettled({ turn, state: { kind: 'ready' } });
      },
      (error: unknown) => {
        if (!controller.signal.aborted) setSettled({ turn, state: { kind: 'fault', fault: faultOf(error) } });
      },
    );
    return () => controller.abort();
  }, [turn, isWorking]);

  return {
    model,
    state,
    stop: () => setSettled({ turn, state: { kind: 'stopped' } }),
    retry: () => setAttempt(attempt + 1),
  };
}
