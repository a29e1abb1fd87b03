/** Each way in which the engine meets a learner's code. A use gives the sentence that says how the program ended. */
import * as engine from '../../src/engine';
import type { Runaway } from './runaways';
import { lines } from './text';

type Ended = Pick<engine.RunResult, 'outcome' | 'findings'>;
type Program = Pick<Runaway, 'code' | 'host'>;

const filesOf = ({ code }: Program) => [{ name: 'Program.cs', text: code }];
const scenarioOf = (program: Program): engine.Scenario => ({
  kind: 'program',
  files: filesOf(program),
  options: { host: program.host },
});

function told({ outcome, findings }: Ended, diagnostics: engine.RunResult['diagnostics']): string {
  const refusal = diagnostics.find(({ severity }) => severity !== 'warning');
  if (refusal) return `${outcome} on line ${refusal.line}: ${refusal.message}`;
  const finding = findings.find(({ kind }) => kind === outcome);
  return finding ? `${outcome} on line ${finding.lines[0]}: ${finding.summary}` : outcome;
}

function asAnswer(code: string): string {
  const [statements, ...types] = code.split(/^(?=class |record |struct )/m);
  return `public static class Answer { public static async Task Go() { ${statements} } }\n${types.join('')}`;
}

const fiveGoals = `using Xunit;\npublic class Checks {\n${lines(5, (i) => `[Fact] public Task Goal${i}() => Answer.Go();`)} }`;

export const uses = {
  run(program) {
    const result = engine.run(filesOf(program), { host: program.host });
    return told(result, result.diagnostics);
  },
  explore(program) {
    const { outcomes, diagnostics } = engine.explore(filesOf(program), { host: program.host });
    return told(outcomes[0], diagnostics);
  },
  grade({ code, host = 'console' }) {
    const { passed, checks, diagnostics } = engine.grade(
      { hosts: [host], checks: fiveGoals, allow: [] },
      asAnswer(code),
    );
    const { findings } = checks[0];
    const isLimit = findings.some(({ kind }) => kind === 'limit') || diagnostics.some(({ code }) => code === 'AL0002');
    return isLimit ? told({ outcome: 'limit', findings }, diagnostics) : passed ? 'passed' : checks[0].message;
  },
  timeline: (program) => `${engine.timelineOf(scenarioOf(program))?.spans.length ?? 0} spans`,
  steps: (program) => `${engine.stepsOf(scenarioOf(program), { from: 0, count: 200, needsTotal: true }).total} steps`,
  hosts: (program) =>
    engine
      .compareHosts(filesOf(program), {})
      .map(({ outcome }) => outcome)
      .join(', '),
  outcomes(program) {
    const { outcomes } = engine.listOutcomes(filesOf(program), { host: program.host, maxSchedules: 2000 });
    return outcomes[0].outcome;
  },
  editor(program) {
    const files = filesOf(program);
    const middle = program.code.length >> 1;
    engine.completionAt(files, middle);
    engine.hoverAt(files, middle);
    engine.signatureHelpAt(files, middle);
    return `${engine.review(files).length} remarks`;
  },
} satisfies Record<string, (program: Program) => string>;

export type Use = keyof typeof uses;
