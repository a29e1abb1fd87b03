import { type CatalogueEntry, error, warning } from './entry';

export const flowDiagnostics = {
  CS0161: error(
    "'{0}': not all code paths return a value",
    'There is a way to reach the end of this method without a return. End every path with return and a value, or with throw.',
  ),
  CS1643: error(
    'Not all code paths return a value in {0}',
    'There is a way to reach the end of this function without a return. End every path with return and a value, or with throw.',
  ),
  CS0163: error(
    "Control cannot fall through from one case label ('{0}') to another",
    'A switch section may not run on into the next one. End it with break, return, throw or goto case.',
  ),
  CS8070: error(
    "Control cannot fall out of switch from final case label ('{0}')",
    'The last switch section needs an ending too. Add break, return or throw.',
  ),
  CS0165: error(
    "Use of unassigned local variable '{0}'",
    "On some path to this point, '{0}' has not been given a value. Give it one where it is declared, or on every path. An assignment in a lambda does not count, and one in a try block may have been skipped.",
  ),
  CS0170: error(
    "Use of possibly unassigned field '{0}'",
    "On some path to this point, the struct's field '{0}' has not been given a value. Assign the field first, or create the struct with new.",
  ),
  CS0177: error(
    "The out parameter '{0}' must be assigned to before control leaves the current method",
    "The caller relies on '{0}' having a value however the method returns. Assign it on every path, if only to default.",
  ),
  CS0269: error(
    "Use of unassigned out parameter '{0}'",
    "An out parameter brings no value in. Assign '{0}' before reading it, or make it a ref parameter.",
  ),
  CS0162: warning(
    'Unreachable code detected',
    'No path leads to this statement. Look above it for a return, a throw, a jump, an endless loop or a condition that is constant.',
  ),
  CS0168: warning(
    "The variable '{0}' is declared but never used",
    "Remove '{0}'. In a catch clause, the type alone is enough.",
  ),
  CS0219: warning(
    "The variable '{0}' is assigned but its value is never used",
    "Nothing reads '{0}'. Remove it, or use it where you meant to.",
  ),
  CS8321: warning(
    "The local function '{0}' is declared but never used",
    "Declaring a function does not run it. Call '{0}', or remove it.",
  ),
  CS0169: warning("The field '{0}' is never used", 'Nothing reads or writes this field. Remove it, or use it.'),
  CS0414: warning(
    "The field '{0}' is assigned but its value is never used",
    'Nothing reads this field. Remove it, or use it where you meant to.',
  ),
  CS0649: warning(
    "Field '{0}' is never assigned to, and will always have its default value {1}",
    'Nothing writes this field. Give it an initializer, or assign it in a constructor.',
  ),
  CS0067: warning(
    "The event '{0}' is never used",
    'Nothing raises this event, so its handlers never run. Raise it with ?.Invoke, or remove it.',
  ),
  CS9113: warning("Parameter '{0}' is unread.", 'Nothing in the type uses this parameter of its primary constructor.'),
} satisfies Record<string, CatalogueEntry>;
