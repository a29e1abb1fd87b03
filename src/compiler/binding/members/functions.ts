/** The bodies of methods, accessors and local functions. */

import type { BoundFunction, FunctionFlavour, Variable } from '../../bound/functions';
import type { BoundStatement } from '../../bound/statements';
import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import { canCompleteNormally } from '../../flow/reachability';
import { hasAttribute, type MethodDefinition } from '../../symbols/definitions';
import { displayMember } from '../../symbols/display';
import type { Body, LocalFunction } from '../../syntax/ast';
import { hasModifier } from '../../syntax/ast';
import {
  type Binder,
  enterFunction,
  type FunctionContext,
  nested,
  type ProgramContext,
  refuse,
  report,
  spanOf,
  thisType,
} from '../binder';
import { bindOperandOrThrow } from '../expressions/bind-expression';
import { closeScope, declareVariable } from '../locals';
import { intrinsic } from '../nodes';
import { bindBlock, bindBlockContents } from '../statements/blocks';
import { group, mark, suspends } from '../statements/builders';
import { toStatement } from '../statements/expression-statements';
import { locked } from '../statements/lock';
import { bindReturn, resultType } from '../statements/returns';
import { bindAutoAccessor } from './accessors';
import { bindDefaultValue } from './constants';
import { bindConstruction } from './constructors';
import { flavourOf, yields } from './flavours';
import { memberBinder } from './member-binder';

export function bindMethod(
  program: ProgramContext,
  method: MethodDefinition,
  diagnostics: DiagnosticBag,
): BoundFunction {
  const context = contextOf(memberBinder(program, method, diagnostics), method);
  return bindFunction(memberBinder(program, method, diagnostics, context), method);
}

export function bindLocalFunction(outer: Binder, syntax: LocalFunction): void {
  const entry = outer.locals.entries.get(syntax.name.text);
  if (entry?.name !== syntax.name || entry.symbol.kind !== 'function') return;
  const { definition } = entry.symbol;
  const binder = { ...outer, scope: definition.scope };
  checkDefaultValues(binder.program, definition, binder.diagnostics);
  const context = {
    ...contextOf(binder, definition),
    kind: 'local',
    isStatic: hasModifier(syntax.modifiers, 'static'),
  } as const;
  outer.locals.functions.push(bindFunction(enterFunction(binder, context), definition));
}

export function checkDefaultValues(
  program: ProgramContext,
  method: MethodDefinition,
  diagnostics: DiagnosticBag,
): void {
  for (const parameter of method.parameters) {
    if (parameter.defaultValue) bindDefaultValue(program, method, parameter, diagnostics);
  }
}

function contextOf(
  binder: Binder,
  method: MethodDefinition,
): Pick<FunctionContext, 'name' | 'display' | 'flavour' | 'returnsByRef' | 'returnType'> {
  const { returnType, returnsByRef } = method;
  return {
    name: learnersName(method),
    display: () => displayMember(method),
    flavour: flavourOf(binder, method),
    returnsByRef,
    returnType,
  };
}

function learnersName({ name, body, associated, owner, methodKind }: MethodDefinition): string {
  if (body.kind === 'topLevel') return 'Main';
  if (methodKind === 'constructor') return `the constructor of ${owner.name}`;
  return methodKind === 'staticConstructor' ? `the static constructor of ${owner.name}` : (associated?.name ?? name);
}

function bindFunction(binder: Binder, method: MethodDefinition): BoundFunction {
  const parameters = method.parameters.map(({ name, span, type, refKind }) => {
    // The declaration has already reported a repeated name.
    const text = binder.locals.entries.has(name) ? '' : name;
    return declareVariable(binder, { text, start: span.start, end: span.end }, type, 'parameter', refKind).variable;
  });
  const errors = binder.diagnostics.errorCount;
  const statements = synchronize(binder, method, bindCode(binder, method, parameters));
  const result = resultType(binder, binder.function);
  const owesValue = result.keyword !== 'void' && result.kind !== 'error';
  const { name, display, flavour } = binder.function;
  const { span, returnType } = method;
  if (owesValue) statements.push({ kind: 'mustNotReach', span, code: 'CS0161', argument: display() });
  const body = closeScope(binder, span, statements);
  if (flavour.kind === 'asyncIterator' && !yields(method) && binder.diagnostics.errorCount === errors) {
    report(binder, canCompleteNormally(body) ? 'CS0161' : suspends(body) ? 'CS8419' : 'CS8420', span, display());
  }
  return {
    name,
    span,
    definition: method,
    parameters,
    returnType,
    flavour: withToken(flavour, method, parameters),
    body,
  };
}

/** `[MethodImpl(MethodImplOptions.Synchronized)]` locks the instance, or for a static method its type. */
function synchronize(binder: Binder, method: MethodDefinition, statements: BoundStatement[]): BoundStatement[] {
  const { span, isStatic, isAsync, methodKind, owner } = method;
  const options = method.attributes.find(({ name }) => name === 'MethodImpl')?.args[0]?.value;
  if (!options || !span.file.text.slice(options.start, options.end).includes('Synchronized')) return statements;
  if (isAsync) report(binder, 'CS4015', span);
  else if (yields(method) || methodKind === 'local' || owner.kind !== 'class')
    refuse(binder, span, "'Synchronized' on this kind of method");
  const type = thisType(binder);
  const target = isStatic ? intrinsic(binder.core, 'TypeOf', [type], [], span) : { kind: 'this' as const, type, span };
  return locked(binder, target, group(statements, span), span);
}

function withToken(
  flavour: FunctionFlavour,
  method: MethodDefinition,
  parameters: readonly Variable[],
): FunctionFlavour {
  if (flavour.kind !== 'asyncIterator') return flavour;
  const index = method.parameters.findIndex((parameter) => hasAttribute(parameter, 'EnumeratorCancellation'));
  return { ...flavour, cancellationParameter: parameters[index] };
}

function bindCode(binder: Binder, method: MethodDefinition, parameters: readonly Variable[]): BoundStatement[] {
  const { body } = method;
  switch (body.kind) {
    case 'source':
      return bindBody(binder, body.syntax);
    case 'topLevel': {
      const inner = nested(binder);
      return [closeScope(inner, method.span, bindBlockContents(inner, body.statements))];
    }
    case 'constructor':
      return [...bindConstruction(binder, method, parameters), ...(body.syntax ? bindBody(binder, body.syntax) : [])];
    case 'primaryConstructor':
      return bindConstruction(binder, method, parameters);
    case 'auto':
      return [bindAutoAccessor(binder, body.accessor, body.field, parameters.at(-1))];
    case 'abstract':
    case 'native':
    case 'delegateInvoke':
      return [];
  }
}

function bindBody(outer: Binder, syntax: Body): BoundStatement[] {
  if (syntax.kind === 'block') return [bindBlock(outer, syntax)];
  const binder = nested(outer);
  const isVoid =
    resultType(binder, binder.function).keyword === 'void' && binder.function.flavour.kind !== 'asyncIterator';
  const statement = isVoid
    ? toStatement(binder, bindOperandOrThrow(binder, syntax), syntax)
    : bindReturn(binder, syntax, syntax);
  return [closeScope(binder, syntax, [mark(spanOf(binder, syntax), false), statement])];
}
