name: portfolio
variables: 3
scenarios: [[0.12, 0.07, 0.03, 1], [-0.02, 0.06, 0.04, 2], [0.09, 0.02, 0.03, 1.5]]
objectives:
  - -100*(w1*x1 + w2*x2 + w3*x3)
  - 100*w4*(0.04*x1^2 + 0.02*x2^2 + 0.002*x3^2 + 0.012*x1*x2)
lower: 0
upper: 1
constraints:
  - x1 + x2 + x3 = 1
  - x1 >= 0
  - x2 >= 0
  - x3 >= 0
source: Written for Frontwalk
note: x1 to x3 are the shares of three assets. Each scenario is a market with made-up returns (w1 to w3) and volatility (w4). The objectives are loss and risk.
