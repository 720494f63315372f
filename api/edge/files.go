package edge

import (
	"errors"
	"io"
	"io/fs"
	"log/slog"
	"mime"
	"net/http"
	"net/url"
	"time"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/export"
	"github.com/scrip-ledger/scrip/internal/records/importer"
)

// Received is an uploaded file, on disk until Release is called.
type Received struct {
	File    *io.SectionReader
	Release func()
	// Name and Form are empty unless the file came in a form.
	Name string
	Form url.Values
}

// Receive reads a body that is a file, or a multipart form with one.
func (c *Call) Receive() (*Received, error) {
	if err := Upload(c.Gin); err != nil {
		return nil, err
	}
	received := &Received{Release: func() {}, Form: url.Values{}}
	err := received.read(c.Gin.Request)
	if err == nil {
		return received, nil
	}
	received.Release()
	_, tooLarge := errors.AsType[*http.MaxBytesError](err)
	if _, disk := errors.AsType[*fs.PathError](err); tooLarge || disk || refusal.From(err) != nil {
		return nil, err
	}
	return nil, malformed("body", "was cut short, or is not the form that its Content-Type says")
}

func (r *Received) spool(stream io.Reader) error {
	file, release, err := importer.Spool(stream)
	if err == nil {
		r.File, r.Release = file, release
	}
	return err
}

func (r *Received) read(request *http.Request) error {
	const mostParts, mostFieldBytes = 50, 8 << 10
	if kind, _, _ := mime.ParseMediaType(request.Header.Get("Content-Type")); kind != "multipart/form-data" {
		return r.spool(request.Body)
	}
	form, err := request.MultipartReader()
	if err != nil {
		return err
	}
	for range mostParts {
		part, err := form.NextPart()
		switch {
		case err == io.EOF && r.File == nil: //nolint:errorlint // A form that was cut short wraps io.EOF.
			return refusal.Invalid("file", "is required")
		case err == io.EOF: //nolint:errorlint // As above.
			return ScreenValues(r.Form)
		case err != nil:
			return err
		case part.FileName() == "":
			var value []byte
			value, err = io.ReadAll(io.LimitReader(part, mostFieldBytes))
			r.Form.Add(part.FormName(), string(value))
		case r.File != nil:
			return refusal.Invalid("file", "must be one file")
		default:
			r.Name, err = part.FileName(), r.spool(part)
		}
		if err != nil {
			return err
		}
	}
	return refusal.Invalid("body", "must have at most %d parts", mostParts)
}

// Export streams a CSV file. It returns an error only if nothing has been sent. After that, a failure
// breaks the connection, so that the caller cannot take what it has for a whole file.
func (c *Call) Export(kind string, query export.Query) error {
	out := &download{call: c, name: kind + "-" + c.Read().Now.In(c.Scope.Program.Zone()).Format(time.DateOnly) + ".csv"}
	err := export.Write(c, c.Scope, kind, query, out)
	if !out.begun {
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
	call  *Call
	name  string
	begun bool
}

func (d *download) Write(p []byte) (int, error) {
	g := d.call.Gin
	response := http.NewResponseController(g.Writer)
	if !d.begun {
		d.begun = true
		g.Header("Content-Type", "text/csv; charset=utf-8")
		g.Header("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": d.name}))
	}
	_ = response.SetWriteDeadline(time.Now().Add(time.Minute)) // Only a test's recorder has none.
	return g.Writer.Write(p)
}
