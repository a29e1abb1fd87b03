import { useEffect, useMemo, useState } from 'preact/hooks';
import { callEngine, type EngineCall } from '../engine/client';

export type ModelState =
  { readonly kind: 'working' | 'ready' | 'stopped' } | { readonly kind: 'fault'; readonly detail: string };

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
  const state: ModelState = settled?.turn === turn ? settled.state : { kind: 'working' };
  const isWorking = state.kind === 'working';

  useEffect(() => {
    if (!isWorking) return undefined;
    const controller = new AbortController();
    callEngine(call, controller.signal).then(
      (made) => {
        if (controller.signal.aborted) return;
        setModel(made);
        setSettled({ turn, state: { kind: 'ready' } });
      },
      (error: unknown) => {
        if (!controller.signal.aborted) setSettled({ turn, state: { kind: 'fault', detail: String(error) } });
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
