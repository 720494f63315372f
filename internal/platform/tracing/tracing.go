// Package tracing sends OpenTelemetry traces to a collector, with nothing personal in them.
package tracing

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"strings"

	"go.opentelemetry.io/otel"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/exporters/otlp/otlptrace/otlptracegrpc"
	"go.opentelemetry.io/otel/exporters/otlp/otlptrace/otlptracehttp"
	"go.opentelemetry.io/otel/sdk/resource"
	sdk "go.opentelemetry.io/otel/sdk/trace"
)

// Start reads OpenTelemetry's usual variables. The provider is nil unless they ask for traces. Shut it down to send the last.
func Start(ctx context.Context, version string) (*sdk.TracerProvider, error) {
	switch wanted := os.Getenv("OTEL_TRACES_EXPORTER"); {
	case wanted == "none", strings.EqualFold(os.Getenv("OTEL_SDK_DISABLED"), "true"), wanted+otlpSetting("ENDPOINT") == "":
		return nil, nil
	case wanted != "" && wanted != "otlp": // It may be meant for other programs that share the environment.
		slog.WarnContext(ctx, "no traces are sent: OTEL_TRACES_EXPORTER is not otlp")
		return nil, nil
	}
	exporter, err := newExporter(ctx, cmp.Or(otlpSetting("PROTOCOL"), "http/protobuf"))
	if exporter == nil {
		return nil, err
	}
	service, err := resource.New(ctx,
		resource.WithAttributes(attribute.String("service.name", "scrip"), attribute.String("service.version", version)), resource.WithTelemetrySDK(), resource.WithFromEnv())
	if err != nil && !errors.Is(err, resource.ErrPartialResource) {
		return nil, fmt.Errorf("OTEL_RESOURCE_ATTRIBUTES: %w", err)
	}
	otel.SetErrorHandler(otel.ErrorHandlerFunc(func(err error) { slog.Warn("cannot send traces", "error", err) }))
	return sdk.NewTracerProvider(sdk.WithResource(service), sdk.WithBatcher(censor{exporter})), nil
}

func otlpSetting(name string) string {
	return cmp.Or(os.Getenv("OTEL_EXPORTER_OTLP_TRACES_"+name), os.Getenv("OTEL_EXPORTER_OTLP_"+name))
}

func newExporter(ctx context.Context, protocol string) (exporter sdk.SpanExporter, err error) {
	switch protocol {
	case "http/protobuf":
		exporter, err = otlptracehttp.New(ctx)
	case "grpc":
		exporter, err = otlptracegrpc.New(ctx)
	default:
		slog.WarnContext(ctx, "no traces are sent: OTEL_EXPORTER_OTLP_PROTOCOL is neither http/protobuf nor grpc")
	}
	if err != nil {
		return nil, fmt.Errorf("send traces: %w", err)
	}
	return exporter, nil
}
