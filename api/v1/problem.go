package v1

import (
	"errors"
	"net/http"
	"regexp"
	"strings"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humagin"
	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

const problemType = "application/problem+json"

// Problem is a refusal in the form of RFC 9457.
type Problem struct { //nolint:errname // The spec takes its name from the RFC.
	Type      string            `json:"type" format:"uri"`
	Title     string            `json:"title"`
	Status    int               `json:"status"`
	Code      string            `json:"code" doc:"Stable: decide by this."`
	Detail    string            `json:"detail" doc:"For a person, in the language of Accept-Language."`
	Figures   map[string]string `json:"figures,omitempty" doc:"The values that the detail quotes."`
	Errors    []refusal.Field   `json:"errors,omitempty"`
	RequestID string            `json:"request_id,omitempty"`
}

func (p *Problem) Error() string { return p.Detail }

// GetStatus gives Huma the HTTP status.
func (p *Problem) GetStatus() int { return p.Status }

// ContentType gives Huma the media type.
func (p *Problem) ContentType(string) string { return problemType }

func describe(refused *refusal.Error, language i18n.Language) *Problem {
	status := refused.Code.Status()
	return &Problem{
		Type: "urn:scrip:problem:" + string(refused.Code), Title: http.StatusText(status), Status: status, Code: string(refused.Code),
		Detail: refused.Message(language), Figures: refused.Figures, Errors: refused.FieldsIn(language),
	}
}

func problem(g *gin.Context, err error) *Problem {
	p := describe(edge.Explain(g, err), edge.Language(g))
	p.RequestID = g.Writer.Header().Get(edge.RequestIDHeader)
	return p
}

// Fail answers with a problem from outside a route's handler.
func Fail(g *gin.Context, err error) {
	p := problem(g, err)
	g.Header("Content-Type", problemType)
	g.AbortWithStatusJSON(p.Status, p)
}

var (
	missingField = regexp.MustCompile(`^expected required property (.+) to be present$`)
	wrongNumber  = regexp.MustCompile(`^json: cannot unmarshal .* field [^.]*\.(\S+) of type`)
)

// invalidInput turns Huma's complaints into a refusal. It drops the values that Huma would echo,
// which may be a megabyte, or a bank account.
func invalidInput(ctx huma.Context, status int, message string, errs ...error) huma.StatusError {
	g := humagin.Unwrap(ctx)
	if status >= http.StatusInternalServerError {
		return problem(g, errors.Join(append(errs, errors.New(message))...))
	}
	return problem(g, refusalOf(message, errs))
}

func refusalOf(message string, errs []error) *refusal.Error {
	const mostFields = 50
	refused := &refusal.Error{Code: refusal.InvalidRequest}
	for _, err := range errs[:min(len(errs), mostFields)] {
		detail, ok := errors.AsType[*huma.ErrorDetail](err)
		if !ok {
			continue
		}
		_, field, _ := strings.Cut(detail.Location, ".")
		text := detail.Message
		if parts := missingField.FindStringSubmatch(text); parts != nil {
			field, text = strings.TrimPrefix(field+"."+parts[1], "."), "is required"
		} else if parts := wrongNumber.FindStringSubmatch(text); parts != nil {
			field, text = parts[1], "must be a whole number, written in digits"
		} else if text == "unexpected property" {
			text = "is not a field of this request"
		}
		refused.Fields = append(refused.Fields, refusal.Field{Field: field, Message: text})
	}
	if refused.Fields == nil {
		refused.Fields = []refusal.Field{{Message: message}}
	}
	return refused
}
