import type { MemberDefinition, TypeDefinition } from '../compiler/symbols/definitions';
import { displayType } from '../compiler/symbols/display';
import { delegateInvoke } from '../compiler/symbols/type-facts';
import { instantiate, type TypeSymbol } from '../compiler/symbols/types';
import type { AwaitExpression, LambdaExpression, NameSyntax, Node } from '../compiler/syntax/ast';
import type { Token } from '../compiler/syntax/lexer/token';
import { Analysis, type Project } from './analysis';
import { calledMethod } from './calls';
import { describeEntity, describeType } from './describe';
import type { Entity } from './entity';
import { membersAfterDot, membersOf } from './members';
import { closeAt } from './repair';
import type { Description, Hover } from './results';
import { childrenOf, covers, is, pathTo, tokensOf } from './syntax';
import { typeOrNamespace } from './type-names';
import { localEntity, valuesInScope } from './value-names';

export function hover(project: Project, offset: number): Hover | null {
  const tokens = tokensOf(project.file);
  const token = tokens.find((each) => covers(each, offset));
  if (!token || token.kind === 'literal' || !/^[\p{L}_]|^=>$/u.test(token.text)) return null;
  const lineEnd = tokens.findLast(({ line }) => line === token.line)?.end ?? token.end;
  const analysis = new Analysis({ ...project, file: closeAt(project.file, lineEnd) });
  const found = describeToken(analysis, pathTo(analysis.unit, offset), token);
  return found ? { signature: found.signature, doc: found.doc, start: token.start, end: token.end } : null;
}

function describeToken(analysis: Analysis, path: readonly Node[], token: Token): Description | undefined {
  const [node, parent] = path;
  if (is(node, 'await')) return describeAwait(analysis, node);
  if (is(node, 'lambda')) return describeLambda(analysis, node);
  if (is(parent, 'lambda') && node === parent.arrow) return describeLambda(analysis, parent);
  if (is(node, 'this')) return known(typeOf(analysis, node));
  if (is(node, 'objectCreation')) {
    const method = calledMethod(analysis, node);
    return method && describeEntity({ kind: 'methods', name: '', methods: [method] });
  }
  if (token.word === 'var') return known(inferredType(analysis, path));
  if (token.kind !== 'identifier' && !is(node, 'predefinedType')) return undefined;
  const entity = is(parent, 'name') ? usedEntity(analysis, path, parent) : declaredEntity(analysis, path, token.text);
  const isUnknown = entity && 'type' in entity && entity.type.kind === 'error';
  return entity && !isUnknown ? describeEntity(entity) : undefined;
}

function known(type: TypeSymbol | undefined): Description | undefined {
  return type && type.kind !== 'error' ? describeType(type) : undefined;
}

function typeOf(analysis: Analysis, syntax: Node | undefined): TypeSymbol | undefined {
  const meaning = analysis.meaningOf(syntax);
  return meaning && 'type' in meaning && meaning.type?.kind !== 'error' ? meaning.type : undefined;
}

function describeAwait(analysis: Analysis, syntax: AwaitExpression): Description | undefined {
  const [result, awaited] = [typeOf(analysis, syntax), typeOf(analysis, syntax.operand)];
  if (!result || !awaited) return undefined;
  const gives = result.keyword === 'void' ? 'no value' : `a value of type ${displayType(result)}`;
  return { signature: `await ${displayType(awaited)} → ${displayType(result)}`, doc: `This await gives ${gives}.` };
}

/** Whether a lambda became an `Action` or a `Func<Task>` cannot be seen in its text, and decides whether it can be awaited. */
function describeLambda(analysis: Analysis, syntax: LambdaExpression): Description | undefined {
  for (const node of analysis.boundNodes()) {
    if (node.kind !== 'lambda' || node.function.span.start !== syntax.arrow.start) continue;
    const invoke = delegateInvoke(node.type);
    if (!invoke) return undefined;
    const isAsyncVoid = syntax.isAsync && invoke.returnType.keyword === 'void';
    const doc = isAsyncVoid ? 'This lambda is async void: its caller gets no task to await.' : '';
    return { signature: `(lambda) ${displayType(node.type)}`, doc };
  }
  return undefined;
}

