output: |
  One by one
    flight fails
    hotel booked
    caught HttpRequestException
    car booked
  WhenAll
    flight fails
    hotel booked
    car booked
    caught HttpRequestException
