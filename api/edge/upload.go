package edge

import (
	"net/http"
	"time"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// The bounds on a file that is uploaded for import.
const (
	MaxUploadBytes = 256 << 20
	maxUploadTime  = 30 * time.Minute
)

// Upload gives a request the size and time that a file needs. Call it once the caller is known, and
// before the body is read. A read past the limit fails with an error that Explain makes a 413.
func Upload(g *gin.Context) error {
	if g.Request.ContentLength > MaxUploadBytes {
		return refusal.BodyTooLarge.New("limit", MaxUploadBytes)
	}
	g.Request.Body = http.MaxBytesReader(g.Writer, g.Request.Body, MaxUploadBytes)
	_ = http.NewResponseController(g.Writer).SetReadDeadline(time.Now().Add(maxUploadTime)) // Only a test's recorder has none.
	return nil
}
