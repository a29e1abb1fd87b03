/** For each lane, the latest epoch that is known to have happened before. A missing entry is 0. */
export type VectorClock = number[];

/** An object of which a run may have very many. It holds what was released on it itself, which spares a weak map. */
export interface ClockHolder {
  releasedClock: VectorClock | null;
}

export function joinInto(target: VectorClock, source: VectorClock): void {
  for (let lane = 0; lane < source.length; lane++) {
    if (lane >= target.length || source[lane] > target[lane]) target[lane] = source[lane];
  }
}

export function setEpoch(clock: VectorClock, lane: number, epoch: number): void {
  while (clock.length < lane) clock.push(0);
  clock[lane] = epoch;
}

export function hasSeen(clock: VectorClock, lane: number, epoch: number): boolean {
  return lane < clock.length && clock[lane] >= epoch;
}
