public interface IFormat
{
    Task<string> EncodeAsync(string track);
}

public class LocalFormat(Codec codec) : IFormat
{
    public Task<string> EncodeAsync(string track)
    {
        // Task.Run makes the task and starts it, so every caller gets a hot one.
        // It belongs here because IFormat promises a task, and only this format computes.
        return Task.Run(() => codec.Encode(track));
    }
}

public class CloudFormat(MasteringService service) : IFormat
{
    public async Task<string> EncodeAsync(string track)
    {
        return await service.MasterAsync(track);
    }
}

public class Exporter
{
    public async Task<string> ExportAsync(string track, IFormat format)
    {
        // Whatever the format, its task is under way. There is nothing to start.
        return $"Exported {await format.EncodeAsync(track)}";
    }
}
