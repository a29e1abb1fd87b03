import { useState } from 'preact/hooks';
import type { createEditor } from './monaco';
import type { OpenEditor } from './OpenEditor';

export type EditorState =
  | { readonly kind: 'closed' | 'loading' | 'failed' }
  /** Without `createMonaco`, the editor is the plain one. */
  | { readonly kind: 'open'; readonly View: typeof OpenEditor; readonly createMonaco?: typeof createEditor };

export interface EditorChoice {
  readonly state: EditorState;
  readonly isOpen: boolean;
  open(): Promise<void>;
}

/** Which editor a card shows. Both are fetched by `open`, and no sooner. */
export function useEditor(): EditorChoice {
  const [state, setState] = useState<EditorState>({ kind: 'closed' });
  return {
    state,
    isOpen: state.kind === 'open',

    async open(): Promise<void> {
      setState({ kind: 'loading' });
      const [frame, monaco] = await Promise.all([
        import('./OpenEditor').catch(() => undefined),
        matchMedia('(pointer: coarse)').matches ? undefined : import('./monaco').catch(() => undefined),
      ]);
      setState(
        frame ? { kind: 'open', View: frame.OpenEditor, createMonaco: monaco?.createEditor } : { kind: 'failed' },
      );
    },
  };
}
