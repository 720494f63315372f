package i18n

import "go.yaml.in/yaml/v3"

var fieldNames = readFieldNames()

func readFieldNames() (names map[string][2]string) {
	content, _ := phrases.ReadFile("phrases/fields.yaml")
	if err := yaml.Unmarshal(content, &names); err != nil {
		panic(err) // No build with a broken one passes a test.
	}
	return names
}

// Field is what a person calls a field of a request, such as variant ID for variant_id. It is empty for one that has no such name.
func (l Language) Field(name string) string {
	if l == Indonesian {
		return fieldNames[name][1]
	}
	return fieldNames[name][0]
}
