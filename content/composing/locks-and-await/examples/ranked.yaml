output: |
  Both tickets are exchanged
