format: 1
minimise: makespan
warmUp: 0s
memory: 512
instances:
  - {file: jobs.json, machines: 2}
  - generate: {kind: family, jobs: 6, machines: 2}
solvers: [bnb]
optima: {three: 37}
