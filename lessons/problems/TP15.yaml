name: TP15
variables: 2
scenarios: [[0.25], [0.5], [0.75]]
objectives:
  - 0.5*(1 + 100*(3 + (x2 - w)^2 - cos(20*pi*(x2 - w))))*x1
  - 0.5*(1 + 100*(3 + (x2 - w)^2 - cos(20*pi*(x2 - w))))*(1 - x1)
lower: 0.001
upper: 1
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
note: A variant of the test problem DTLZ1. The source prints x_i inside a sum over k, which is read here as x_k. Its constant K = m + n - 1 = 3 is kept as printed.
