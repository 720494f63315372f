# A booking app. The base fee earns points, and points discount a later booking.
currency: IDR
currency_places: 0
locale: id-ID
time_zone: Asia/Jakarta

assets:
  points:
    names: {en: points, id: poin}
    singular: {en: point}
    value: 100
    earn:
      amount: 1
      per: 1000
      on: base # no tax, penalty or surcharge
    redeem:
      minimum: 10
      max_share: 0.3
      over_limit: refuse

orders:
  cancel_within: 24h

compatible:
  points: points
