# The same with an earlier reward, and double points for those who have spent $200 in a year.
currency: USD
assets:
  points:
    value: 0.02
    lifetime_months: 6
    earn: {amount: 1, per: 1}
    redeem: {minimum: 75}
tiers:
  levels:
    - {name: blue, multiplier: 1}
    - {name: gold, spend: 200, multiplier: 2}
