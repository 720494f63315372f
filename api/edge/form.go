package edge

import (
	"errors"
	"net/http"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/internal/refusal"
)

// ReadForm fills the request's PostForm from a body that is within a limit and holds only text that can be stored.
func ReadForm(g *gin.Context, limit int64) error {
	const inMemory = 1 << 20 // The rest of an upload goes to a temporary file.
	g.Request.Body = http.MaxBytesReader(g.Writer, g.Request.Body, limit)
	err := g.Request.ParseForm()
	if err == nil && g.ContentType() == gin.MIMEMultipartPOSTForm {
		err = g.Request.ParseMultipartForm(inMemory)
	}
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return refusal.BodyTooLarge.New("limit", limit)
	} else if err != nil {
		return malformed("body", "is not a form")
	}
	return ScreenValues(g.Request.PostForm)
}
