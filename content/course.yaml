format: 1
id: await-lab
title: Await Lab
description: Learn C# async and await by running, breaking and repairing real code in your browser.
chapters:
  - id: foundations
    title: Foundations
    lessons:
      - why-async
      - callbacks-to-await
      - control-flow
      - return-types
      - async-is-not-parallel
  - id: tasks
    title: Tasks and threads
    lessons:
      - who-resumes
      - task-run
      - delay-or-sleep
      - hot-and-cold
      - startnew-and-unwrap
      - continue-with
  - id: composing
    title: Composing tasks
    lessons:
      - when-all
      - when-any-and-timeouts
      - async-lambdas
      - throttling
      - shared-state
      - locks-and-await
  - id: failure
    title: Failure and cancellation
    lessons:
      - exceptions
      - many-exceptions
      - async-void
      - fire-and-forget
      - cancellation
      - retry
  - id: contexts
    title: Contexts
    lessons:
      - message-loop
      - synchronization-context
      - result-deadlock
      - configure-await
      - same-code-other-host
      - ambient-state
      - game-loop
  - id: servers
    title: Servers
    lessons:
      - thread-pool
      - starvation
      - async-handlers
      - inlining
  - id: bridging
    title: Bridging old and new
    lessons:
      - task-completion-source
      - events-and-apm
      - wait-handles-and-main
      - sync-over-async
      - nested-message-loops
      - custom-awaiters
  - id: api-design
    title: API design
    lessons:
      - sync-and-async-apis
      - eliding-async
      - async-interfaces
      - async-construction
      - value-task
      - testing-async
  - id: long-running
    title: Long-running work
    lessons:
      - polling
      - timers
      - async-streams
      - pipelines
  - id: capstones
    title: Capstones
    lessons:
      - desktop-downloader
      - service-under-load
      - legacy-library
reference: [glossary, cheat-sheet, myths, what-is-wrong]
routes:
  - title: In two hours
    description: What prevents most async bugs. Read each lesson, and solve its first two exercises.
    lessons: [why-async, control-flow, return-types, who-resumes, when-all, exceptions, cancellation, result-deadlock]
  - title: For desktop developers
    description: Keep a window alive, and keep its controls on their own thread.
    lessons:
      [
        why-async,
        control-flow,
        who-resumes,
        task-run,
        async-void,
        cancellation,
        message-loop,
        result-deadlock,
        configure-await,
        desktop-downloader,
      ]
  - title: For web developers
    description: Serve more requests with the threads that you have.
    lessons:
      [
        control-flow,
        delay-or-sleep,
        when-all,
        throttling,
        shared-state,
        fire-and-forget,
        cancellation,
        starvation,
        async-handlers,
        service-under-load,
      ]
  - title: For game developers
    description: Spread behaviour across frames without dropping any.
    lessons:
      [
        control-flow,
        async-is-not-parallel,
        who-resumes,
        task-run,
        async-void,
        cancellation,
        game-loop,
        task-completion-source,
        custom-awaiters,
        polling,
      ]
