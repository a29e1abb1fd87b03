import { type CatalogueEntry, error, warning } from './entry';

/** Names, members and local variables. */
export const nameDiagnostics = {
  CS0026: error(
    "Keyword 'this' is not valid in a static property, static method, or static field initializer",
    "Static code runs without an object, so there is no 'this'. Remove 'static', or pass the object in.",
  ),
  CS0027: error(
    "Keyword 'this' is not available in the current context",
    "The object is not ready yet at this point. Move this into the constructor's body.",
  ),
  CS0070: error(
    "The event '{0}' can only appear on the left hand side of += or -= (except when used from within the type '{1}')",
    'Only the type that declares an event may raise or clear it. Others can subscribe and unsubscribe.',
  ),
  CS0079: error(
    "The event '{0}' can only appear on the left hand side of += or -=",
    'This event has no field of its own to read. Raise it through the delegate that its accessors use.',
  ),
  CS0103: error(
    "The name '{0}' does not exist in the current context",
    "Nothing called '{0}' is declared here. Check its spelling and capitals, and that it is not declared inside another block.",
  ),
  CS0117: error(
    "'{0}' does not contain a definition for '{1}'",
    'This type has no member of that name. Check its spelling and capitals.',
  ),
  CS0118: error("'{0}' is a {1} but is used like a {2}", "This place needs a {2}. Name one that '{0}' contains."),
  CS0119: error(
    "'{0}' is a {1}, which is not valid in the given context",
    "This place needs a value. A method gives one when you call it with (), and a type when you use 'new'.",
  ),
  CS0120: error(
    "An object reference is required for the non-static field, method, or property '{0}'",
    'This member belongs to an object, and there is none here. Use it on an instance, or make it static.',
  ),
  CS0122: error(
    "'{0}' is inaccessible due to its protection level",
    'It is hidden from this code. Use a public member instead or, if the type is your own, make this one public. Supporting code counts as another project, so its internal members are hidden too.',
  ),
  CS0128: error(
    "A local variable or function named '{0}' is already defined in this scope",
    'Rename one of them, or leave out the type if you meant to assign to the first.',
  ),
  CS0136: error(
    "A local or parameter named '{0}' cannot be declared in this scope because that name is used in an enclosing local scope to define a local or parameter",
    'A block around this one already uses the name, perhaps further down. Rename one of them.',
  ),
  CS0175: error(
    "Use of keyword 'base' is not valid in this context",
    "'base' must be followed by a member, as in base.Run().",
  ),
  CS0176: error(
    "Member '{0}' cannot be accessed with an instance reference; qualify it with a type name instead",
    "This member is static: it belongs to the type, not to an object. Write the type's name before it.",
  ),
  CS0205: error(
    "Cannot call an abstract base member: '{0}'",
    'The base class has no code for this member, so there is nothing to call.',
  ),
  CS0236: error(
    "A field initializer cannot reference the non-static field, method, or property '{0}'",
    'Field initializers run before the object is ready. Set this field in a constructor.',
  ),
  CS0307: error(
    "The {0} '{1}' cannot be used with type arguments",
    'Only generic types and methods take arguments in angle brackets.',
  ),
  CS0723: error(
    "Cannot declare a variable of static type '{0}'",
    'A static class has no instances. Use its members through its name.',
  ),
  CS0815: error(
    'Cannot assign {0} to an implicitly-typed variable',
    "'var' takes its type from the value, and this one has none. Write the type, or use an expression that gives a value.",
  ),
  CS0818: error(
    'Implicitly-typed variables must be initialized',
    "'var' takes its type from the value. Give the variable one, or write its type.",
  ),
  CS0819: error(
    'Implicitly-typed variables cannot have multiple declarators',
    "Declare each 'var' in a statement of its own.",
  ),
  CS0820: error(
    'Cannot initialize an implicitly-typed variable with an array initializer',
    "Write 'new[]' before the braces, or give the variable an array type.",
  ),
  CS0822: error('Implicitly-typed variables cannot be constant', "Write the constant's type in place of 'var'."),
  CS0841: error(
    "Cannot use local variable '{0}' before it is declared",
    'Move the declaration above this line. A lambda that calls itself needs a written type.',
  ),
  CS1061: error(
    "'{0}' does not contain a definition for '{1}' and no accessible extension method '{1}' accepting a first argument of type '{0}' could be found (are you missing a using directive or an assembly reference?)",
    "A value of type '{0}' has no member '{1}'. Check the spelling, and that the value has the type you expect.",
  ),
  CS1511: error(
    "Keyword 'base' is not available in a static method",
    'Static code has no object. Name the base class instead.',
  ),
  CS1512: error(
    "Keyword 'base' is not available in the current context",
    "The object is not ready yet at this point. Move this into a constructor's body or a method.",
  ),
  CS1540: error(
    "Cannot access protected member '{0}' via a qualifier of type '{1}'; the qualifier must be of type '{2}' (or derived from it)",
    'A class may use a protected member only on objects of its own kind.',
  ),
  CS1628: error(
    "Cannot use ref, out, or in parameter '{0}' inside an anonymous method, lambda expression, query expression, or local function",
    "The function might outlive the caller's variable. Copy the parameter into a local and use that.",
  ),
  CS1673: error(
    "Anonymous methods, lambda expressions, query expressions, and local functions inside structs cannot access instance members of 'this'. Consider copying 'this' to a local variable outside the anonymous method, lambda expression, query expression, or local function and using the local instead.",
    'The function might outlive the struct. Copy what it needs into a local first.',
  ),
  CS1955: error(
    "Non-invocable member '{0}' cannot be used like a method.",
    "It is not a method. Remove the parentheses, or write 'new' if you meant to make an object.",
  ),
  CS8081: error('Expression does not have a name.', "'nameof' takes a variable, a type or a member."),
  CS8175: error(
    "Cannot use ref local '{0}' inside an anonymous method, lambda expression, or query expression",
    'The function might outlive the variable referred to. Copy its value into an ordinary local.',
  ),
  CS8185: error('A declaration is not allowed in this context.', 'Declare the variable in a statement of its own.'),
  CS8421: error(
    "A static local function cannot contain a reference to '{0}'.",
    "Pass it as an argument, or remove 'static'.",
  ),
  CS8422: error(
    "A static local function cannot contain a reference to 'this' or 'base'.",
    "Pass what it needs as an argument, or remove 'static'.",
  ),
  CS8801: error(
    "Cannot use local variable or local function '{0}' declared in a top-level statement in this context.",
    "Top-level variables and functions are local to the program's main method. Pass this one in, or make it a static member of a class.",
  ),
  CS8820: error(
    "A static anonymous function cannot contain a reference to '{0}'.",
    "Pass it as an argument, or remove 'static'.",
  ),
  CS8821: error(
    "A static anonymous function cannot contain a reference to 'this' or 'base'.",
    "Pass what it needs as an argument, or remove 'static'.",
  ),
  CS9105: error(
    "Cannot use primary constructor parameter '{0}' in this context.",
    "The parameter belongs to one object, so only that object's own members can use it.",
  ),
  CS9111: error(
    'Anonymous methods, lambda expressions, query expressions, and local functions inside an instance member of a struct cannot access primary constructor parameter',
    'The function might outlive the struct. Copy the parameter into a local first.',
  ),
  CS0612: warning("'{0}' is obsolete", 'Its author has marked it for removal. Look for its replacement.'),
  CS0618: warning(
    "'{0}' is obsolete: '{1}'",
    'Its author has marked it for removal. The message says what to use instead.',
  ),
  CS0619: error("'{0}' is obsolete: '{1}'", 'Its author has forbidden its use. The message says what to use instead.'),
  CS9108: error(
    "Cannot use parameter '{0}' that has ref-like type inside an anonymous method, lambda expression, query expression, or local function",
    'The function may run after this call has returned, and a ref struct such as Span<T> lives only as long as the call. Use an array or Memory<T>.',
  ),
  CS0103_foreign: error(
    "The name '{0}' does not exist in the current context",
    "It mixes alphabets: its '{1}' is {2}, which only looks like a Latin letter. Retype the name.",
  ),
} satisfies Record<string, CatalogueEntry>;
