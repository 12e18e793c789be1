# bnb far past its proofs, for a minute in 1 GB.
format: 1
timeLimit: 60s
threads: 2
memory: 1024
warmUp: 0s
instances:
  - generate: {kind: [paper, none, wide, family, euclid], jobs: 1000, machines: 50, slack: 2}
  - generate: {kind: family, jobs: 10000, machines: 100, slack: 2}
solvers: [bnb]
