import { defineEnum, defineType, member, type NativeType } from '../declare';

const compilerServices = 'System.Runtime.CompilerServices';
const codeAnalysis = 'System.Diagnostics.CodeAnalysis';

/** Reflection refuses to read the library's attributes, so the constructors keep nothing. */
function attribute(namespace: string, name: string, doc: string, parameterLists: readonly string[] = ['']): NativeType {
  const constructors = parameterLists.map((parameters) =>
    member(`public ${name}Attribute(${parameters}) { }`, 'Applies it.'),
  );
  return defineType(namespace, `public sealed class ${name}Attribute : Attribute`, doc, constructors);
}

const forNullAnalysis = 'A hint for nullable analysis; it has no effect here.';
const forDebuggers = 'A hint for debuggers; it has no effect here.';

export const attributeTypes: readonly NativeType[] = [
  defineType('System', 'public abstract class Attribute', 'The base of every attribute.', [
    member('protected Attribute() { }', 'For subclasses.'),
  ]),
  defineType(
    'System',
    'public sealed class AttributeUsageAttribute : Attribute',
    'Says where an attribute may stand.',
    [
      member('public AttributeUsageAttribute(AttributeTargets validOn) { }', 'Applies it.'),
      member('public bool AllowMultiple { get; set; }', 'Whether it may be repeated.'),
      member('public bool Inherited { get; set; } = true;', 'Whether subclasses have it too.'),
    ],
  ),
  defineEnum('System', '[Flags] public enum AttributeTargets', 'Where an attribute may stand.', {
    Assembly: 1,
    Module: 2,
    Class: 4,
    Struct: 8,
    Enum: 16,
    Constructor: 32,
    Method: 64,
    Property: 128,
    Field: 256,
    Event: 512,
    Interface: 1024,
    Parameter: 2048,
    Delegate: 4096,
    ReturnValue: 8192,
    GenericParameter: 16384,
    All: 32767,
  }),
  attribute('System', 'Flags', 'Marks an enum whose members combine.'),
  attribute('System', 'Obsolete', 'Marks what should no longer be used.', [
    '',
    'string message',
    'string message, bool error',
  ]),
  attribute('System', 'Serializable', 'Marks a type for old serializers; it has no effect here.'),
  attribute('System', 'ThreadStatic', 'Gives each thread its own copy of a static field.'),
  attribute('System', 'STAThread', 'Chooses a COM apartment; it has no effect here.'),
  attribute('System', 'MTAThread', 'Chooses a COM apartment; it has no effect here.'),
  attribute(compilerServices, 'CallerMemberName', 'Fills an argument with the caller’s name.'),
  attribute(compilerServices, 'CallerLineNumber', 'Fills an argument with the caller’s line.'),
  attribute(compilerServices, 'CallerFilePath', 'Fills an argument with the caller’s file.'),
  attribute(compilerServices, 'CallerArgumentExpression', 'Fills an argument with the text of another.', [
    'string parameterName',
  ]),
  attribute(compilerServices, 'EnumeratorCancellation', 'Marks the token that WithCancellation supplies.'),
  attribute(compilerServices, 'MethodImpl', 'A hint for the just-in-time compiler.', [
    '',
    'MethodImplOptions methodImplOptions',
  ]),
  // Synchronized is left out, and so refused, because it would have to take a lock.
  defineEnum(compilerServices, '[Flags] public enum MethodImplOptions', 'Hints for the just-in-time compiler.', {
    NoInlining: 8,
    NoOptimization: 64,
    AggressiveInlining: 256,
    AggressiveOptimization: 512,
  }),
  ...['DebuggerStepThrough', 'DebuggerHidden', 'DebuggerNonUserCode'].map((name) =>
    attribute('System.Diagnostics', name, forDebuggers),
  ),
  attribute('System.Diagnostics', 'DebuggerDisplay', forDebuggers, ['string value']),
  ...['NotNull', 'MaybeNull', 'AllowNull', 'DisallowNull', 'DoesNotReturn'].map((name) =>
    attribute(codeAnalysis, name, forNullAnalysis),
  ),
  ...['NotNullWhen', 'MaybeNullWhen'].map((name) =>
    attribute(codeAnalysis, name, forNullAnalysis, ['bool returnValue']),
  ),
];
