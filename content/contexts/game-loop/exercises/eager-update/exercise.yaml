kind: predict
title: An async Update
ask: output
host: unity
task: |
  This cannon has three balls, and is meant to reload for a second after each shot. What is printed?
choices:
  - |
    Fire
    Reloaded
    Fire
    Reloaded
    Fire
    Reloaded
  - |
    Fire
    Fire
    Fire
    Reloaded
    Reloaded
    Reloaded
  - |
    Fire
    Reloaded
hints:
  - What does the engine get back from `Update` at the await? What does it do 17 ms later?
explanation: |
  `Update` returns `void` at its await, and the engine calls it again in the next frame. It cannot know that the last call
  has not finished. All three balls are gone in three frames, and three reloads run side by side.

  This is the double click of [the message loop](/contexts/message-loop/), sixty times a second. Set a flag before the
  await, or write the whole behaviour as a loop in `Start`.
