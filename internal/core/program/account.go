package program

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/check"
)

// The movements of the journal. Each changes what is owed, and has an account of its own on the other side.
const (
	Opening    = "opening"
	Issued     = "issued"
	Sold       = "sold"
	Refunded   = "refunded"
	Redeemed   = "redeemed"
	Expired    = "expired"
	TakenBack  = "taken_back"
	Converted  = "converted"
	PaidOut    = "paid_out"
	WrittenOff = "written_off"
	Revalued   = "revalued"
)

// Liability names the account of what is owed.
const Liability = "liability"

// Movements are in the order in which a journal lists them.
var Movements = []string{Opening, Issued, Sold, Refunded, Redeemed, Expired, TakenBack, Converted, PaidOut, WrittenOff, Revalued}

// Accounts give names in the business's own chart of accounts to the Liability, and to the Movements.
type Accounts map[string]string

var usualAccounts = Accounts{
	Opening: "equity:opening balances", Issued: "expenses:loyalty:issued", Sold: "assets:clearing:top-ups", Refunded: "income:loyalty:refunded as credit",
	Redeemed: "income:loyalty:redeemed", Expired: "income:loyalty:expired", TakenBack: "expenses:loyalty:taken back", Converted: "expenses:loyalty:converted",
	PaidOut: "assets:clearing:payouts", WrittenOff: "expenses:loyalty:written off", Revalued: "expenses:loyalty:revalued",
}

// Account is the name of an asset's account for the Liability, or for a movement.
func (p *Program) Account(code, purpose string) string {
	var own Accounts
	if asset := p.owed[code]; asset != nil {
		own = asset.Accounts
	}
	return cmp.Or(own[purpose], p.Accounts[purpose], usualAccounts[purpose], "liabilities:loyalty:"+code)
}

// accountSpelling keeps out what a plain-text journal reads as a mark, a comment, or the end of the name.
var accountSpelling = regexp.MustCompile(`^[\pL\pN][^\pC\pZ;]*( [^\pC\pZ;]+)*$`)

func (m *mistakes) checkAccounts(p *Program) {
	var owed []string
	for code := range p.owed {
		owed = append(owed, p.Account(code, Liability))
	}
	checkNames := func(path string, accounts Accounts) {
		for _, purpose := range slices.Sorted(maps.Keys(accounts)) {
			switch field, name := path+"."+purpose, accounts[purpose]; {
			case purpose != Liability && usualAccounts[purpose] == "":
				m.add(field, "is not an account; these are: %s, %s", Liability, strings.Join(Movements, ", "))
			case check.ID("", name) != nil || !accountSpelling.MatchString(name):
				m.add(field, "must begin with a letter or a digit, and have up to %d characters, with single spaces and no semicolon", check.MaxID)
			case purpose != Liability && slices.Contains(owed, name):
				m.add(field, "must differ from every liability's account")
			case purpose == Liability && p.movesThrough(name):
				m.add(field, "must differ from every movement's account")
			}
		}
	}
	checkNames("accounts", p.Accounts)
	if p.GiftCards != nil {
		checkNames("gift_cards.accounts", p.GiftCards.Accounts)
	}
	for _, code := range p.AssetCodes() {
		checkNames("assets."+code+".accounts", p.Assets[code].Accounts)
	}
}

// movesThrough reports whether an account is the usual one of some movement.
func (p *Program) movesThrough(name string) bool {
	return slices.ContainsFunc(Movements, func(movement string) bool {
		return name == usualAccounts[movement] || (p.GiftCards != nil && name == cardAccounts[movement])
	})
}
