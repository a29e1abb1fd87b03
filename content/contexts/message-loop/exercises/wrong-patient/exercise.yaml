kind: code
title: The wrong name on the door
hosts: [wpf]
expects: a class TheatreWindow whose constructor takes a DoorSign and the list of patients, with the public controls Next, Patient and Status
task: |
  An e-ink sign on an operating theatre's door names the patient inside. It is slow to redraw. When a nurse clicks Next
  several times to skip down the list, the redraws overlap, and the door can be left with the wrong name.

  Every click must still change `Patient` at once, and the window must stay alive. The sign must be given one name at a
  time. As soon as it is free, give it the latest name if it has not had that one, and skip any in between. If a redraw
  fails, show "Sign offline" and do not try that name again, but lose no later one.
hints:
  - This second click is no accident, so you cannot drop it. But it need not do the redraw itself. Who else could?
  - Keep a flag that says that a call is already redrawing. That call can look, after its await, at whether the patient has changed meanwhile. There are two ways out of that await.
  - After setting `Patient.Text`, return if the flag is set. Otherwise set it, and loop. Copy `position` into a local, await the sign inside the `try`, and go round again while the local differs from `position`. Then clear the flag.
