# A shop with tills and branches. Sales earn points, and points and store credit pay for sales.
currency: IDR
currency_places: 0
locale: id-ID
time_zone: Asia/Jakarta

assets:
  points:
    names: {en: points, id: poin}
    singular: {en: point}
    value: 1
    lifetime_months: 12
    earn:
      amount: 1
      per: 1000
      on: total_less_tax
    redeem:
      minimum: 100
      max_share: 0.3
      over_limit: approval
  credit:
    names: {en: store credit, id: kredit toko}
    kind: store_credit

approvals:
  deadline: 24h

compatible:
  points: points
  store_credit: credit
