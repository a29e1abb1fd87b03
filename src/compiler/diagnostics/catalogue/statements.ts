import { type CatalogueEntry, error, warning } from './entry';

/** Statements and patterns. */
export const statementDiagnostics = {
  CS0126: error(
    "An object of a type convertible to '{0}' is required",
    "This function must give a '{0}'. Put a value after 'return'.",
  ),
  CS0127: error(
    "Since '{0}' returns void, a return keyword must not be followed by an object expression",
    'Remove the value, or give the method a return type.',
  ),
  CS0139: error('No enclosing loop out of which to break or continue', "Use 'return' to leave a method or a lambda."),
  CS0140: error("The label '{0}' is a duplicate", 'Give each label its own name.'),
  CS0152: error(
    "The switch statement contains multiple cases with the label value '{0}'",
    'Each value may have only one case.',
  ),
  CS0153: error('A goto case is only valid inside a switch statement', 'Use a label and a plain goto instead.'),
  CS0155: error(
    'The type caught or thrown must be derived from System.Exception',
    'Only exceptions can be thrown and caught.',
  ),
  CS0156: error(
    'A throw statement with no arguments is not allowed outside of a catch clause',
    "A bare 'throw' passes on the exception being handled, and there is none here. Say what to throw.",
  ),
  CS0157: error(
    'Control cannot leave the body of a finally clause',
    'A finally block must run to its end. Move this after it.',
  ),
  CS0158: error(
    "The label '{0}' shadows another label by the same name in a contained scope",
    'Give each label its own name.',
  ),
  CS0159: error(
    "No such label '{0}' within the scope of the goto statement",
    'A goto can reach only a label of its own block or of one around it.',
  ),
  CS0160: error(
    "A previous catch clause already catches all exceptions of this or of a super type ('{0}')",
    'Catch clauses are tried in order, so this one would never run. Put the more specific type first.',
  ),
  CS0164: warning('This label has not been referenced', 'No goto leads here. Remove the label.'),
  CS0183: warning("The given expression is always of the provided ('{0}') type", 'The test can never fail.'),
  CS0184: warning("The given expression is never of the provided ('{0}') type", 'The test can never succeed.'),
  CS0185: error(
    "'{0}' is not a reference type as required by the lock statement",
    'A lock belongs to an object, and a value is copied. Lock on a private object made for the purpose.',
  ),
  CS0201: error(
    'Only assignment, call, increment, decrement, await, and new object expressions can be used as a statement',
    'This computes a value and does nothing with it. Assign it, or add () if you meant to call a method.',
  ),
  CS0202: error(
    "foreach requires that the return type '{0}' of 'GetEnumerator' must have a suitable public 'MoveNext' method and public 'Current' property",
    'Return an IEnumerator from GetEnumerator.',
  ),
  CS0210: error(
    'You must provide an initializer in a fixed or using statement declaration',
    'Give the variable the object to dispose.',
  ),
  CS0446: error(
    "Foreach cannot operate on a '{0}'. Did you intend to invoke the '{0}'?",
    'Add () to call it and loop over its result.',
  ),
  CS0724: error(
    'A throw statement with no arguments is not allowed in a finally clause that is nested inside the nearest enclosing catch clause',
    "Move the 'throw' out of the finally block.",
  ),
  CS1017: error(
    'Catch clauses cannot follow the general catch clause of a try statement',
    "A bare 'catch' takes everything, so it must come last.",
  ),
  CS1579: error(
    "foreach statement cannot operate on variables of type '{0}' because '{0}' does not contain a public instance or extension definition for '{1}'",
    "'foreach' needs a collection, and a '{0}' is not one.",
  ),
  CS1621: error(
    'The yield statement cannot be used inside an anonymous method or lambda expression',
    'Move the iterator into a method or a local function.',
  ),
  CS1622: error(
    'Cannot return a value from an iterator. Use the yield return statement to return a value, or yield break to end the iteration.',
    "A method that uses 'yield' gives its items only that way.",
  ),
  CS1623: error(
    'Iterators cannot have ref, in or out parameters',
    "An iterator runs after its call has returned, when the caller's variable may be gone.",
  ),
  CS1624: error(
    "The body of '{0}' cannot be an iterator block because '{1}' is not an iterator interface type",
    "A method that uses 'yield' must return IEnumerable<T>, or IAsyncEnumerable<T> if it is async.",
  ),
  CS1625: error('Cannot yield in the body of a finally clause', "Move the 'yield' after the finally block."),
  CS1626: error(
    'Cannot yield a value in the body of a try block with a catch clause',
    'Compute the item inside the try, and yield it after.',
  ),
  CS1631: error(
    'Cannot yield a value in the body of a catch clause',
    'Remember the item in a variable, and yield it after the catch.',
  ),
  CS1674: error(
    "'{0}': type used in a using statement must implement 'System.IDisposable'.",
    "'using' calls Dispose at the end, and this type has nothing to dispose. Remove 'using'.",
  ),
  CS8115: error(
    'A throw expression is not allowed in this context.',
    "'throw' can stand after =>, ?? or in a branch of ?: and otherwise only as a statement.",
  ),
  CS8116: error(
    "It is not legal to use nullable type '{0}?' in a pattern; use the underlying type '{0}' instead.",
    'A type pattern never matches null. Remove the question mark.',
  ),
  CS8120: error(
    'The switch case is unreachable. It has already been handled by a previous case or it is impossible to match.',
    'Cases are tried in order. Put the more specific one first.',
  ),
  CS8121: error(
    "An expression of type '{0}' cannot be handled by a pattern of type '{1}'.",
    "A '{0}' can never be a '{1}'.",
  ),
  CS8149: error(
    'By-reference returns may only be used in methods that return by reference',
    "Remove 'ref', or write it before the return type too.",
  ),
  CS8150: error(
    'By-value returns may only be used in methods that return by value',
    "Write 'ref' before the variable that is returned.",
  ),
  CS8506: error(
    'No best type was found for the switch expression.',
    "The arms have no common type. Cast one, or write the variable's type.",
  ),
  CS8509: warning(
    'The switch expression does not handle all possible values of its input type (it is not exhaustive).',
    "An input that no arm matches throws. Add an arm '_ =>' for the rest.",
  ),
  CS8510: error(
    'The pattern is unreachable. It has already been handled by a previous arm of the switch expression or it is impossible to match.',
    'Arms are tried in order. Put the more specific one first.',
  ),
  CS8518: error(
    "An expression of type '{0}' can never match the provided pattern.",
    "The pattern's parts contradict each other. Check whether 'and' should be 'or'.",
  ),
  CS8524: warning(
    'The switch expression does not handle some values of its input type (it is not exhaustive) involving an unnamed enum value.',
    "An enum can hold numbers that have no name. Add an arm '_ =>' for those.",
  ),
  CS8781: error(
    "Relational patterns may not be used for a value of type '{0}'.",
    'Only numbers, characters and enums can be ordered in a pattern.',
  ),
  CS8980: error(
    'Slice patterns may only be used once and directly inside a list pattern.',
    "Keep one '..' in each pair of square brackets.",
  ),
  CS8985: error(
    "List patterns may not be used for a value of type '{0}'. No suitable 'Length' or 'Count' property was found.",
    'Turn the sequence into an array or a list first.',
  ),
  CS9135: error(
    "A constant value of type '{0}' is expected",
    "A pattern compares with a literal or a const. To compare with a variable, use 'when'.",
  ),
  CS1632: error(
    'Control cannot leave the body of an anonymous method or lambda expression',
    "The loop is outside the lambda. Use 'return' to leave the lambda.",
  ),
  CS7095: warning(
    "Filter expression is a constant 'true', consider removing the filter",
    'This filter lets every exception through.',
  ),
  CS8359: warning(
    "Filter expression is a constant 'false', consider removing the catch clause",
    'This clause can never run.',
  ),
  CS8360: warning(
    "Filter expression is a constant 'false', consider removing the try-catch block",
    'This clause can never run.',
  ),
} satisfies Record<string, CatalogueEntry>;
