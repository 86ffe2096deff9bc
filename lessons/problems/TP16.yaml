name: TP16
variables: 10
scenarios: [[0.4], [0.5], [0.6]]
objectives:
  - (1 + sum(i, 3, n, (x[i] - w)^2))*cos(pi*x1/2)*cos(pi*x2/2)
  - 0.5*(1 + sum(i, 3, n, (x[i] - w)^2))*cos(pi*x1/2)*sin(pi*x2/2)
  - 0.5*(1 + sum(i, 3, n, (x[i] - w)^2))*sin(pi*x1/2)
lower: 0.001
upper: 1
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
note: A variant of the test problem DTLZ2. The source prints x_i inside a sum over k, which is read here as x_k. The sine in objective j is read as that of variable m - j + 1.
