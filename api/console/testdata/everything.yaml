# Every setting, each with something other than its default.
currency: IDR
currency_places: 1
locale: id-ID
time_zone: Asia/Jakarta
assets:
  miles:
    names: {en: miles, id: mil}
    singular: {en: mile, id: semil}
    places: 3
    value: 1.1250
    lifetime_months: 36
    inactive_months: 18
    grace_days: 7
    waiting_days: 14
    forgive_debt: true
    spendable: true
    approve_adjustments_above: 0
    earn:
      amount: 5
      per: 1000
      on: total
      exclude_paid_with: [voucher, miles]
      items:
        - {category: "tea, iced", multiplier: 0}
        - {variant: "null", bonus: 1500.5}
    redeem: {minimum: 100, max_share: 0.125, over_limit: approval, exclude_categories: [tobacco, "wine, red"]}
    seller: {earns: gems, rate: 0.1}
    transfer: {daily_cap: 1000}
    accounts: {issued: Miles given}
  gems:
    value: 2000
    spendable: false
    withdraw:
      minimum: {reader: 10000, creator: 50000, both: 20000}
      auto_approve_below: 20000
      daily_cap: 200000
      monthly_cap: 1000000
      fee: 0.5
      deadline: 36h
      payout: xendit
      pay_within: 90m
  stamps:
    earn: {items: [{category: coffee, bonus: 1}]}
  voucher: {kind: store_credit}
carts: {priced_in: miles, hold: 45s}
orders: {cancel_within: 2h, claim_within: 10d, backdate_within: 1200d, approve_refunds_above: 0}
approvals: {deadline: 2d, grants_by_keys: true}
actions:
  survey: {asset: miles, amount: 10, daily_cap: 50}
  review: {asset: gems, amount: 1}
conversions:
  - {from: miles, to: gems, rate: 0.0004, roles: [creator, reader]}
  - {from: gems, to: voucher, rate: 2000}
  - {from: stamps, to: voucher, rate: 10}
events:
  - name: Spring
    starts: 2027-03-01
    ends: 2027-03-31T17:30:15Z
    earn: {miles: {amount: 10, per: 500}}
    actions: {survey: 20}
    sellers: {miles: 0.2}
    conversions: [{from: gems, to: voucher, rate: 2500}, {from: miles, to: gems, rate: 0.0005}]
  - name: Gold weekends
    starts: 2027-05-01
    days: [sun, sat]
    hours: 22:00-02:00
    branches: [Central Park, airport]
    tiers: [gold_plus, blue]
    least_total: 100000
    earn: {miles: {amount: 15}}
tiers:
  window_days: 180
  levels:
    - {name: blue, multiplier: 1}
    - {name: silver_, spend: 500000, multiplier: 1.1250}
    - {name: gold_plus, spend: 1000000, multiplier: 1.5}
milestones:
  - {badge: Regular, measure: orders, reaches: 10, bonus: {asset: voucher, amount: 25000}}
  - {badge: Critic, measure: action, action: survey, reaches: 5}
  - {badge: Patron, measure: spend, reaches: 5000000}
gift_cards: {most: 500000, lifetime_months: 36, accounts: {liability: Gift cards owed}}
referrals:
  referrer: {asset: voucher, amount: 10000}
  friend: {asset: miles, amount: 5}
  least_order: 20000
  most_per_year: 10
  link: https://shop.example/join?ref={code}
welcome: {asset: miles, amount: 100}
birthday: {asset: gems, amount: 2}
accounts: {liability: Loyalty owed, revalued: Marketing}
compatible: {coins: miles, points: miles, store_credit: voucher}
