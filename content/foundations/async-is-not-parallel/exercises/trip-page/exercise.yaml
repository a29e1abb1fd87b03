kind: code
title: Four requests, one at a time
expects: a class `TripPage` whose constructor takes a `TravelApi`, with a public method `BuildAsync(string city)` that can be awaited for a string
task: |
  This page makes four requests and is as slow as all of them added up. Only one of them needs the answer to another.

  Build the same text in the shortest possible time, whichever of the services happens to be slow today. Make each
  request once, and tie up no thread while you wait. The requests never fail.
hints:
  - A request starts when you call the method, not when you await its task. Which requests could start straight away?
  - The taxi needs the flight, and nothing else. It should not have to wait for the hotel or the weather.
  - Call the hotel and weather methods first and keep their tasks. Then await the flight, then the taxi, and await the two kept tasks last.
