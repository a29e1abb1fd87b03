import type { Binder } from '../compiler/binding/binder';
import { converts } from '../compiler/binding/conversions/classify';
import type { SourceFile } from '../compiler/source';
import type { Parameter } from '../compiler/symbols/definitions';
import type { Method } from '../compiler/symbols/method';
import { containsError, delegateInvoke, methodsNamed } from '../compiler/symbols/type-facts';
import type { Argument, Invocation, Node, ObjectCreation } from '../compiler/syntax/ast';
import type { Token } from '../compiler/syntax/lexer/token';
import { matchBrackets } from '../compiler/syntax/parser/brackets';
import { Analysis, type Project } from './analysis';
import { calledMethod } from './calls';
import { describeMethod } from './describe';
import { extensionsFor } from './members';
import { closeAt, placeholder, spliced } from './repair';
import type { SignatureHelp } from './results';
import { is, pathTo, tokensOf } from './syntax';
import { typeOrNamespace } from './type-names';

type Call = Invocation | ObjectCreation;

interface Overload {
  readonly method: Method;
  /** Whether the value before the dot is its first argument. */
  readonly onReceiver: boolean;
}

/** The overloads of the call whose parentheses hold the cursor. */
export function signatureHelp(project: Project, offset: number): SignatureHelp | null {
  const file = withArgumentAt(project.file, offset);
  const tokens = tokensOf(file);
  const analysis = new Analysis({ ...project, file });
  const path = pathTo(analysis.unit, offset - 1);
  const block = path.findIndex((node) => is(node, 'block'));
  const call = path.slice(0, block < 0 ? undefined : block).find((node) => holdsCursor(node, tokens, offset));
  const binder = call && analysis.binderAt(path.slice(path.indexOf(call)));
  const overloads = binder ? overloadsOf(analysis, binder, path, call) : [];
  if (!binder || overloads.length === 0) return null;

  const position = call.arguments.filter((argument) => {
    const next = tokens.find(({ start }) => start >= argument.end);
    return next?.kind === ',' && next.end <= offset;
  }).length;
  const called = calledMethod(analysis, call);
  const parameterFor = (overload: Overload, index: number): number =>
    parameterIndex(parametersOf(overload), call.arguments[index], index);
  const score = (overload: Overload): number => {
    const parameters = parametersOf(overload);
    const misfits = call.arguments.filter(
      (argument, index) => !accepts(analysis, binder, parameters[parameterFor(overload, index)], argument),
    );
    const hasRoom = parameterFor(overload, position) >= 0 || call.arguments.length === 0;
    return (overload.method.definition === called?.definition ? 1 : 0) - 2 * misfits.length - (hasRoom ? 0 : 4);
  };
  const scores = overloads.map(score);
  return {
    active: scores.indexOf(Math.max(...scores)),
    signatures: overloads.map((overload) => ({
      ...describeMethod(
        overload.method.definition === called?.definition ? called : overload.method,
        overload.onReceiver,
      ),
      activeParameter: parameterFor(overload, position),
    })),
  };
}

/** An argument that is not begun yet gets a stand-in, or the next line would be read as that argument. */
function withArgumentAt(file: SourceFile, offset: number): SourceFile {
  const tokens = tokensOf(file);
  const index = tokens.findLastIndex(({ end }) => end <= offset);
  const [previous, next] = [tokens[index], tokens.at(index + 1)];
  const isAwaited = previous?.kind === ',' || previous?.kind === ':';
  const isBegun =
    next !== undefined && (next.start < offset || (next.line === previous?.line && !',);'.includes(next.kind)));
  return isAwaited && !isBegun
    ? closeAt(spliced(file, offset, offset, placeholder), offset + placeholder.length)
    : closeAt(file, offset);
}

