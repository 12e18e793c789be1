format: 1
solver: bnb-paper
timeLimit: 30s
gap: 0
threads: 1
seed: 1
workLimit: 1e6
options:
  dominance: false
