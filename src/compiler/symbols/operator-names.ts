/** The names of the methods that declare operators, by the token after `operator`. */

// biome-ignore format: a table
export const unaryMethodNames = {
  '+': 'op_UnaryPlus', '-': 'op_UnaryNegation', '!': 'op_LogicalNot', '~': 'op_OnesComplement',
  '++': 'op_Increment', '--': 'op_Decrement',
} as const;

// biome-ignore format: a table
export const binaryMethodNames = {
  '+': 'op_Addition', '-': 'op_Subtraction', '*': 'op_Multiply', '/': 'op_Division', '%': 'op_Modulus',
  '&': 'op_BitwiseAnd', '|': 'op_BitwiseOr', '^': 'op_ExclusiveOr', '<<': 'op_LeftShift',
  '>>': 'op_RightShift', '>>>': 'op_UnsignedRightShift', '==': 'op_Equality', '!=': 'op_Inequality',
  '<': 'op_LessThan', '>': 'op_GreaterThan', '<=': 'op_LessThanOrEqual', '>=': 'op_GreaterThanOrEqual',
} as const;

/** For any token that a declaration may have. Truth tests and conversions take one parameter too. */
export const unaryOperatorNames: ReadonlyMap<string, string> = new Map([
  ...Object.entries(unaryMethodNames),
  ['true', 'op_True'],
  ['false', 'op_False'],
  ['implicit', 'op_Implicit'],
  ['explicit', 'op_Explicit'],
]);

export const binaryOperatorNames: ReadonlyMap<string, string> = new Map(Object.entries(binaryMethodNames));
