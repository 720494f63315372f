// Package e2e tests Scrip through its routes and commands, on real PostgreSQL and real Temporal.
package e2e

import (
	"testing"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }
