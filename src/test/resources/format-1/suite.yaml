format: 1
timeLimit: 10s
warmUp: 0s
memory: 512
seeds: [1]
instances:
  - file: instance.json
  - generate: {kind: family, jobs: [6], machines: 2, slack: 2, seed: 1}
solvers:
  - {solver: bnb, maxJobs: 3}
  - {name: short, solver: search, minJobs: 4, workLimit: 1000, options: {regroup: false}}
optima: {three: -0.008209214}
