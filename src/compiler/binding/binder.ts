import type { BoundExpression, Invalid, Literal } from '../bound/expressions';
import type { FunctionFlavour } from '../bound/functions';
import type { Label } from '../bound/statements';
import type { DiagnosticCode } from '../diagnostics/catalogue';
import { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import type { Span } from '../source';
import type { CoreTypes } from '../symbols/core-types';
import type { FieldDefinition, MemberDefinition } from '../symbols/definitions';
import type { Declarations, Scope } from '../symbols/scope';
import { instantiate, type NamedType, type TypeSymbol } from '../symbols/types';
import type { Node, TypeSyntax } from '../syntax/ast';
import { LocalScope } from './local-scope';
import type { BindingObserver } from './observer';
import type { Operand } from './operands';

/** What all the binders of one compilation share. */
export interface ProgramContext {
  readonly declarations: Declarations;
  constantOf(field: FieldDefinition): Literal | Invalid;
  /** Counts one more binding of a lambda's body. False once overload resolution has tried too many. */
  mayBindLambda(): boolean;
  readonly observer?: BindingObserver;
}

/** A lambda's `return`, whose value is converted only when the delegate type is known. */
export interface PendingReturn {
  readonly operand: Operand | undefined;
  readonly statement: { readonly kind: 'return'; readonly span: Span; value: BoundExpression | undefined };
}

export interface FunctionContext {
  readonly kind: 'member' | 'local' | 'lambda' | 'query';
  readonly parent: FunctionContext | undefined;
  readonly name: string;
  /** As messages spell it: `Program.LoadAsync(int)`. */
  readonly display: () => string;
  readonly flavour: FunctionFlavour;
  /** A `static` lambda or local function, which may not capture. */
  readonly isStatic: boolean;
  readonly returnsByRef: 'none' | 'ref' | 'in';
  /** Absent in a lambda, which collects `pendingReturns` instead. */
  readonly returnType: TypeSymbol | undefined;
  readonly pendingReturns: PendingReturn[];
}

/** The statements around the place being bound, within its function. */
export interface Surroundings {
  readonly breakTo?: Label;
  readonly continueTo?: Label;
  /** Finds the label of `goto case`, or of `goto default` when given nothing. */
  readonly switchLabel?: (value: Operand | undefined, span: Span) => Label | undefined;
  /** Inside a `finally` block, tells the labels that no jump may reach. */
  readonly leavesFinally?: (label: Label) => boolean;
  /** Whether a loop or `switch` encloses the lambda that this is in. */
  readonly hasOuterLoop?: boolean;
  readonly inLock?: boolean;
  readonly inCatch?: 'directly' | 'throughFinally';
  readonly inFilter?: boolean;
  readonly inTryWithCatch?: boolean;
}

/** A place in the code. It never changes: a nested construct binds with a copy. */
export interface Binder {
  readonly program: ProgramContext;
  readonly core: CoreTypes;
  readonly scope: Scope;
  readonly diagnostics: DiagnosticBag;
  /** The member whose code this is. */
  readonly member: MemberDefinition;
  /** The field whose initializer this is, within the constructor `member`. */
  readonly initialized?: FieldDefinition;
  readonly function: FunctionContext;
  readonly locals: LocalScope;
  readonly around: Surroundings;
  /** Whether `this` can be used, or why not. */
  readonly instance: 'available' | 'static' | 'fieldInitializer' | 'constructorInitializer';
  /** Absent outside `checked` and `unchecked`, where only constants are checked. */
  readonly isChecked?: boolean;
  /** The value before the `?.` whose chain is being bound. */
  readonly conditionalReceiver?: BoundExpression;
}

export function spanOf(binder: Binder, node: Node): Span {
  return { file: binder.scope.file, start: node.start, end: node.end };
}

export function invalid(binder: Binder, at: Node, parts: readonly BoundExpression[] = []): Invalid {
  return { kind: 'invalid', type: binder.core.error, span: spanOf(binder, at), parts };
}

/** Reports a diagnostic, and gives the expression that stands in for the faulty one. */
export function report(binder: Binder, code: DiagnosticCode, at: Node, ...args: string[]): Invalid {
  binder.diagnostics.report(code, spanOf(binder, at), ...args);
  return invalid(binder, at);
}

export function refuse(binder: Binder, at: Node, construct: string): Invalid {
  binder.diagnostics.unsupported(spanOf(binder, at), construct);
  return invalid(binder, at);
}

export function resolveType(binder: Binder, syntax: TypeSyntax): TypeSymbol {
  return binder.scope.resolveType(syntax, binder.diagnostics);
}

/** Whether this is the keyword `var`, rather than a type of that name. */
export function isVar(binder: Binder, syntax: TypeSyntax): boolean {
  if (syntax.kind === 'nullableType') return isVar(binder, syntax.element);
  if (syntax.kind !== 'name' || syntax.name.text !== 'var' || syntax.typeArguments.length > 0) return false;
  return binder.scope.lookUp(syntax, undefined, new DiagnosticBag()) === undefined;
}

/** A binder whose diagnostics are kept apart, for trying something out. */
export function tentative(binder: Binder): Binder {
  return { ...binder, diagnostics: new DiagnosticBag() };
}

export function nested(binder: Binder, around?: Surroundings): Binder {
  return { ...binder, locals: new LocalScope(binder.locals, binder.function), around: { ...binder.around, ...around } };
}

export function enterFunction(binder: Binder, context: Omit<FunctionContext, 'parent' | 'pendingReturns'>): Binder {
  const inner: FunctionContext = { ...context, parent: binder.function, pendingReturns: [] };
  const hasOuterLoop = context.kind === 'lambda' && (binder.around.hasOuterLoop || binder.around.breakTo !== undefined);
  return { ...binder, function: inner, locals: new LocalScope(binder.locals, inner), around: { hasOuterLoop } };
}

export function thisType(binder: Binder): NamedType {
  return instantiate(binder.member.owner);
}

export function isAsync({ flavour }: FunctionContext): boolean {
  return flavour.kind === 'async' || flavour.kind === 'asyncIterator';
}
