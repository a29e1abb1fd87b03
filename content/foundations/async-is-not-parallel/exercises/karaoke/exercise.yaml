kind: code
title: Karaoke night
hosts: [wpf]
expects: a class `KaraokeWindow` whose constructor takes a `SongService`, with the public controls `Singer`, `Add` and `Status`
task: |
  A singer types their name and clicks Add. The window fetches tonight's backing track and its lyrics, shifts the track
  to suit that singer's voice, and puts them on the list. The bar has several complaints, and you will need most of this
  chapter to answer them.

  - The next singer starts typing at once. The track, the list and the message are for the name that was there at the click.
  - Show "Ana is on the list" only once she is. If any step throws an `IOException`, show "Could not add Ana".
  - Keep the window alive, and leave no thread blocked.
  - Either download can be the slow one. Neither should wait for the other. Only the track's can fail.
hints:
  - Take each call to the service in turn. Does it wait or work? Who learns when it has ended? What does it read, and when?
  - "`Enlist` gives its caller nothing to await. `Singer.Text` is read after a gap. `Shift` computes on the UI thread. And the lyrics do not need the track."
  - Copy the name first. Call both download methods before you await either. Await `Task.Run(() => songs.Shift(track, singer))`, and then await `songs.EnlistAsync` inside the `try`.
