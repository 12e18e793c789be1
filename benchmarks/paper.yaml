# The experiments of Liu and Zhang:  ./ontime bench tables benchmarks/paper.yaml --out target/paper
# The tables find each solver by its name here. Each runs at the sizes at which it finishes.
format: 1
timeLimit: 10m
warmUp: 300ms
memory: 6144
instances:
  - generate: {kind: paper, jobs: [8, 9, 10, 12, 14, 16, 18], machines: [2, 3, 4, 5], seed: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}
solvers:
  - {solver: bnb-paper, maxJobs: 16, options: {memory: 2048}}
  - {solver: bnb, minJobs: 10}
  - {solver: greedy, minJobs: 10, maxJobs: 16}
  - {solver: nominal, minJobs: 10, maxJobs: 16}
  - {name: every-machine, solver: bnb-paper, maxJobs: 9, options: {memory: 2048, branching: every-machine}}
  - {name: no-dominance2, solver: bnb-paper, minJobs: 10, maxJobs: 12, options: {memory: 2048, dominance2: false}}
  - {name: no-bounds, solver: bnb-paper, minJobs: 9, maxJobs: 10, options: {memory: 2048, bound1: false, bound2: false, bound3: false}}
  - {name: bound1-only, solver: bnb-paper, minJobs: 9, maxJobs: 10, options: {memory: 2048, bound2: false, bound3: false}}
  - {name: bound2-only, solver: bnb-paper, minJobs: 9, maxJobs: 10, options: {memory: 2048, bound1: false, bound3: false}}
  - {name: bound3-only, solver: bnb-paper, minJobs: 9, maxJobs: 10, options: {memory: 2048, bound1: false, bound2: false}}
