# A point for each dollar. Each is worth 2 cents, and 150 make a reward.
currency: USD
assets:
  points:
    value: 0.02
    lifetime_months: 6
    earn: {amount: 1, per: 1}
    redeem: {minimum: 150}
