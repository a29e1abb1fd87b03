output: |
  Careless, unset: NullReferenceException from the await
  Careless, secret: IOException from the call
  ByHand, unset: no value
  ByHand, secret: IOException from the await
  Marked, unset: no value
  Marked, secret: IOException from the await
