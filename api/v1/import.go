package v1

import (
	"cmp"
	"maps"
	"slices"

	"github.com/danielgtaylor/huma/v2"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/models"
)

func importRoutes(s section) {
	route(s, changes("POST /v1/imports", tenant.Import, "Import or preview a file of customers, prices, past orders or gift cards"), importFile)
	route(s, changes("POST /v1/imports/{id}/confirm", tenant.Import, "Import a previewed file, or resume one"), confirmImport)
	route(s, reads("GET /v1/imports", tenant.Import, "List imports"), list(importer.List))
	route(s, reads("GET /v1/imports/{id}", tenant.Import, "Read an import"), readImport)
	route(s, reads("GET /v1/imports/{id}/bad-rows", tenant.Import, "List an import's bad rows"), listBadRows)

	paths, file := s.api.OpenAPI().Paths, &huma.MediaType{Schema: &huma.Schema{Type: huma.TypeString, Format: "binary"}}
	paths["/v1/imports"].Post.RequestBody = &huma.RequestBody{
		Description: "The CSV or xlsx file, by itself or as the only part of a multipart form.", Required: true,
		Content: map[string]*huma.MediaType{"text/csv": file, sheet.WorkbookType: file},
	}
	for _, path := range []string{"/v1/imports", "/v1/imports/{id}/confirm"} {
		answers := paths[path].Post.Responses
		answers["202"] = &huma.Response{Description: "Still importing. Poll the URL in Location.", Content: answers["200"].Content}
	}
}

// ImportReport is an import with the first of its bad rows.
type ImportReport struct {
	models.Import
	Summary      string                `json:"summary" doc:"What it will do or did, in a sentence, in the language of Accept-Language."`
	FirstBadRows []models.ImportBadRow `json:"first_bad_rows" doc:"Up to 100. The import's bad-rows route lists them all."`
}

func reportImport(c *call, job *models.Import, err error) (*ImportReport, error) {
	if err != nil {
		return nil, err
	}
	first, err := importer.BadRows(c.Read(), job.ID, store.Paging{Limit: 100})
	report := &ImportReport{Import: *job, Summary: importer.Summary(c.Scope.Program, job, c.Language), FirstBadRows: c.told(first).Data}
	for i, note := range report.Notes {
		report.Notes[i] = c.Language.Tell(note)
	}
	return report, err
}

// told puts the problems of bad rows in the caller's language.
func (c *call) told(rows store.Page[models.ImportBadRow]) store.Page[models.ImportBadRow] {
	for _, row := range rows.Data {
		for i, problem := range row.Problems {
			row.Problems[i].Message = c.Language.Tell(problem.Message)
		}
	}
	return rows
}

func importFile(c *call, in *struct {
	importer.Options
	DryRun bool `query:"dry_run" doc:"Only preview the file. Confirm the import within a day to carry it out."`
},
) (*ImportReport, error) {
	received, err := c.Receive()
	if err != nil {
		return nil, err
	}
	defer received.Release()
	if received.File == nil {
		return nil, refusal.Invalid("file", "is required")
	}
	if names := slices.Sorted(maps.Keys(received.Form)); len(names) > 0 {
		// Ignoring a dry_run that was sent here would import the file.
		return nil, refusal.Invalid(names[0], "must be in the query, not in the form")
	}
	if in.FileName = cmp.Or(in.FileName, received.Name); in.DryRun {
		job, err := importer.Preview(c, c.Scope, received.File, in.Options, nil)
		return reportImport(c, job, err)
	}
	job, err := importer.Begin(c, c.Scope, received.File, in.Options, nil)
	return finishImport(c, job, err)
}

func confirmImport(c *call, in *ByID) (*ImportReport, error) {
	job, err := importer.Confirm(c, c.Scope, in.uuid())
	return finishImport(c, job, err)
}

func finishImport(c *call, job *models.Import, err error) (*ImportReport, error) {
	if c.Imported(job); err == nil {
		job, err = c.Backend.Launcher.FinishImport(c, c.Scope, job)
	}
	if err == nil && job.Status == models.ImportImporting {
		c.accepted(true)
		c.Gin.Header("Location", "/v1/imports/"+job.ID.String())
	}
	return reportImport(c, job, err)
}

func readImport(c *call, in *ByID) (*ImportReport, error) {
	job, err := importer.Get(c.Read(), in.uuid())
	return reportImport(c, job, err)
}

func listBadRows(c *call, in *struct {
	ByID
	store.Paging
},
) (store.Page[models.ImportBadRow], error) {
	rows, err := importer.BadRows(c.Read(), in.uuid(), in.Paging)
	return c.told(rows), err
}
