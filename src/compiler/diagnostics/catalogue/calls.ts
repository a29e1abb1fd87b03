import { type CatalogueEntry, error, warning } from './entry';

/** Calls, overloads, lambdas and method groups. */
export const callDiagnostics = {
  CS0121: error(
    "The call is ambiguous between the following methods or properties: '{0}' and '{1}'",
    'Both fit equally well. Cast an argument to choose one.',
  ),
  CS0123: error(
    "No overload for '{0}' matches delegate '{1}'",
    "The method's parameters must be those of the delegate. Wrap it in a lambda to supply other arguments.",
  ),
  CS0149: error(
    'Method name expected',
    "Only a method or a delegate can be called, or be made into a delegate. Remove the parentheses after the method's name, or use a lambda.",
  ),
  CS0305: error("Using the generic {1} '{0}' requires {2} type arguments", 'Give exactly {2} in the angle brackets.'),
  CS0308: error("The non-generic {1} '{0}' cannot be used with type arguments", 'Remove the angle brackets.'),
  CS0407: error(
    "'{1} {0}' has the wrong return type",
    'The method must return what the delegate does. Wrap it in a lambda to convert or ignore its result.',
  ),
  CS0411: error(
    "The type arguments for method '{0}' cannot be inferred from the usage. Try specifying the type arguments explicitly.",
    "The arguments do not say which types to use. Write them in angle brackets after the method's name.",
  ),
  CS0428: error(
    "Cannot convert method group '{0}' to non-delegate type '{1}'. Did you intend to invoke the method?",
    'Without parentheses this names the method instead of calling it. Write {0}().',
  ),
  CS0516: error("Constructor '{0}' cannot call itself", "Call a different constructor, or remove ': this(...)'."),
  CS1113: error(
    "Extension method '{0}' defined on value type '{1}' cannot be used to create delegates",
    'Wrap the call in a lambda.',
  ),
  CS1501: error("No overload for method '{0}' takes {1} arguments", 'Check how many arguments the method takes.'),
  CS1503: error(
    "Argument {0}: cannot convert from '{1}' to '{2}'",
    "The method wants a '{2}' here. Check the order and the types of the arguments.",
  ),
  CS1593: error(
    "Delegate '{0}' does not take {1} arguments",
    "The number of parameters or arguments must match the delegate's.",
  ),
  CS1615: error("Argument {0} may not be passed with the '{1}' keyword", "This parameter takes a value. Remove '{1}'."),
  CS1620: error(
    "Argument {0} must be passed with the '{1}' keyword",
    "The method writes to this variable, so the call must say '{1}' too.",
  ),
  CS1660: error(
    "Cannot convert {0} to type '{1}' because it is not a delegate type",
    'A lambda is a function that has not been called. It can only be stored as a delegate, such as Func or Action.',
  ),
  CS1661: error(
    "Cannot convert {0} to type '{1}' because the parameter types do not match the delegate parameter types",
    "Give the parameters the delegate's types, or leave the types out.",
  ),
  CS1662: error(
    'Cannot convert {0} to intended delegate type because some of the return types in the block are not implicitly convertible to the delegate return type',
    "What the function returns must fit the delegate's return type.",
  ),
  CS1676: error(
    "Parameter {0} must be declared with the '{1}' keyword",
    'The delegate passes this parameter by reference, so the lambda must say so too.',
  ),
  CS1677: error(
    "Parameter {0} should not be declared with the '{1}' keyword",
    "The delegate passes this parameter by value. Remove '{1}'.",
  ),
  CS1678: error(
    "Parameter {0} is declared as type '{1}' but should be '{2}'",
    "Use the delegate's type, or leave the type out.",
  ),
  CS1729: error(
    "'{0}' does not contain a constructor that takes {1} arguments",
    'Check which constructors the type has.',
  ),
  CS1736: error(
    "Default parameter value for '{0}' must be a compile-time constant",
    "Use a literal, a const or 'default', and compute anything else in the method.",
  ),
  CS1739: error(
    "The best overload for '{0}' does not have a parameter named '{1}'",
    "Check the spelling of the parameter's name.",
  ),
  CS1740: error("Named argument '{0}' cannot be specified multiple times", 'Remove one of them.'),
  CS1744: error(
    "Named argument '{0}' specifies a parameter for which a positional argument has already been given",
    'An earlier argument already fills this parameter.',
  ),
  CS1746: error("The delegate '{0}' does not have a parameter named '{1}'", 'Pass the argument without a name.'),
  CS1750: error(
    "A value of type '{0}' cannot be used as a default parameter because there are no standard conversions to type '{1}'",
    "The default must have the parameter's type.",
  ),
  CS1929: error(
    "'{0}' does not contain a definition for '{1}' and the best extension method overload '{2}' requires a receiver of type '{3}'",
    "'{1}' works on a '{3}', and this value is not one.",
  ),
  CS1930: error("The range variable '{0}' has already been declared", 'Give each variable of the query its own name.'),
  CS1935: error(
    "Could not find an implementation of the query pattern for source type '{0}'. '{1}' not found. Are you missing required assembly references or a using directive for 'System.Linq'?",
    'Query syntax calls the methods of System.Linq. Import that namespace.',
  ),
  CS7036: error(
    "There is no argument given that corresponds to the required parameter '{0}' of '{1}'",
    "Pass a value for '{0}'.",
  ),
  CS8030: error(
    'Anonymous function converted to a void returning delegate cannot return a value',
    'The delegate gives nothing back. Remove the value, or use a Func.',
  ),
  CS8323: error(
    "Named argument '{0}' is used out-of-position but is followed by an unnamed argument",
    'Name the arguments after it too, or put it in its own position.',
  ),
  CS8917: error(
    'The delegate type could not be inferred.',
    "Write the parameters' types, or give the variable a Func or Action type.",
  ),
  CS8934: error(
    "Cannot convert {0} to type '{1}' because the return type does not match the delegate return type",
    "Use the delegate's return type, or leave the type out.",
  ),
  CS8974: warning(
    "Converting method group '{0}' to non-delegate type '{1}'. Did you intend to invoke the method?",
    'Without parentheses this passes the method itself, not its result. Write {0}().',
  ),
  CS1950: error(
    "The best overloaded Add method '{0}' for the collection initializer has some invalid arguments",
    "Each item in the braces is passed to Add, so it must have the collection's item type.",
  ),
  CS1936: error(
    "Could not find an implementation of the query pattern for source type '{0}'.  '{1}' not found.",
    'A query goes through a collection. If this is a task that gives one, await it first.',
  ),
} satisfies Record<string, CatalogueEntry>;
