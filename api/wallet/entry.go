package wallet

import (
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/records/passbook"
	"github.com/scrip-ledger/scrip/internal/value/milestone"
	"github.com/scrip-ledger/scrip/models"
)

// title says what an entry of the history was.
func (v *visit) title(e passbook.Entry) string {
	switch sold := e.Order; {
	case sold.Voided:
		return v.say("entry.cancellation")
	case sold.Returned && sold.Count > 0:
		return v.say("entry.return")
	case sold.Returned:
		return v.say("entry.refund")
	case sold.OrderID != "":
		return v.say("entry.purchase")
	default:
		return v.kind(e.Line)
	}
}

// kind names a line that is no part of an order.
func (v *visit) kind(line ledger.Line) string {
	switch {
	case line.Reason == models.OpeningReason, line.IsMerge():
	case line.Type == models.TypeGrant && v.Asset(line.Asset).IsStoreCredit():
		return v.In.Text("transaction." + models.TypeIssue)
	case line.Type == models.TypeGrant:
		return v.say("entry.grant")
	case line.Type == models.TypeAction:
		return ui.Words(line.ReferenceType)
	case line.Type == models.TypeTransfer:
		from, to, _ := strings.Cut(line.ReferenceID, " → ")
		return v.say("entry.transfer_"+line.Direction, "from", from, "to", to)
	case line.Type == models.TypeAdjust, line.Type == models.TypeReversal:
		return v.say("entry."+line.Type+"_"+line.Direction, "business", v.Business.Name)
	case line.ReferenceType == milestone.ReferenceType && (line.Type == models.TypeBonus || line.Type == models.TypeTakeBack):
		return v.say("entry.badge_"+line.Direction, "badge", ui.Words(line.ReferenceID))
	}
	return line.Title(v.In)
}

// ownReferences are the types of line whose reference means something to the customer: what they bought, read or paid with.
var ownReferences = []string{models.TypeSpend, models.TypeSale, models.TypeAction, models.TypeTopup}

// about says what an entry concerned, and when.
func (v *visit) about(e passbook.Entry) string {
	switch when := v.Time(e.CreatedAt); {
	case e.Order.OrderID != "":
		return v.say("entry.order", "order", e.Order.OrderID) + " · " + when
	case e.ReferenceID != "" && slices.Contains(ownReferences, e.Type):
		return e.ReferenceID + " · " + when
	default:
		return when
	}
}

// itemised reports whether an entry lists its parts. Otherwise it has at most one, which its title explains.
func itemised(e passbook.Entry) bool { return e.Order.OrderID != "" || len(e.Parts) > 1 }

// part labels one amount of an itemised entry.
func (v *visit) part(line ledger.Line) string {
	switch {
	case line.Type == models.TypeConvert:
		return v.say("entry.convert_" + line.Direction)
	case line.ReferenceType == "order", line.ReferenceType == "cart":
		return v.say("entry.part_" + line.Type)
	case line.Type == models.TypeTakeBack:
		return v.kind(line)
	default:
		return ui.Capital(v.Name(line.Asset))
	}
}

// moved is a line's signed amount, with its asset's name.
func (v *visit) moved(line ledger.Line) string {
	return v.Signed(line.Asset, line.Amount) + " " + v.Asset(line.Asset).NameFor(line.Amount.Abs(), v.In)
}
