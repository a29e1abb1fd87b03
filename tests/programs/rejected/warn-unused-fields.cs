Console.WriteLine(new Job().Retries);
class Job
{
    int neverUsed;
    int neverRead = 1;
    public int Retries;
    public event Action? Finished;
}
