# A comics app. Reading earns rewards, readers buy comics, and creators cash out their sales.
currency: IDR
currency_places: 0
locale: id-ID
time_zone: Asia/Jakarta

assets:
  reward:
    names: {en: reward coins, id: koin hadiah}
    singular: {en: reward coin}
    spendable: false
  reader:
    names: {en: reader coins, id: koin pembaca}
    singular: {en: reader coin}
    seller:
      earns: diamond
      rate: 0.1
  creator:
    names: {en: creator coins, id: koin kreator}
    singular: {en: creator coin}
  diamond:
    names: {en: diamonds, id: berlian}
    singular: {en: diamond}
    value: 1000
    spendable: false
    withdraw:
      minimum: {reader: 20000, creator: 300000, both: 300000}
      deadline: 7d
      payout: manual

actions:
  page_read:
    asset: reward
    amount: 1

conversions:
  - {from: reward, to: reader, rate: 1, roles: [reader]}
  - {from: reward, to: creator, rate: 1, roles: [creator]}
  - {from: reward, to: diamond, rate: 0.01}
