var gate = new object();

await Task.Run(() =>
{
    lock (gate)
    {
        Task audit = Task.Run(Audit);
        Console.WriteLine("Price changed");
        audit.Wait();
    }
});
Console.WriteLine("Saved");

void Audit()
{
    lock (gate) Console.WriteLine("Change audited");
}
