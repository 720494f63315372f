package api

import (
	"context"
	"io"
	"log/slog"
	"net/http"
	"time"

	"github.com/gin-gonic/gin"
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/api/edge"
	v1 "github.com/scrip-ledger/scrip/api/v1"
	"github.com/scrip-ledger/scrip/internal/core/operation"
)

const (
	mostCallbackBytes = 64 << 10
	// callbackPatience is well within the 30 seconds after which Xendit sends a callback again.
	callbackPatience = 15 * time.Second
)

// payoutCallback makes Scrip ask a provider about the payout that a callback names. Once the
// withdrawal is due, the janitor would ask anyway, so no later failure is the provider's concern.
func payoutCallback(backend *edge.Backend) gin.HandlerFunc {
	return func(g *gin.Context) {
		ctx, cancel := context.WithTimeout(g.Request.Context(), callbackPatience)
		defer cancel()
		businessID, _ := uuid.Parse(g.Param("business"))                         // No business has the nil ID.
		body, _ := io.ReadAll(io.LimitReader(g.Request.Body, mostCallbackBytes)) // One that is cut short names nothing.
		id, err := backend.Payer.Callback(ctx, g.Param("provider"), businessID, g.Request.Header, body)
		if err != nil {
			v1.Fail(g, err)
			return
		}
		if id != nil {
			op, err := backend.Payer.Follow(ctx, *id)
			if err == nil && !operation.Resting(op) {
				err = backend.Launcher.Wake(ctx, op)
			}
			if err != nil {
				slog.WarnContext(ctx, "cannot follow a payout; leaving it to the janitor", "withdrawal", *id, "error", err)
			}
		}
		g.JSON(http.StatusOK, gin.H{})
	}
}
