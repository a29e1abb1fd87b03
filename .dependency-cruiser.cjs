/** The folders of src/, outermost first. A folder imports only from the layers after its own. */
const frontEnds = ['cli', 'site', 'workbench'];
const engine = [
  'engine',
  'language|stepping|timeline',
  'grader',
  'findings|explorer',
  'library',
  'runtime',
  'vm',
  'compiler',
];
const layers = [...frontEnds, 'course', ...engine];

const inside = (folders) => `^src/(${folders.join('|')})/`;

module.exports = {
  forbidden: [
    ...layers.slice(1).map((layer, index) => ({
      name: 'imports-point-inwards',
      severity: 'error',
      from: { path: inside([layer]) },
      to: { path: inside(layers.slice(0, index + 1)) },
    })),
    {
      name: 'no-node-in-the-browser',
      comment: 'The engine and the workbench run in the browser.',
      severity: 'error',
      from: { path: inside([...engine, 'workbench']) },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'engine-only-in-the-worker',
      comment: "The page's main thread never runs the engine.",
      severity: 'error',
      from: { path: inside(['workbench']), pathNot: '^src/workbench/engine/worker\\.ts$' },
      to: { path: '^src/engine/index\\.ts$', dependencyTypesNot: ['type-only'] },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
  },
};
