import { listPrograms, type Program, readRecording } from '../corpus';

const MAX_LINES = 120;

/** The programs of the corpus that Roslyn and the simulator both compile, and that are one file of moderate size. */
export function listOriginals(): Program[] {
  return listPrograms().filter((program) => {
    const [{ text }, ...others] = program.files;
    const compiles = readRecording(program)?.outcome !== 'compile-error' && !program.name.startsWith('refused/');
    // A program that runs under a host uses stand-ins, of which Roslyn knows nothing.
    const isPlain = /^(async|collections|console|io|language|library|threading)\//.test(program.name);
    return compiles && isPlain && others.length === 0 && text.split('\n').length <= MAX_LINES;
  });
}
