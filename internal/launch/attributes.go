package launch

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/operatorservice/v1"
	"go.temporal.io/api/serviceerror"
	"go.temporal.io/api/workflowservice/v1"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"
)

// The search attributes by which an operator finds a workflow.
var (
	BusinessAttribute  = temporal.NewSearchAttributeKeyKeyword("BusinessId")
	CustomerAttribute  = temporal.NewSearchAttributeKeyKeyword("CustomerId")
	ReferenceAttribute = temporal.NewSearchAttributeKeyKeyword("Reference")
)

// AddSearchAttributes adds those that a namespace lacks, and waits until they can be used.
// Temporal Cloud does not let a worker; there an operator adds them.
func AddSearchAttributes(ctx context.Context, temporalClient client.Client, namespace string) error {
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	// This tells a wrong key or namespace, which must be reported, from a key that may only do less.
	if _, err := temporalClient.WorkflowService().DescribeNamespace(ctx, &workflowservice.DescribeNamespaceRequest{Namespace: namespace}); err != nil {
		return err
	}
	operator := temporalClient.OperatorService()
	existing, err := operator.ListSearchAttributes(ctx, &operatorservice.ListSearchAttributesRequest{Namespace: namespace})
	if _, denied := errors.AsType[*serviceerror.PermissionDenied](err); denied {
		slog.InfoContext(ctx, "not allowed to manage search attributes; assuming that they exist")
		return nil
	} else if err != nil {
		return fmt.Errorf("list search attributes: %w", err)
	}
	missing := map[string]enums.IndexedValueType{}
	for _, key := range []temporal.SearchAttributeKeyKeyword{BusinessAttribute, CustomerAttribute, ReferenceAttribute} {
		if _, ok := existing.GetCustomAttributes()[key.GetName()]; !ok {
			missing[key.GetName()] = key.GetValueType()
		}
	}
	if len(missing) == 0 {
		return nil
	}
	if _, err := operator.AddSearchAttributes(ctx, &operatorservice.AddSearchAttributesRequest{Namespace: namespace, SearchAttributes: missing}); err != nil {
		return fmt.Errorf("add search attributes: %w", err)
	}
	for name := range missing {
		if err := awaitAttribute(ctx, temporalClient, namespace, name); err != nil {
			return fmt.Errorf("wait for the search attribute %s: %w", name, err)
		}
	}
	return nil
}

// awaitAttribute outlasts Temporal's caches. Until they have a new attribute, it refuses the workflows and the queries that name it.
func awaitAttribute(ctx context.Context, temporalClient client.Client, namespace, name string) error {
	for ; ; time.Sleep(100 * time.Millisecond) {
		_, err := temporalClient.CountWorkflow(ctx, &workflowservice.CountWorkflowExecutionsRequest{Namespace: namespace, Query: name + ` = "none"`})
		if _, unknown := errors.AsType[*serviceerror.InvalidArgument](err); !unknown {
			return err
		}
	}
}
