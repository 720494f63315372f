package activities

import (
	"context"
	"errors"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/models"
)

// ImportInput names an import.
type ImportInput = launch.ImportInput

// ImportProgress is how far an import has got.
type ImportProgress struct {
	Done     int  `json:"done"`
	Records  int  `json:"records"`
	Finished bool `json:"finished"`
}

// ImportBatches takes an import through its next few batches.
func (a *Activities) ImportBatches(ctx context.Context, in ImportInput) (progress ImportProgress, err error) {
	const batches = 10
	defer keepAlive(ctx)()
	scope, err := a.directory.Enter(ctx, in.BusinessID, tenant.System)
	for i := 0; i < batches && err == nil && !progress.Finished; i++ {
		var job *models.Import
		if job, err = importer.Advance(ctx, scope, in.ImportID); err == nil {
			progress = ImportProgress{Done: job.Totals.Done, Records: job.Totals.Records, Finished: job.Status != models.ImportImporting}
			if progress.Finished && job.Kind == models.ImportPrices {
				a.storefronts.PricesChanged(ctx, scope)
			}
		}
	}
	return progress, temporalError(ctx, err)
}

// TidyImports is the janitor's chore. It resumes the imports that a killed command, a lost start or a
// terminated workflow left half done, and deletes what is left of files that nobody confirmed or corrected.
func (a *Activities) TidyImports(ctx context.Context) error {
	defer keepAlive(ctx)()
	stalled, err := importer.Stalled(ctx, a.directory.Store, JanitorBatch)
	for i := range stalled {
		_, startErr := a.launcher.StartImport(ctx, &stalled[i])
		err = errors.Join(err, startErr)
	}
	return errors.Join(err, importer.ExpirePreviews(ctx, a.directory.Store, JanitorBatch), importer.ForgetFiles(ctx, a.directory.Store, JanitorBatch))
}
