name: TE4
variables: 10
objectives:
  - sum(i, 1, n - 1, x[i]^2) + 2
  - sum(i, 1, n, x[i]) - 2
lower: -10
upper: 10
source: Thomann and Eichfelder, 2019 (T4); as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: The formulas follow public third-party codes, and were not checked against the original paper.
paperIterations: 8
