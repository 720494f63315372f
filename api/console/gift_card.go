package console

import (
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// A code is only ever posted, and shown in the answer to that post. It is in no address, and in no session.
// A repeat of the post shows the same code again.
func giftCardRoutes(r routes) {
	r.page("/gift-cards", tenant.LookUpCard, showCards).
		repeatable("lookup", tenant.LookUpCard, lookUpCard).
		repeatable("issue", tenant.ManageCards, issueCard)
	r.page("/gift-card", tenant.ManageCards, showCard).
		action("freeze", tenant.FreezeCard, freezeCard).
		action("reload", tenant.ManageCards, reloadCard).
		repeatable("replace", tenant.ManageCards, replaceCard).
		action("mail", tenant.ManageCards, mailCard)
}

func showCards(v *visit) error { return showCardsWith(v, nil) }

// showCardsWith puts a card that was just found or issued above the list, which a cashier does not see.
func showCardsWith(v *visit, found *giftcard.Card) error {
	var cards store.Page[giftcard.Card]
	_, err := v.Rules.CardAsset()
	if err == nil && v.can(tenant.ManageCards) {
		cards, err = giftcard.List(v.Read(), giftcard.Filter{Hint: v.query("hint"), Paging: v.paging()})
	}
	if err != nil {
		return err
	}
	return v.render(v.say("Gift cards"), cardsPage(v, found, cards))
}

func lookUpCard(v *visit) error {
	card, err := giftcard.Lookup(v.Read(), giftcard.CodeRequest{Code: v.sent("code")})
	if err != nil {
		return err
	} else if v.can(tenant.ManageCards) {
		return v.redirect(link("/gift-card", "id", card.ID.String()))
	}
	return showCardsWith(v, card)
}

func (v *visit) typedCardMail() models.CardMail {
	return models.CardMail{Email: v.sent("email"), Message: v.sent("message")}
}

func (v *visit) typedLoad() (giftcard.LoadRequest, error) {
	branchID, err := v.sentBranch()
	return giftcard.LoadRequest{
		Amount: v.typed("amount", v.Rules.Places()), Reason: v.sent("reason"), ExpiresAt: program.Moment(v.sent("expires_at")),
		BranchID: branchID, CardMail: v.typedCardMail(),
	}, err
}

func issueCard(v *visit) error {
	request, err := v.typedLoad()
	if err != nil {
		return err
	}
	card, err := giftcard.Issue(v, v.Scope, request)
	if err != nil {
		return err
	}
	return showCardsWith(v, card)
}

func showCard(v *visit) error { return showCardWith(v, "") }

func showCardWith(v *visit, newCode string) error {
	card, err := giftcard.Get(v.Read(), v.id())
	if err != nil {
		return err
	}
	history, err := giftcard.History(v.Read(), card.ID, v.paging())
	if err != nil {
		return err
	}
	card.Code = newCode
	return v.render(v.cardName(card.Hint), cardPage(v, card, history))
}

func freezeCard(v *visit) error {
	request := customer.FreezeRequest{Frozen: v.sent("frozen") == "true"}
	_, err := giftcard.Freeze(v, v.Scope, v.id(), request)
	return v.done(err, either(request.Frozen, v.say("The card is frozen. It cannot pay, though refunds still reach it."), v.say("The card can pay again.")))
}

func reloadCard(v *visit) error {
	request, err := v.typedLoad()
	if err == nil {
		_, err = giftcard.Reload(v, v.Scope, v.id(), request)
	}
	return v.done(err, v.say("Added %s.", v.Money(request.Amount.Checked())))
}

func replaceCard(v *visit) error {
	card, err := giftcard.Replace(v, v.Scope, v.id(), giftcard.Replacement{Reason: v.sent("reason")})
	if err != nil {
		return err
	}
	return showCardWith(v, card.Code)
}

func mailCard(v *visit) error {
	_, err := giftcard.Send(v, v.Scope, v.id(), v.typedCardMail())
	return v.done(err, v.say("The card is on its way."))
}

// moveCard makes a card the store credit of the page's customer.
func moveCard(v *visit) error {
	branchID, err := v.sentBranch()
	if err != nil {
		return err
	}
	moved, err := giftcard.Move(v, v.Scope, v.query("id"), giftcard.MoveRequest{Code: v.sent("code"), BranchID: branchID})
	if err != nil {
		return err
	}
	return v.done(nil, v.say("Moved %s from the gift card into %s.", v.Money(moved.Amount), v.Name(moved.Asset)))
}

func (v *visit) cardName(hint string) string { return v.say("Gift card …%s", hint) }

// cardOrigins say how and when a card began.
var cardOrigins = map[string]phrase{models.CardIssued: "Issued on %s", models.CardSold: "Sold on %s", models.CardImported: "Imported on %s"}

// sendsMail reports whether a form should offer to mail a card. If that cannot be read, it does not.
func (v *visit) sendsMail() bool {
	settings, _ := outbox.Settings(v.Read())
	return settings != nil
}

// codeField takes a gift card's code.
func codeField(name, label string) ui.Field {
	return ui.Field{Name: name, Label: label, More: map[string]any{"data-whole": true, "autocapitalize": "characters", "spellcheck": "false"}}
}

func required(field ui.Field) ui.Field {
	field.Required = true
	return field
}
