name: MMR1
variables: 2
objectives:
  - 1 + x1^2
  - (2 - 0.8*exp(-(((x2 - 0.6)/0.4)^2)) - exp(-(((x2 - 0.2)/0.04)^2)))/(1 + x1^2)
lower: 0
upper: 1
source: Miglierina, Molho and Recchioni, 2008; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: The modified form, with 1 + x1^2, which has no pole in this box.
paperIterations: 10
