int[] progress = new int[3];
using var barrier = new Barrier(3, b => Console.WriteLine($"phase {b.CurrentPhaseNumber}: {string.Join(",", progress)}"));
Task.WaitAll([.. Enumerable.Range(0, 3).Select(id => Task.Run(() => { for (int i = 0; i < 3; i++) { progress[id] += id + 1; barrier.SignalAndWait(); } }))]);
Console.WriteLine($"{barrier.SignalAndWait(10)} {barrier.ParticipantsRemaining} {barrier.AddParticipant()} {barrier.ParticipantCount}");
using var failing = new Barrier(1, _ => throw new IOException("post phase"));
try { failing.SignalAndWait(); } catch (BarrierPostPhaseException e) { Console.WriteLine(e.InnerException!.Message); }
