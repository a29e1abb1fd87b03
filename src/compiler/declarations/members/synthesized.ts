/** The members that a type has without declaring them. */
import { lazy } from '../../lazy';
import type { MemberDefinition, MethodDefinition } from '../../symbols/definitions';
import type { MethodBody } from '../../symbols/method-body';
import type { DelegateDeclaration, Parameter, TypeDeclaration } from '../../syntax/ast';
import type { DeclaredType } from '../declared-type';
import type { DeclarationScope } from '../scopes/declaration-scope';
import { declareParameters, plainMethod, suppliedHead } from './context';
import { type MemberSource, membersOf } from './member-table';
import { returnRefKind } from './methods';
import { hiddenField } from './properties';
import { declareFromText, positionalProperties, recordMemberNames, recordMembers } from './records';
import { topLevelMethod, topLevelMethodName } from './top-level';

const suppliedConstructor: MethodBody = { kind: 'constructor', initializer: undefined, syntax: undefined };

function source(
  names: readonly string[],
  mayHaveField: boolean,
  declare: () => readonly MemberDefinition[],
): MemberSource {
  return { names, mayHaveField, isExplicit: false, members: lazy(declare) };
}

/** Those that come before the declared members, as a primary constructor's fields do, and those that come after. */
export function synthesizedSources(
  type: DeclaredType,
  declared: readonly MemberSource[],
): { readonly leading: MemberSource[]; readonly trailing: MemberSource[] } {
  const leading: MemberSource[] = [];
  const trailing: MemberSource[] = [];
  let primary: (() => MethodDefinition) | undefined;
  for (const { syntax, inner, topLevelStatements } of type.parts) {
    if (topLevelStatements) {
      trailing.push(source([topLevelMethodName], false, () => [topLevelMethod(type, inner, topLevelStatements)]));
    } else if (syntax.kind === 'delegate') {
      const invoke = lazy(() => invokeMethod(type, inner, syntax));
      trailing.push(
        source(['Invoke'], false, () => [invoke()]),
        source(['BeginInvoke', 'EndInvoke'], false, () => asyncInvokers(type, invoke())),
      );
    } else if (syntax.parameters && !primary) {
      const { parameters } = syntax;
      const declare = lazy(() => primaryConstructor(type, inner, syntax, parameters));
      const names = type.isRecord ? parameters.map(({ name }) => name.text) : [];
      const state = (): MemberDefinition[] =>
        type.isRecord
          ? positionalProperties(type, inner, parameters, declared)
          : parameterFields(type, inner, declare());
      leading.push(
        source(['.ctor'], false, () => [declare()]),
        source(names, true, state),
      );
      primary = declare;
    }
  }

  const declares = (name: string): boolean => declared.some(({ names }) => names.includes(name));
  if (!primary && !declares('.ctor') && hasDefaultConstructor(type)) {
    trailing.push(source(['.ctor'], false, () => [defaultConstructor(type)]));
  }
  if (!declares('.cctor')) trailing.push(source(['.cctor'], false, () => staticConstructor(type)));
  if (type.isRecord) {
    const others = [...leading, ...declared];
    trailing.push(source(recordMemberNames, false, () => recordMembers(type, membersOf(others), primary?.())));
  }
  return { leading, trailing };
}

/** A library class that TypeScript allocates can only be made through the constructors that it declares. */
function hasDefaultConstructor({ kind, isStatic, parts }: DeclaredType): boolean {
  return kind === 'class' && !isStatic && !parts.some(({ library }) => library && Reflect.get(library, 'allocate'));
}

function defaultConstructor(type: DeclaredType): MethodDefinition {
  const head = suppliedHead(type, type.scope, '.ctor', type.isAbstract ? 'protected' : 'public');
  return plainMethod(head, 'constructor', [], type.universe.core.of('void'), suppliedConstructor);
}

function staticConstructor(type: DeclaredType): MethodDefinition[] {
  if (!type.fields.some((field) => field.isStatic && !field.isConst && field.initializer)) return [];
  const head = { ...suppliedHead(type, type.scope, '.cctor', 'private'), isStatic: true };
  return [plainMethod(head, 'staticConstructor', [], type.universe.core.of('void'), suppliedConstructor)];
}

function primaryConstructor(
  owner: DeclaredType,
  scope: DeclarationScope,
  syntax: TypeDeclaration,
  parameters: readonly Parameter[],
): MethodDefinition {
  return plainMethod(
    suppliedHead(owner, scope, '.ctor', owner.isAbstract ? 'protected' : 'public', scope.span(syntax.name)),
    'constructor',
    scope.declaring((diagnostics) => declareParameters({ owner, scope, diagnostics }, parameters)),
    owner.universe.core.of('void'),
    { kind: 'primaryConstructor', baseArguments: syntax.baseArguments },
  );
}

function parameterFields(owner: DeclaredType, scope: DeclarationScope, primary: MethodDefinition): MemberDefinition[] {
  return primary.parameters.map(({ name, span, type }) =>
    hiddenField(suppliedHead(owner, scope, name, 'private', span), type, 'parameter', owner.isReadonly),
  );
}

function invokeMethod(owner: DeclaredType, scope: DeclarationScope, syntax: DelegateDeclaration): MethodDefinition {
  return scope.declaring((diagnostics) => ({
    ...plainMethod(
      suppliedHead(owner, scope, 'Invoke', 'public'),
      'ordinary',
      declareParameters({ owner, scope, diagnostics }, syntax.parameters),
      scope.resolveType(syntax.returnType, diagnostics),
      { kind: 'delegateInvoke' },
    ),
    returnsByRef: returnRefKind(syntax.refKind),
  }));
}

/** Every delegate still has these, and since .NET Core they only throw (async/delegate-begin-invoke). */
function asyncInvokers(owner: DeclaredType, { parameters, returnType }: MethodDefinition): MemberDefinition[] {
  const { core } = owner.universe;
  const isVoid = returnType.keyword === 'void';
  const types = new Map([
    ['__Result', returnType],
    ...['IAsyncResult', 'AsyncCallback', 'PlatformNotSupportedException'].map(
      (name) => [`__${name}`, core.named(`System.${name}`)] as const,
    ),
    ...parameters.map(({ type }, index) => [`__T${index}`, type] as const),
  ]);
  const all = parameters.map(({ refKind }, index) => `${refKind === 'none' ? '' : refKind} __T${index} arg${index}, `);
  const byReference = all.filter((_, index) => parameters[index].refKind !== 'none');
  return [
    `__IAsyncResult BeginInvoke(${all.join('')}__AsyncCallback callback, object @object)`,
    `${isVoid ? 'void' : '__Result'} EndInvoke(${byReference.join('')}__IAsyncResult result)`,
  ].flatMap((head) =>
    declareFromText(
      owner,
      owner.scope.withTypes(types),
      `public ${head} => throw new __PlatformNotSupportedException();`,
    ),
  );
}
