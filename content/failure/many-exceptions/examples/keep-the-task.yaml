output: |
  Log: the tape is full
  Log: the cloud refused the password
