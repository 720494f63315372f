package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/report"
)

func reportRoutes(s section) {
	route(s, reads("GET /v1/reports/summary", tenant.Oversee, "Opening liability, movements and closing liability"), summarise)
	route(s, reads("GET /v1/reports/activity", tenant.Oversee, "Movements by day, week or month"), chart)
	route(s, reads("GET /v1/reports/branches", tenant.Oversee, "Movements by branch"), list(report.ByBranch))
	route(s, reads("GET /v1/reports/expiring", tenant.Oversee, "What expires soon"), expiring)
}

func summarise(c *call, in *report.Query) (*report.Summary, error) {
	return report.Summarise(c, c.Scope, *in)
}

func chart(c *call, in *struct {
	report.Query
	Interval string `query:"interval" enum:"day,week,month" default:"day"`
},
) (*report.Activity, error) {
	return report.Chart(c.Read(), in.Query, in.Interval)
}

func expiring(c *call, in *struct {
	Days int `query:"days" minimum:"1" maximum:"3650" default:"30"`
},
) (*report.Expiring, error) {
	return report.ExpiringWithin(c.Read(), in.Days)
}
