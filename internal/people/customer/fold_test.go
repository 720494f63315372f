package customer_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/internal/people/customer"
)

func TestTwoSpellingsOfANameFoldAlike(t *testing.T) {
	for written, typed := range map[string]string{
		"Élodie": "elodie", "E\u0301lodie": "ELODIE", "Straße": "STRASSE", "İpek Işık": "ipek isik", "Łukasz Søren": "lukasz soren", "Nguyễn Đức": "nguyen duc",
		"ΟΔΥΣΣΕΎΣ": "οδυσσευς", "Алёна": "АЛЕНА", "مُحَمَّد": "محمد", "أحمد": "احمد", "שָׂרָה": "שרה", "ＡＢＣ": "abc", "ﾀﾅｶ": "タナカ", "O’Brien": "o'brien", "Ma'ruf": "maruf",
	} {
		assert.Equal(t, customer.Fold(typed), customer.Fold(written), written)
	}
	for one, other := range map[string]string{"ana": "anna", "김": "기", "王": "玉"} {
		assert.NotEqual(t, customer.Fold(one), customer.Fold(other))
	}
}
