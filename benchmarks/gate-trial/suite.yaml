# The suite of run.sh. Its solver exists only on that script's class path.
name: gate-trial
timeLimit: 1s
warmUp: 200ms
seeds: [1, 2, 3, 4, 5]
instances:
  - generate: {kind: [paper, wide], jobs: 24, machines: 4, slack: 1, seed: [1, 2]}
solvers: [annealer]
