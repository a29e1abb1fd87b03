import { describe, expect, test } from 'vitest';
import { dependsOnSchedule, listPrograms, readRecording } from './oracle/corpus';
import { compareWithSimulator } from './oracle/simulator';

describe('the simulator does what real .NET did', () => {
  for (const program of listPrograms().filter((each) => !dependsOnSchedule(each))) {
    test(program.name, () => {
      const recording = readRecording(program);
      if (!recording) throw new Error(`No recording. Make one: npm run oracle -- --record ${program.name}`);
      expect(compareWithSimulator(program, recording)).toEqual({ verdict: 'match', details: [] });
    });
  }
});
