package edge

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"unicode/utf8"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// MaxBodyBytes bounds a JSON body.
const MaxBodyBytes = 1 << 20

const notText = "must be UTF-8 text with no NUL character"

func isText(value string) bool { return utf8.ValidString(value) && !strings.ContainsRune(value, 0) }

func malformed(field, format string, args ...any) error {
	refused := refusal.Invalid(field, format, args...)
	refused.Code = refusal.MalformedRequest
	return refused
}

// ScreenHead refuses a path, query or header that holds something PostgreSQL cannot store as text.
func ScreenHead(request *http.Request) error {
	if !isText(request.URL.Path) {
		return malformed("path", notText)
	}
	for _, name := range []string{"Idempotency-Key", "X-Customer-Id", "X-Publishable-Api-Key"} {
		if !isText(request.Header.Get(name)) {
			return malformed(name, notText)
		}
	}
	query, err := url.ParseQuery(request.URL.RawQuery)
	if err != nil {
		return malformed("query", "cannot be read: %v", err)
	}
	return ScreenValues(query)
}

// ScreenValues does the same for a query or a form.
func ScreenValues(values url.Values) error {
	for name, texts := range values {
		if !isText(name + strings.Join(texts, " ")) {
			return malformed(strings.ToValidUTF8(name, "?"), notText)
		}
	}
	return nil
}

// ReadJSON reads a body that is within the limit, is JSON, and holds only text that can be stored.
// An empty body is an empty object.
func ReadJSON(g *gin.Context) ([]byte, error) {
	body, err := readObject(g, MaxBodyBytes)
	if err != nil {
		return nil, err
	}
	return body, ScreenJSON(body)
}

// MaxBatchBytes bounds a body that holds many requests.
const MaxBatchBytes = 4 << 20

// ReadBatch is ReadJSON for a body that holds many requests. Pass each to ScreenJSON, so that a bad one is refused alone.
func ReadBatch(g *gin.Context) ([]byte, error) { return readObject(g, MaxBatchBytes) }

func readObject(g *gin.Context, limit int64) ([]byte, error) {
	if g.Request.ContentLength > limit {
		return nil, refusal.BodyTooLarge.New("limit", limit)
	}
	body, err := io.ReadAll(http.MaxBytesReader(g.Writer, g.Request.Body, limit))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return nil, refusal.BodyTooLarge.New("limit", limit)
	} else if err != nil {
		return nil, malformed("body", "was cut short")
	}
	switch body = bytes.TrimSpace(bytes.TrimPrefix(body, []byte("\xef\xbb\xbf"))); {
	case len(body) == 0:
		return []byte("{}"), nil
	case !utf8.Valid(body):
		return nil, malformed("body", "must be UTF-8")
	case !json.Valid(body):
		if kind := g.ContentType(); kind != "" && !strings.Contains(kind, "json") && body[0] != '{' {
			return nil, refusal.UnsupportedMediaType.New()
		}
		return nil, malformed("body", "is not JSON: %v", json.Unmarshal(body, &json.RawMessage{}))
	case body[0] != '{':
		return nil, malformed("body", "must be a JSON object")
	}
	return body, nil
}

// ScreenJSON refuses a request that holds text which cannot be stored, or a null amount.
func ScreenJSON(body []byte) error {
	switch {
	case hasNullAmount(body):
		return refusal.Invalid("amount", "must not be null")
	case bytes.Contains(body, []byte(`\u0000`)):
		var tree any
		if err := Unmarshal(body, &tree); err != nil {
			return malformed("body", "is not JSON: %v", err)
		}
		return findNUL("", tree)
	}
	return nil
}

// hasNullAmount finds what JavaScript makes of NaN. It must not pass for an absent amount, which to a
// refund or a redemption means everything.
func hasNullAmount(body []byte) bool {
	var fields struct{ Amount json.RawMessage }
	return bytes.Contains(body, []byte("null")) && json.Unmarshal(body, &fields) == nil && string(fields.Amount) == "null"
}

// Unmarshal decodes JSON without passing any number through a float.
func Unmarshal(data []byte, target any) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	return decoder.Decode(target)
}

func findNUL(path string, node any) error {
	switch node := node.(type) {
	case string:
		if !isText(node) {
			return refusal.Invalid(path, notText)
		}
	case []any:
		for i, child := range node {
			if err := findNUL(fmt.Sprintf("%s[%d]", path, i), child); err != nil {
				return err
			}
		}
	case map[string]any:
		for key, child := range node {
			field := strings.TrimPrefix(path+"."+strings.ReplaceAll(key, "\x00", "?"), ".")
			if err := errors.Join(findNUL(field, key), findNUL(field, child)); err != nil {
				return err
			}
		}
	}
	return nil
}
