package jsonfile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/text"
)

// Where routing services put the text of an error, and its code.
var (
	messagePaths = strings.Fields(`error.message error_message errorMessage errorDetails.0 detailedError.message
		errors.0.message message error cause errorText`)
	codePaths = strings.Fields("error.status error.code error_code code status statusCode")
)

// errorReply returns the error that a routing service has answered with, or nil if a value is no such answer.
func errorReply(root gjson.Result) error {
	if root.IsArray() { // Google's Routes API answers with a list.
		root = first(root)
	}
	var said []string
	for _, paths := range [][]string{codePaths, messagePaths} {
		for _, value := range gjson.GetMany(root.Raw, paths...) {
			if (value.Type == gjson.String || value.Type == gjson.Number) && !isSuccess(value.String()) {
				said = append(said, text.Excerpt(value.String(), 200))
				break
			}
		}
	}
	if said == nil || root.Get("name").Exists() && !root.Get("error").Exists() {
		return nil
	}
	return fmt.Errorf("it is an error reply of a routing service (%s), with no distances; "+
		"correct the request, and ask again", strings.Join(said, ": "))
}

func isSuccess(status string) bool {
	return slices.Contains([]string{"", "0", "200", "ok", "success"}, strings.ToLower(status))
}

// noRoute has the statuses that say that there is no road. 5 is NOT_FOUND among Google's codes.
var noRoute = strings.Fields("ZERO_RESULTS NOT_FOUND ROUTE_NOT_FOUND NO_ROUTE NOROUTE 5")

// hasRoute reports whether a service found a route for one pair. It fails if the service did not look, as for a quota.
func hasRoute(cell gjson.Result) (bool, error) {
	status := cell.Get("status")
	if status.IsObject() {
		status = status.Get("code")
	}
	switch code := strings.ToUpper(status.String()); {
	case slices.Contains(noRoute, code):
		return false, nil
	case isSuccess(code):
		return cell.Get("condition").Str != "ROUTE_NOT_FOUND", nil
	}
	said := strings.TrimSpace(status.String() + " " + cell.Get("status.message").String())
	return false, fmt.Errorf("the service failed to work out this distance (status %s), "+
		"which does not mean that there is no road; ask for it again", text.Excerpt(said, 200))
}
