name: SSFYY2
variables: 1
objectives:
  - 10 + x1^2 - 10*cos(pi*x1/2)
  - (x1 - 4)^2
lower: -100
upper: 100
source: Shim, Suh, Furukawa, Yagawa and Yoshimura, 2002; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 3
