#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runProgram } from './program';
import { v8Flags } from './v8-flags';

for (const flag of v8Flags) setFlagsFromString(flag);

// A reader such as `head` may close the pipe early, which is no failure of the command.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await runProgram(process.argv.slice(2));
