package console

import (
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/export"
	"github.com/scrip-ledger/scrip/models"
)

func auditRoutes(r routes) {
	r.page("/audit", tenant.Oversee, showAudit)
	r.page("/audit.xlsx", tenant.Export, downloadAudit)
}

func showAudit(v *visit) error {
	var records store.Page[models.AuditRecord]
	n, err := v.narrowing()
	if err == nil && n.candidates == nil {
		records, err = audit.List(v.Read(), audit.Filter{
			Action: v.query("action"), Actor: v.query("actor"), Subject: v.query("subject"),
			CustomerID: n.customerID, StaffID: v.query("staff"), From: v.query("from"), To: v.query("to"), Paging: v.paging(),
		})
	}
	if err := v.excuse(err); err != nil {
		return err
	}
	return v.render(v.say("Audit log"), auditPage(v, n, records))
}

func downloadAudit(v *visit) error {
	return v.downloadList("audit-log", export.Query{Action: v.query("action"), Actor: v.query("actor"), Subject: v.query("subject"), StaffID: v.query("staff")})
}

// topics are the actions that a manager is most likely to look for.
var topics = []struct {
	action string
	label  phrase
}{
	{"", "Everything"},
	{"customer.changed", "Enrolments and changed details"},
	{"customer.*", "Details, wallet links and merges"},
	{"adjustment.*", "Adjustments"},
	{"grant.*", "Credit and gifts"},
	{"event.*", "Rewards for events"},
	{"account.*", "Frozen accounts"},
	{"order.*", "Refunds, voids and claims"},
	{"redemption.*", "Redemptions"},
	{"approval.*", "Approvals"},
	{"withdrawal.*", "Withdrawals"},
	{"gift_card.*", "Gift cards"},
	{"program.*", "Program"},
	{"import.*", "Imports"},
	{"export.*", "Exports"},
	{"staff.*", "Staff"},
	{"key.*", "Keys"},
}

func (v *visit) topicField() ui.Field {
	var options []ui.Option
	for _, topic := range topics {
		options = append(options, ui.Option{Value: topic.action, Label: v.say(topic.label)})
	}
	return ui.Field{Name: "action", Label: v.say("Topic"), Options: including(options, v.query("action"), v.query("action"))}
}
