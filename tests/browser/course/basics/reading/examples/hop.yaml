output: |
  before
  after
