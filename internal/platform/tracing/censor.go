package tracing

import (
	"context"
	"slices"

	"go.opentelemetry.io/otel/attribute"
	sdk "go.opentelemetry.io/otel/sdk/trace"
)

// harmless are the only attributes that leave the process. A statement's text has placeholders, and never its values.
// A workflow's ID is left out, since it has its customer's.
var harmless = []attribute.Key{
	"http.request.method", "http.route", "http.response.status_code", "scrip.business", "scrip.code",
	"temporalRunID", "temporalActivityID",
	"db.system.name", "db.query.text", "db.operation.name", "db.operation.batch.size", "pgx.rows_affected", "pgx.sql_state",
}

// censor stands between every library and the collector, so that none can add something personal.
type censor struct{ sdk.SpanExporter }

func (c censor) ExportSpans(ctx context.Context, spans []sdk.ReadOnlySpan) error {
	sent := make([]sdk.ReadOnlySpan, len(spans))
	for i, span := range spans {
		sent[i] = censored{span}
	}
	return c.SpanExporter.ExportSpans(ctx, sent)
}

// censored says that something failed, and not why: an error's text may quote an ID, a phone number or an address.
type censored struct{ sdk.ReadOnlySpan }

func (c censored) Attributes() []attribute.KeyValue {
	return slices.DeleteFunc(slices.Clone(c.ReadOnlySpan.Attributes()), func(a attribute.KeyValue) bool { return !slices.Contains(harmless, a.Key) })
}

func (c censored) Events() []sdk.Event { return nil }

func (c censored) Status() sdk.Status { return sdk.Status{Code: c.ReadOnlySpan.Status().Code} }
