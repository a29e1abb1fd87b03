// fails: The window stays alive, and no thread sits blocked
public interface IFormat
{
    Task<string> EncodeAsync(string track);
}

public class LocalFormat(Codec codec) : IFormat
{
    public Task<string> EncodeAsync(string track)
    {
        return Task.FromResult(codec.Encode(track));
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
