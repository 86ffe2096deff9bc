name: TE8-3
variables: 50
objectives:
  - sum(i, 1, n, x[i]^3)
  - sum(i, 1, n - 1, (x[i] - 4)^2) + x[n]^2
  - 5*sum(i, 2, n, x[i]^2) - ln(x1)
lower: 0
upper: 1
source: Thomann and Eichfelder, 2019 (T8); as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Undefined at x1 = 0. The formulas follow public third-party codes, and were not checked against the original paper.
paperIterations: 16
