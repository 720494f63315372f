// Command generate prepares the OpenAPI spec for the clients' generators, and writes the Go client's methods. See make clients.
package main

import (
	"encoding/json"
	"errors"
	"log"
	"os"
)

// object is part of a spec.
type object = map[string]any

func main() {
	var spec object
	err := json.NewDecoder(os.Stdin).Decode(&spec)
	if err == nil {
		err = generate(spec)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func generate(spec object) error {
	walk(spec, forBoth)
	if err := save("bin/openapi-typescript.json", spec); err != nil {
		return err
	}
	walk(spec, forGo)
	methods, err := goMethods(spec)
	return errors.Join(err, save("bin/openapi-go.json", spec), os.WriteFile("clients/go/routes.gen.go", methods, 0o600))
}

func save(path string, spec object) error {
	text, err := json.Marshal(spec)
	return errors.Join(err, os.WriteFile(path, text, 0o600))
}

// walk visits every object, the outer ones first.
func walk(node any, visit func(object)) {
	switch node := node.(type) {
	case object:
		visit(node)
		for _, inner := range node {
			walk(inner, visit)
		}
	case []any:
		for _, inner := range node {
			walk(inner, visit)
		}
	}
}

// at follows some keys. It is nil if any is missing.
func at(node any, keys ...string) object {
	found, _ := node.(object)
	for _, key := range keys {
		found, _ = found[key].(object)
	}
	return found
}

func list(node any) []any {
	items, _ := node.([]any)
	return items
}

func text(node any) string {
	value, _ := node.(string)
	return value
}
