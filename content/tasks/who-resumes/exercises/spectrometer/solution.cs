public class Assay(Spectrometer spectrometer, LabServer server)
{
    public async Task<int> MeasureAsync(string sample)
    {
        int wavelength = await server.GetWavelengthAsync(sample);

        // The thread can change only at an await, and this block has none. So whichever
        // thread opens the session also uses it and, at the closing brace, disposes it.
        int reading;
        using (var session = spectrometer.Open())
        {
            session.Load(sample);
            session.Tune(wavelength);
            reading = session.Read();
        }

        await server.StoreAsync(sample, reading);
        return reading;
    }
}
