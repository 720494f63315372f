package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/books"
	"github.com/scrip-ledger/scrip/internal/records/report"
)

func reportRoutes(s section) {
	route(s, reads("GET /v1/reports/summary", tenant.Oversee, "Opening liability, movements, revaluation and closing liability"), fromBooks(report.Summarise))
	route(s, reads("GET /v1/reports/activity", tenant.Oversee, "Movements by day, week or month"), chart)
	route(s, reads("GET /v1/reports/branches", tenant.Oversee, "Movements by branch"), fromBooks(report.ByBranch))
	route(s, reads("GET /v1/reports/health", tenant.Oversee, "Shares redeemed and expired, active members, repeat purchases and cost"), gauge)
	route(s, reads("GET /v1/reports/journal", tenant.Oversee, "Double entries in money, by day"), journal)
	route(s, reads("GET /v1/reports/expiring", tenant.Oversee, "What expires soon"), expiring)
}

// fromBooks serves a report that takes only its query.
func fromBooks[O any](read func(books.Books, report.Query) (O, error)) func(*call, *report.Query) (O, error) {
	return func(c *call, in *report.Query) (O, error) { return report.Read(c, c.Scope, *in, read) }
}

func chart(c *call, in *struct {
	report.Query
	Interval string `query:"interval" enum:"day,week,month" default:"day"`
},
) (*report.Activity, error) {
	return report.Read(c, c.Scope, in.Query, func(b books.Books, q report.Query) (*report.Activity, error) { return report.Chart(b, q, in.Interval) })
}

func gauge(c *call, in *struct {
	From     string `query:"from" doc:"A date in the business's time zone. The default is 30 days before to."`
	To       string `query:"to" doc:"A date, which is included. The default is today."`
	Interval string `query:"interval" enum:"day,week,month" default:"day"`
},
) (*report.Health, error) {
	return report.Read(c, c.Scope, report.Query{From: in.From, To: in.To}, func(b books.Books, q report.Query) (*report.Health, error) {
		return report.Gauge(b, q, in.Interval)
	})
}

func journal(c *call, in *struct {
	From  string `query:"from" doc:"A date in the business's time zone, or an RFC 3339 time. The default is the business's first day."`
	To    string `query:"to" doc:"A date, which is included, or a time, which is not. The default is today."`
	Asset string `query:"asset"`
},
) (*report.Journal, error) {
	return report.Read(c, c.Scope, report.Query{From: in.From, To: in.To, Asset: in.Asset}, report.Journalise)
}

func expiring(c *call, in *struct {
	Days int `query:"days" minimum:"1" maximum:"3650" default:"30"`
},
) (*report.Expiring, error) {
	return report.ExpiringWithin(c.Read(), in.Days)
}
