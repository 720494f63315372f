package main

import "slices"

// forBoth takes out of the spec what a client sees to by itself, and what it does not allow.
func forBoth(node object) {
	if responses := at(node, "responses"); responses != nil && node["operationId"] != nil {
		for status := range responses {
			if status != "200" && status != "201" {
				delete(responses, status)
			}
		}
		node["parameters"] = slices.DeleteFunc(append([]any{}, list(node["parameters"])...), func(p any) bool { return at(p)["in"] == "header" })
	}
	if types := list(node["type"]); slices.Contains(types, "number") && slices.Contains(types, "string") {
		// It is an amount, and a float may have lost digits before the client sees it.
		if node["type"] = slices.DeleteFunc(types, func(t any) bool { return t == "number" }); len(types) == 2 {
			node["type"] = "string"
		}
	}
	if node["in"] == "query" && node["explode"] == false && at(node, "schema")["items"] != nil {
		node["schema"], node["description"] = object{"type": "string"}, text(node["description"])+" Separated by commas."
	}
}

// forGo chooses Go's types, so that the client depends on no generator's package.
func forGo(node object) {
	switch types := list(node["type"]); {
	case node["format"] == "decimal":
		node["x-go-type"] = "Amount"
	case node["format"] == "date", node["format"] == "uuid", node["format"] == "binary":
		delete(node, "format")
	case node["oneOf"] != nil: // Only a batch has one.
		delete(node, "oneOf")
		node["x-go-type"] = "BatchResult"
	case slices.Contains(types, "boolean") && slices.Contains(types, "string"):
		delete(node, "type")
	}
	if choices := list(node["anyOf"]); len(choices) == 2 && at(choices[1])["type"] == "null" {
		delete(node, "anyOf")
		node["x-go-type"], node["x-go-type-skip-optional-pointer"] = "*"+typeName(at(choices[0])), true
	}
	for _, property := range at(node, "properties") {
		if p := at(property); p != nil && p["type"] == nil && p["$ref"] == nil && p["anyOf"] == nil && p["oneOf"] == nil {
			p["x-go-type"] = "json.RawMessage" // Decoded as any, its numbers would be floats.
		}
	}
	if node["in"] == "query" {
		node["x-go-type-skip-optional-pointer"] = true
	}
}