/** The type that `var` stands for: that of the one variable that it declares. */
function inferredType(analysis: Analysis, path: readonly Node[]): TypeSymbol | undefined {
  const owner = path.find((node) => is(node, 'variables') || is(node, 'declaration') || is(node, 'varPattern'));
  if (!owner) return undefined;
  const declared = owner.kind === 'variables' ? owner.declarators.at(0) : owner.designation;
  const local = analysis.localDeclaredBy(declared && 'name' in declared ? declared.name : undefined);
  return local?.kind === 'variable' ? local.variable.type : undefined;
}

function usedEntity(analysis: Analysis, path: readonly Node[], syntax: NameSyntax): Entity | undefined {
  const name = syntax.name.text;
  const outer = path[2];
  const target = is(outer, 'memberAccess') && outer.member === syntax ? outer.target : undefined;
  const whole = target || (is(outer, 'qualifiedName') && outer.right === syntax) ? outer : syntax;
  const call = path[path.indexOf(whole) + 1];
  const meaning = analysis.meaningOf(whole);
  if (meaning?.kind === 'methodGroup') {
    const method = is(call, 'invocation') && call.target === whole && calledMethod(analysis, call);
    if (method) return { kind: 'methods', name, methods: [method], onReceiver: meaning.through !== 'type' };
  }

  const binder = analysis.binderAt(path);
  const isType = !meaning || meaning.kind === 'type' || meaning.kind === 'namespace';
  const named = isType ? typeOrNamespace(analysis.scopeAt(path), whole) : undefined;
  if (named?.kind === 'named' && !analysis.scopeAt(path).canAccess(named.definition)) return undefined;
  if (named)
    return named.kind === 'namespace'
      ? { kind: 'namespace', name, fullName: named.name }
      : { kind: 'type', name, type: named };
  const visible = target ? membersAfterDot(analysis, path, target) : binder ? valuesInScope(binder, syntax.end) : [];
  return visible.find((entity) => entity.name === name);
}

function declaredEntity(analysis: Analysis, path: readonly Node[], name: string): Entity | undefined {
  const [node] = path;
  if (is(node, 'predefinedType')) {
    const type = typeOrNamespace(analysis.scopeAt(path), node);
    return type?.kind === 'named' ? { kind: 'type', name, type } : undefined;
  }
  if (childrenOf(node).length > 0) return undefined;
  const local = analysis.localDeclaredBy(node);
  if (local) return localEntity(name, local);

  const isHere = (symbol: { readonly name: string; readonly span: Node }): boolean =>
    symbol.span.start === node.start && (symbol.name === name || symbol.name === '.ctor');
  const definition = analysis.definitions.find((each) => isHere(each) && !('backs' in each && each.backs));
  if (definition) return definitionEntity(definition);
  const binder = analysis.binderAt(path);
  const functions = [...analysis.definitions, ...path.flatMap((each) => localFunction(analysis, each))];
  const parameter = functions.flatMap((each) => ('parameters' in each ? each.parameters : [])).find(isHere);
  if (parameter) return { kind: 'value', name, type: parameter.type, origin: 'parameter' };

  const created = is(path[3], 'objectInitializer') ? typeOf(analysis, path[4]) : undefined;
  return binder && created && membersOf(binder, created, () => true).find((member) => member.name === name);
}

function localFunction(analysis: Analysis, node: Node): MemberDefinition[] {
  const local = is(node, 'localFunction') ? analysis.localDeclaredBy(node.name) : undefined;
  return local?.kind === 'function' ? [local.definition] : [];
}

function definitionEntity(definition: TypeDefinition | MemberDefinition): Entity {
  const { name } = definition;
  if (!('owner' in definition)) return { kind: 'type', name, type: instantiate(definition) };
  const owner = instantiate(definition.owner);
  if (definition.kind === 'method') return { kind: 'methods', name, methods: [owner.method(definition)] };
  return { kind: 'member', name, member: definition, owner };
}
