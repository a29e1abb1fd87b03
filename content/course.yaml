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
  - id: contexts
    title: Contexts
    lessons:
      - result-deadlock
