package launch

import (
	"context"
	"log/slog"

	"github.com/google/uuid"
	"go.temporal.io/api/enums/v1"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/models"
)

// Import is the workflow that finishes an import of more than one batch.
const Import = "Import"

// ImportInput names an import.
type ImportInput struct {
	BusinessID uuid.UUID `json:"business_id"`
	ImportID   uuid.UUID `json:"import_id"`
}

// FinishImport makes sure that a confirmed import goes on. It returns the import once it has completed,
// or as it stands when patience ends.
func (l *Launcher) FinishImport(ctx context.Context, scope *tenant.Scope, job *models.Import) (*models.Import, error) {
	if job.Status != models.ImportImporting {
		return job, nil
	}
	// A caller who hangs up must not leave half a file with no workflow.
	started, err := l.StartImport(context.WithoutCancel(ctx), job)
	if err != nil {
		return nil, err
	}
	wait, cancel := context.WithTimeout(ctx, l.Patience)
	defer cancel()
	_ = started.Get(wait, nil) // The import's row says how far it got.
	return importer.Get(scope.Read(ctx), job.ID)
}

// StartImport starts an import's workflow, unless it is running.
func (l *Launcher) StartImport(ctx context.Context, job *models.Import) (client.WorkflowRun, error) {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	started, err := l.Client.ExecuteWorkflow(ctx, client.StartWorkflowOptions{
		ID: Import + ":" + job.ID.String(), TaskQueue: l.TaskQueue, WorkflowIDConflictPolicy: enums.WORKFLOW_ID_CONFLICT_POLICY_USE_EXISTING,
		StaticSummary:         "Import of " + job.Kind,
		TypedSearchAttributes: temporal.NewSearchAttributes(BusinessAttribute.ValueSet(job.BusinessID.String()), ReferenceAttribute.ValueSet(job.ID.String())),
	}, Import, ImportInput{BusinessID: job.BusinessID, ImportID: job.ID})
	if err != nil {
		slog.WarnContext(ctx, "cannot start an import's workflow", "import", job.ID, "error", err)
		return nil, refusal.ImportPaused.New("import_id", job.ID, "done", job.Totals.Done, "records", job.Totals.Records)
	}
	return started, nil
}
