public interface IFormat
{
    Task<string> EncodeAsync(string track);
}

public class LocalFormat(Codec codec) : IFormat
{
    public Task<string> EncodeAsync(string track)
    {
        return new Task<string>(() => codec.Encode(track));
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
        encoding.Start(); // or else it hangs
        return $"Exported {await encoding}";
    }
}
