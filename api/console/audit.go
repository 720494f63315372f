package console

import (
	"encoding/json"
	"maps"
	"slices"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

func auditRoutes(r routes) { r.page("/audit", tenant.Oversee, showAudit) }

func showAudit(v *visit) error {
	records, err := audit.List(v.Read(), audit.Filter{Action: v.query("action"), Actor: v.query("actor"), Subject: v.query("subject"), Paging: v.paging()})
	if err != nil {
		return err
	}
	return v.render(v.say("Audit log"), auditPage(v, records))
}

// particulars lists a record's details that are not empty, a line each.
func particulars(details map[string]any) (lines []string) {
	for _, name := range slices.Sorted(maps.Keys(details)) {
		text, isText := details[name].(string)
		if encoded, err := json.Marshal(details[name]); !isText && err == nil {
			text = string(encoded)
		}
		if !slices.Contains([]string{"", "null", "[]", "{}"}, text) {
			lines = append(lines, ui.Words(name)+": "+text)
		}
	}
	return lines
}
