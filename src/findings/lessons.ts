/**
 * The lessons that findings and advice point to, as `chapter/lesson`. A course need not have them all, so a page
 * links to one only after finding it in the course.
 */
export type LessonId =
  | 'foundations/why-async'
  | 'foundations/return-types'
  | 'tasks/task-run'
  | 'tasks/delay-or-sleep'
  | 'tasks/hot-and-cold'
  | 'tasks/startnew-and-unwrap'
  | 'composing/async-lambdas'
  | 'composing/throttling'
  | 'composing/shared-state'
  | 'composing/locks-and-await'
  | 'failure/exceptions'
  | 'failure/async-void'
  | 'failure/fire-and-forget'
  | 'failure/cancellation'
  | 'contexts/synchronization-context'
  | 'contexts/result-deadlock'
  | 'servers/starvation'
  | 'servers/inlining'
  | 'bridging/task-completion-source'
  | 'bridging/wait-handles-and-main'
  | 'bridging/sync-over-async'
  | 'api-design/eliding-async'
  | 'api-design/async-interfaces'
  | 'api-design/value-task'
  | 'long-running/polling'
  | 'long-running/pipelines';
