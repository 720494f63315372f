package program

import (
	"maps"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// GiftCardAsset is the code of what gift cards hold. No asset that a program lists can be spelled so.
const GiftCardAsset = "gift-cards"

// GiftCardRules turn gift cards on.
type GiftCardRules struct {
	// Most is the largest balance that a card can be loaded to.
	Most decimal.Decimal `json:"most"`
	// LifetimeMonths is counted for each load by itself.
	LifetimeMonths int      `json:"lifetime_months,omitempty"`
	Accounts       Accounts `json:"accounts,omitempty"`

	asset *Asset
}

// cardAccounts keep cards apart from loyalty in the journal. The movements that they lack are the program's.
var cardAccounts = Accounts{
	Liability: "liabilities:gift cards", Issued: "expenses:gift cards:issued", Sold: "assets:clearing:gift cards",
	Redeemed: "income:gift cards:redeemed", Expired: "income:gift cards:expired",
}

func (m *mistakes) checkGiftCards(p *Program) {
	rules := p.GiftCards
	if rules == nil {
		return
	}
	m.positive("gift_cards.most", rules.Most, p.Places())
	m.between("gift_cards.lifetime_months", rules.LifetimeMonths, maxMonths)
	rules.asset = &Asset{
		Code: GiftCardAsset, Kind: KindStoreCredit, Places: p.Places(), Value: one, LifetimeMonths: rules.LifetimeMonths,
		Names: map[string]string{"en": "gift cards", "id": "kartu hadiah"}, Accounts: maps.Clone(cardAccounts),
	}
	maps.Copy(rules.asset.Accounts, rules.Accounts)
	for _, asset := range p.Assets {
		if asset != nil && asset.IsStoreCredit() { // A card can be moved into it, so staff may give no more on a card.
			rules.asset.ApproveAdjustmentsAbove = asset.ApproveAdjustmentsAbove
		}
	}
}

// CardAsset is the asset of gift cards, or a refusal if the program has none.
func (p *Program) CardAsset() (*Asset, error) {
	if p.GiftCards == nil {
		return nil, refusal.NotOffered.New("setting", "gift_cards")
	}
	return p.GiftCards.asset, nil
}

// Owed is everything that the business can owe, by code: the program's assets, and that of any gift cards.
func (p *Program) Owed() map[string]*Asset { return p.owed }

func (p *Program) listOwed() {
	if p.owed = maps.Clone(p.Assets); p.GiftCards != nil && p.owed != nil {
		p.owed[GiftCardAsset] = p.GiftCards.asset
	}
}

// OwedAsset is Asset for a reader of the books, who may also ask for gift cards.
func (p *Program) OwedAsset(code string) (*Asset, error) {
	if code == GiftCardAsset {
		return p.CardAsset()
	}
	return p.Asset(code)
}

// AssetHeldBy finds the asset of an account. Only a card holds that of gift cards, and it holds no other.
func (p *Program) AssetHeldBy(holder, code string) (*Asset, error) {
	switch {
	case models.CardOf(holder) == nil:
		return p.Asset(code)
	case code == GiftCardAsset:
		return p.CardAsset()
	}
	return nil, refusal.Missing("customer", holder)
}
