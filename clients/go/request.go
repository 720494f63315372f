package scrip

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"reflect"
	"regexp"
	"strings"
)

// call is what a method asks for.
type call struct {
	method, path string
	// ids fill the path's braces, in order.
	ids []string
	// query is a struct of parameters, and cursor replaces its own.
	query  any
	cursor string
	body   any
	file   []byte
	// download means that the answer need not be JSON.
	download bool
}

var braces = regexp.MustCompile(`\{\w+\}`)

// request makes one that can be sent any number of times.
func (c Client) request(ctx context.Context, call call, key string) (*http.Request, error) {
	var err error
	path := braces.ReplaceAllStringFunc(call.path, func(name string) string {
		id := call.ids[0]
		if call.ids = call.ids[1:]; id == "" || id == "." || id == ".." { // It would name another route.
			err = fmt.Errorf("scrip: %s in %s cannot be %q", name, call.path, id)
		}
		return url.PathEscape(id)
	})
	body, kind := call.file, "application/octet-stream"
	if call.body != nil && err == nil {
		body, err = json.Marshal(call.body)
		kind = "application/json"
	}
	if err != nil {
		return nil, err
	}
	request, err := http.NewRequestWithContext(ctx, call.method, strings.TrimRight(c.URL, "/")+path, bytes.NewReader(body))
	if err != nil || request.URL.Host == "" || !strings.HasPrefix(request.URL.Scheme, "http") {
		return nil, errors.New("scrip: the client's URL must be such as https://points.example.com")
	}
	request.URL.RawQuery = call.parameters().Encode()
	var customerID string
	if c.customerID != nil {
		if customerID = *c.customerID; customerID == "" {
			return nil, errors.New("scrip: the ID given to For cannot be empty: the key would then act for every customer")
		}
	}
	for name, value := range map[string]string{
		"Authorization": "Bearer " + c.Token, "Content-Type": kind, "Accept-Language": c.Language,
		"X-Customer-Id": customerID, "Idempotency-Key": key,
	} {
		if strings.ContainsAny(value, "\r\n\x00") {
			return nil, fmt.Errorf("scrip: the header %s cannot have a line break", name)
		} else if value != "" {
			request.Header.Set(name, value)
		}
	}
	return request, nil
}

// parameters leaves out those that have their zero value.
func (call call) parameters() url.Values {
	values := url.Values{}
	if params := reflect.ValueOf(call.query); params.IsValid() {
		for i := range params.NumField() {
			name, _, _ := strings.Cut(params.Type().Field(i).Tag.Get("form"), ",")
			switch value := params.Field(i); {
			case value.IsZero():
			case value.Kind() != reflect.Slice:
				values.Set(name, fmt.Sprint(value.Interface()))
			default:
				for j := range value.Len() {
					values.Add(name, fmt.Sprint(value.Index(j).Interface()))
				}
			}
		}
	}
	if call.cursor != "" {
		values.Set("cursor", call.cursor)
	}
	return values
}
