refusal:
  cart_empty: "The cart has no items."
  cart_busy: "Another change to this cart is in progress. Try again in a moment."
  cart_completed: "The cart was already completed, as order {{.order_id}}."
  no_coin_price: "Variant {{.variant_id}} has no price in {{.asset}}."
  coins_only: "Variant {{.variant_id}} is sold only for {{.asset}}. Redeem them before completing the cart."
  redemption_released: "The redemption of {{.asset}} was released ({{.reason}}), so {{.due}} is due and {{.paid}} was paid. Redeem again, or pay the rest."
  wrong_currency: "The cart is in {{.currency}}. Only a cart in {{.needed}} can be paid for this way."
  discount_not_applied: "The store allows no discount on variant {{.variant_id}}, or another discount already covers it, so {{.asset}} cannot pay for it."
  discount_outdated: "The cart changed after {{.asset}} were redeemed, so the code {{.code}} no longer pays for it. Redeem again, or remove the code."
  discount_ended: "The redemption behind the code {{.code}} timed out or was released. Redeem again, or remove the code."
  discount_of_another_cart: "The code {{.code}} was made for another cart. Remove it from this one."
cart:
  shipping_due: "Shipping cannot be paid for with {{.asset}}: {{.shipping}} is still due."
