/** The language tables of docs/supported.md. Each supported feature has a program in tests/programs. */
export const supportedFeatures: Readonly<Record<string, string>> = {
  Programs:
    'Top-level statements, `Main` (also `async`), several files, namespaces, every form of `using` directive, implicit usings, `#if` and `#define`',
  Types:
    'Classes, structs, interfaces, enums, records, delegates, tuples, anonymous types, nullable values, arrays of any rank, generics with constraints and variance',
  Members:
    'Fields, constants, properties (`init`, `required`, `field`), indexers, events, operators, conversions, constructors (also primary and static), extension methods and blocks, default and static abstract interface members',
  Calls:
    'Overloads, type inference, named and optional arguments, `params`, `ref`, `out`, `in`, caller information, lambdas, local functions, method groups',
  Statements:
    'Loops, `switch`, `goto`, `try` with filters, `using`, `lock`, `checked`, `yield`, deconstruction, `ref` locals, `ref` structs, `stackalloc` into a span',
  Expressions:
    'Patterns, `switch` and `with` expressions, initializers, collection expressions, indices and ranges, null-conditional operators, interpolated and raw strings, queries, `nameof`, `typeof`',
  Async:
    '`async` methods and lambdas (`Task`, `ValueTask`, `void`), `await` of any awaitable, `await foreach`, `await using`, async iterators',
};

export const refusedFeatures: Readonly<Record<string, string>> = {
  Memory: 'Unsafe code, pointers, `fixed`, `nint`, `ref` fields, `GC.Collect` in a program that has a finalizer',
  'Run-time code': '`dynamic`, expression trees, and reflection beyond finding, reading and calling members',
  Async: 'Custom async method builders (`[AsyncMethodBuilder]`)',
  Operators: 'User-defined `checked`, compound-assignment and extension operators, `==` on nullable tuples',
  Other:
    'Tuples of more than seven elements, `var` for a lambda with optional parameters, partial methods without a body, `extern alias`, `#line`',
};
