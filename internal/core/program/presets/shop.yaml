# An online shop. Staff grant coins, and shoppers spend them on variants that have a coin price.
currency: USD
locale: en-US
time_zone: UTC

assets:
  coins:
    names: {en: coins, id: koin}
    singular: {en: coin}
  credit:
    names: {en: store credit, id: kredit toko}
    kind: store_credit

carts:
  priced_in: coins
  hold: 30m

compatible:
  coins: coins
  store_credit: credit
