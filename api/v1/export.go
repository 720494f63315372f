package v1

import (
	"github.com/danielgtaylor/huma/v2"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/internal/records/export"
)

func exportRoutes(s section) {
	route(s, reads("GET /v1/exports/{kind}", tenant.Export, "Download records as CSV or xlsx, or the journal for hledger"), exportFile)
	s.api.OpenAPI().Paths["/v1/exports/{kind}"].Get.Responses["200"] = &huma.Response{
		Description: "The file, streamed. If the export fails midway, the connection is broken.",
		Content: map[string]*huma.MediaType{
			"text/csv":         {Schema: &huma.Schema{Type: huma.TypeString}},
			"text/plain":       {Schema: &huma.Schema{Type: huma.TypeString}},
			sheet.WorkbookType: {Schema: &huma.Schema{Type: huma.TypeString, Format: "binary"}},
		},
	}
}

func exportFile(c *call, in *struct {
	Kind string `path:"kind" enum:"transactions,balances,customers,summary,journal,withdrawals,gift-cards,audit-log"`
	export.Query
},
) (func(huma.Context), error) {
	return func(huma.Context) {
		if err := c.Export(in.Kind, in.Query); err != nil {
			Fail(c.Gin, err)
		}
	}, nil
}
