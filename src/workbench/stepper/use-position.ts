import { useEffect, useState } from 'preact/hooks';
import type { Position, Puzzle } from '../../stepping/game/puzzle';
import { callEngine } from '../engine/client';
import { type Fault, faultOf } from '../engine/protocol';

export interface LivePosition {
  /** The last one that came. */
  readonly position: Position;
  /** Whether that is the position of the moves that were given. */
  readonly isCurrent: boolean;
  readonly fault: Fault | undefined;
  retry(): void;
}

/** Where the moves lead. The opening comes with the page, so the engine is not loaded before the first move. */
export function usePosition(puzzle: Puzzle, opening: Position, moves: readonly number[]): LivePosition {
  const key = moves.join(' ');
  const [known, setKnown] = useState({ key: '', position: opening });
  const [failure, setFailure] = useState<{ readonly key: string; readonly fault: Fault }>();

  useEffect(() => {
    if (key === '') setKnown({ key, position: opening });
    if (key === '' || key === known.key || key === failure?.key) return undefined;
    let isWanted = true;
    callEngine((engine) => engine.playMoves(puzzle, moves)).then(
      (position) => isWanted && setKnown({ key, position }),
      (error: unknown) => isWanted && setFailure({ key, fault: faultOf(error) }),
    );
    return () => {
      isWanted = false;
    };
  }, [key, failure]);

  return {
    position: known.position,
    isCurrent: known.key === key,
    fault: failure?.key === key ? failure.fault : undefined,
    retry: () => setFailure(undefined),
  };
}
