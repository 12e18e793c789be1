# The suite behind IteratedGreedyTest. Each run ends by its work limit, so it gives the same schedule on any machine.
workLimit: 3e5
timeLimit: 2m
warmUp: 0s
instances:
  - generate: {kind: wide, jobs: 24, machines: 3, slack: 2}
  - generate: {kind: family, traits: all, distribution: lognormal, paceSpread: 0.1, jobs: 20, machines: 3}
solvers:
  - iterated-greedy
