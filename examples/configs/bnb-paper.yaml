# The published branch and bound. Its options switch its rules off one by one.
solver: bnb-paper
timeLimit: 30s
threads: 1
options:
  dominance: true
  bound3: true
