kind: code
title: One more stop
hosts: [wpf]
expects: a class RouteWindow whose constructor takes a Planner, with the public controls Place, Add, Plan and Route
task: |
  Users add stops to a map, and Plan finds the shortest way round them. The search is slow, and freezes the window.

  Keep the window alive during the search, with no thread sitting blocked. People will then go on adding stops while it
  runs, and they must be able to. The route that appears is for the stops that were there when Plan was clicked, and
  the next click on Plan includes the new ones. The planner is not yours to change, but do read it.
hints:
  - Two things can go wrong once the search is on the pool. When does `Shortest` really do its work? And what is the UI thread free to do to `stops` meanwhile?
  - The freeze was also a guarantee, that nobody changed the list during the search. Give the search a list that nobody else has.
  - Copy `stops` on the UI thread, before `Task.Run`. Inside the delegate, call `Shortest` on the copy and join its result, so that the loop runs there too.
