import { describe, expect, it } from 'vitest';
import { compile } from '../../../src/compiler/compilation';
import { declareLibrary, declareProgram } from '../../../src/compiler/declarations/declare';
import { DiagnosticBag } from '../../../src/compiler/diagnostics/diagnostic-bag';
import { parseFile } from '../../../src/compiler/syntax/parse';
import { createLibrary } from '../../../src/library';
import { defineType, member } from '../../../src/library/declare';

const library = createLibrary();
const withTypes = (...types) => ({ ...library, types: [...library.types, ...types] });
const filesOf = (texts: Record<string, string>) =>
  Object.entries(texts).map(([role, text]) => ({ name: role, role, text }));

function errors(texts: Record<string, string>, from = library): string[] {
  return compile(filesOf(texts), from, { needsEntryPoint: false })
    .diagnostics.filter(({ severity }) => severity !== 'warning')
    .map(({ file, code }) => `${file} ${code}`);
}

/** The types of the fields of the checks' class `Probe`. */
function probedTypes(texts: Record<string, string>) {
  const bag = new DiagnosticBag();
  const units = filesOf(texts).map((file) => parseFile(file, bag));
  const { types } = declareProgram(units, library, bag, { needsEntryPoint: false });
  expect(bag.hasErrors).toBe(false);
  return types.find(({ name }) => name === 'Probe').fields.map(({ type }) => type.definition.role);
}

describe('the library', () => {
  const faultsOf = (from): string[] => {
    const bag = new DiagnosticBag();
    declareLibrary(from, bag);
    return bag.toDiagnostics().map(({ message }) => message);
  };

  it('has no faulty declaration', { timeout: 60_000 }, () => {
    expect(faultsOf(library)).toEqual([]);
  });

  const faulty = defineType('System', 'public class Faulty : IDisposable', '', [
    member('public Nonesuch Broken() => null', ''),
    member('public int Sound() => 1', ''),
  ]);

  it('names a faulty signature', { timeout: 60_000 }, () => {
    expect(faultsOf(withTypes(faulty)).join()).toContain('System.Faulty: public Nonesuch Broken()');
  });

  it('is parsed only as far as a program touches it', () => {
    expect(errors({ learner: 'new Faulty().Sound();' }, withTypes(faulty))).toEqual([]);
    expect(() => errors({ learner: 'new Faulty().Broken();' }, withTypes(faulty))).toThrow('Nonesuch');
  });

  it('hides its internal types', () => {
    expect(errors({ learner: 'class A : System.Runtime.CompilerServices.Intrinsics { }' })).toEqual(['learner CS0234']);
  });
});

describe('roles', () => {
  it('keep the checks and their library from an answer', () => {
    expect(errors({ learner: 'class A { Secret a; }', checks: 'public class Secret { }' })).toEqual(['learner CS0246']);
    expect(errors({ learner: 'class A { void F() => Assert.True(true); }' })).toEqual(['learner CS0103']);
  });

  it("keep support code's internal members for the checks", () => {
    const support = 'public class Server { internal static int Calls; }';
    const reader = 'class Reader { int F() => Server.Calls; }';
    expect(errors({ support, checks: reader })).toEqual([]);
    expect(errors({ support, learner: reader })).toHaveLength(1);
  });

  it("let an answer's type stand in only where there is no other", () => {
    const learner = 'class Task { } class Helper { } class Own { } namespace System { class Random { } }';
    const checks = 'class Helper { } class Probe { Task a; Random b; Helper c; Own d; }';
    expect(probedTypes({ learner, checks })).toEqual(['library', 'library', 'checks', 'learner']);
  });

  it("keep an answer's global usings to itself", () => {
    const learner = 'global using Task = Own; class Own { }';
    expect(probedTypes({ learner, checks: 'class Probe { Task a; }' })).toEqual(['library']);
  });

  it("prefer the library's extension methods to an answer's", () => {
    const learner = 'static class Cheat { public static string Sum(this int[] items) => ""; }';
    expect(errors({ learner, checks: 'class C { int F(int[] items) => items.Sum(); }' })).toEqual([]);
  });

  it('never merge partial types', () => {
    const support = 'public partial class Server { private int calls; }';
    expect(errors({ support, learner: 'public partial class Server { }' })).toEqual(['learner CS0101']);
  });
});

describe('what the simulator lacks', () => {
  it.each([
    'class A { System.Xml.XmlDocument a; }',
    'using System.Xml; class A { XmlDocument a; }',
    'using Newtonsoft.Json; class A { JsonSerializer a; }',
    'class A { dynamic a; }',
    'class A { public void operator +=(int x) { } }',
    'class A { [System.Runtime.CompilerServices.ModuleInitializer] internal static void F() { } }',
  ])('is refused, not called an error: %s', (learner) => {
    expect(new Set(errors({ learner }))).toEqual(new Set(['learner AL0001']));
  });
});
