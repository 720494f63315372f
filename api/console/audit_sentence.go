package console

// sentences tell what each action did. They may use the customer's name [1], the amount [2] and the thing's name [3].
// Who did it stands beside the sentence. A key of more than an action is for one of its cases: see telling.variant.
var sentences = map[string]phrase{ //nolint:gosec // They only speak of passwords.
	"customer.merged":       "A duplicate was merged into %[1]s.",
	"customer.erased":       "A customer's personal data was erased.",
	"customer.exported":     "The personal data of %[1]s was downloaded.",
	"customer.invited":      "A link was made that signs one device in to the wallet of %[1]s.",
	"customer.token_minted": "A link was made that opens the wallet of %[1]s.",
	"customer.signed_in":    "A device signed in to the wallet of %[1]s.",
	"customer.signed_out":   "The wallet of %[1]s was signed out on %[3]s.",

	"account.frozen":          "The %[3]s balance of %[1]s was frozen.",
	"account.unfrozen":        "The %[3]s balance of %[1]s was unfrozen.",
	"account.hold_freed":      "%[1]s got back %[2]s, which had been set aside for nothing.",
	"adjustment.posted":       "An adjustment added %[2]s for %[1]s.",
	"adjustment.posted out":   "An adjustment deducted %[2]s from %[1]s.",
	"grant.posted":            "%[1]s was given %[2]s.",
	"event.granted":           "For “%[3]s”, a reward of %[2]s each went to %[1]s.",
	"transaction.reversed":    "A transaction of %[1]s was reversed by %[2]s.",
	"lot.extended":            "%[1]s was given until %[3]s to use %[2]s.",
	"reconciliation.mismatch": "A balance of %[1]s differed from its entries, and was repaired.",
	"expiry.ran":              "The daily job checked %[3]s.",

	"badge.awarded":     "%[1]s won the badge “%[3]s”.",
	"badge.lost":        "%[1]s lost the badge “%[3]s” after a refund.",
	"birthday.rewarded": "%[1]s got %[2]s for their birthday.",
	"welcome.rewarded":  "%[1]s got %[2]s for joining.",
	"referral.named":    "%[3]s was named as the member who referred %[1]s.",
	"referral.rewarded": "The referral of %[1]s by %[3]s was rewarded.",
	"referral.reversed": "The rewards for the referral of %[1]s by %[3]s were taken back.",

	"order.claimed":            "Order %[3]s was claimed for %[1]s.",
	"order.extended":           "Lines worth %[2]s were added to order %[3]s of %[1]s.",
	"order.partially_refunded": "Order %[3]s of %[1]s was refunded in part: %[2]s.",
	"order.refunded":           "Order %[3]s of %[1]s was refunded in full, with a refund of %[2]s.",
	"order.voided":             "Order %[3]s of %[1]s was voided.",
	"redemption.held":          "%[1]s set aside %[2]s for cart %[3]s.",
	"redemption.released":      "%[1]s got back the %[2]s set aside for cart %[3]s.",
	"redemption.captured":      "%[1]s paid with %[2]s for %[3]s.",

	"approval.requested": "A manager was asked to approve %[3]s for %[1]s.",
	"approval.approved":  "A manager approved %[3]s for %[1]s.",
	"approval.rejected":  "A manager rejected %[3]s for %[1]s.",
	"approval.cancelled": "The request to approve %[3]s for %[1]s was called off.",
	"approval.expired":   "Nobody decided in time on %[3]s for %[1]s.",

	"withdrawal.pending":          "%[1]s asked to withdraw %[2]s.",
	"withdrawal.approved":         "The withdrawal of %[2]s by %[1]s was approved for payment.",
	"withdrawal.paying":           "The withdrawal of %[2]s by %[1]s was sent to be paid.",
	"withdrawal.needs_attention":  "The withdrawal of %[2]s by %[1]s needed attention.",
	"withdrawal.paid":             "The withdrawal of %[2]s by %[1]s was paid.",
	"withdrawal.failed":           "The withdrawal of %[2]s by %[1]s failed.",
	"withdrawal.rejected":         "The withdrawal of %[2]s by %[1]s was rejected.",
	"withdrawal.cancelled":        "The withdrawal of %[2]s by %[1]s was called off.",
	"withdrawal.expired":          "The withdrawal of %[2]s by %[1]s ran out of time.",
	"withdrawal.mismatch":         "The payout service changed its answer about the withdrawal of %[2]s by %[1]s.",
	"withdrawal.destination_read": "The whole bank account of %[1]s was shown.",

	"gift_card.issued":     "Gift card …%[3]s was issued with %[2]s.",
	"gift_card.reloaded":   "Gift card …%[3]s was reloaded with %[2]s.",
	"gift_card.frozen":     "Gift card …%[3]s was frozen.",
	"gift_card.unfrozen":   "Gift card …%[3]s was unfrozen.",
	"gift_card.replaced":   "A gift card was given a new code, which ends in %[3]s.",
	"gift_card.sent":       "Gift card …%[3]s was sent by mail.",
	"gift_card.moved":      "Gift card …%[3]s became %[2]s for %[1]s.",
	"gift_card.taken_back": "A refund took %[2]s back from gift card …%[3]s.",

	"business.created": "The business was set up as %[3]s.",
	"program.changed":  "Version %[3]s of the program came into force.",
	"price.set":        "The coin price of %[3]s was set.",
	"branch.added":     "The branch %[3]s was added to the list.",
	"branch.removed":   "The branch %[3]s was taken off the list.",
	"settings.changed": "These settings were changed: %[3]s.",
	"import.confirmed": "An import of %[3]s was started.",
	"import.completed": "An import of %[3]s was finished.",
	"export.requested": "A file was exported: %[3]s.",

	"staff.created":          "%[3]s was added to the staff.",
	"staff.changed":          "The login of %[3]s was changed.",
	"staff.changed disabled": "The login of %[3]s was disabled.",
	"staff.changed password": "%[3]s was given a new password.",
	"staff.signed_in":        "%[3]s signed in to the console.",
	"staff.password_changed": "%[3]s changed their password.",
	"staff.password_reset":   "%[3]s chose a new password through a link in their mail.",
	"key.created":            "The key “%[3]s” was created.",
	"key.revoked":            "The key “%[3]s” was revoked.",

	"webhook.created":              "A webhook to %[3]s was added.",
	"webhook.changed":              "The webhook to %[3]s was changed.",
	"webhook.secret_rotated":       "The webhook to %[3]s was given a new secret.",
	"webhook.deleted":              "The webhook to %[3]s was deleted.",
	"webhook.gone":                 "The webhook to %[3]s was turned off, because its receiver said that it was gone.",
	"webhook.redelivered":          "A webhook's events were sent again.",
	"mail.configured":              "Mail was set up to come from %[3]s.",
	"mail.retried":                 "Mail that had failed was sent again.",
	"mail.turned_off":              "Mail was turned off.",
	"medusa.connected":             "The Medusa store at %[3]s was connected.",
	"medusa.disconnected":          "The Medusa store at %[3]s was disconnected.",
	"payout_provider.connected":    "%[3]s was connected, to pay withdrawals.",
	"payout_provider.disconnected": "%[3]s was disconnected.",
}

// detailNames are those of a customer's details that are told of without their values.
var detailNames = map[string]phrase{
	"name": "name", "phone": "phone number", "email": "e-mail address", "birthday": "birthday", "language": "language",
}

// settingNames are the business's settings, and exportNames the kinds of file that can be exported.
var (
	settingNames = map[string]phrase{"allowed_origins": "allowed websites", "tokens": "customers' tokens", "payout": "the payout service"}
	exportNames  = map[string]phrase{
		"transactions": "transactions", "balances": "balances", "customers": "customers", "summary": "the loyalty summary", "journal": "the journal",
		"withdrawals": "withdrawals", "gift-cards": "gift cards", "audit-log": "the audit log",
	}
)
