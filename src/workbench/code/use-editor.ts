import { useState } from 'preact/hooks';
import type { createEditor } from './monaco';

export type EditorState =
  { readonly kind: 'closed' | 'loading' | 'plain' } | { readonly kind: 'monaco'; readonly create: typeof createEditor };

export interface EditorChoice {
  readonly state: EditorState;
  readonly isOpen: boolean;
  open(): Promise<void>;
}

/** Which editor a card shows. Monaco is fetched by `open`, and no sooner. */
export function useEditor(): EditorChoice {
  const [state, setState] = useState<EditorState>({ kind: 'closed' });
  return {
    state,
    isOpen: state.kind === 'plain' || state.kind === 'monaco',

    async open(): Promise<void> {
      if (matchMedia('(pointer: coarse)').matches) return setState({ kind: 'plain' });
      setState({ kind: 'loading' });
      try {
        setState({ kind: 'monaco', create: (await import('./monaco')).createEditor });
      } catch {
        setState({ kind: 'plain' });
      }
    },
  };
}
