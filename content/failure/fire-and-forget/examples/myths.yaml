output: |2
    receipt 1 sent
  Customer 1 has an answer
  Customer 2 has an answer
    receipt 2 sent
