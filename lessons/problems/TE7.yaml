name: TE7
variables: 3
objectives:
  - sum(i, 1, n, x[i]^4 + x[i]^3)
  - sum(i, 1, n, x[i])
lower: 0
upper: 30
source: Thomann and Eichfelder, 2019 (T7); as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Yahaya et al. list three objectives; the one public code that we found has these two.
paperIterations: 4
