package console

import (
	"net/http"
	"strings"

	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
)

// This file answers scanner.js, which hears a barcode scanner in whichever field has the focus.

// findScanned answers with the ID of the member whose card has a code, or with nothing.
func findScanned(v *visit) error {
	var id string
	if code := v.sent("code"); check.ID("code", code) == nil {
		found, err := customer.List(v.Read(), customer.Search{MemberCode: code})
		if err != nil {
			return err
		} else if len(found.Data) == 1 {
			id = found.Data[0].ID
		}
	}
	v.Gin.Header("Cache-Control", "no-store")
	v.Gin.JSON(http.StatusOK, id)
	return nil
}

// changeMember shows a sale that is being typed as one to the page's member. What was to be redeemed was someone else's.
func changeMember(v *visit) error {
	s := v.sale()
	for name := range s.typed {
		for _, prefix := range []string{redeemField, allField, suggestedField} {
			if strings.HasPrefix(name, prefix) {
				s.typed.Del(name)
			}
		}
	}
	return s.show()
}
