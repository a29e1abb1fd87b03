import { type CatalogueEntry, error, warning } from './entry';

/** Conversions, operators and constants. */
export const conversionDiagnostics = {
  CS0019: error(
    "Operator '{0}' cannot be applied to operands of type '{1}' and '{2}'",
    "There is no '{0}' for these two types. Convert one side, or check that each has the type you expect.",
  ),
  CS0020: error('Division by constant zero', 'The divisor is always zero, so this could only ever throw.'),
  CS0023: error(
    "Operator '{0}' cannot be applied to operand of type '{1}'",
    "There is no '{0}' for this type. Check that the value has the type you expect.",
  ),
  CS0029: error(
    "Cannot implicitly convert type '{0}' to '{1}'",
    "This place needs a '{1}', and a '{0}' cannot become one. Change the value, or the type that receives it.",
  ),
  CS0030: error(
    "Cannot convert type '{0}' to '{1}'",
    'No cast leads from one to the other. A method such as Parse or ToString may do what you want.',
  ),
  CS0031: error("Constant value '{0}' cannot be converted to a '{1}'", 'The number does not fit. Use a wider type.'),
  CS0034: error(
    "Operator '{0}' is ambiguous on operands of type '{1}' and '{2}'",
    'Several forms of the operator fit equally well. Cast one side to choose.',
  ),
  CS0037: error(
    "Cannot convert null to '{0}' because it is a non-nullable value type",
    "A '{0}' always has a value. Use '{0}?' if it may have none.",
  ),
  CS0039: error(
    "Cannot convert type '{0}' to '{1}' via a reference conversion, boxing conversion, unboxing conversion, wrapping conversion, or null type conversion",
    "A '{0}' can never be a '{1}', so 'as' would always give null.",
  ),
  CS0077: error(
    "The as operator must be used with a reference type or nullable type ('{0}' is a non-nullable value type)",
    "'as' gives null when it fails, which a '{0}' cannot be. Use 'is' with a variable, or a cast.",
  ),
  CS0110: error(
    "The evaluation of the constant value for '{0}' involves a circular definition",
    'This constant is defined in terms of itself. Give one of the constants in the circle a value of its own.',
  ),
  CS0133: error(
    "The expression being assigned to '{0}' must be constant",
    "A const must be known when the program is compiled. Use 'static readonly' or a variable for a value that is computed.",
  ),
  CS0134: error(
    "'{0}' is of type '{1}'. A const field of a reference type other than string can only be initialized with null.",
    "Use 'static readonly' instead of 'const'.",
  ),
  CS0173: error(
    "Type of conditional expression cannot be determined because there is no implicit conversion between '{0}' and '{1}'",
    "The two results need a common type. Cast one of them, or write the variable's type.",
  ),
  CS0218: error(
    "In order for a user-defined operator to be applicable as a short circuit operator, its declaring type '{0}' must define operator true and operator false",
    'Use & or | instead, or add both operators to the type.',
  ),
  CS0220: error(
    'The operation overflows at compile time in checked mode',
    "The result does not fit its type. Use a wider type, or 'unchecked' if wrapping is intended.",
  ),
  CS0221: error(
    "Constant value '{0}' cannot be converted to a '{1}' (use 'unchecked' syntax to override)",
    "The number does not fit. Use a wider type, or 'unchecked' if wrapping is intended.",
  ),
  CS0233: error(
    "'{0}' does not have a predefined size, therefore sizeof can only be used in an unsafe context",
    "'sizeof' works on the built-in value types and enums.",
  ),
  CS0252: warning(
    "Possible unintended reference comparison; to get a value comparison, cast the left hand side to type '{0}'",
    'One side is an object, so this compares identities rather than contents.',
  ),
  CS0253: warning(
    "Possible unintended reference comparison; to get a value comparison, cast the right hand side to type '{0}'",
    'One side is an object, so this compares identities rather than contents.',
  ),
  CS0266: error(
    "Cannot implicitly convert type '{0}' to '{1}'. An explicit conversion exists (are you missing a cast?)",
    'This conversion can lose information or fail, so you must ask for it: write ({1}) before the value.',
  ),
  CS0403: error(
    "Cannot convert null to type parameter '{0}' because it could be a non-nullable value type. Consider using 'default({0})' instead.",
    "Write 'default', or constrain '{0}' to classes.",
  ),
  CS0413: error(
    "The type parameter '{0}' cannot be used with the 'as' operator because it does not have a class type constraint nor a 'class' constraint",
    "Use 'is' with a variable, or constrain '{0}' to classes.",
  ),
  CS0463: error('Evaluation of the decimal constant expression failed', 'The result is too large for a decimal.'),
  CS0472: warning(
    "The result of the expression is always '{0}' since a value of type '{1}' is never equal to 'null' of type '{1}?'",
    "A '{1}' always has a value. Use '{1}?' if it may have none.",
  ),
  CS0543: error(
    "'{0}': the enumerator value is too large to fit in its type",
    'Give the enum a wider underlying type.',
  ),
  CS0664: error(
    "Literal of type double cannot be implicitly converted to type '{1}'; use an '{0}' suffix to create a literal of this type",
    'A number with a point is a double unless it ends in a suffix. Add {0} after it.',
  ),
  CS0665: warning(
    'Assignment in conditional expression is always constant; did you mean to use == instead of = ?',
    'A single = assigns. To compare, write ==.',
  ),
  CS8135: error(
    "Tuple with {0} elements cannot be converted to type '{1}'.",
    'The tuple and its target need the same number of elements.',
  ),
  CS8135_untyped: error(
    'The type of this tuple cannot be inferred.',
    "One of its elements has no type by itself. Cast that element, or write the tuple's type.",
  ),
  CS8384: error(
    'Tuple types used as operands of an == or != operator must have matching cardinalities. But this operator has tuple types of cardinality {0} on the left and {1} on the right.',
    'Compare tuples that have the same number of elements.',
  ),
  CS8716: error('There is no target type for the default literal.', 'Write the type, as in default(int).'),
  CS8754: error("There is no target type for '{0}'", "Write the type after 'new'."),
  CS9174: error(
    "Cannot initialize type '{0}' with a collection expression because the type is not constructible.",
    "Square brackets make an array, a list or a similar collection, and '{0}' is none of those.",
  ),
  CS9176: error(
    'There is no target type for the collection expression.',
    "Square brackets do not say which collection to make. Write the type in place of 'var'.",
  ),
  CS1718: warning(
    'Comparison made to same variable; did you mean to compare something else?',
    'Both sides name the same variable.',
  ),
  CS8310: error(
    "Operator '{0}' cannot be applied to operand '{1}'",
    "Nothing here says which type '{1}' should have. Write the type.",
  ),
} satisfies Record<string, CatalogueEntry>;
