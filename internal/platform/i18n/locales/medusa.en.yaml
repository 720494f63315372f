refusal:
  cart_in_medusa: "This cart lives in Medusa. Change it and complete it there."
  wrong_currency: "The cart is in {{.currency}}. Only a cart in {{.needed}} can be paid for this way."
  discount_not_applied: "The store allows no discount on variant {{.variant_id}}, or another discount already covers it, so {{.asset}} cannot pay for it."
  discount_outdated: "The cart changed after {{.asset}} were redeemed, so the code {{.code}} no longer pays for it. Redeem again, or remove the code."
  discount_ended: "The redemption behind the code {{.code}} timed out or was released. Redeem again, or remove the code."
  discount_of_another_cart: "The code {{.code}} was made for another cart. Remove it from this one."
  medusa_in_use: "Some carts still hold value or are being completed in Medusa ({{.carts}}). Disconnect it when they have ended."
  medusa_refused: "Medusa answered {{.status}} to {{.call}}. Check its address, its keys and that the Scrip plugin is installed."
cart:
  shipping_due: "Shipping cannot be paid for with {{.asset}}: {{.shipping}} is still due."
