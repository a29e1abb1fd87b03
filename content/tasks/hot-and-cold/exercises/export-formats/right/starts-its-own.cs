public interface IFormat
{
    Task<string> EncodeAsync(string track);
}

public class LocalFormat(Codec codec) : IFormat
{
    public Task<string> EncodeAsync(string track)
    {
        var encoding = new Task<string>(() => codec.Encode(track));
        encoding.Start(TaskScheduler.Default);
        return encoding;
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
        Task<string> encoding = format.EncodeAsync(track);
        return $"Exported {await encoding}";
    }
}
