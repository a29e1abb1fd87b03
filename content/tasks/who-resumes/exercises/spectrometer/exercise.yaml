kind: code
title: The spectrometer's one thread
expects: a class Assay whose constructor takes a Spectrometer and a LabServer, with a method MeasureAsync(string sample) that returns Task<int>
task: |
  This code worked in the lab's desktop application. Moved to a console service, it throws: a spectrometer `Session`
  may be used and disposed only by the thread that opened it. Its calls take no time to speak of.

  Make `MeasureAsync` work here. It should read the sample at the wavelength that the server gives for it, close the
  session, and return the reading once the server has stored it. No thread may be tied up while the server works.
hints:
  - Mark each place where the thread can change. Which of them lie between `Open` and the end of the session?
  - You cannot get the old thread back, so arrange not to need it. And `using var` disposes at the end of the method, after the last `await`.
  - Await the wavelength first. Then open, read and close in a `using (...) { }` block with no `await` in it. Store the reading after that block.
