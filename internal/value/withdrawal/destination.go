package withdrawal

import (
	"encoding/json"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/models"
)

// Destination is the bank account that a withdrawal is paid to. It is stored only sealed.
type Destination struct {
	Bank          string `json:"bank"`
	AccountNumber string `json:"account_number"`
	AccountName   string `json:"account_name"`
}

func (d Destination) check() error {
	return check.All(check.ID("destination.bank", d.Bank), check.ID("destination.account_number", d.AccountNumber),
		check.ID("destination.account_name", d.AccountName))
}

func sealLabel(scope *tenant.Scope, customerID string) string {
	return "destination/" + scope.BusinessID.String() + "/" + customerID
}

// seal also gives a fingerprint for comparing repeats. It is keyed: account numbers are short enough to guess.
func (d Destination) seal(scope *tenant.Scope, customerID string) (sealed, fingerprint []byte, err error) {
	plain, err := json.Marshal(d)
	label := sealLabel(scope, customerID)
	return scope.Secrets.Seal(label, plain), scope.Secrets.First.Derive("fingerprint/" + label + "/" + string(plain)), err
}

func unseal(scope *tenant.Scope, customerID string, sealed []byte) (d Destination, err error) {
	if len(sealed) == 0 { // Its customer has been erased.
		return d, nil
	}
	plain, err := scope.Secrets.Open(sealLabel(scope, customerID), sealed)
	if err == nil {
		err = json.Unmarshal(plain, &d)
	}
	return d, err
}

// DestinationOf opens a withdrawal's whole destination, for its customer's export or erasure. Staff use Reveal.
func DestinationOf(scope *tenant.Scope, w models.Withdrawal) (Destination, error) {
	return unseal(scope, w.CustomerID, w.SealedDestination)
}

// Masked leaves enough for the owner to recognise the account, and too little to use it.
func (d Destination) Masked() Destination {
	if d == (Destination{}) {
		return d
	}
	number := []rune(d.AccountNumber)
	d.AccountNumber = "****" + string(number[len(number)-min(4, len(number)/2):])
	words := strings.Fields(d.AccountName)
	for i, word := range words {
		words[i] = string([]rune(word)[:1]) + "***"
	}
	d.AccountName = strings.Join(words, " ")
	return d
}
