kind: predict
ask: outcome
title: A failed task
task: How does this program end?
explanation: The `await` throws the task's exception, and nothing catches it.
