// fails: One thread opens, uses and closes the session
public class Assay(Spectrometer spectrometer, LabServer server)
{
    public async Task<int> MeasureAsync(string sample)
    {
        int wavelength = await server.GetWavelengthAsync(sample);

        using var session = spectrometer.Open();
        session.Load(sample);
        session.Tune(wavelength);
        int reading = session.Read();

        await server.StoreAsync(sample, reading);
        return reading;
    }
}
