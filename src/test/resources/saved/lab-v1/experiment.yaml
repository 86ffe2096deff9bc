problem:
  name: bowls
  variables: 2
  scenarios: [[1, 3], [3, 1]]
  objectives:
    - (x1 - w1)^2 + (x2 - w2)^2
    - [x1^2 + 3*x2^2, 3*x1^2 + x2^2]
methods: [fr, weighted-sum]
start: [3, -2]
options:
  tolerance: 1e-8
  weights: [3, 1]
starts: 20
seed: 7
strategy: random
