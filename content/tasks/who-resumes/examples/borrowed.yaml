output: |
  Held up by the job
  On the job's old thread
