// deadlock long-running/pipelines
var jobs = new System.Collections.Concurrent.BlockingCollection<int>();
var worker = new Thread(() => { foreach (int job in jobs.GetConsumingEnumerable()) { } }); // <-
worker.Start();
jobs.Add(1);
worker.Join(); // <-
