virtualMs: 200
output: |
  DiskStore has it
  MemoryStore has it
