package edge

import (
	"net/http"

	"github.com/gin-gonic/gin"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/codes"
	"go.opentelemetry.io/otel/propagation"
	"go.opentelemetry.io/otel/trace"
)

// Trace puts a request in a span, within the caller's trace if it sent one. Like the log, it has the route and never the URL.
func (b *Backend) Trace(g *gin.Context) {
	route := g.FullPath()
	if b.Tracer == nil || route == "" || isProbe(route) {
		return
	}
	ctx := propagation.TraceContext{}.Extract(g.Request.Context(), propagation.HeaderCarrier(g.Request.Header))
	ctx, span := b.Tracer.Start(ctx, g.Request.Method+" "+route, trace.WithSpanKind(trace.SpanKindServer),
		trace.WithAttributes(attribute.String("http.request.method", g.Request.Method), attribute.String("http.route", route)))
	defer span.End()
	g.Request = g.Request.WithContext(ctx)

	g.Next()

	span.SetAttributes(attribute.Int("http.response.status_code", g.Writer.Status()))
	for _, key := range []string{businessKey, codeKey} {
		if value := g.GetString(key); value != "" {
			span.SetAttributes(attribute.String("scrip."+key, value))
		}
	}
	if g.Writer.Status() >= http.StatusInternalServerError {
		span.SetStatus(codes.Error, "")
	}
}
