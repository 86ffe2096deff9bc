name: TE2
variables: 2
objectives:
  - sin(x2)
  - 1 - exp(-((x1 - 1/sqrt(2))^2 + (x2 - 1/sqrt(2))^2))
lower: -2
upper: 2
source: Thomann and Eichfelder, 2019 (T2); as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: The formulas follow public third-party codes, and were not checked against the original paper.
paperIterations: 4
