# The experiments of Liu and Zhang:  ./ontime bench tables benchmarks/paper.yaml --out target/paper
# The tables find each solver by its name here.
format: 1
timeLimit: 5s
warmUp: 300ms
instances:
  - generate: {kind: paper, jobs: [10, 12, 14, 16, 18], machines: [2, 3, 4, 5], seed: [1, 2]}
solvers:
  - bnb-paper
  - bnb
  - {solver: greedy, maxJobs: 16}
  - {solver: nominal, maxJobs: 16}
  - {name: every-machine, solver: bnb-paper, maxJobs: 14, options: {branching: every-machine}}
  - {name: no-dominance2, solver: bnb-paper, maxJobs: 14, options: {dominance2: false}}
  - {name: no-bounds, solver: bnb-paper, maxJobs: 14, options: {bound1: false, bound2: false, bound3: false}}
  - {name: bound1-only, solver: bnb-paper, maxJobs: 14, options: {bound2: false, bound3: false}}
  - {name: bound2-only, solver: bnb-paper, maxJobs: 14, options: {bound1: false, bound3: false}}
  - {name: bound3-only, solver: bnb-paper, maxJobs: 14, options: {bound1: false, bound2: false}}
