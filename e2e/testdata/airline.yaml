currency: EUR
locale: de-DE
time_zone: Europe/Berlin

assets:
  miles:
    value: 0.004
    lifetime_months: 36
    waiting_days: 14
    earn: {amount: 5, per: 1, on: total}
    redeem: {max_share: 0.5}
    transfer: {daily_cap: 1000}
  carbon:
    places: 3
    value: 20
    spendable: false
    earn: {amount: 0.25, per: 100}
    withdraw:
      minimum: {reader: 10}
      auto_approve_below: 50
  voucher:
    kind: store_credit

actions:
  survey: {asset: carbon, amount: 0.125}

conversions:
  - {from: miles, to: voucher, rate: 0.003}

tiers:
  levels:
    - {name: blue, multiplier: 1}
    - {name: gold, spend: 1000, multiplier: 1.5}

milestones:
  - {badge: Frequent flyer, measure: orders, reaches: 3, bonus: {asset: voucher, amount: 25}}
  - {badge: Critic, measure: action, action: survey, reaches: 2}
