name: TE1
variables: 2
objectives:
  - x1^2/2 + x2^2 - 10*x1 - 100
  - x1^2 + x2^2/2 - 10*x2 - 100
lower: -1
upper: 1
source: Thomann and Eichfelder, 2019 (T1); as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: The formulas follow public third-party codes, and were not checked against the original paper.
paperIterations: 4
