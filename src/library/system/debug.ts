import { defineType, type LibraryMember, member, type NativeType } from '../declare';

const unseen = 'Writes to the debugger, so nothing shows.';
const asserts = 'Crashes the process unless the condition holds, as in a debug build.';

/** What `Debug` and `Trace` share. They still call `ToString`, which a program can notice. */
const listenerMembers: readonly LibraryMember[] = [
  ...['Write', 'WriteLine'].flatMap((name) => [
    member(`public static void ${name}(string message) { }`, unseen),
    member(`public static void ${name}(string message, string category) { }`, unseen),
    member(`public static void ${name}(object value) { value?.ToString(); }`, unseen),
    member(`public static void ${name}If(bool condition, string message) { }`, unseen),
  ]),
  ...['Indent', 'Unindent', 'Flush'].map((name) =>
    member(`public static void ${name}() { }`, 'Has no visible effect.'),
  ),
  member('public static void Assert(bool condition) => Assert(condition, "");', asserts),
  member('public static void Assert(bool condition, string message) { if (!condition) Fail(message); }', asserts),
  member(
    'public static void Assert(bool condition, string message, string detailMessage) => Assert(condition, message + "\\n" + detailMessage);',
    asserts,
  ),
  member(
    'public static void Fail(string message) => Environment.FailFast("Assertion failed.\\n" + message);',
    'Crashes the process, as in a debug build.',
  ),
];

export const debugTypes: readonly NativeType[] = [
  defineType('System.Diagnostics', 'public static class Debug', 'Messages and assertions for a debug build.', [
    ...listenerMembers,
    member('public static void Print(string message) { }', unseen),
    ...['WriteLine', 'Print'].map((name) =>
      member(
        `public static void ${name}(string format, params object[] args) { string.Format(format, args); }`,
        unseen,
      ),
    ),
  ]),
  defineType('System.Diagnostics', 'public static class Trace', 'Messages and assertions for every build.', [
    ...listenerMembers,
    ...['Information', 'Warning', 'Error'].flatMap((level) => [
      member(`public static void Trace${level}(string message) { }`, unseen),
      member(
        `public static void Trace${level}(string format, params object[] args) { string.Format(format, args); }`,
        unseen,
      ),
    ]),
  ]),
  defineType('System.Diagnostics', 'public static class Debugger', 'The debugger, of which there is none.', [
    member('public static bool IsAttached => false;', 'Always false.'),
    member('public static void Break() { }', 'Does nothing.'),
  ]),
];
