/**
 * What is certain at a point of a function, as a set of bits: two flags, then one for each variable or struct field that
 * is definitely assigned. Where paths meet, `&` keeps what is certain on all of them.
 */
export type State = bigint;

const unreachableFlag = 1n;
/** This stretch of unreachable code has had its warning. */
export const warnedFlag = 2n;
export const flags = unreachableFlag | warnedFlag;
export const firstVariableBit = 4n;

export function isReachable(state: State): boolean {
  return (state & unreachableFlag) === 0n;
}

/** After a jump. Every variable counts as assigned there, so it takes nothing from a path that it meets. */
export function unreachable(state: State): State {
  return state | ~warnedFlag;
}

/** For a value that an expression cannot have, where the language still counts the code as reachable. */
export function impossible(state: State): State {
  return state | ~flags;
}

/**
 * The state after an expression, by its value. For a type other than `bool`, the last two both mean "not null".
 * Null has its own so that `map?.TryGetValue(key, out var value) == true` assigns `value`, however that is lowered.
 */
export interface Outcomes {
  readonly whenNull: State;
  readonly whenTrue: State;
  readonly whenFalse: State;
}

export function regardless(state: State): Outcomes {
  return { whenNull: state, whenTrue: state, whenFalse: state };
}

export function eitherWay(whenTrue: State, whenFalse: State): Outcomes {
  return { whenNull: impossible(whenTrue & whenFalse), whenTrue, whenFalse };
}

export function merged({ whenNull, whenTrue, whenFalse }: Outcomes): State {
  return whenNull & whenTrue & whenFalse;
}

export function meet(a: Outcomes, b: Outcomes): Outcomes {
  return { whenNull: a.whenNull & b.whenNull, whenTrue: a.whenTrue & b.whenTrue, whenFalse: a.whenFalse & b.whenFalse };
}

/** Adds to the current state what an earlier value says about assignments, but not about reachability. */
export function recalled(state: State, { whenNull, whenTrue, whenFalse }: Outcomes): Outcomes {
  const add = (earlier: State): State => state | (earlier & ~flags);
  return { whenNull: add(whenNull), whenTrue: add(whenTrue), whenFalse: add(whenFalse) };
}

export function whenEqual(state: State, a: Outcomes, b: Outcomes): Outcomes {
  const same = (a.whenNull | b.whenNull) & (a.whenTrue | b.whenTrue) & (a.whenFalse | b.whenFalse);
  const oneIsNull = (a.whenNull | (b.whenTrue & b.whenFalse)) & (b.whenNull | (a.whenTrue & a.whenFalse));
  const different = oneIsNull & (a.whenTrue | b.whenFalse) & (a.whenFalse | b.whenTrue);
  return recalled(state, eitherWay(same, different));
}

export function negated({ whenNull, whenTrue, whenFalse }: Outcomes): Outcomes {
  return { whenNull, whenTrue: whenFalse, whenFalse: whenTrue };
}
