package giftcard

import (
	"cmp"
	"crypto/rand"
	"slices"
	"strings"
	"unicode"

	"github.com/google/uuid"
	"golang.org/x/text/unicode/norm"

	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/throttle"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

const (
	// alphabet leaves out whatever looks or sounds much like another of its signs. Sixteen of them have 71 bits.
	alphabet              = "2345679ACDFHJKMPQRTWXY"
	codeLength, groupSize = 16, 4
)

// These bound the letters and digits of a code from another system.
const (
	ShortestCode = 6
	LongestCode  = 64
)

// In a quarter of an hour, one person may give so many wrong codes, and all the people behind one key so many.
const mostGuesses, mostGuessesByKey = 20, 1000

func randomCode() string {
	code, draw := make([]byte, 0, codeLength), []byte{0}
	for len(code) < codeLength {
		rand.Read(draw)
		if sign := int(draw[0] % 32); sign < len(alphabet) { // Drawing again keeps every sign as likely.
			code = append(code, alphabet[sign])
		}
	}
	return string(code)
}

// Normal is a code as Scrip compares it: its letters and digits, in capitals.
func Normal(typed string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToUpper(r)
		}
		return -1
	}, norm.NFKC.String(typed))
}

// Secret is all that is stored of a code. Without the secret key, only its hint can be read.
type Secret struct {
	Digest []byte `json:"digest"`
	Sealed []byte `json:"sealed"`
	Hint   string `json:"hint"`
}

// Protect prepares a code, in its Normal form, for storing.
func Protect(scope *tenant.Scope, code string) Secret {
	signs := []rune(code)
	hint := signs[len(signs)-min(groupSize, len(signs)/3):]
	return Secret{Digest: digest(scope, code), Sealed: scope.Secrets.Seal(label(scope), []byte(code)), Hint: string(hint)}
}

func label(scope *tenant.Scope) string { return "gift card code/" + scope.BusinessID.String() }

func digest(scope *tenant.Scope, code string) []byte {
	return scope.Secrets.First.Derive(label(scope) + "/" + code)
}

// row is the secret as a card's present code.
func (s Secret) row(card models.GiftCard) models.GiftCardCode {
	return models.GiftCardCode{ID: models.NewID(), BusinessID: card.BusinessID, GiftCardID: card.ID, Number: card.Replacements, Digest: s.Digest, Sealed: s.Sealed}
}

// Identify finds the ID that stands for a code, even one that has been replaced. It counts a wrong one, so r is in no transaction.
func Identify(r tenant.Reader, field, typed string) (uuid.UUID, error) {
	if _, err := r.Program.CardAsset(); err != nil {
		return uuid.Nil, err
	}
	if err := cmp.Or(check.Reason(field, typed), check.Short(field, typed, 2*LongestCode)); err != nil {
		return uuid.Nil, err
	}
	code, err := store.Find[models.GiftCardCode](r.Own().Where("digest = ?", digest(r.Scope, Normal(typed))))
	if err != nil {
		return uuid.Nil, err
	}
	if err := throttle.Judged(r, code != nil, guessLimits(r.Scope)...); err != nil {
		return uuid.Nil, err
	} else if code == nil {
		return uuid.Nil, refusal.UnknownGiftCard.New("field", field)
	}
	return code.ID, nil
}

func guessLimits(scope *tenant.Scope) []throttle.Limit {
	actor := once.Name("gift card guesses", scope.BusinessID.String(), scope.Actor.ID)
	limits := []throttle.Limit{{Subject: once.Name(actor, scope.Actor.CustomerID, scope.Shopper), Tries: mostGuesses}}
	if scope.Actor.IsKey() {
		limits = append(limits, throttle.Limit{Subject: actor, Tries: mostGuessesByKey})
	}
	return limits
}

func readCode(r tenant.Reader, id uuid.UUID) (*models.GiftCardCode, error) {
	return store.Get[models.GiftCardCode](r.Own(), "gift card code", id)
}

// byCode reads the card that has a code now.
func byCode(r tenant.Reader, codeID uuid.UUID) (*Card, error) {
	code, err := readCode(r, codeID)
	if err != nil {
		return nil, err
	}
	card, err := Get(r, code.GiftCardID)
	if err == nil && card.Replacements != code.Number {
		return nil, refusal.UnknownGiftCard.New()
	}
	return card, err
}

// codeOf reads the code that a card had after so many replacements.
func codeOf(r tenant.Reader, id uuid.UUID, number int) (code models.GiftCardCode, err error) {
	err = r.Own().Take(&code, "gift_card_id = ? AND number = ?", id, number).Error
	return code, err
}

// spell writes a code out, in groups.
func spell(scope *tenant.Scope, code models.GiftCardCode) (string, error) {
	opened, err := scope.Secrets.Open(label(scope), code.Sealed)
	var groups []string
	for group := range slices.Chunk([]rune(string(opened)), groupSize) {
		groups = append(groups, string(group))
	}
	return strings.Join(groups, "-"), err
}

// reveal spells the code that a card had after so many replacements. An answer is stored without its
// code, and gets it from here each time that it is given.
func reveal(r tenant.Reader, id uuid.UUID, number int) (string, error) {
	code, err := codeOf(r, id, number)
	if err != nil {
		return "", err
	}
	return spell(r.Scope, code)
}
