using AwaitLab;

RequestResult[] results = await Simulate.Requests(6, apartMs: 100, PrintInvoice);

for (int i = 0; i < results.Length; i++)
    Console.WriteLine($"Customer {i + 1} {Describe(results[i].QueuedMs)}");

void PrintInvoice() => Thread.Sleep(3000); // stands in for a blocking library

string Describe(int waitedMs) =>
    waitedMs < 200 ? "starts at once"
    : waitedMs < 2400 ? "waits, but not for an invoice to finish"
    : "waits for an invoice to finish";
