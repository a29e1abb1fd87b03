import { type CatalogueEntry, error, warning } from './entry';

/** Making objects, arrays and tuples, and writing to variables. */
export const objectDiagnostics = {
  CS0021: error(
    "Cannot apply indexing with [] to an expression of type '{0}'",
    'This type has no indexer. Turn a sequence into a list or an array first.',
  ),
  CS0022: error(
    'Wrong number of indices inside []; expected {0}',
    "Give one index for each of the array's dimensions.",
  ),
  CS0131: error(
    'The left-hand side of an assignment must be a variable, property or indexer',
    'This is a value, not a place to store one. To compare, write ==.',
  ),
  CS0144: error(
    "Cannot create an instance of the abstract type or interface '{0}'",
    'Make an object of a class that implements it.',
  ),
  CS0154: error(
    "The property or indexer '{0}' cannot be used in this context because it lacks the get accessor",
    "It can be set but not read. Add 'get' to it.",
  ),
  CS0191: error(
    'A readonly field cannot be assigned to (except in a constructor or init-only setter of the type in which the field is defined or a variable initializer)',
    "Set it in the constructor, or remove 'readonly'.",
  ),
  CS0192: error(
    'A readonly field cannot be used as a ref or out value (except in a constructor)',
    "The method could write to it. Remove 'readonly', or pass a copy.",
  ),
  CS0198: error(
    'A static readonly field cannot be assigned to (except in a static constructor or a variable initializer)',
    "Set it where it is declared, or remove 'readonly'.",
  ),
  CS0199: error(
    'A static readonly field cannot be used as a ref or out value (except in a static constructor)',
    "The method could write to it. Remove 'readonly', or pass a copy.",
  ),
  CS0200: error(
    "Property or indexer '{0}' cannot be assigned to -- it is read only",
    "It has no 'set' accessor. Add one if the type is yours.",
  ),
  CS0206: error(
    'A non ref-returning property or indexer may not be used as an out or ref value',
    'A property is a pair of methods, not a variable. Pass a field or a local.',
  ),
  CS0248: error('Cannot create an array with a negative size', 'The length must be zero or more.'),
  CS0271: error(
    "The property or indexer '{0}' cannot be used in this context because the get accessor is inaccessible",
    "Its 'get' is hidden from this code.",
  ),
  CS0272: error(
    "The property or indexer '{0}' cannot be used in this context because the set accessor is inaccessible",
    "Its 'set' is hidden from this code. Change it through a method of its type.",
  ),
  CS0304: error(
    "Cannot create an instance of the variable type '{0}' because it does not have the new() constraint",
    "Add 'where {0} : new()'.",
  ),
  CS0417: error(
    "'{0}': cannot provide arguments when creating an instance of a variable type",
    'Take a factory delegate instead.',
  ),
  CS0622: error(
    'Can only use array initializer expressions to assign to array types. Try using a new expression instead.',
    "Write 'new' and the type before the braces, or use square brackets.",
  ),
  CS0623: error(
    'Array initializers can only be used in a variable or field initializer. Try using a new expression instead.',
    "Write 'new[]' before the braces.",
  ),
  CS0712: error("Cannot create an instance of the static class '{0}'", 'Use its members through its name.'),
  CS0746: error(
    'Invalid anonymous type member declarator. Anonymous type members must be declared with a member assignment, simple name or member access.',
    'Give the member a name, as in Total = a + b.',
  ),
  CS0826: error(
    'No best type found for implicitly-typed array',
    "The items have no common type. Write one after 'new'.",
  ),
  CS0828: error("Cannot assign '{0}' to anonymous type property", 'The value needs a type of its own. Cast it.'),
  CS0833: error(
    'An anonymous type cannot have multiple properties with the same name',
    'Give one of them another name.',
  ),
  CS0846: error(
    'A nested array initializer is expected',
    'Each row of a multi-dimensional array needs its own braces.',
  ),
  CS0847: error("An array initializer of length '{0}' is expected", 'The number of items must match the length.'),
  CS1059: error(
    'The operand of an increment or decrement operator must be a variable, property or indexer',
    'This is a value, not a place to store one. Add or subtract 1 instead.',
  ),
  CS1510: error('A ref or out value must be an assignable variable', 'Store the value in a variable and pass that.'),
  CS1604: error(
    "Cannot assign to '{0}' because it is read-only",
    'An object cannot replace itself. Assign to its members.',
  ),
  CS1605: error(
    "Cannot use '{0}' as a ref or out value because it is read-only",
    'Copy it into a local and pass that.',
  ),
  CS1612: error(
    "Cannot modify the return value of '{0}' because it is not a variable",
    'This gives a copy of the struct, so the change would be lost. Store the copy, change it, and assign it back.',
  ),
  CS1648: error(
    "Members of readonly field '{0}' cannot be modified (except in a constructor or a variable initializer)",
    "Changing part of a struct changes the field that holds it. Remove 'readonly'.",
  ),
  CS1650: error(
    "Fields of static readonly field '{0}' cannot be assigned to (except in a static constructor or a variable initializer)",
    "Changing part of a struct changes the field that holds it. Remove 'readonly'.",
  ),
  CS1654: error(
    "Cannot modify members of '{0}' because it is a '{1}'",
    'It is a read-only copy of the struct. Copy it into another variable to change it.',
  ),
  CS1656: error("Cannot assign to '{0}' because it is a '{1}'", 'It is read-only. Use a variable of your own.'),
  CS1657: error(
    "Cannot use '{0}' as a ref or out value because it is a '{1}'",
    'It is read-only. Copy it into a local and pass that.',
  ),
  CS1717: warning(
    'Assignment made to same variable; did you mean to assign something else?',
    "Both sides name the same variable. To reach a field that a parameter hides, write 'this.' before it.",
  ),
  CS1912: error("Duplicate initialization of member '{0}'", 'Set each member once.'),
  CS1913: error(
    "Member '{0}' cannot be initialized. It is not a field or property.",
    'An initializer can only set fields and properties.',
  ),
  CS1922: error(
    "Cannot initialize type '{0}' with a collection initializer because it does not implement 'System.Collections.IEnumerable'",
    'To set members, name them, as in Name = value.',
  ),
  CS8127: error('Tuple element names must be unique.', 'Give each element its own name.'),
  CS8129: error(
    "No suitable 'Deconstruct' instance or extension method was found for type '{0}', with {1} out parameters and a void return type.",
    'Only a tuple, a positional record or a type with a Deconstruct method can be taken apart. If this is a task, await it first.',
  ),
  CS8130: error(
    "Cannot infer the type of implicitly-typed deconstruction variable '{0}'.",
    "Write its type in place of 'var'.",
  ),
  CS8131: error(
    'Deconstruct assignment requires an expression with a type on the right-hand side.',
    'Put a tuple, or an object that can be taken apart, after the =.',
  ),
  CS8132: error(
    "Cannot deconstruct a tuple of '{0}' elements into '{1}' variables.",
    'Give one variable for each element. Write _ for those that you do not need.',
  ),
  CS8156: error(
    'An expression cannot be used in this context because it may not be passed or returned by reference',
    'Store the value in a variable first.',
  ),
  CS8171: error(
    'Cannot initialize a by-value variable with a reference',
    "Remove 'ref', or write it before the variable's type too.",
  ),
  CS8172: error(
    'Cannot initialize a by-reference variable with a value',
    "Write 'ref' before the variable that it should refer to.",
  ),
  CS8173: error(
    "The expression must be of type '{0}' because it is being assigned by reference",
    'A reference cannot convert. Use the same type on both sides.',
  ),
  CS8174: error(
    'A declaration of a by-reference variable must have an initializer',
    'Say which variable it refers to.',
  ),
  CS8183: error('Cannot infer the type of implicitly-typed discard.', 'The value needs a type of its own. Cast it.'),
  CS8209: error(
    "A value of type 'void' may not be assigned.",
    "This gives no result, so there is nothing to discard. Remove '_ ='.",
  ),
  CS8210: error(
    "A tuple may not contain a value of type 'void'.",
    'This gives no result. Make it a statement of its own.',
  ),
  CS8329: error(
    "Cannot use {0} '{1}' as a ref or out value because it is a readonly variable",
    'Copy it into a local and pass that.',
  ),
  CS8331: error(
    "Cannot assign to {0} '{1}' or use it as the right hand side of a ref assignment because it is a readonly variable",
    'It was passed for reading only. Copy it into a local to change it.',
  ),
  CS8332: error(
    "Cannot assign to a member of {0} '{1}' or use it as the right hand side of a ref assignment because it is a readonly variable",
    'It was passed for reading only. Copy it into a local to change it.',
  ),
  CS8752: error(
    "The type '{0}' may not be used as the target type of new()",
    "Write the array's type and length, or use square brackets.",
  ),
  CS8852: error(
    "Init-only property or indexer '{0}' can only be assigned in an object initializer, or on 'this' or 'base' in an instance constructor or an 'init' accessor.",
    "It is fixed once the object is made. For a record, make a changed copy using 'with'.",
  ),
  CS8858: error(
    "The receiver type '{0}' is not a valid record type and is not a struct type.",
    "'with' copies records and structs only.",
  ),
  CS9035: error(
    "Required member '{0}' must be set in the object initializer or attribute constructor.",
    "Set it in braces after 'new'.",
  ),
  CS9212: error(
    "Spread operator '..' cannot operate on variables of type '{0}' because '{0}' does not contain a public instance or extension definition for '{1}'",
    "Only a collection can be spread. Remove the '..' to add this as one item.",
  ),
  CS0214: error(
    'Pointers and fixed size buffers may only be used in an unsafe context',
    "This reads as a pointer. Check for a stray '*', '&' or '->', and give the result of stackalloc the type Span<T>.",
  ),
} satisfies Record<string, CatalogueEntry>;
