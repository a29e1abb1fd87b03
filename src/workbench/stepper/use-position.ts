import { useEffect, useState } from 'preact/hooks';
import type { Position, Puzzle } from '../../stepping/game/puzzle';
import { callEngine } from '../engine/client';

export interface LivePosition {
  /** The last one that came. */
  readonly position: Position;
  /** Whether that is the position of the moves that were given. */
  readonly isCurrent: boolean;
  readonly hasFailed: boolean;
  retry(): void;
}

/** Where the moves lead. The opening comes with the page, so the engine is not loaded before the first move. */
export function usePosition(puzzle: Puzzle, opening: Position, moves: readonly number[]): LivePosition {
  const key = moves.join(' ');
  const [known, setKnown] = useState({ key: '', position: opening });
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    if (key === '') setKnown({ key, position: opening });
    if (key === '' || key === known.key || key === failure) return undefined;
    let isWanted = true;
    callEngine((engine) => engine.playMoves(puzzle, moves)).then(
      (position) => isWanted && setKnown({ key, position }),
      () => isWanted && setFailure(key),
    );
    return () => {
      isWanted = false;
    };
  }, [key, failure]);

  return {
    position: known.position,
    isCurrent: known.key === key,
    hasFailed: failure === key,
    retry: () => setFailure(undefined),
  };
}
