/** For an error that no command expected. Gives the exit status. */
export function reportFault(error: unknown): number {
  const isFromSystem = error instanceof Error && 'syscall' in error;
  const lines = isFromSystem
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
