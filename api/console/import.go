package console

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/models"
)

func importRoutes(r routes) {
	r.page("/imports", tenant.Import, showImports).takingFiles().action("check", tenant.Import, checkFile)
	r.page("/import", tenant.Import, showImport).action("confirm", tenant.Import, confirmImport).
		takingFiles().action("check", tenant.Import, checkFile)
	r.page("/export", tenant.Export, download)
}

func showImports(v *visit) error {
	imports, err := importer.List(v.Read(), v.paging())
	if err != nil {
		return err
	}
	unanswered, err := importer.Unanswered(v.Read())
	if err != nil {
		return err
	}
	return v.render(v.say("Import and export"), importsPage(v, imports, unanswered))
}

// showImport takes an import's ID or, for a file that has not got that far, its upload's.
func showImport(v *visit) error {
	upload, err := importer.FindUpload(v.Read(), v.id())
	id := v.id()
	switch {
	case err != nil:
		return err
	case upload != nil && upload.ImportID == nil:
		return v.render(v.fileName(upload.Options.FileName), questionsPage(v, upload))
	case upload != nil && *upload.ImportID != id:
		return v.redirect(v.here("id", upload.ImportID.String()))
	}
	job, err := importer.Get(v.Read(), id)
	if err != nil {
		return err
	}
	bad, err := importer.BadRows(v.Read(), job.ID, v.paging())
	if err != nil {
		return err
	}
	return v.render(v.fileName(job.FileName), importPage(v, job, bad, upload))
}

// noUpload is what a form begins with when there is no file yet.
func noUpload(kind string) *importer.Upload {
	return &importer.Upload{Options: importer.Options{Kind: kind}}
}

func confirmImport(v *visit) error {
	job, err := importer.Confirm(v, v.Scope, v.id())
	if v.Imported(job); err == nil && job.Status == models.ImportImporting {
		_, err = v.Backend.Launcher.StartImport(context.WithoutCancel(v), job)
	}
	// The page lists any bad rows. The job may be an earlier one of the same file, which this one has joined.
	switch {
	case refusal.Is(err, refusal.ImportPaused):
		return v.doneAt(v.here("id", job.ID.String()), nil, v.say("The import has begun. It is paused until Temporal can be reached, and then goes on by itself."))
	case err == nil, refusal.Is(err, refusal.BadRows):
		return v.redirect(v.here("id", job.ID.String()))
	}
	return err
}

func (v *visit) fileName(name string) string { return either(name == "", v.say("Unnamed file"), name) }

func (v *visit) counted(n int) string { return v.Count(int64(n)) }

// importRecords are what each kind of import calls its records.
var importRecords = map[string]struct{ title, one, many phrase }{
	models.ImportCustomers: {"Customers", "%s customer", "%s customers"},
	models.ImportOrders:    {"Orders", "%s order", "%s orders"},
	models.ImportPrices:    {"Prices", "%s price", "%s prices"},
	models.ImportGiftCards: {"Gift cards", "%s gift card", "%s gift cards"},
}

func (v *visit) importKind(kind string) string { return v.say(importRecords[kind].title) }

// tally is such as 1,200 customers.
func (v *visit) tally(n int, job *models.Import) string {
	return v.count(n, importRecords[job.Kind].one, importRecords[job.Kind].many)
}
