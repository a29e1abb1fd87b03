// fails: A caller only has to await EncodeAsync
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
        if (encoding.Status == TaskStatus.Created) encoding.Start();
        return $"Exported {await encoding}";
    }
}
