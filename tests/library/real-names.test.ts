import { expect, test } from 'vitest';
import { declareLibrary } from '../../src/compiler/declarations/declare';
import { DiagnosticBag } from '../../src/compiler/diagnostics/diagnostic-bag';
import { baseChain } from '../../src/compiler/symbols/type-facts';
import { instantiate } from '../../src/compiler/symbols/types';
import { createLibrary } from '../../src/library/index';
import { createRealNames } from '../../src/library/real-names/index';
import { declaredTypeNames } from '../oracle/declared-types';

const names = createRealNames();
const LIST = 'System.Collections.Generic.List`1';

test('namespaces include those that only hold other namespaces', () => {
  expect(['System.Text.Json', 'Microsoft', 'System.Tex', ''].map(names.isNamespace)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('package namespaces match on whole segments', () => {
  const asked = ['Newtonsoft', 'Microsoft.Extensions.Logging', 'UnityEngineX', 'System.Threading.Tasks'];
  expect(asked.map(names.isPackageNamespace)).toEqual([true, true, false, false]);
});

test('types are told apart by namespace and arity', () => {
  expect(names.hasType('System.Collections.Generic', 'List', 1)).toBe(true);
  expect(names.hasType('System.Collections.Generic', 'List', 0)).toBe(false);
  expect(names.namespacesOf('Timer', 0)).toEqual(['System.Threading', 'System.Timers']);
});

test('the members that we lack are inherited, but explicit implementations are not members', () => {
  expect(names.hasMember('System.ArgumentException', 'GetObjectData')).toBe(true);
  expect(names.hasMember('System.TimeoutException', 'SerializeObjectState')).toBe(true);
  expect(names.hasMember(LIST, 'IsReadOnly')).toBe(false);
  expect(names.hasMember(LIST, 'get_Count')).toBe(false);
});

test('overloads are counted for the declaring type, where we lack any', () => {
  expect(names.overloads('System.String', '.ctor')).toBe(9);
  expect(['this[]', 'ToString'].map((name) => names.overloads(LIST, name))).toEqual([0, 0]);
  expect(names.overloads('System.Xml.XmlDocument', 'Load')).toBeUndefined();
});

test('the interfaces and extension methods that we lack are listed', () => {
  expect(names.interfacesOf('System.Exception')).toContain('System.Runtime.Serialization.ISerializable');
  expect(names.interfacesOf(LIST)).not.toContain('System.Collections.IEnumerable');
  expect(names.absentExtensions('CommonPrefixLength')).toContainEqual({
    namespace: 'System',
    className: 'MemoryExtensions',
    signature: '$1(ReadOnlySpan<0> span;ReadOnlySpan<0> other)',
  });
});

test('the overloads that are listed are those that the library lacks', () => {
  const absent = names.absentOverloads('System.String', '.ctor');
  expect(absent).toContain('0(Pointer value)');
  expect(absent).not.toContain('0(Char c;Int32 count)');
});

test('names of JavaScript members are only text', () => {
  expect(names.namespacesOf('__proto__', 0)).toEqual([]);
  expect(names.hasMember(LIST, 'constructor')).toBe(false);
  expect(names.interfacesOf('constructor')).toBeUndefined();
});

test('every real type that the library declares has its members listed (else run `npm run oracle -- --names`)', () => {
  const real = declaredTypeNames().filter((fullName) => {
    const [, namespace, name, arity] = /^(.*)\.(\w+)(?:`(\d+))?$/.exec(fullName) ?? [];
    return names.hasType(namespace, name, Number(arity ?? 0));
  });
  expect(real).toContain(LIST);
  expect(real.filter((fullName) => !names.interfacesOf(fullName))).toEqual([]);
});

test('every method that lacks real overloads has them listed (else run `npm run oracle -- --names`)', () => {
  const unlisted = declareLibrary(createLibrary(), new DiagnosticBag()).flatMap((type) =>
    type.members
      .filter(
        (member) => member.kind === 'method' && member.methodKind === 'ordinary' && member.accessibility === 'public',
      )
      .filter(
        ({ name }) =>
          (names.overloads(type.fullName, name) ?? 0) >
          baseChain(instantiate(type)).flatMap(({ definition }) => definition.membersNamed(name)).length,
      )
      .filter(({ name }) => names.absentOverloads(type.fullName, name).length === 0)
      .map(({ name }) => `${type.fullName}.${name}`),
  );
  expect(unlisted).toEqual([]);
}, 30_000);
