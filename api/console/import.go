package console

import (
	"context"
	"strings"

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
		return v.render(fileName(upload.Options.FileName), questionsPage(v, upload))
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
	return v.render(fileName(job.FileName), importPage(v, job, bad, upload))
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

func fileName(name string) string { return either(name == "", "Unnamed file", name) }

func (v *visit) counted(n int) string { return v.Count(int64(n)) }

// tally is such as 1,200 customers.
func (v *visit) tally(n int, noun string) string {
	return v.counted(n) + " " + noun + either(n == 1, "", "s")
}

func recordOf(job *models.Import) string {
	return strings.ReplaceAll(strings.TrimSuffix(job.Kind, "s"), "_", " ")
}
