import { describe, expect, test } from 'vitest';
import { hasCode, Program } from '../../src/compiler/binding/bind-program';
import { declareProgram } from '../../src/compiler/declarations/declare';
import { DiagnosticBag } from '../../src/compiler/diagnostics/diagnostic-bag';
import { findImplementation, inheritedCounterpart, methodsOf } from '../../src/compiler/symbols/dispatch';
import { displayMember, displayMethod, displayType } from '../../src/compiler/symbols/display';
import { containsError } from '../../src/compiler/symbols/type-facts';
import { instantiate } from '../../src/compiler/symbols/types';
import { createLibrary } from '../../src/library';
import { outlineTypes, visibleName } from '../../src/library/outline';
import { present } from '../../src/library/real-names/names.json';

const library = createLibrary();
const { realNames } = library;

/** The engine lists only the real members that the library lacks; `present` has the others. */
function isRealMember(definition, name) {
  const { fullName, baseType, interfaces } = definition;
  if (realNames.hasMember(fullName, name) || present[fullName]?.split(' ').includes(name)) return true;
  return (baseType ? [baseType] : interfaces).some((parent) => isRealMember(parent.definition, name));
}
const outlines = outlineTypes(library.types);
const diagnostics = new DiagnosticBag();
const program = new Program(declareProgram([], library, diagnostics, { needsEntryPoint: false }), diagnostics);
const { core } = program;

/** Namespaces outside the base library, which the list of real names does not cover. */
const isStandIn = ({ type, namespace }) =>
  type.checksOnly || !realNames.isNamespace(namespace) || realNames.isPackageNamespace(namespace);

/** What `check` complains of, or throws, for each type. */
function faults(types, check) {
  return types.flatMap((outline) => {
    try {
      return check(core.find(outline.fullName), outline).map((fault) => `${outline.fullName}: ${fault}`);
    } catch (error) {
      return [`${outline.fullName}: ${error.message}`];
    }
  });
}

const methodsIn = (definition) => definition.members.flatMap(methodsOf);

describe('the library', { timeout: 120_000 }, () => {
  test('declares each type once', () => {
    const names = outlines.map(({ fullName }) => fullName);
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
    expect(names).toContain('System.Collections.Generic.List`1+Enumerator');
  });

  test('resolves every signature', () => {
    const unresolved = (definition) =>
      [
        ...definition.interfaces,
        ...definition.fields.map(({ type }) => type),
        ...methodsIn(definition).flatMap((method) => [method.returnType, ...method.parameters.map(({ type }) => type)]),
      ]
        .filter(containsError)
        .map((type) => displayType(type));
    expect(faults(outlines, unresolved)).toEqual([]);
  });

  test('binds every C# body and constant', () => {
    const unbound = (definition) =>
      definition.members.flatMap((member) => {
        try {
          if (member.kind === 'field' && member.isConst) program.constantOf(member);
          for (const method of methodsOf(member).filter(hasCode)) program.bodyOf(method);
          return [];
        } catch (error) {
          return [`${displayMember(member)}: ${error.message}`];
        }
      });
    expect(faults(outlines, unbound)).toEqual([]);
  });

  test('gives a body to every member that is not abstract, and a base to every override', () => {
    const incomplete = (definition) =>
      methodsIn(definition)
        .map((method) => instantiate(definition).method(method))
        .filter(
          (method) =>
            (method.definition.body.kind === 'abstract' && !method.definition.isAbstract) ||
            (method.definition.isOverride && !inheritedCounterpart(method)),
        )
        .map(displayMethod);
    expect(faults(outlines, incomplete)).toEqual([]);
  });

  test('implements every interface that it lists', () => {
    const missing = (definition) => {
      const type = instantiate(definition);
      return type.allInterfaces
        .flatMap((contract) => methodsIn(contract.definition).map((method) => contract.method(method)))
        .filter((method) => !findImplementation(core, type, method))
        .map(displayMethod);
    };
    expect(
      faults(
        outlines.filter(({ isInterface }) => !isInterface),
        missing,
      ),
    ).toEqual([]);
  });

  test('documents everything that a program can see', () => {
    const undocumented = (definition, outline) => [
      ...(outline.type.doc ? [] : ['the type itself']),
      ...(definition.kind === 'enum' ? [] : outline.type.members)
        .filter((member) => !member.doc && visibleName(member, outline))
        .map(({ signature }) => signature),
    ];
    expect(
      faults(
        outlines.filter(({ isPublic }) => isPublic),
        undocumented,
      ),
    ).toEqual([]);
  });

  test('shows only names that real .NET has (after adding a type, run `npm run oracle -- --names`)', () => {
    const invented = (definition) => {
      const { namespace, name, arity, container } = definition;
      const exists = container ? isRealMember(container, name) : realNames.hasType(namespace, name, arity);
      if (!exists) return ['the type itself'];
      return definition.members
        .filter(
          ({ accessibility, explicitInterface, name }) =>
            ['public', 'protected'].includes(accessibility) && !explicitInterface && name !== '.ctor',
        )
        .map(({ name }) => name)
        .filter((name) => !isRealMember(definition, name));
    };
    expect(
      faults(
        outlines.filter((outline) => outline.isPublic && !isStandIn(outline)),
        invented,
      ),
    ).toEqual([]);
  });
});
