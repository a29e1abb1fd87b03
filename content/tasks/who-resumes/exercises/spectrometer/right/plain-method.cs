public class Assay(Spectrometer spectrometer, LabServer server)
{
    public async Task<int> MeasureAsync(string sample)
    {
        int wavelength = await server.GetWavelengthAsync(sample);
        int reading = await Task.Run(() => Read(sample, wavelength));
        await server.StoreAsync(sample, reading);
        return reading;
    }

    private int Read(string sample, int wavelength)
    {
        using var session = spectrometer.Open();
        session.Load(sample);
        session.Tune(wavelength);
        return session.Read();
    }
}
