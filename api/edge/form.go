package edge

import (
	"errors"
	"net/http"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// ReadForm fills the request's PostForm from a body that is within the limit and holds only text that can be stored.
func ReadForm(g *gin.Context) error {
	g.Request.Body = http.MaxBytesReader(g.Writer, g.Request.Body, MaxBodyBytes)
	err := g.Request.ParseForm()
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return refusal.BodyTooLarge.New("limit", MaxBodyBytes)
	} else if err != nil {
		return malformed("body", "is not a form")
	}
	return ScreenValues(g.Request.PostForm)
}
