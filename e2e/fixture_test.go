package e2e

import (
	"encoding/json"
	"log/slog"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/sdk/log"
	sdk "go.temporal.io/sdk/worker"
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/testkit"
	"github.com/scrip-ledger/scrip/worker"
	"github.com/scrip-ledger/scrip/workflows"
)

// releases has a directory for each release that an installation may be upgraded from.
const releases = "testdata/releases"

func glob(t *testing.T, parts ...string) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(parts...))
	require.NoError(t, err)
	require.NotEmpty(t, paths, "nothing is at %s: record it in TestFixturesCanBeRecorded, and run make fixtures", filepath.Join(parts...))
	return paths
}

func replay(replayer sdk.WorkflowReplayer, history string) error {
	return replayer.ReplayWorkflowHistoryFromJSONFile(log.NewStructuredLogger(slog.New(slog.DiscardHandler)), history)
}

// newReplayer does not take a busy machine for a deadlocked workflow.
func newReplayer(t *testing.T) sdk.WorkflowReplayer {
	replayer, err := sdk.NewWorkflowReplayerWithOptions(sdk.WorkflowReplayerOptions{DisableDeadlockDetection: true})
	require.NoError(t, err)
	return replayer
}

// replayAll replays the histories in the directories that match a pattern, which must have one of every workflow.
func replayAll(t *testing.T, dirs string) {
	replayer := newReplayer(t)
	for _, registered := range worker.Workflows() {
		name := filepath.Ext(runtime.FuncForPC(reflect.ValueOf(registered).Pointer()).Name())[1:]
		glob(t, dirs, "histories", name+"-*.json")
		replayer.RegisterWorkflow(registered)
	}
	for _, history := range glob(t, dirs, "histories", "*.json") {
		assert.NoError(t, replay(replayer, history), "%s no longer replays: guard the change with workflow.GetVersion", history)
	}
}

func TestTheHistoriesOfEveryReleaseReplay(t *testing.T) {
	t.Parallel()
	replayAll(t, releases+"/*")
}

func TestAReplayNoticesAWorkflowWithOtherSteps(t *testing.T) {
	t.Parallel()
	replayer := newReplayer(t)
	replayer.RegisterWorkflowWithOptions(workflows.Refund, workflow.RegisterOptions{Name: "Conversion"})
	for _, history := range glob(t, releases, "*", "histories", "Conversion-*.json") {
		assert.ErrorContains(t, replay(replayer, history), "TMPRL1100", history) // Temporal's code for nondeterminism.
	}
}

// keptAnswers are what a release said of the database that it left.
type keptAnswers struct {
	Now              time.Time
	Business         uuid.UUID
	Approval         string
	Grant, Customers json.RawMessage
}

// fixtureKey is the key of every dump. It protects nothing but what these tests make up.
func fixtureKey(settings *app.Settings, _ *app.Options) {
	settings.SecretKey = strings.Repeat("fixture ", 4)
}

func keptGrant(by testkit.Client) testkit.Reply {
	return by.Once("kept").Post("/v1/grants", `{"customer_id": "ana", "asset": "coins", "amount": 3, "reason": "Kept"}`).Is(201)
}

// dumpNoise is comments, blank lines, and what only some versions of psql and PostgreSQL understand.
var dumpNoise = regexp.MustCompile(`(?m)^(--.*|\\(un)?restrict .*|SET transaction_timeout.*|)\n`)

func dump(t *testing.T, url string, flags ...string) string {
	return dumpNoise.ReplaceAllString(testkit.Postgres(t, "pg_dump", append(flags, "--no-owner", "--no-privileges", "--dbname", url)...), "")
}

func TestTheDatabaseOfEveryReleaseMigratesAndCarriesOn(t *testing.T) {
	t.Parallel()
	for _, dir := range glob(t, releases, "*") {
		t.Run(filepath.Base(dir), func(t *testing.T) {
			var kept keptAnswers
			answers, err := os.ReadFile(filepath.Join(dir, "answers.json"))
			require.NoError(t, err)
			require.NoError(t, json.Unmarshal(answers, &kept))
			url := testkit.EmptyDatabase(t)
			testkit.Postgres(t, "psql", "--no-psqlrc", "--set", "ON_ERROR_STOP=1", "--file", filepath.Join(dir, "database.sql"), "--dbname", url)

			s := start(t, "shop", fixtureKey, func(settings *app.Settings, _ *app.Options) { settings.DatabaseURL = url })
			require.Equal(t, dump(t, testkit.Database(t), "--schema-only"), dump(t, url, "--schema-only"),
				"an upgraded database differs from a new one: add a migration, and leave released ones alone")
			s.Clock.Set(t, kept.Now.Format(time.RFC3339Nano))
			testkit.Audit(t, s.App.Directory.Store)

			scope, err := s.App.Directory.Enter(t.Context(), kept.Business, tenant.CommandLine)
			require.NoError(t, err)
			key, err := business.CreateKey(t.Context(), scope, business.KeyRequest{Name: "After the upgrade", Role: tenant.Manager})
			require.NoError(t, err)
			manager := testkit.NewClient(t, s.URL, key.Key)
			keptGrant(manager).Has("%s", kept.Grant)
			manager.Get("/v1/customers").Has("%s", kept.Customers)
			books := scene{&world.World{Business: &world.Business{Manager: manager}}, t}
			var owed, sales string
			require.NoError(t, scope.Read(t.Context()).DB.Raw(`SELECT (SELECT sum(net) FROM accounts WHERE business_id = @id AND asset = 'points'),
				(SELECT trim_scale(sum(total - refunded)) FROM orders WHERE business_id = @id AND paid_at IS NOT NULL)`, map[string]any{"id": kept.Business}).Row().Scan(&owed, &sales))
			books.addsUp("asset=points&from=2020-01-01").Has(`{"assets": [{"opening": "0", "closing": %q}]}`, owed)
			assert.NotEqual(t, "0", manager.Get("/v1/reports/health?from=2020-01-01&interval=month").Has(`{"sales": %q}`, sales).Text("active_members"))
			manager.Post("/v1/approvals/"+kept.Approval+"/decision", `{"decision": "approve"}`).Is(200)
			s.Settle()
			manager.Get("/v1/customers/ana/transactions?limit=1").Has(`{"data": [{"type": "adjust", "amount": "7"}]}`)

			// The release sold 100 for 30 points and 70 in cash, and refunded 40 of it.
			upgraded := scene{&world.World{Business: &world.Business{Cashier: manager}}, t}
			upgraded.sell("o", "ana", 100, 30).Is(201).Has(`{"refunded": "0"}`)
			upgraded.previewed("o", `{"amount": 25}`).Has(`{"money": "18", "money_by_method": {"cash": "18"}, "returned": {"points": "7"}, "reversed": {"points": "2"}}`)
			upgraded.takeBack("o", "1", 1).Refused(422, "invalid_request")
			upgraded.previewed("o", `{}`).Has(`{"money": "24", "order": {"status": "refunded"}}`)
		})
	}
}
