name: TP13
variables: 2
scenarios: [[1, 1], [0, 2]]
objectives:
  - (x1 - w1)^2 + (x2 + w2)^2
  - (w1*x1 + w2*x2)^2
lower: 0
upper: 1
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
note: In this box the front is the single point x = (0, 0).
