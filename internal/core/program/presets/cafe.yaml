# A stamp card. Each coffee earns a stamp, and nine stamps buy the tenth.
# Give each coffee a coin price of 9, and sell it with the category coffee.
currency: USD
locale: en-US
time_zone: UTC

assets:
  stamps:
    names: {en: stamps, id: cap}
    singular: {en: stamp}
    lifetime_months: 12
    earn:
      exclude_paid_with: [stamps] # the free coffee earns no stamp
      items:
        - {category: coffee, bonus: 1}

carts:
  priced_in: stamps
