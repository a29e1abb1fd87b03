/** The operating system refused a call, as opposed to a mistake in our code. */
export function isSystemError(error: unknown): error is Error {
  return error instanceof Error && 'syscall' in error;
}

/** For an error that no command expected. Gives the exit status. */
export function reportFault(error: unknown): number {
  const lines = isSystemError(error)
    ? [`error: the operating system refused something that Await Lab needed: ${error.message}`]
    : [
        'error: Await Lab itself failed. The fault is ours, not that of your code.',
        'Please report it with the command, your files and these details:',
        '',
        (error instanceof Error && error.stack) || String(error),
      ];
  process.stderr.write(`${lines.join('\n')}\n`);
  return 1;
}
