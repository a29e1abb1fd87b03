kind: code
title: Whose plug-in was that?
hosts: [wpf]
expects: a class PlugInRunner whose constructor takes a ProblemList, with a method Run(string name, Action command)
task: |
  An editor runs commands from other people's plug-ins. Many are `async void`, and when one throws, the `catch` in `Run`
  misses it and the editor dies. You cannot change the plug-ins. But an `async void` method posts its exception to the
  context on which it began, and you can choose that context.

  Finish `PlugInContext` and use it. Whatever a command throws must be added to `problems` under that plug-in's name,
  even if it comes from another `async void` method that the command calls after an await. Commands must still run and
  resume on the UI thread. The editor's own code must never find a plug-in's context in the slot.
hints:
  - Your context needs no queue of its own. Its `Post` can pass the work on to the editor's context, wrapped in something.
  - The command's first part and each posted callback need the same treatment. The plug-in's context is current while it runs, its exceptions are caught, and the previous context is put back afterwards.
  - "Give the context a method `Enter(Action work)`: remember `Current`, install `this`, run `work` in a `try` with a `catch` that reports and a `finally` that restores. `Run` calls `Enter(command)`, and `Post` calls `editor.Post(_ => Enter(() => callback(state)), null)`."
