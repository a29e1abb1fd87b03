output: |
  Three attempts: gave up
  No limit: booked, after dozens of requests
