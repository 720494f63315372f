package edge

import (
	"cmp"
	"log/slog"
	"mime"
	"net/http"
	"time"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/internal/records/export"
)

// Export streams a file. It returns an error only if nothing has been sent. After that, a failure
// breaks the connection, so that the caller cannot take what it has for a whole file.
func (c *Call) Export(kind string, query export.Query) error {
	today := c.Read().Now.In(c.Scope.Program.Zone()).Format(time.DateOnly)
	out := &download{call: c, name: kind + "-" + today + "." + cmp.Or(query.Format, export.CSV), mediaType: "text/csv; charset=utf-8"}
	switch query.Format {
	case export.XLSX:
		out.mediaType = sheet.WorkbookType
	case export.Hledger:
		out.mediaType = "text/plain; charset=utf-8"
	}
	return out.end(kind, export.Write(c, c.Scope, kind, query, out))
}

// ExportPerson streams all that is held about a customer, as Export does.
func (c *Call) ExportPerson(id string) error {
	out := &download{call: c, name: "customer.json", mediaType: "application/json"}
	return out.end("customer", export.Person(c, c.Scope, id, c.Language, out))
}

func (d *download) end(kind string, err error) error {
	c := d.call
	if !d.begun {
		return err
	}
	response, deadline := http.NewResponseController(c.Gin.Writer), time.Time{}
	if err != nil {
		slog.WarnContext(c, "an export was cut short", "export", kind, "error", err)
		_ = response.Flush()
		deadline = time.Unix(1, 0) // It has passed, so the chunk that ends a whole body is never sent.
	}
	_ = response.SetWriteDeadline(deadline)
	return nil
}

// download sends its headers with its first bytes, and gives up on a caller who stops reading.
type download struct {
	call            *Call
	name, mediaType string
	begun           bool
}

func (d *download) Write(p []byte) (int, error) {
	g := d.call.Gin
	response := http.NewResponseController(g.Writer)
	if !d.begun {
		d.begun = true
		g.Header("Content-Type", d.mediaType)
		g.Header("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": d.name}))
	}
	_ = response.SetWriteDeadline(time.Now().Add(time.Minute)) // Only a test's recorder has none.
	return g.Writer.Write(p)
}
