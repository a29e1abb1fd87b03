output: |
  Recording
  Lost: stopped by the wrong thread
