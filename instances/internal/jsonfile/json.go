// Package jsonfile reads cities from JSON: GeoJSON, the answers and questions of route planners, and plain lists.
package jsonfile

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// ErrNotJSON says that a text is for another reader, although it may start with a bracket.
var ErrNotJSON = errors.New("it is not JSON")

// Read returns the cities in a text.
func Read(content string, wish columns.Request) (*found.Cities, error) {
	root, err := Parse(content)
	if err != nil {
		return nil, err
	}
	return readValue(root, wish)
}

func readValue(root gjson.Result, wish columns.Request) (*found.Cities, error) {
	if root.IsArray() {
		return readArray(root, wish)
	}
	o, err := objectOf(root)
	switch {
	case err != nil:
		return nil, err
	case isGeoJSON(o):
		return readGeoJSON(root, wish)
	case o.get("format").Exists() && o.get("engine").Exists():
		return nil, errors.New("it is JSON that antscope saved, and no instance; open a run with `antscope replay`")
	case o.has("rows") && o.has("origin_addresses"), o.get("rows").Get("0.elements").Exists():
		return readGoogleMatrix(o, wish)
	case o.get("vehicles").IsArray() && (o.has("jobs") || o.has("shipments")):
		return readVROOM(o, wish)
	case wish.Sheet == "" && len(matricesIn(o)) > 0:
		return readRoadTable(o, wish)
	}
	return readObject(o, wish)
}

var (
	opening = regexp.MustCompile(`^(\{\s*["}']|\[\s*\{)`)
	// dialect matches a string, to leave it alone, or what Python and people write otherwise than JSON does.
	dialect = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|'[^'"\\\n]*'|\b(?:NaN|Infinity|None)\b|[()]|,\s*[\]}]|//.*`)
)

// maxMended is the size up to which a text that is not valid is looked at again, to mend it or to say where it breaks.
const maxMended = 16 << 20

// Parse returns the array or the object that a text holds.
func Parse(content string) (gjson.Result, error) {
	written := withoutComments(content)
	if !strings.HasPrefix(written, "{") && !strings.HasPrefix(written, "[") {
		return gjson.Result{}, ErrNotJSON
	}
	for _, mend := range []func(string) string{strings.TrimSpace, fromLines, fromDialect} {
		mended := mend(written)
		if err := text.CheckJSONNesting(mended); err != nil {
			return gjson.Result{}, err
		}
		if gjson.Valid(mended) {
			return gjson.Parse(mended), nil
		}
	}
	if !opening.MatchString(written[:min(len(written), 1024)]) {
		return gjson.Result{}, ErrNotJSON
	}
	return gjson.Result{}, syntaxError(content)
}

// withoutComments drops the comments above a text, and the fence around it if it was copied from a page.
func withoutComments(content string) string {
	for content = strings.TrimSpace(content); text.IsComment(content); content = strings.TrimSpace(content) {
		_, content, _ = strings.Cut(content, "\n")
	}
	return strings.TrimSuffix(content, "```")
}

// fromLines makes a list of JSON Lines, which has an object on each. It returns "" for any other text.
func fromLines(written string) string {
	if line, _, ok := strings.Cut(written, "\n"); !ok || line[0] != '{' || !gjson.Valid(line) {
		return ""
	}
	return "[" + strings.ReplaceAll(written, "\n{", ",{") + "]"
}

func fromDialect(written string) string {
	if len(written) > maxMended {
		return ""
	}
	return dialect.ReplaceAllStringFunc(written, func(piece string) string {
		switch piece[0] {
		case '"':
			return piece
		case '\'':
			return `"` + piece[1:len(piece)-1] + `"`
		case '(':
			return "["
		case ')':
			return "]"
		case ',':
			return piece[1:]
		case '/':
			return ""
		}
		return "null"
	})
}

func syntaxError(content string) error {
	const remedy = "correct it, or check that the file is whole"
	if len(content) <= maxMended {
		if fault, ok := errors.AsType[*json.SyntaxError](json.Unmarshal([]byte(content), new(struct{}))); ok {
			l := text.Line{Number: 1 + strings.Count(content[:fault.Offset], "\n")}
			return l.Errorf("the JSON is not valid (%s); %s", text.Name(fault.Error()), remedy)
		}
	}
	return fmt.Errorf("the JSON is not valid; %s", remedy)
}
