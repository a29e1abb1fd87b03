import type { Expression, Identifier, Statement } from '../syntax/ast';
import type { Binder } from './binder';
import type { LocalSymbol } from './local-scope';
import type { Meaning } from './operands';

/** Hears what the bound tree does not keep: which syntax meant what, and where. The language service listens. */
export interface BindingObserver {
  statement(binder: Binder, syntax: Statement): void;
  meaning(binder: Binder, syntax: Expression, meaning: Meaning): void;
  declared(binder: Binder, name: Identifier, symbol: LocalSymbol): void;
  /** Of the bindings of one lambda's body, the one inside `binder` is kept. */
  keptLambda(binder: Binder): void;
}
