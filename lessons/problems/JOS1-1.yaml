name: JOS1-1
variables: 10
objectives:
  - sum(i, 1, n, x[i]^2)/n
  - sum(i, 1, n, (x[i] - 2)^2)/n
lower: 0
upper: 1
source: Jin, Olhofer and Sendhoff, 2001; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 4