function holdsCursor(node: Node, tokens: readonly Token[], offset: number): node is Call {
  if (!is(node, 'invocation') && !is(node, 'objectCreation')) return false;
  const after = node.kind === 'invocation' ? node.target.end : (node.type?.end ?? node.start + 'new'.length);
  const opener = tokens.findIndex(({ start }) => start >= after);
  if (tokens[opener]?.kind !== '(' || offset < tokens[opener].end) return false;
  const closer = matchBrackets(tokens).get(opener);
  return closer === undefined || offset <= tokens[closer].start;
}

function overloadsOf(analysis: Analysis, binder: Binder, path: readonly Node[], call: Call): Overload[] {
  const plain = (method: Method): Overload => ({ method, onReceiver: false });
  const byLength = (overloads: Overload[]): Overload[] =>
    overloads.toSorted((a, b) => parametersOf(a).length - parametersOf(b).length);
  if (call.kind === 'objectCreation') {
    const type = call.type ? typeOrNamespace(analysis.scopeAt(path), call.type) : targetType(analysis, path, call);
    const constructors = type?.kind === 'named' ? methodsNamed(type, '.ctor') : [];
    return byLength(constructors.filter(({ definition }) => binder.scope.canAccess(definition)).map(plain));
  }
  const callee = analysis.meaningOf(call.target);
  if (callee?.kind !== 'methodGroup') {
    const invoke = callee && callee.kind !== 'type' && 'type' in callee ? delegateInvoke(callee.type) : undefined;
    return invoke ? [plain(invoke)] : [];
  }
  const { through, receiver, candidates, name, typeArguments } = callee;
  const own = candidates
    .map(({ method }) => method)
    .filter(({ definition }) => through !== (definition.isStatic ? 'value' : 'type'));
  const extensions = receiver && through !== 'name' ? extensionsFor(binder, receiver.type, name.text) : [];
  return [...byLength(own.map(plain)), ...byLength(extensions.map((method) => ({ method, onReceiver: true })))]
    .filter(({ method }) => typeArguments.length === 0 || method.typeArguments.length === typeArguments.length)
    .map((overload) =>
      typeArguments.length === 0 ? overload : { ...overload, method: overload.method.withTypeArguments(typeArguments) },
    );
}

/** For `new()`, the written type of the variable, field or property that it initializes. */
function targetType(analysis: Analysis, path: readonly Node[], call: Call): ReturnType<typeof typeOrNamespace> {
  const [parent, grandparent] = path.slice(path.indexOf(call) + 1);
  const owner = [parent, grandparent].find(
    (node) => is(node, 'variables') || is(node, 'field') || is(node, 'property'),
  );
  return owner && typeOrNamespace(analysis.scopeAt(path), owner.type);
}

function parametersOf({ method, onReceiver }: Overload): readonly Parameter[] {
  return method.parameters.slice(onReceiver ? 1 : 0);
}

function parameterIndex(parameters: readonly Parameter[], argument: Argument | undefined, position: number): number {
  if (argument?.name) return parameters.findIndex(({ name }) => name === argument.name?.text);
  if (position < parameters.length) return position;
  return parameters.at(-1)?.isParams ? parameters.length - 1 : -1;
}

/** Lenient: an argument that is unfinished, or a parameter whose type is not inferred yet, is given the benefit of the doubt. */
function accepts(analysis: Analysis, binder: Binder, parameter: Parameter | undefined, { value }: Argument): boolean {
  if (!parameter) return false;
  if (is(value, 'lambda')) return delegateInvoke(parameter.type)?.parameters.length === value.parameters?.length;
  const meaning = analysis.meaningOf(value);
  const type = meaning && meaning.kind !== 'type' && 'type' in meaning ? meaning.type : undefined;
  if (!type || containsError(type) || parameter.type.isOpen || parameter.isParams) return true;
  const isConstant = meaning?.kind === 'literal';
  return converts(binder, isConstant ? meaning : { kind: 'default', type, span: parameter.span }, parameter.type);
}
