// Package jsonfile reads cities from JSON: GeoJSON, the answers and questions of route planners, and plain lists.
package jsonfile

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/literal"
	"github.com/antscope/antscope/instances/internal/text"
)

// ErrNotJSON says that a text is for another reader, although it may start with a bracket.
var ErrNotJSON = errors.New("it is not JSON")

// Read returns the cities in a text.
func Read(content string, request columns.Request) (*found.Cities, error) {
	root, others, err := parse(content)
	if err != nil {
		return nil, err
	}
	c, err := readValue(root, request)
	if err != nil {
		return nil, err
	}
	c.Notes = slices.Concat(others.Notes("passed over, as it is no part of the lists"), c.Notes)
	return c, nil
}

func readValue(root gjson.Result, request columns.Request) (*found.Cities, error) {
	if root.IsArray() {
		return readArray(root, request)
	}
	o, err := objectOf(root)
	switch {
	case err != nil:
		return nil, err
	case isGeoJSON(o):
		return readGeoJSON(root, request)
	case o.get("format").Exists() && o.get("engine").Exists():
		return nil, errors.New("it is JSON that antscope saved, and no instance; open a run with `antscope replay`")
	case o.has("rows") && o.has("origin_addresses"), o.get("rows").Get("0.elements").Exists():
		if status := o.get("status"); !isSuccess(status.String()) {
			return nil, cmp.Or(errorReply(root), found.ErrEmpty)
		}
		return readGoogleMatrix(o, request)
	case o.get("vehicles").IsArray() && (o.has("jobs") || o.has("shipments")):
		return readVROOM(o, request)
	case request.Sheet == "" && len(matricesIn(o)) > 0:
		return readRoadTable(o, request)
	}
	c, err := readObject(o, request)
	hasEntries := func(key string) bool { return length(o.get(key), 0) > 0 }
	if err != nil && request.Sheet == "" && !slices.ContainsFunc(listKeys, hasEntries) {
		return nil, cmp.Or(errorReply(root), err)
	}
	return c, err
}

var opening = regexp.MustCompile(`^(\{\s*["}']|\[\s*\{\s*["}'])`)

// Parse returns the array or the object that a text holds, as JSON or as the literals of a program.
func Parse(content string) (gjson.Result, error) {
	root, _, err := parse(content)
	return root, err
}

// parse also returns the lines around literals that it passed over.
func parse(content string) (root gjson.Result, others text.Tally, err error) {
	written := withoutComments(content)
	if strings.HasPrefix(written, "{") || strings.HasPrefix(written, "[") {
		if err := text.CheckJSONNesting(written); err != nil {
			return root, others, err
		}
		if gjson.Valid(written) {
			return gjson.Parse(written), others, nil
		}
		if list := fromLines(written); gjson.Valid(list) {
			return gjson.Parse(list), others, nil
		}
	}
	if converted, others, ok := literal.ToJSON(content); ok && gjson.Valid(converted) {
		return gjson.Parse(converted), others, nil
	}
	if !opening.MatchString(written[:min(len(written), 1024)]) {
		return root, others, ErrNotJSON
	}
	return root, others, syntaxError(content)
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

func syntaxError(content string) error {
	const remedy = "correct it, or check that the file is whole"
	if len(content) <= literal.MaxSize {
		if fault, ok := errors.AsType[*json.SyntaxError](json.Unmarshal([]byte(content), new(struct{}))); ok {
			l := text.Line{Number: 1 + strings.Count(content[:fault.Offset], "\n")}
			return l.Errorf("the JSON is not valid (%s); %s", text.Name(fault.Error()), remedy)
		}
	}
	return fmt.Errorf("the JSON is not valid; %s", remedy)
}
