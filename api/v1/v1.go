// Package v1 is the native API. Each file holds the routes of one resource.
package v1

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"
	"strings"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humagin"
	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
)

// resource is a group of routes, and its heading in the reference.
type resource struct {
	name string
	add  func(section)
}

var resources = []resource{
	{"Customers", customerRoutes},
	{"Transactions", transactionRoutes},
	{"Carts", cartRoutes},
	{"Medusa", medusaRoutes},
	{"Orders", orderRoutes},
	{"Gift cards", giftCardRoutes},
	{"Conversions", conversionRoutes},
	{"Withdrawals", withdrawalRoutes},
	{"Approvals", approvalRoutes},
	{"Notifications", notificationRoutes},
	{"Mail", mailRoutes},
	{"Events", eventRoutes},
	{"Webhooks", webhookRoutes},
	{"Reports", reportRoutes},
	{"Imports", importRoutes},
	{"Exports", exportRoutes},
	{"Program", programRoutes},
	{"Business", businessRoutes},
	{"Staff", staffRoutes},
	{"Branches", branchRoutes},
	{"Operations", operationRoutes},
}

// Register adds the native routes and /openapi.json, and returns the spec.
func Register(router *gin.Engine, backend *edge.Backend) *huma.OpenAPI {
	api := humagin.New(router, config(backend.Version))
	for _, resource := range resources {
		api.OpenAPI().Tags = append(api.OpenAPI().Tags, &huma.Tag{Name: resource.name})
		resource.add(section{api, backend, resource.name})
	}
	finishSpec(api.OpenAPI())
	router.GET("/openapi.json", func(g *gin.Context) { g.JSON(http.StatusOK, api.OpenAPI()) })
	return api.OpenAPI()
}

// section is where one resource's routes are added.
type section struct {
	api     huma.API
	backend *edge.Backend
	tag     string
}

// endpoint describes a route. It cannot be written without a permission, so no route is open by accident.
type endpoint struct {
	// pattern is a method and a path, such as "GET /v1/orders/{id}".
	pattern    string
	permission tenant.Permission
	summary    string
	// status is that of success. Zero means 200.
	status int
	// workflow marks a route that needs Temporal, and that may answer 202.
	workflow bool
	// limited marks a route that answers 202, with only an approval's ID, if the request is over a limit.
	limited bool
	// batch marks a body that holds many requests, which its handler screens one by one.
	batch bool
}

func reads(pattern string, permission tenant.Permission, summary string) endpoint {
	return endpoint{pattern: pattern, permission: permission, summary: summary}
}

func changes(pattern string, permission tenant.Permission, summary string) endpoint {
	return reads(pattern, permission, summary)
}

func creates(pattern string, permission tenant.Permission, summary string) endpoint {
	return endpoint{pattern: pattern, permission: permission, summary: summary, status: http.StatusCreated}
}

func (e endpoint) byWorkflow() endpoint {
	e.workflow = true
	return e
}

func (e endpoint) upToALimit() endpoint {
	e.limited = true
	return e
}

func (e endpoint) ofMany() endpoint {
	e.batch = true
	return e
}

// call is a request that a handler is serving.
type call struct {
	*edge.Call
	status int
}

// accepted answers 202, for a request that waits for someone.
func (c *call) accepted(waiting bool) {
	if waiting {
		c.status = http.StatusAccepted
	}
}

type callKey struct{}

// route adds an endpoint. I holds its parameters and Body, and O is its answer.
func route[I, O any](s section, e endpoint, handle func(*call, *I) (O, error)) {
	type output struct {
		Status int
		Body   O
	}
	op := e.operation(s)
	op.Middlewares = huma.Middlewares{func(ctx huma.Context, next func(huma.Context)) {
		g := humagin.Unwrap(ctx)
		admitted, err := s.backend.Admit(g, e.permission)
		if err == nil && ctx.Operation().RequestBody != nil && ctx.Operation().RequestBody.Content["application/json"] != nil {
			err = e.screenBody(g)
		}
		if err != nil {
			Fail(g, err)
			return
		}
		next(huma.WithValue(ctx, callKey{}, &call{Call: admitted, status: op.DefaultStatus}))
	}}
	huma.Register(s.api, op, func(ctx context.Context, in *I) (*output, error) {
		c, _ := ctx.Value(callKey{}).(*call)
		answer, err := handle(c, in)
		if running, ok := errors.AsType[*launch.StillRunningError](err); ok {
			return nil, stillRunning(c, running.Operation)
		} else if waiting, ok := errors.AsType[*approval.Waiting](err); ok {
			return nil, waitingAnswer{waiting}
		} else if err != nil {
			return nil, problem(c.Gin, err)
		}
		return &output{Status: c.status, Body: answer}, nil
	})
	e.document(s)
}

func (e endpoint) screenBody(g *gin.Context) error {
	read := edge.ReadJSON
	if e.batch {
		read = edge.ReadBatch
	}
	body, err := read(g)
	g.Request.Body = io.NopCloser(bytes.NewReader(body))
	g.Request.Header.Set("Content-Type", "application/json") // It is, whatever curl called it.
	return err
}

func (e endpoint) split() (method, path string) {
	method, path, _ = strings.Cut(e.pattern, " ")
	return method, path
}
