output: |2
    the request fails
    finally
  Awaited gave the defaults
    finally
    the request fails
  Elided threw
