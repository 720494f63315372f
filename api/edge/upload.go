package edge

import (
	"errors"
	"io"
	"io/fs"
	"mime"
	"net/http"
	"net/url"
	"time"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/importer"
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

// Received is an uploaded file, on disk until Release is called.
type Received struct {
	// File is nil if a form had none.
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
	const mostParts, mostFieldBytes = 150, 8 << 10 // The console has a choice for each of 100 columns.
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
		case err == io.EOF: //nolint:errorlint // A form that was cut short wraps io.EOF.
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
