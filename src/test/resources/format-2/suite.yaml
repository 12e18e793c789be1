format: 1
warmUp: 0s
memory: 512
instances:
  - instance.json
  - generate: {kind: family, traits: speed+window, distribution: gamma, paceSpread: 0.1, jobs: 6, machines: 2}
solvers: [bnb, {solver: greedy, maxJobs: 3}]
known: known.csv
