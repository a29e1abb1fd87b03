// deadlock bridging/wait-handles-and-main
// unobserved-exception failure/fire-and-forget
var done = new ManualResetEventSlim();
_ = Task.Run(() => { int.Parse("ten"); done.Set(); });
done.Wait(); // <-
