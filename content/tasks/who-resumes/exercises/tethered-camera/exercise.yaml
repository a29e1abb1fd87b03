kind: code
title: It only crashes when the shutter fires
hosts: [wpf]
expects: a class StudioWindow whose constructor takes a Camera and a Darkroom, with the public controls FileName, Import and Strip
task: |
  A photo gets into this studio's film strip in two ways: you type its name and click Import, or you press the shutter
  of the camera on the cable. Both end up in `AddAsync`. The button works, and the shutter crashes the application.

  Make both work. Each photo's thumbnail should be added to `Strip` once, as soon as the darkroom has made it, even if
  an earlier photo is still being made. No thread may be tied up in the meantime.
hints:
  - Read how `Camera` raises its event. Which thread reaches the `await` in `AddAsync` in each of the two cases?
  - An `await` goes back to the UI thread only if it began there. This one needs to be sent.
  - Hand the line that touches `Strip` to `Dispatcher.InvokeAsync`. Or hand over the whole call to `AddAsync`, so that its `await` is made on the UI thread.
