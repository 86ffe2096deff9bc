format: 1
name: shop
title: "Café: price against stock"
variables: [price, stock]
parameters: [demand, cost]
scenarios: [[10, 1/2], [20,2]]
objectives:
  - cost*stock - demand*price      # one formula for all scenarios
  - [price^2, "max(price,stock)"]
lower: [0, -3/4]
upper: 8
bounded: true
constraints:
  - 1 <= price + stock <= 9
  - stock ≥ 0
source: Made up
note: >
  Two lines
  in one.
paperIterations: 4.5
