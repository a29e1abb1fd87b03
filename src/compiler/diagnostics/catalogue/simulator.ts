import type { CatalogueEntry } from './entry';

/** What the simulator says on its own account. */
export const simulatorDiagnostics = {
  AL0001: {
    severity: 'unsupported',
    message: 'The simulator does not support {0}',
    explanation:
      'Real .NET has this, but the simulator does not model it and will not guess what it does. Write this part another way, or run the program with the .NET SDK.',
  },
  AL0002: {
    severity: 'unsupported',
    message: 'This is beyond what the simulator can compile: {0}',
    explanation:
      'The simulator limits the size and the depth of a program so that the page stays alive. Break the code into smaller pieces, for example by giving parts of a long expression their own variables.',
  },
  AL0003: {
    severity: 'error',
    message: "The simulator's library is faulty: {0}",
    explanation: 'This is a bug in the simulator, not in the program.',
  },
} satisfies Record<string, CatalogueEntry>;
