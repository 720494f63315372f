// Package compat serves three contracts that existing storefronts, apps and tills already speak.
// Each route translates onto the same operation as its native counterpart.
package compat

import (
	"encoding/json"
	"errors"
	"net/http"
	"slices"
	"strconv"

	"github.com/gin-gonic/gin"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Register adds the compatible routes.
func Register(router *gin.Engine, backend *edge.Backend) {
	coinRoutes(family{router: router, backend: backend})
	pointRoutes(family{router: router, backend: backend})
	storeCreditRoutes(family{router: router, backend: backend})
}

// family is one contract.
type family struct {
	router  *gin.Engine
	backend *edge.Backend
	// asset finds the asset that the family serves.
	asset func(*program.Program) (*program.Asset, error)
	// fields are the family's names for the native request's fields, for its error messages.
	fields map[string]string
	// failure is the family's error body.
	failure func(status int, refused *refusal.Error, language i18n.Language) gin.H
	// postStatus is the status of a POST that succeeds. Zero means 200.
	postStatus int
}

// call is a request, with the asset that it is about.
type call struct {
	*edge.Call
	asset  *program.Asset
	status int
}

func (f family) route(method, path string, permission tenant.Permission, handle func(*call) (any, error)) {
	f.router.Handle(method, path, func(g *gin.Context) {
		c := &call{status: http.StatusOK}
		if method == http.MethodPost && f.postStatus != 0 {
			c.status = f.postStatus
		}
		var answer any
		var err error
		if c.Call, err = f.backend.Admit(g, permission); err == nil {
			c.asset, err = f.asset(c.Scope.Program)
		}
		if err == nil {
			answer, err = handle(c)
		}
		if waiting, ok := errors.AsType[*approval.Waiting](err); ok {
			c.status, answer = http.StatusAccepted, gin.H{"approval_id": waiting.ApprovalID}
		} else if err != nil {
			f.fail(g, err)
			return
		}
		g.JSON(c.status, answer)
	})
}

// fail answers 400 where the native routes answer 422, which none of these contracts knows.
func (f family) fail(g *gin.Context, err error) {
	refused := *edge.Explain(g, err)
	refused.Fields = slices.Clone(refused.Fields)
	for i, field := range refused.Fields {
		if name, ok := f.fields[field.Field]; ok {
			refused.Fields[i].Field = name
		}
	}
	status := refused.Code.Status()
	if status == http.StatusUnprocessableEntity {
		status = http.StatusBadRequest
	}
	body := f.failure(status, &refused, edge.Language(g))
	body["code"] = refused.Code
	g.JSON(status, body)
}

// bind reads the body. Unknown fields are ignored, because these clients were not written for Scrip.
func (c *call) bind(target any) error {
	body, err := edge.ReadJSON(c.Gin)
	if err != nil {
		return err
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](json.Unmarshal(body, target)); ok {
		return refusal.Invalid(wrong.Field, "must be a string")
	}
	return nil
}

// asCustomer gives the call exactly a customer's rights, whether it came with their token or with a key acting for them.
func (c *call) asCustomer() (string, error) {
	c.Scope.Actor.Role = tenant.Customer
	return c.Customer(tenant.Me)
}

// count reads a whole number from the query.
func (c *call) count(name string, fallback, most int) (int, error) {
	text := c.Gin.Query(name)
	if text == "" {
		return fallback, nil
	}
	value, err := strconv.Atoi(text)
	if err != nil || value < 1 || value > most {
		return 0, refusal.Invalid(name, "must be a whole number from 1 to %d", most)
	}
	return value, nil
}

const mostPages = 1_000_000

// id is an ID that a client may send as a string or as a whole number.
type id string

func (i *id) UnmarshalJSON(data []byte) error {
	if _, err := strconv.ParseUint(string(data), 10, 64); err == nil {
		*i = id(data)
		return nil
	}
	return json.Unmarshal(data, (*string)(i))
}

// number writes an amount as a JSON number, digit for digit.
func number(value decimal.Decimal) json.Number { return json.Number(value.String()) }

// orNull writes empty text as null.
func orNull(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
