refusal:
  unknown_gift_card: "No gift card has this code. Check it, or ask whether the card has been replaced."
  too_many_guesses: "Too many wrong gift card codes. Try again in {{.minutes}} minutes."
  gift_card_inactive: "The gift card ending in {{.hint}} is not active, because the order that sells it has not been paid."
  gift_card_frozen: "The gift card ending in {{.hint}} is frozen."
  gift_card_short: "The gift card ending in {{.hint}} has {{.available}}, not {{.requested}}."
  gift_card_empty: "The gift card ending in {{.hint}} has nothing left to use."
  gift_card_too_large: "A gift card holds at most {{.most}}, and this one would have {{.balance}}."
  gift_card_needs_money: "{{.sold}} of the order is for gift cards, which only money can buy."
  gift_card_spent: "Only {{.refundable}} can be taken off the order's gift cards, not {{.requested}}. The rest has been spent, is set aside for a purchase, or has expired."
wallet:
  gift_card:
    have: "I have a gift card"
    none: "There are no gift cards here"
    code: "Gift card code"
    check: "Check the balance"
    name: "Gift card ending in {{.hint}}"
    inactive: "This card is not active, because the order that sells it has not been paid."
    frozen: "This card is frozen. Ask the shop."
    move: "Move it into my {{.asset}}"
    about_move: "Only you can then spend it, and the card is empty. It expires when it would have on the card."
    moved: "You moved {{.money}} into your {{.asset}}."
door:
  gift_card: "Check a gift card"
  mistake: {code: "no gift card has this code"}
