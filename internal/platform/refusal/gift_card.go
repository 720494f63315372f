package refusal

import "net/http"

// Refusals about gift cards.
var (
	UnknownGiftCard    = define("unknown_gift_card", http.StatusNotFound)
	TooManyGuesses     = define("too_many_guesses", http.StatusTooManyRequests)
	GiftCardInactive   = define("gift_card_inactive", http.StatusUnprocessableEntity)
	GiftCardFrozen     = define("gift_card_frozen", http.StatusUnprocessableEntity)
	GiftCardShort      = define("gift_card_short", http.StatusUnprocessableEntity)
	GiftCardEmpty      = define("gift_card_empty", http.StatusUnprocessableEntity)
	GiftCardTooLarge   = define("gift_card_too_large", http.StatusUnprocessableEntity)
	GiftCardNeedsMoney = define("gift_card_needs_money", http.StatusUnprocessableEntity)
	GiftCardSpent      = define("gift_card_spent", http.StatusUnprocessableEntity)
)
