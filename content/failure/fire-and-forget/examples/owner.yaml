output: |
  Order 1 taken
    receipt 1 sent
  Order 2 taken
    log: the mail server refused receipt 2
  Order 3 taken
    receipt 3 sent
