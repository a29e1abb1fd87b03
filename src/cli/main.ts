#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { jitFlags } from './jit-flags';
import { runProgram } from './program';

for (const flag of jitFlags) setFlagsFromString(flag);

// A reader such as `head` may close the pipe early, which is no failure of the command.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await runProgram(process.argv.slice(2));
