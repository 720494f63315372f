package e2e

import (
	"context"
	"encoding/hex"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	collection "go.opentelemetry.io/proto/otlp/collector/trace/v1"
	traces "go.opentelemetry.io/proto/otlp/trace/v1"
	"google.golang.org/grpc"
	"google.golang.org/protobuf/encoding/prototext"
	"google.golang.org/protobuf/proto"
)

// collector takes traces over both of OTLP's protocols.
type collector struct {
	collection.UnimplementedTraceServiceServer
	mutex sync.Mutex
	spans map[string]*traces.Span
	text  strings.Builder
}

func (c *collector) Export(_ context.Context, request *collection.ExportTraceServiceRequest) (*collection.ExportTraceServiceResponse, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.text.WriteString(prototext.Format(request))
	for _, resource := range request.GetResourceSpans() {
		for _, scope := range resource.GetScopeSpans() {
			for _, span := range scope.GetSpans() {
				c.spans[string(span.GetSpanId())] = span
			}
		}
	}
	return &collection.ExportTraceServiceResponse{}, nil
}

func (c *collector) ServeHTTP(_ http.ResponseWriter, r *http.Request) {
	var request collection.ExportTraceServiceRequest
	if body, _ := io.ReadAll(r.Body); proto.Unmarshal(body, &request) == nil {
		_, _ = c.Export(r.Context(), &request)
	}
}

// lineages names each span of a trace after its ancestors.
func (c *collector) lineages(traceID string) (names []string) {
	for _, span := range c.spans {
		if hex.EncodeToString(span.GetTraceId()) == traceID {
			name := span.GetName()
			for parent := c.spans[string(span.GetParentSpanId())]; parent != nil; parent = c.spans[string(parent.GetParentSpanId())] {
				name = parent.GetName() + " > " + name
			}
			names = append(names, name)
		}
	}
	return names
}

func TestATraceRunsFromTheRequestThroughAnotherProcessToSQLWithNothingPersonal(t *testing.T) {
	s := start(t, "retail")
	s.Stop()
	collected := &collector{spans: map[string]*traces.Span{}}
	overHTTP, overGRPC := httptest.NewServer(collected), grpc.NewServer()
	t.Cleanup(overHTTP.Close)
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	collection.RegisterTraceServiceServer(overGRPC, collected)
	go func() { _ = overGRPC.Serve(listener) }()
	t.Cleanup(overGRPC.Stop)

	queue := "TEMPORAL_TASK_QUEUE=" + s.Settings.Temporal.TaskQueue
	server := install(t, s.Settings.DatabaseURL, queue, "OTEL_EXPORTER_OTLP_ENDPOINT="+overHTTP.URL).start("serve", "--no-worker")
	worker := install(t, s.Settings.DatabaseURL, queue, "OTEL_EXPORTER_OTLP_TRACES_ENDPOINT=http://"+listener.Addr().String(),
		"OTEL_EXPORTER_OTLP_PROTOCOL=grpc", "OTEL_SERVICE_NAME=loyalty-worker").start("worker")
	worker.logs("working")

	const traceID = "4bf92f3577b34da6a3ce929d0e0e4736"
	till := server.calling(s.Manager).With("Baggage", "who=Secretive")
	till.Put("/v1/customers/secretive-id", `{"name": "Secretive Person", "phone": "081299887766", "email": "secretive@example.com"}`).Is(200)
	till.Put("/v1/customers/secretive-twin", `{"phone": "081299887766"}`).Is(409)
	till.Get("/v1/customers?q=Secretive").Is(200)
	till.Get("/secretive").Is(404)
	till.With("Traceparent", "00-"+traceID+"-00f067aa0ba902b7-01").
		Post("/v1/orders", `{"id": "secretive-1", "customer_id": "secretive-id", "total": 5000, "payments": [{"method": "cash", "amount": 5000}]}`).Is(201)
	till.Post("/v1/orders", `{"id": "secretive-2", "customer_id": "secretive-id", "total": 5000, "redeem": [{"asset": "points", "amount": 900}]}`).Is(422)
	till.Post("/v1/orders/secretive-1/refunds", `{"reason": "Secretive"}`).Is(201)
	s.Settle()
	require.NoError(t, server.Stop())
	require.NoError(t, worker.Stop())

	assert.Regexp(t, `(?m)^POST /v1/orders > StartWorkflow:Checkout > RunWorkflow:Checkout > StartActivity:\w+ > RunActivity:\w+ > .*(INSERT|WITH)$`,
		strings.Join(collected.lineages(traceID), "\n"))
	sent := collected.text.String()
	for _, wanted := range []string{`"scrip"`, `"loyalty-worker"`, "INSERT INTO customers", "STATUS_CODE_ERROR", "insufficient_balance", s.Scope.BusinessID.String()} {
		assert.True(t, strings.Contains(sent, wanted), "no span has %s", wanted) //nolint:testifylint // Contains would print every span.
	}
	assert.Empty(t, personal.FindAllString(sent, 5))
	assert.Contains(t, server.Output.String(), `"trace_id":"`+traceID+`"`)
}

var personal = regexp.MustCompile(`(?i).*(secretive|99887766).*`)
